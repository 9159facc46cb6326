package texsynth.synthesis;

import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/** A two-dimensional sample, with a square window that fits it. */
public final class PlanarSample {
    public final Sample sample;
    public final int radius;
    /** The pixels whose whole window is usable. */
    public final Mask examples;

    private PlanarSample(Sample sample, int radius, Mask examples) {
        this.sample = sample;
        this.radius = radius;
        this.examples = examples;
    }

    /** Narrows the window, with a note, if the sample is too small for it. */
    public static PlanarSample fit(Sample sample, int width, String method, Job job) {
        Shape shape = sample.shape();
        if (shape.axes() != 2 || shape.size(0) == 1 || shape.size(1) == 1) {
            throw new Refusal(
                    method + " needs a two-dimensional sample, and this one is " + shape + " pixels",
                    "Give it one plane, or use Wei-Levoy synthesis");
        }
        Levels levels = Levels.fit(new Sample(sample.raster, sample.usable), new Scales(1, width, 1), job);
        return new PlanarSample(sample, levels.radii(0)[0], levels.examples(0));
    }

    /** The same with rows and columns exchanged. */
    public PlanarSample transposed() {
        Shape turned = new Shape(sample.shape().size(1), sample.shape().size(0));
        Raster raster = new Raster(turned, sample.raster.channels);
        for (int pixel = 0; pixel < turned.count(); pixel++) {
            raster.copyPixel(pixel, sample.raster, transpose(pixel, turned));
        }
        return new PlanarSample(
                new Sample(raster, Mask.where(turned, p -> sample.usable.marked[transpose(p, turned)])),
                radius,
                Mask.where(turned, p -> examples.marked[transpose(p, turned)]));
    }

    /** Where a grid's pixel lies once rows and columns are exchanged. */
    public static int transpose(int pixel, Shape shape) {
        return pixel % shape.size(0) * shape.size(1) + pixel / shape.size(0);
    }

    public boolean isExample(int pixel) {
        return pixel >= 0 && pixel < examples.marked.length && examples.marked[pixel];
    }

    /** Copies the square around a random example to the square around a canvas's pixel, as far as it fits. */
    public void plant(Canvas canvas, int[] center, int reach, Rng random) {
        int[] pixels = examples.pixels();
        int source = pixels[random.nextInt(pixels.length)];
        Window square = Window.full(reach, reach);
        for (int i = 0; i < square.size(); i++) {
            int pixel = canvas.shape().indexInside(center, square.offset(i));
            if (pixel >= 0) {
                canvas.copy(pixel, source + sample.shape().index(square.offset(i)));
            }
        }
    }
}
