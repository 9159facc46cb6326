package texsynth.grid.image;

import java.util.function.ObjIntConsumer;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** A box of an image, converted for the engine: flat floats, with each channel scaled by its own spread. */
public final class Excerpt {
    public final Box box;
    public final Sample sample;

    private final Scaling[] scalings;

    /** @param usable the box's pixels that may be read; taken over, less those that are not finite in a channel */
    public Excerpt(ImageView image, Box box, Mask usable, Job job) {
        this(image, box, usable, (values, channel) -> {}, job);
    }

    /** @param amend may change each channel's values once they are read */
    public Excerpt(ImageView image, Box box, Mask usable, ObjIntConsumer<double[]> amend, Job job) {
        this.box = box;
        double[][] values = new double[image.channels()][];
        for (int c = 0; c < values.length; c++) {
            values[c] = image.read(c, box, job);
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

    /** The box around a region that the user chose as a sample; null takes the whole image. */
    public static Excerpt ofSample(ImageView image, PixelSet region, Job job) {
        if (region != null) {
            region.requireShape(image.shape(), "sample region");
            if (region.isEmpty()) {
                throw new Refusal("The sample region is empty", "Mark the texture to learn from");
            }
        }
        Box box = region == null ? Box.all(image.shape()) : region.bounds();
        requireMemory(image, box, "Select a smaller sample");
        return new Excerpt(image, box, region == null ? Mask.full(box.shape) : region.crop(box), job);
    }

    /**
     * Another excerpt's sample, on this one's scale. From then on, restored values may lie in the range of either.
     */
    public Sample adopt(Excerpt other) {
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
    public void admit(Raster prediction, int[] pixels) {
        for (int c = 0; c < scalings.length; c++) {
            for (int pixel : pixels) {
                scalings[c].admit(prediction.get(pixel, c));
            }
        }
    }

    public double value(int pixel, int channel) {
        return restore(channel, sample.raster.get(pixel, channel));
    }

    /** How much of the image's units one of the sample's is. */
    public double spread(int channel) {
        return scalings[channel].spread;
    }

    /** A channel's value in the image's own units, within the range of the usable pixels. */
    public double restore(int channel, float scaled) {
        return scalings[channel].restore(scaled);
    }

    /** Refuses a box that is too large to convert and analyze. */
    public static void requireMemory(ImageView image, Box box, String remedy) {
        Shape.refusingHuge(box.shape.dimensions(), image.channels());
        Memory.require(
                (20.0 * image.channels() + 24) * box.shape.count(), "Analyzing " + box.shape + " pixels", remedy);
    }

    private static void keepFinite(double[] values, boolean[] usable) {
        for (int pixel = 0; pixel < usable.length; pixel++) {
            usable[pixel] &= Double.isFinite(values[pixel]);
        }
    }
}
