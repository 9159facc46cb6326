package texsynth.synthesis.weilevoy;

import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.LevelPasses;
import texsynth.synthesis.Levels;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;

/**
 * Fills holes so that they join their surroundings (Wei and Levoy, section 5.1). At each level, a first pass
 * extrapolates from the coarser level alone, and a second matches symmetric neighborhoods, from the rim inwards.
 */
public final class ConstrainedFill {
    private static final double FIRST_PASS_SHARE = 0.2;
    /** The rim is first matched against guesses further in; going round again lets it see what replaced them. */
    private static final int SYMMETRIC_ROUNDS = 3;

    /** A hole no deeper than this is about 2 pixels deep at the next level. */
    private static final int DEEPEST_UNHALVED = 4;

    private final Scales scales;
    private final Matching matching;

    public ConstrainedFill(Scales scales, Matching matching) {
        this.scales = scales;
        this.matching = matching;
    }

    /** Enough levels that the thickest hole is about 2 pixels deep at the coarsest; two for the first pass to use. */
    public static int levelsFor(int holeDepth) {
        int levels = 2;
        for (int depth = holeDepth; depth > DEEPEST_UNHALVED; depth /= 2) {
            levels++;
        }
        return levels;
    }

    /**
     * @param holes the pixels to fill, none of which is usable in the image
     * @param guide a prediction of the whole image, which is matched too; or null
     */
    public Canvas fill(Sample image, Mask holes, Raster guide, Rng random, Job job) {
        Levels levels = Levels.fit(image, scales, job);
        if (guide != null) {
            levels.guideBy(guide, job);
        }
        Raster[] output = new Raster[levels.count()];
        Canvas canvas = null;
        for (int level = levels.count() - 1; level >= 0; level--) {
            Sample known = levels.sample(level);
            Job levelJob = levels.partFor(level, job);
            canvas = new Canvas(known.raster, levels.firstGuess(level));
            output[level] = canvas.raster;
            Ordering inwards = Ordering.inwards(level == 0 ? holes : known.usable.inverted());
            if (inwards.pixels.length == 0) {
                continue;
            }
            LevelPasses passes = new LevelPasses(levels, level, output, canvas, Edge.MIRROR);
            if (level + 1 < levels.count()) {
                passes.extrapolate(inwards, matching, random.fork(2 * level), levelJob.part(0, FIRST_PASS_SHARE));
            }
            Window symmetric = Window.around(levels.radii(level));
            passes.run(
                    symmetric,
                    inwards.repeated(SYMMETRIC_ROUNDS),
                    matching,
                    random.fork(2 * level + 1),
                    levelJob.part(FIRST_PASS_SHARE, 1));
        }
        return canvas;
    }
}
