package texsynth.synthesis;

import texsynth.grid.Edge;
import texsynth.grid.Histograms;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Multiresolution synthesis on a torus of any number of dimensions: Wei and Levoy, "Fast Texture Synthesis using
 * Tree-structured Vector Quantization", sections 2 to 4 and 5.2.
 */
public final class WeiLevoy implements Synthesizer {
    private static final double SCAN_SHARE = 0.9;

    private final Scales scales;
    private final Matching matching;
    private final boolean equalize;

    /** @param equalize whether to hold the coarse levels to the sample's histogram, which the paper does not */
    public WeiLevoy(Scales scales, Matching matching, boolean equalize) {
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
            int[] radii = levels.radii(level);
            Window causal = followNoise ? Window.causalAndCenter(radii) : Window.causal(radii);
            Ordering scan = Ordering.scan(canvas.shape(), radii[0]);
            passes.run(causal, scan, matching, levelRandom.fork(1), levelJob.part(0, SCAN_SHARE));
            closeSeams(passes, canvas.shape(), radii, levelRandom.fork(2), levelJob.part(SCAN_SHARE, 1));
            if (holdHistogram) {
                Histograms.match(canvas.raster, levels.sample(level));
            }
            coarser = canvas;
        }
        return coarser;
    }

    /** The scan's last pixels never saw its first. The symmetric pass of section 5.1 joins them, at close range. */
    private void closeSeams(LevelPasses passes, Shape shape, int[] scanRadii, Rng random, Job job) {
        int[] radii = scanRadii.clone();
        for (int axis = 0; axis < radii.length; axis++) {
            radii[axis] = (radii[axis] + 1) / 2;
        }
        Mask seams = Ordering.scanSeams(shape, scanRadii[0], radii);
        if (seams.count() < shape.count()) {
            passes.run(Window.around(radii), Ordering.inwards(seams), matching.readierToChange(), random, job);
        }
    }
}
