package texsynth.ops;

import java.util.List;
import net.imglib2.type.numeric.IntegerType;
import texsynth.grid.Sample;
import texsynth.grid.image.Excerpt;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.surface.Mesh;
import texsynth.surface.MeshCheck;
import texsynth.surface.paint.MeshPyramid;
import texsynth.surface.paint.ScaledSample;
import texsynth.surface.paint.SurfaceSynthesis;

/**
 * Grows textures directly on triangle meshes, by the method of Castellanos and Williams.
 *
 * <pre>{@code
 * Mesh mesh = MeshFiles.read(Paths.get("bunny.ply"));
 * SurfaceTexture texture = Surfaces.synthesize(Channels.of(img), mesh, new SurfaceSettings().faces(20_000));
 * MeshFiles.write(texture, 0, 255, Paths.get("textured.ply"));
 * }</pre>
 *
 * <p>The sample is a plane, and is read only within its interval. The mesh is not changed: the result has a new one.
 * One seed gives one result on any number of threads.
 */
public final class Surfaces {

    /** Of the progress. */
    private static final double REMESHING_SHARE = 0.15;

    private Surfaces() {}

    /** Synthesizes on all cores, without reporting progress or notes. */
    public static SurfaceTexture synthesize(Channels<?> sample, Mesh mesh, SurfaceSettings settings) {
        return synthesize(sample, mesh, settings, Job.unwatched());
    }

    /**
     * Remeshes a surface evenly, subdivides it, and covers it with an isotropic variant of a 2D sample. NaN and
     * infinite pixels are never used.
     */
    public static SurfaceTexture synthesize(Channels<?> sample, Mesh mesh, SurfaceSettings settings, Job job) {
        if (sample.dimensions().length != 2) {
            throw new Refusal("A surface's sample must be 2D", "Give it one plane");
        }
        MeshPyramid.requireMemory(settings.faces(), sample.count());
        Mesh cleaned = MeshCheck.cleaned(mesh);
        Excerpt excerpt = Excerpt.ofSample(sample.view(), Region.pixelsOrNull(settings.sample()), job);
        MeshPyramid pyramid = new MeshPyramid(settings.faces(), settings.levels());
        SurfaceSynthesis synthesis = new SurfaceSynthesis(
                new ScaledSample(excerpt.sample, shrink(excerpt.sample, settings, job), job),
                pyramid.levels(),
                settings.iterations(),
                SynthesisMethods.sampler(settings),
                new Rng(settings.seed()),
                job);
        if (synthesis.levels() < settings.levels()) {
            job.note((synthesis.levels() < pyramid.levels() ? "The sample has" : settings.faces() + " faces have")
                    + " room for only " + synthesis.levels() + " of " + settings.levels() + " pyramid levels.");
        }
        List<Mesh> meshes = pyramid.build(cleaned, synthesis.levels(), sample.count(), job.part(0, REMESHING_SHARE));
        float[] scaled = synthesis.paint(meshes, settings.balance(), job.part(REMESHING_SHARE, 1));
        return new SurfaceTexture(meshes.get(meshes.size() - 1), restored(scaled, sample, excerpt));
    }

    /** A number of faces that was chosen fixes the pattern's size by itself. */
    private static double shrink(Sample sample, SurfaceSettings settings, Job job) {
        if (settings.shrink() > 0) {
            return settings.shrink();
        }
        if (settings.faces() != SurfaceSettings.DEFAULT_FACES) {
            return 1;
        }
        double fitting = ScaledSample.shrinkToFit(sample, settings.faces());
        if (fitting > 1) {
            job.note("The sample is shrunk by " + fitting + " to fit. For this pattern in full detail, ask for "
                    + Math.round(settings.faces() * fitting * fitting) + " faces.");
        }
        return fitting;
    }

    private static double[][] restored(float[] scaled, Channels<?> sample, Excerpt excerpt) {
        double[][] values = new double[sample.count()][scaled.length / sample.count()];
        boolean isWhole = sample.channel(0).randomAccess().get() instanceof IntegerType;
        for (int c = 0; c < values.length; c++) {
            for (int face = 0; face < values[c].length; face++) {
                double value = excerpt.restore(c, scaled[face * values.length + c]);
                values[c][face] = isWhole ? Math.rint(value) : value;
            }
        }
        return values;
    }
}
