package texsynth.surface.paint;

import java.util.ArrayList;
import java.util.List;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.surface.Butterfly;
import texsynth.surface.Mesh;
import texsynth.synthesis.choosy.ChoosySampler;
import texsynth.synthesis.choosy.SamplerParameters;

/**
 * Algorithm 1 of Castellanos and Williams, "Automatic Synthesis of Isotropic Textures on Surfaces from Sample Images".
 */
public final class SurfaceSynthesis {
    /** The coarsest level starts from noise, which takes this many passes to become a guess as good as the others'. */
    private static final int SETTLING_PASSES = 6;

    /** Stronger than in the plane: among six rotations, some smooth example always matches well. */
    private static final float CONTINUATION_DISCOUNT = 0.2f;

    private final AnalysisPyramid analysis;
    private final int iterations;
    private final SamplerParameters parameters;
    private final Rng random;

    /** Maps a 2D sample onto the triangular grids, in as many of the levels as it has room for. */
    public SurfaceSynthesis(
            ScaledSample sample, int levels, int iterations, SamplerParameters parameters, Rng random, Job job) {
        analysis = new AnalysisPyramid(sample, levels, random.fork(-1), job);
        this.iterations = iterations;
        this.parameters = parameters.favoringContinuations(CONTINUATION_DISCOUNT);
        this.random = random;
    }

    public int levels() {
        return analysis.levels();
    }

    /** The memory that each face of the finest level needs, its share of the meshes included. */
    public static double bytesPerFace(int channels) {
        return 160 + 16.0 * channels;
    }

    /**
     * @param meshes {@link #levels} or more, each the {@link Butterfly} subdivision of the one before
     * @param matchHistogram whether each pass starts from the sample's histogram, which the paper does not do
     * @return the channels of each face of the last mesh, side by side
     */
    public float[] paint(List<Mesh> meshes, boolean matchHistogram, Job job) {
        List<MeshLevel> surface = new ArrayList<>();
        for (Mesh mesh : meshes.subList(meshes.size() - levels(), meshes.size())) {
            job.checkCancelled();
            surface.add(
                    surface.isEmpty()
                            ? MeshLevel.of(mesh)
                            : surface.get(surface.size() - 1).refined(mesh));
        }
        Convolution convolution = new Convolution(surface.get(levels() - 1), analysis.channels);
        List<FaceExamples> pyramid = analysis.pyramid(convolution, job.aside());
        FaceSites sites = FaceSites.random(surface.get(0), pyramid.get(0), random.fork(-2));
        for (int k = 0; k < levels(); k++) {
            if (k > 0) {
                sites = sites.refined(surface.get(k), pyramid.get(k), convolution, job.aside());
            }
            double end = 1.0 / (1 << 2 * (levels() - 1 - k));
            Job levelJob = job.part(k == 0 ? 0 : end / 4, end);
            ChoosySampler sampler = new ChoosySampler(pyramid.get(k), parameters, levelJob);
            LevelHistogram histogram = new LevelHistogram(
                    pyramid.get(k).gaussian,
                    analysis.usable.get(k),
                    random.fork(k).fork(-1));
            int passes = iterations + (k == 0 && levels() > 1 ? SETTLING_PASSES : 0);
            for (int i = 0; i < passes; i++) {
                Job passJob = levelJob.part((double) i / passes, (i + 1.0) / passes);
                if (matchHistogram) {
                    histogram.apply(sites.values, job.aside());
                }
                sampler.pass(sites, random.fork(k).fork(i), passJob);
            }
        }
        return sites.values;
    }
}
