package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import texsynth.grid.DistanceTransform;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/**
 * Texture by numbers, after Hertzmann and others, "Image Analogies": every pixel is a copy of one with the label that
 * the target asks for. Patches are compared by their distance from each label's outline too, so rims land on rims.
 */
public final class GuidedSynthesis implements Synthesizer {
    /** A guide channel is at half its height this many pixels from the outline. */
    private static final float RIM = 4;
    /** Beside 1 for each of the sample's channels. */
    private static final float GUIDE_WEIGHT = 2;
    /** Outlines in three dimensions are harder to find again. */
    private static final float STACK_GUIDE_WEIGHT = 6;
    /** A pixel with the wrong label is replaced by the most alike of so many. With more, such areas turn flat. */
    private static final int REPLACEMENTS_TRIED = 8;

    private final int[] guide;
    private final int[] target;
    private final int labels;

    /** Labels count from 0, and each of the target's is on a usable pixel of the guide. */
    public GuidedSynthesis(int[] guide, int[] target, int labels) {
        this.guide = guide;
        this.target = target;
        this.labels = labels;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        float weight =
                (size.axes() > 2 ? STACK_GUIDE_WEIGHT : GUIDE_WEIGHT) * (float) Math.sqrt(sample.raster.channels);
        Sample exemplar = new Sample(
                sample.raster.joined(channelsOf(guide, sample.shape(), weight, job)), sample.usable, sample.spacing());
        Target wanted = Target.torus(size, sample.raster.channels)
                .wrapping(new boolean[size.axes()])
                .guidedBy(channelsOf(target, size, weight, job));
        int[][] sources = byLabel(guide, sample.usable);
        int[][] made = byLabel(target, Mask.full(size));
        Raster demand = new Raster(sample.shape(), 1);
        for (int pixel : sample.usable.pixels()) {
            demand.values[pixel] = (float) made[guide[pixel]].length / sources[guide[pixel]].length;
        }
        Schedule schedule = OptimizedSynthesis.schedule()
                .demand(demand)
                .allowance(2)
                .reach(Integer.MAX_VALUE)
                .overlaps(2, 3);
        if (size.axes() == 2) {
            schedule.patchSide(10).rounds(6, 10, 16).overlaps(3, 3, 5);
        }
        Canvas canvas = OptimizedSynthesis.copies(sample, exemplar, wanted, schedule, random, job);
        enforceLabels(canvas, sample.usable, sources, random.fork(Long.MIN_VALUE));
        return canvas;
    }

    /** The first of two labels says all. */
    private Raster channelsOf(int[] image, Shape shape, float weight, Job job) {
        Raster channels = new Raster(shape, labels == 2 ? 1 : labels);
        for (int label = 0; label < channels.channels; label++) {
            job.checkCancelled();
            int own = label;
            float[] distances = DistanceTransform.signed(Mask.where(shape, pixel -> image[pixel] == own));
            for (int pixel = 0; pixel < distances.length; pixel++) {
                channels.set(pixel, label, weight * distances[pixel] / (Math.abs(distances[pixel]) + RIM));
            }
        }
        return channels;
    }

    private int[][] byLabel(int[] image, Mask among) {
        int[] pixels = among.pixels();
        return IntStream.range(0, labels)
                .mapToObj(label -> Arrays.stream(pixels)
                        .filter(pixel -> image[pixel] == label)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Few pixels need it, all beside an outline. A source's neighbor serves best, being of the same rim. */
    private void enforceLabels(Canvas canvas, Mask usable, int[][] sources, Rng random) {
        Shape shape = canvas.sample.shape;
        Window near = Window.around(shape.onEachAxis(2));
        int channels = canvas.raster.channels;
        for (int pixel = 0; pixel < target.length; pixel++) {
            int label = target[pixel];
            int wrong = canvas.sources[pixel];
            if (guide[wrong] != label) {
                int[] position = shape.locate(wrong, new int[shape.axes()]);
                int[] beside = IntStream.range(0, near.size())
                        .map(i -> shape.indexInside(position, near.offset(i)))
                        .filter(other -> other >= 0 && usable.marked[other] && guide[other] == label)
                        .toArray();
                IntStream candidates = beside.length > 0
                        ? Arrays.stream(beside)
                        : IntStream.range(0, REPLACEMENTS_TRIED)
                                .map(any -> sources[label][random.nextInt(sources[label].length)]);
                float[] values = canvas.sample.values;
                canvas.copy(
                        pixel,
                        candidates
                                .boxed()
                                .min(Comparator.comparingDouble(other -> Vectors.squaredDistance(
                                        values, other * channels, values, wrong * channels, channels)))
                                .get());
            }
        }
    }
}
