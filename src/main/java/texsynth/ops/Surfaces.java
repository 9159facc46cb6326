package texsynth.ops;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.type.numeric.IntegerType;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.surface.Butterfly;
import texsynth.surface.Mesh;
import texsynth.surface.MeshCheck;
import texsynth.surface.paint.SurfaceSynthesis;
import texsynth.surface.remesh.Remesher;

/** Grows textures directly on triangle meshes, by the method of Castellanos and Williams. */
public final class Surfaces {
    /** A coarser mesh would lose the shape. */
    private static final int FEWEST_BASE_FACES = 256;

    private Surfaces() {}

    /** Synthesizes on all cores, without reporting progress or notes. */
    public static SurfaceTexture synthesize(Channels<?> sample, Mesh mesh, SurfaceSettings settings) {
        return synthesize(sample, mesh, settings, Job.unwatched());
    }

    /**
     * Remeshes a surface evenly, subdivides it, and covers it with an isotropic variant of a 2D sample. NaN and
     * infinite
     * pixels are never used. One seed gives one result on any number of threads.
     */
    public static SurfaceTexture synthesize(Channels<?> sample, Mesh mesh, SurfaceSettings settings, Job job) {
        if (sample.dimensions().length != 2) {
            throw new Refusal("A surface's sample must be 2D", "Give it one plane");
        }
        requireMemory(settings.faces, sample.count());
        Mesh cleaned = MeshCheck.cleaned(mesh);
        Excerpt excerpt = Textures.excerpt(sample, settings.sampleRegion, job);
        int room = 1;
        while (room < settings.levels && settings.faces >> 2 * room >= FEWEST_BASE_FACES) {
            room++;
        }
        SurfaceSynthesis painter = new SurfaceSynthesis(
                excerpt.sample, room, settings.iterations, settings.parameters(), new Rng(settings.seed), job);
        if (painter.levels() < settings.levels) {
            job.note((painter.levels() < room ? "The sample has" : settings.faces + " faces have") + " room for only "
                    + painter.levels() + " of " + settings.levels + " pyramid levels.");
        }
        // Subdividing is cheaper than remeshing, so a small sample does not make the base mesh finer.
        int subdivisions = Math.max(painter.levels(), Math.min(room, SurfaceSettings.DEFAULT_LEVELS)) - 1;
        int baseFaces = (int) Math.round((double) settings.faces / (1 << 2 * subdivisions));
        List<Mesh> meshes = new ArrayList<>();
        meshes.add(Remesher.remesh(cleaned, baseFaces, job.part(0, 0.15)));
        requireMemory((long) meshes.get(0).faceCount() << 2 * subdivisions, sample.count());
        for (int k = 0; k < subdivisions; k++) {
            meshes.add(Butterfly.subdivide(meshes.get(k), job.aside()));
        }
        float[] scaled = painter.paint(meshes, settings.balance, job.part(0.15, 1));
        return new SurfaceTexture(meshes.get(subdivisions), restored(scaled, sample, excerpt));
    }

    private static void requireMemory(long faces, int channels) {
        Memory.require(
                SurfaceSynthesis.bytesPerFace(channels) * faces, "A surface of " + faces + " faces", "Ask for fewer");
        if (faces * Math.max(3, channels) > Memory.MAX_ARRAY) {
            throw new Refusal(
                    faces + " faces of " + channels + " channels are too many for one array", "Ask for fewer");
        }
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
