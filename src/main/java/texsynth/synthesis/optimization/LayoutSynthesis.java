package texsynth.synthesis.optimization;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/** A stack that wraps from its last plane to its first, and keeps everything at its place in the plane. */
public final class LayoutSynthesis implements Synthesizer {
    /** Copying from this many pixels away costs as much as a difference of one spread. */
    private static final float LEEWAY = 6;

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        boolean[] wraps = new boolean[size.axes()];
        Arrays.fill(wraps, 2, wraps.length, true);
        Target target =
                Target.torus(size, sample.raster.channels).wrapping(wraps).guidedBy(places(size, sample.shape()));
        Sample exemplar = new Sample(
                sample.raster.joined(places(sample.shape(), sample.shape())), sample.usable, sample.spacing());
        return OptimizedSynthesis.copies(
                sample,
                exemplar,
                target,
                OptimizedSynthesis.schedule().correction(new HistogramMatching()),
                random,
                job);
    }

    /** Each pixel's x and y, stretched to the sample's size. */
    private static Raster places(Shape shape, Shape sample) {
        Raster places = new Raster(shape, 2);
        for (int i = 0; i < places.values.length; i++) {
            int axis = i % 2;
            places.values[i] = (shape.coordinate(i / 2, axis) + 0.5f) * sample.size(axis) / shape.size(axis) / LEEWAY;
        }
        return places;
    }
}
