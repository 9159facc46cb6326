package texsynth.synthesis.choosy;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.LaplacianPyramid;
import texsynth.grid.filter.Pyramid;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/**
 * Algorithm 1 of Castellanos and Williams, "Automatic Synthesis of Isotropic Textures on Surfaces from Sample Images",
 * on a torus of pixels.
 *
 * <p>Unless the penalty is off, each pass starts from the histogram of the sample's level. The penalty alone cannot
 * hold it: examples keep clear of the border, so a small level passes on the histogram of its middle, and a fine level
 * comes too late to move large areas.
 */
public final class Choosy implements Synthesizer {
    private static final int FEWEST_EXAMPLES = 64;

    /** A coarse level only lays things out, and a period that no level's neighborhood spans is lost. */
    private static final int FEWEST_COARSE_EXAMPLES = 32;

    /** The coarsest level starts from noise, which takes this many passes to become a guess as good as the others'. */
    private static final int SETTLING_PASSES = 6;

    /** Sharpens the grain, and still lets the penalty break up long copies. */
    private static final float CONTINUATION_DISCOUNT = 0.5f;

    private final int levels;
    private final int radius;
    private final int rotations;
    private final boolean weighted;
    private final int iterations;
    private final SamplerParameters parameters;

    public Choosy(
            int levels, int radius, int rotations, boolean weighted, int iterations, SamplerParameters parameters) {
        this.levels = levels;
        this.radius = radius;
        this.rotations = rotations;
        this.weighted = weighted;
        this.iterations = iterations;
        this.parameters = parameters.favoringContinuations(CONTINUATION_DISCOUNT);
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        if (sample.shape().axes() != 2) {
            throw new Refusal("Choosy synthesis works in 2D only", "Give it one plane");
        }
        Stencil stencil = fittingStencil(sample, job);
        Pyramid pyramid = new Pyramid(new Sample(sample.raster, sample.usable), levels, job);
        List<GridExamples> examples = analyze(pyramid, stencil, random.fork(-1), job);
        int coarsest = examples.size() - 1;
        GridSites sites = null;
        for (int level = coarsest; level >= 0; level--) {
            Rng levelRandom = random.fork(level);
            Shape shape = size.reducedBy(pyramid.factors(0, level));
            if (sites == null) {
                Raster noise = Canvas.noise(pyramid.level(level), shape, levelRandom.fork(-1)).raster;
                sites = new GridSites(examples.get(level), noise);
            } else {
                Raster detail = LaplacianPyramid.detail(pyramid.level(level), pyramid.level(level + 1).raster);
                sites = sites.refined(examples.get(level), detail, shape, job);
            }
            double end = 1.0 / (1 << 2 * level);
            Job levelJob = job.part(level == coarsest ? 0 : end / 4, end);
            ChoosySampler sampler = new ChoosySampler(examples.get(level), parameters, levelJob);
            int passes = iterations + (level == coarsest && level > 0 ? SETTLING_PASSES : 0);
            for (int i = 0; i < passes; i++) {
                if (parameters.penalty > 1) {
                    Histograms.match(sites.canvas.raster, pyramid.level(level));
                }
                sampler.pass(sites, levelRandom.fork(i), levelJob.part((double) i / passes, (i + 1.0) / passes));
            }
        }
        return sites.canvas;
    }

    @Override
    public double bytesPerPixel(int channels) {
        return 12 * channels + 32;
    }

    private Stencil fittingStencil(Sample sample, Job job) {
        for (int fitted = radius; fitted > 0; fitted--) {
            Stencil stencil = new Stencil(fitted, rotations, weighted);
            int fewest = fitted == 1 ? 1 : FEWEST_EXAMPLES;
            boolean isShort = fitted == 1 || stencil.xs.length * sample.raster.channels <= ChoosySampler.LONGEST_VECTOR;
            if (isShort && stencil.centersIn(sample.usable, job).length >= fewest) {
                if (fitted < radius) {
                    job.note("The sample's size and channels allow a neighborhood of only " + (2 * fitted + 1)
                            + " pixels.");
                }
                return stencil;
            }
        }
        throw new Refusal("The sample is too small to hold a whole neighborhood", "Use one of 5 x 5 pixels or more");
    }

    /** The examples of each level that has enough, finest first. */
    private List<GridExamples> analyze(Pyramid pyramid, Stencil stencil, Rng random, Job job) {
        List<GridExamples> examples = new ArrayList<>();
        for (int level = 0; level < pyramid.levels(); level++) {
            int[] centers = stencil.centersIn(pyramid.level(level).usable, job);
            int[] factors = pyramid.factors(0, level);
            if (level > 0 && (centers.length < FEWEST_COARSE_EXAMPLES || factors[0] != factors[1])) {
                break;
            }
            int[] kept = random.choose(centers, ChoosySampler.MOST_VECTORS / rotations);
            if (level == 0 && kept.length < centers.length) {
                job.note("The sample is large, so " + kept.length + " of its pixels were drawn at random.");
            }
            examples.add(new GridExamples(pyramid.level(level).raster, stencil, kept));
        }
        if (examples.size() < levels) {
            job.note("The sample has room for only " + examples.size() + " of " + levels + " pyramid levels.");
        }
        return examples;
    }
}
