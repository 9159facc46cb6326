package texsynth.ops;

import java.util.function.ObjIntConsumer;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;

/** A box of an image, converted for the engine: flat floats, with each channel scaled by its own spread. */
final class Excerpt {
    final Box box;
    final Sample sample;

    private final Scaling[] scalings;

    /** @param allowed the box's pixels that may be read; of those, the ones finite in every channel are usable */
    Excerpt(Channels<?> image, Box box, Mask allowed, Job job) {
        this(image, box, allowed, (values, channel) -> {}, job);
    }

    /** @param amend may change each channel's values once they are read */
    Excerpt(Channels<?> image, Box box, Mask allowed, ObjIntConsumer<double[]> amend, Job job) {
        this.box = box;
        Mask usable = allowed.copy();
        double[][] values = new double[image.count()][];
        for (int c = 0; c < values.length; c++) {
            values[c] = read(image.cursor(c, box), box.shape.count(), job);
            amend.accept(values[c], c);
            keepFinite(values[c], usable.marked);
        }
        int[] pixels = usable.pixels();
        Raster raster = new Raster(box.shape, values.length);
        scalings = new Scaling[values.length];
        for (int c = 0; c < values.length; c++) {
            job.checkCancelled();
            scalings[c] = new Scaling(values[c], pixels);
            scalings[c].apply(values[c], pixels, raster, c);
        }
        sample = new Sample(raster, usable, image.spacing());
    }

    /**
     * Another excerpt's sample, on this one's scale. From then on, restored values may lie in the range of either.
     */
    Sample adopt(Excerpt other) {
        Raster raster = other.sample.raster.copy();
        for (int c = 0; c < scalings.length; c++) {
            scalings[c].widenTo(other.scalings[c]);
            for (int pixel : other.sample.usable.pixels()) {
                raster.set(pixel, c, scalings[c].apply(other.restore(c, raster.get(pixel, c))));
            }
        }
        return new Sample(raster, other.sample.usable);
    }

    /** Lets restored values go as far as a prediction does at these pixels: guides can show what the rim does not. */
    void admit(Raster prediction, int[] pixels) {
        for (int c = 0; c < scalings.length; c++) {
            for (int pixel : pixels) {
                scalings[c].admit(prediction.get(pixel, c));
            }
        }
    }

    double value(int pixel, int channel) {
        return restore(channel, sample.raster.get(pixel, channel));
    }

    /** How much of the image's units one of the sample's is. */
    double spread(int channel) {
        return scalings[channel].spread;
    }

    /** A channel's value in the image's own units, within the range of the usable pixels. */
    double restore(int channel, float scaled) {
        return scalings[channel].restore(scaled);
    }

    /** Refuses a box that is too large to convert and analyze. */
    static void requireMemory(Channels<?> image, Box box, String remedy) {
        Shape.refusingHuge(box.shape.dimensions(), image.count());
        Memory.require((20.0 * image.count() + 24) * box.shape.count(), "Analyzing " + box.shape + " pixels", remedy);
    }

    private static void keepFinite(double[] values, boolean[] usable) {
        for (int pixel = 0; pixel < usable.length; pixel++) {
            usable[pixel] &= Double.isFinite(values[pixel]);
        }
    }

    private static double[] read(Cursor<? extends RealType<?>> cursor, int count, Job job) {
        double[] values = new double[count];
        for (int pixel = 0; pixel < values.length; pixel++) {
            if ((pixel & 0xffff) == 0) {
                job.checkCancelled();
            }
            values[pixel] = cursor.next().getRealDouble();
        }
        return values;
    }
}
