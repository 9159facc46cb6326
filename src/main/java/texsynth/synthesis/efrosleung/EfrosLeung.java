package texsynth.synthesis.efrosleung;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import texsynth.grid.Ordering;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.PlanarSample;
import texsynth.synthesis.Synthesizer;

/**
 * Efros and Leung, "Texture Synthesis by Non-parametric Sampling": growth in rings from a seed of 3 x 3 pixels. The
 * result does not tile.
 */
public final class EfrosLeung implements Synthesizer {
    private final int neighborhood;
    private final double tolerance;
    private final int tries;

    /**
     * @param tolerance by what share a match's error may exceed the least
     * @param tries how many random examples a pixel compares, besides its neighbors' continuations; 0 for all
     */
    public EfrosLeung(int neighborhood, double tolerance, int tries) {
        this.neighborhood = neighborhood;
        this.tolerance = tolerance;
        this.tries = tries;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        PlanarSample planar = PlanarSample.fit(sample, neighborhood, "Efros-Leung synthesis", job);
        WindowBlocks blocks = new WindowBlocks(planar, tries, random.fork(0), job.part(0, 0.05));
        Canvas canvas = new Canvas(sample.raster, size);
        int[] center = {size.size(0) / 2, size.size(1) / 2};
        planar.plant(canvas, center, 1, random.fork(1));
        Ordering order = rings(size, center, planar.radius + 1);
        int[] matches = new int[order.pixels.length];
        Rng choices = random.fork(2);
        Supplier<IntConsumer> workers = () -> {
            PartialMatcher matcher = new PartialMatcher(blocks, canvas, tolerance, job);
            return i -> {
                // A front shares its blocks, which then stay in the cache.
                int front = Math.abs(Arrays.binarySearch(order.frontEnds, i) + 1);
                matches[i] = matcher.draw(order.pixels[i], front, choices.fork(i));
            };
        };
        job.part(0.05, 1).inSteps(order.frontEnds, workers, front -> {
            for (int i = order.frontStart(front); i < order.frontEnds[front]; i++) {
                canvas.copy(order.pixels[i], matches[i]);
            }
        });
        return canvas;
    }

    /**
     * Pixels this far apart along a side cannot see each other, so they share a front. Corners have the fewest known
     * neighbors, and come last.
     */
    private static Ordering rings(Shape size, int[] center, int spacing) {
        int[] ranks = new int[size.count()];
        for (int pixel = 0; pixel < ranks.length; pixel++) {
            int dx = Math.abs(pixel % size.size(0) - center[0]);
            int dy = Math.abs(pixel / size.size(0) - center[1]);
            int ring = Math.max(dx, dy);
            int along = dx > dy ? pixel / size.size(0) : pixel % size.size(0);
            ranks[pixel] = ring <= 1 ? -1 : ring * (spacing + 1) + (dx == dy ? spacing : (along + ring) % spacing);
        }
        return Ordering.byRank(ranks);
    }
}
