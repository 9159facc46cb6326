package texsynth.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Pyramid;
import texsynth.run.Rng;

/** An image being synthesized, which knows the sample's pixel that each of its own came from. */
public final class Canvas {
    public final Raster sample;
    public final Raster raster;
    /** For each pixel, the sample's pixel that it holds or most resembles; -1 if none yet. */
    public final int[] sources;

    /** The patches that a patch method laid, each as x, y, width and height. They may run over the wrapped border. */
    public final List<int[]> patches = new ArrayList<>();

    /** A blank canvas. */
    public Canvas(Raster sample, Shape shape) {
        this(sample, new Raster(shape, sample.channels));
    }

    /** A canvas that starts with these values, and changes them in place. */
    public Canvas(Raster sample, Raster raster) {
        this.sample = sample;
        this.raster = raster;
        this.sources = new int[raster.shape.count()];
        Arrays.fill(sources, -1);
    }

    /** White noise with the joint histogram of the sample's usable pixels. It has no sources. */
    public static Canvas noise(Sample sample, Shape shape, Rng random) {
        Canvas canvas = new Canvas(sample.raster, shape);
        int[] usable = sample.usable.pixels();
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            canvas.raster.copyPixel(pixel, sample.raster, usable[random.nextInt(usable.length)]);
        }
        return canvas;
    }

    public Shape shape() {
        return raster.shape;
    }

    /** Whether a pixel holds exactly its source's values, and not a blend or an interpolation. */
    public boolean isCopy(int pixel) {
        for (int c = 0; c < raster.channels; c++) {
            if (sources[pixel] < 0 || raster.get(pixel, c) != sample.get(sources[pixel], c)) {
                return false;
            }
        }
        return true;
    }

    /** Gives each pixel the matching child of its parent's source, wherever that is usable. */
    public void inherit(Canvas coarser, int[] factors, Mask usable) {
        int[] parents = Pyramid.ancestors(shape(), factors);
        int[] position = new int[factors.length];
        int[] child = new int[factors.length];
        for (int pixel = 0; pixel < parents.length; pixel++) {
            shape().locate(pixel, position);
            coarser.sample.shape.locate(coarser.sources[parents[pixel]], child);
            for (int axis = 0; axis < factors.length; axis++) {
                child[axis] *= factors[axis];
                position[axis] %= factors[axis];
            }
            int source = sample.shape.indexInside(child, position);
            if (source >= 0 && usable.marked[source]) {
                copy(pixel, source);
            }
        }
    }

    public void copy(int pixel, int source) {
        raster.copyPixel(pixel, sample, source);
        sources[pixel] = source;
    }
}
