package texsynth.synthesis;

import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Pyramid;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.search.Neighborhoods;

/** A sample's pyramid, with neighborhood sizes that leave enough whole, usable examples at every level. */
public final class Levels {
    /** With fewer, a level can only repeat itself. */
    private static final int ENOUGH_EXAMPLES = 16;

    /** On the thin axes of a stack, a window must leave about half of the planes as examples. */
    private static final int THIN_AXIS_PER_RADIUS = 5;

    public final Pyramid pyramid;

    private final Scales scales;
    private final Mask[] examples;
    private Pyramid guide;

    private Levels(Pyramid pyramid, Scales scales) {
        this.pyramid = pyramid;
        this.scales = scales;
        this.examples = new Mask[scales.levels];
    }

    /** Shrinks the levels, and then the neighborhood, until the sample is large enough, and notes that it did. */
    public static Levels fit(Sample sample, Scales wanted, Job job) {
        Pyramid pyramid = new Pyramid(sample, wanted.levels, job);
        for (int size = wanted.size; size >= 3; size -= 2) {
            for (int count = pyramid.levels(); count >= 1; count--) {
                Levels levels = new Levels(pyramid, wanted.shrunkTo(count, size));
                if (levels.findExamples(job)) {
                    if (count < wanted.levels || size < wanted.size) {
                        job.note("There is too little texture for " + wanted + "; using " + levels.scales + ".");
                    }
                    return levels;
                }
            }
        }
        throw new Refusal(
                "The sample is too small: its " + sample.usable.count() + " usable pixels hold fewer than "
                        + ENOUGH_EXAMPLES + " whole neighborhoods, even of 3 pixels across",
                "Give it an intact area of at least 6 x 6 pixels");
    }

    /** From now on, neighborhoods also hold a window on this prediction of the sample, which has no holes. */
    public void guideBy(Raster prediction, Job job) {
        guide = new Pyramid(
                new Sample(prediction, Mask.full(prediction.shape), sample(0).spacing()), count(), job);
    }

    /** A level of the sample, with its holes interpolated or taken from the guide. */
    public Raster firstGuess(int level) {
        if (guide == null) {
            return Diffusion.fill(sample(level));
        }
        Raster predicted = guide.level(level).raster;
        return Diffusion.fill(new Sample(sample(level).raster.plus(predicted, -1), sample(level).usable))
                .plus(predicted, 1);
    }

    public int count() {
        return scales.levels;
    }

    public Sample sample(int level) {
        return pyramid.level(level);
    }

    /** The pixels of a level whose whole neighborhood is usable and inside the sample. */
    public Mask examples(int level) {
        return examples[level];
    }

    /** The radii of a level's own window. */
    public int[] radii(int level) {
        return radii(level, level);
    }

    /** The size of an output at a level. */
    public Shape reduce(Shape size, int level) {
        return size.reducedBy(pyramid.factors(0, level));
    }

    /** The sample's raster at each level. */
    public Raster[] rasters() {
        Raster[] rasters = new Raster[count()];
        for (int level = 0; level < rasters.length; level++) {
            rasters[level] = sample(level).raster;
        }
        return rasters;
    }

    /** A level's neighborhoods in a pyramid of rasters: its own window, then whole windows in the coarser levels. */
    public Neighborhoods neighborhoods(Raster[] rasters, int level, Window own, Edge edge) {
        Neighborhoods all = new Neighborhoods(rasters[level].shape, edge).with(rasters[level], own);
        for (int coarser = level + 1; coarser <= coarsestSeenFrom(level); coarser++) {
            all = all.with(rasters[coarser], Window.full(radii(level, coarser)), pyramid.factors(level, coarser));
        }
        return guide == null ? all : all.with(guide.level(level).raster, Window.full(radii(level)));
    }

    /** The step of a job that belongs to a level, when levels are worked from coarse to fine. */
    public Job partFor(int level, Job job) {
        double before = 0;
        double all = 0;
        for (int other = 0; other < count(); other++) {
            all += sample(other).shape().count();
            before += other > level ? sample(other).shape().count() : 0;
        }
        return job.part(before / all, (before + sample(level).shape().count()) / all);
    }

    private int coarsestSeenFrom(int level) {
        return Math.min(count(), level + scales.span) - 1;
    }

    /** Windows cover about the same distance on every axis, and leave room on a stack's thin axes. */
    private int[] radii(int level, int windowLevel) {
        Sample sample = sample(windowLevel);
        int[] radii = new int[sample.shape().axes()];
        for (int axis = 0; axis < radii.length; axis++) {
            radii[axis] = (int) Math.max(1, Math.round(scales.radius(level, windowLevel) / sample.coarseness(axis)));
            int size = sample.shape().size(axis);
            if (axis >= 2 || size == 1) {
                radii[axis] = Math.min(radii[axis], (size + 1) / THIN_AXIS_PER_RADIUS);
            }
        }
        return radii;
    }

    private boolean findExamples(Job job) {
        for (int level = count() - 1; level >= 0; level--) {
            job.checkCancelled();
            Mask whole = Morphology.erode(sample(level).usable, radii(level));
            for (int coarser = level + 1; coarser <= coarsestSeenFrom(level); coarser++) {
                Mask wholeAbove = Morphology.erode(sample(coarser).usable, radii(level, coarser));
                int[] ancestors = Pyramid.ancestors(whole.shape, pyramid.factors(level, coarser));
                for (int pixel = 0; pixel < ancestors.length; pixel++) {
                    whole.marked[pixel] &= wholeAbove.marked[ancestors[pixel]];
                }
            }
            if (whole.count() < ENOUGH_EXAMPLES) {
                return false;
            }
            examples[level] = whole;
        }
        return true;
    }
}
