package texsynth.surface.paint;

import java.util.ArrayList;
import java.util.List;
import texsynth.option.SurfaceOptions;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.surface.Butterfly;
import texsynth.surface.Mesh;
import texsynth.surface.remesh.Remesher;

/** The meshes that a synthesis works through: an even remeshing of a surface, and its subdivisions. */
public final class MeshPyramid {
    /** A coarser mesh would lose the shape. */
    private static final int FEWEST_BASE_FACES = 256;

    private final int faces;
    private final int levels;

    /** @param faces about how many the finest mesh has */
    public MeshPyramid(int faces, int mostLevels) {
        int room = 1;
        while (room < mostLevels && faces >> 2 * room >= FEWEST_BASE_FACES) {
            room++;
        }
        this.faces = faces;
        this.levels = room;
    }

    /** Refuses a surface that is too large to texture. */
    public static void requireMemory(long faces, int channels) {
        Memory.require(
                SurfaceSynthesis.bytesPerFace(channels) * faces, "A surface of " + faces + " faces", "Ask for fewer");
        if (faces * Math.max(3, channels) > Memory.MAX_ARRAY) {
            throw new Refusal(
                    faces + " faces of " + channels + " channels are too many for one array", "Ask for fewer");
        }
    }

    /** How many levels the faces have room for. */
    public int levels() {
        return levels;
    }

    /**
     * The meshes, from coarse to fine.
     *
     * @param sampleLevels how many the synthesis needs, up to {@link #levels}
     */
    public List<Mesh> build(Mesh surface, int sampleLevels, int channels, Job job) {
        // Subdividing is cheaper than remeshing, so a small sample does not make the base mesh finer.
        int subdivisions = Math.max(sampleLevels, Math.min(levels, SurfaceOptions.LEVELS.defaultValue())) - 1;
        int baseFaces = (int) Math.round((double) faces / (1 << 2 * subdivisions));
        List<Mesh> meshes = new ArrayList<>();
        meshes.add(Remesher.remesh(surface, baseFaces, job));
        requireMemory((long) meshes.get(0).faceCount() << 2 * subdivisions, channels);
        for (int k = 0; k < subdivisions; k++) {
            meshes.add(Butterfly.subdivide(meshes.get(k), job.aside()));
        }
        return meshes;
    }
}
