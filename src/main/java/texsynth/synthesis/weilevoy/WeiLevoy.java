package texsynth.synthesis.weilevoy;

import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.LevelPasses;
import texsynth.synthesis.Levels;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.Synthesizer;

/**
 * Multiresolution synthesis on a torus of any number of dimensions: Wei and Levoy, "Fast Texture Synthesis using
 * Tree-structured Vector Quantization", sections 2 to 4 and 5.2.
 */
public final class WeiLevoy implements Synthesizer {
    private static final double SCAN_SHARE = 0.9;

    private final Scales scales;
    private final Matching matching;
    private final boolean equalize;
    private final ParentWeight parentWeight;
    private final Sweep sweep;

    /** How many times a squared difference in the parent level counts, against one in the level itself. */
    public interface ParentWeight {
        ParentWeight EQUAL = (level, parent) -> 1;

        double of(Sample level, Sample parent);
    }

    /** The passes that give every pixel of a level its source. */
    public interface Sweep {
        void run(LevelPasses passes, Window causal, Matching matching, Rng random, Job job);
    }

    /** @param equalize whether to hold the coarse levels to the sample's histogram, which the paper does not */
    public WeiLevoy(Scales scales, Matching matching, boolean equalize) {
        this(scales, matching, equalize, ParentWeight.EQUAL, WeiLevoy::scan);
    }

    /** A variant that weighs the levels, or sweeps each of them, in its own way. */
    public WeiLevoy(Scales scales, Matching matching, boolean equalize, ParentWeight parentWeight, Sweep sweep) {
        this.parentWeight = parentWeight;
        this.sweep = sweep;
        this.scales = scales;
        this.matching = matching;
        this.equalize = equalize;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        Levels levels = Levels.fit(sample, scales, job);
        Raster[] output = new Raster[levels.count()];
        Canvas coarser = null;
        for (int level = levels.count() - 1; level >= 0; level--) {
            Rng levelRandom = random.fork(level);
            Job levelJob = levels.partFor(level, job);
            boolean holdHistogram = equalize && level > 0;
            // A few causal pixels alone let the coarsest level sink into one pattern, so it follows its noise too.
            boolean followNoise = holdHistogram && coarser == null;
            Shape shape = levels.reduce(size, level);
            Canvas canvas = followNoise
                    ? SmoothNoise.like(levels.sample(level), shape, levelRandom.fork(0))
                    : Canvas.noise(levels.sample(level), shape, levelRandom.fork(0));
            if (coarser != null && matching.isCoherent()) {
                canvas.inherit(coarser, levels.pyramid.factors(level, level + 1), levels.sample(level).usable);
            }
            output[level] = canvas.raster;
            LevelPasses passes = new LevelPasses(levels, level, output, canvas, Edge.WRAP);
            if (coarser != null) {
                passes = passes.weighingParent(parentWeight.of(levels.sample(level), levels.sample(level + 1)));
            }
            int[] radii = levels.radii(level);
            Window causal = followNoise ? Window.causalAndCenter(radii) : Window.causal(radii);
            sweep.run(passes, causal, matching, levelRandom, levelJob);
            if (holdHistogram) {
                Histograms.match(canvas.raster, levels.sample(level));
            }
            coarser = canvas;
        }
        return coarser;
    }

    /** The plain {@link Sweep}: one causal scan, whose seams are then closed. */
    public static void scan(LevelPasses passes, Window causal, Matching matching, Rng random, Job job) {
        Ordering scan = Ordering.scan(passes.shape(), passes.radii()[0]);
        passes.run(causal, scan, matching, random.fork(1), job.part(0, SCAN_SHARE));
        closeSeams(passes, matching, random.fork(2), job.part(SCAN_SHARE, 1));
    }

    /** The scan's last pixels never saw its first. The symmetric pass of section 5.1 joins them, at close range. */
    private static void closeSeams(LevelPasses passes, Matching matching, Rng random, Job job) {
        Shape shape = passes.shape();
        int[] scanRadii = passes.radii();
        int[] radii = scanRadii.clone();
        for (int axis = 0; axis < radii.length; axis++) {
            radii[axis] = (radii[axis] + 1) / 2;
        }
        Mask seams = Ordering.scanSeams(shape, scanRadii[0], radii);
        if (seams.count() < shape.count()) {
            passes.run(Window.around(radii), Ordering.inwards(seams), matching.withWeakerPreference(), random, job);
        }
    }
}
