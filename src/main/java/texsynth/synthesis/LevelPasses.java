package texsynth.synthesis;

import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;

/** Runs passes over one level of an output pyramid, whose coarser levels are finished. */
public final class LevelPasses {
    private static final double INDEXING_SHARE = 0.15;

    private final Levels levels;
    private final int level;
    private final Raster[] output;
    private final Canvas canvas;
    private final Edge edge;
    private final Raster[] input;

    public LevelPasses(Levels levels, int level, Raster[] output, Canvas canvas, Edge edge) {
        this(levels, level, levels.rasters(), output, canvas, edge);
    }

    private LevelPasses(Levels levels, int level, Raster[] input, Raster[] output, Canvas canvas, Edge edge) {
        this.input = input;
        this.levels = levels;
        this.level = level;
        this.output = output;
        this.canvas = canvas;
        this.edge = edge;
    }

    public Shape shape() {
        return canvas.shape();
    }

    /** The radii of the level's own window. */
    public int[] radii() {
        return levels.radii(level);
    }

    /** Passes in which squared differences in the parent level count this many times. There must be a parent. */
    public LevelPasses weighingParent(double weight) {
        return new LevelPasses(
                levels, level, withParentScaled(input, weight), withParentScaled(output, weight), canvas, edge);
    }

    /** Indexes the examples for this window, for any number of passes. */
    public Pass prepare(Window own, Matching matching, Rng random, Job job) {
        return prepare(own, levels.examples(level), matching, random, job);
    }

    /** A pass whose neighborhoods have this window at their own level. */
    public void run(Window own, Ordering order, Matching matching, Rng random, Job job) {
        run(own, levels.examples(level), order, matching, random, job);
    }

    /**
     * A pass that sees only the coarser levels. The children of one parent then have the same neighborhood, so the
     * first child stands for them all, and each pixel takes the child that has its own place in the family.
     */
    public void extrapolate(Ordering order, Matching matching, Rng random, Job job) {
        Mask examples = levels.examples(level);
        int[] factors = levels.pyramid.factors(level, level + 1);
        Mask firstChildren = Mask.where(examples.shape, p -> examples.marked[p] && stepFromFirstChild(p, factors) == 0);
        if (firstChildren.count() == 0) {
            return;
        }
        run(Window.around(new int[factors.length]), firstChildren, order, matching.withoutCoherence(), random, job);
        for (int pixel : order.pixels) {
            int sibling = canvas.sources[pixel] + stepFromFirstChild(pixel, factors);
            if (sibling < examples.marked.length && examples.marked[sibling]) {
                canvas.copy(pixel, sibling);
            }
        }
    }

    private int stepFromFirstChild(int pixel, int[] factors) {
        int step = 0;
        for (int axis = 0; axis < factors.length; axis++) {
            step += canvas.shape().coordinate(pixel, axis) % factors[axis] * canvas.sample.shape.stride(axis);
        }
        return step;
    }

    private void run(Window own, Mask allowed, Ordering order, Matching matching, Rng random, Job job) {
        prepare(own, allowed, matching, random, job.part(0, INDEXING_SHARE)).run(order, job.part(INDEXING_SHARE, 1));
    }

    private Raster[] withParentScaled(Raster[] pyramid, double weight) {
        Raster[] scaled = pyramid.clone();
        Raster parent = pyramid[level + 1];
        scaled[level + 1] = new Raster(parent.shape, parent.channels).plus(parent, (float) Math.sqrt(weight));
        return scaled;
    }

    private Pass prepare(Window own, Mask allowed, Matching matching, Rng random, Job job) {
        Examples examples = new Examples(levels.neighborhoods(input, level, own, edge), allowed);
        Neighborhoods queries = levels.neighborhoods(output, level, own, edge);
        return matching.prepare(examples, canvas, queries, random, job);
    }
}
