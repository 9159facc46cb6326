package texsynth.synthesis.optimization;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.filter.Pyramid;
import texsynth.run.Job;

/** What is given of the image to be made: its known pixels, its guide channels, and the axes on which it wraps. */
public final class Target {
    /** The usable pixels are known, and stay. */
    final Sample given;
    /** Known everywhere. The exemplars have as many, after their own channels. */
    final Raster guides;

    final boolean[] wraps;

    /** @param guides may have no channels */
    public Target(Sample given, Raster guides, boolean[] wraps) {
        this.given = given;
        this.guides = guides;
        this.wraps = wraps.clone();
    }

    /** Nothing is known, and every axis wraps. */
    public static Target torus(Shape shape, int channels) {
        boolean[] wraps = new boolean[shape.axes()];
        Arrays.fill(wraps, true);
        return new Target(new Sample(new Raster(shape, channels), new Mask(shape)), new Raster(shape, 0), wraps);
    }

    /** The unusable pixels are to be made, and no axis wraps. */
    public static Target holesOf(Sample image) {
        return new Target(
                image, new Raster(image.shape(), 0), new boolean[image.shape().axes()]);
    }

    public Target guidedBy(Raster channels) {
        return new Target(given, channels, wraps);
    }

    public Target wrapping(boolean... axes) {
        return new Target(given, guides, axes);
    }

    Shape shape() {
        return given.shape();
    }

    Target reduced(int[] factors, Job job) {
        Sample coarse = Pyramid.reduce(given, factors, job);
        return new Target(
                coarse,
                guides.channels == 0 ? new Raster(coarse.shape(), 0) : Filters.reduce(guides, factors, Edge.MIRROR),
                wraps);
    }
}
