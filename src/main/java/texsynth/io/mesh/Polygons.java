package texsynth.io.mesh;

import java.util.Arrays;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;
import texsynth.surface.MeshCheck;

/** Collects a file's vertices and polygons. It grows with what is read, never with what a header claims. */
final class Polygons {
    private double[] xyz = new double[3 * 64];
    private int[] corners = new int[64];
    private int[] ends = new int[64];
    private int[] labels = new int[64];
    private int vertexCount;
    private int cornerCount;
    private int count;
    private String prefix = "the face on line ";
    private int base;

    /** For binary files, whose faces are labelled by their number and not by their line. */
    void labelByNumber() {
        prefix = "face ";
    }

    /** For files that call their first vertex 1. */
    void countFromOne() {
        base = 1;
    }

    int vertexCount() {
        return vertexCount;
    }

    void vertex(double x, double y, double z) {
        if (3 * vertexCount == xyz.length) {
            xyz = Arrays.copyOf(xyz, doubled(xyz.length, Double.BYTES));
        }
        xyz[3 * vertexCount] = x;
        xyz[3 * vertexCount + 1] = y;
        xyz[3 * vertexCount++ + 2] = z;
    }

    /** Adds a vertex, counted from 0, to the current face. It may be defined later. */
    void corner(int vertex) {
        if (cornerCount == corners.length) {
            corners = Arrays.copyOf(corners, doubled(cornerCount, Integer.BYTES));
        }
        corners[cornerCount++] = vertex;
    }

    void endFace(int label) {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, doubled(count, 2 * Integer.BYTES));
            labels = Arrays.copyOf(labels, ends.length);
        }
        ends[count] = cornerCount;
        labels[count++] = label;
    }

    private static int doubled(int length, int bytes) {
        if (length > Memory.MAX_ARRAY / 8) {
            throw new Refusal("The mesh is too large", "Use a mesh with fewer faces");
        }
        Memory.require(2.0 * length * bytes, "Reading it", "Use a mesh with fewer faces");
        return 2 * length;
    }

    Mesh toMesh(Job job) {
        int[] uses = new int[vertexCount];
        int triangles = 0;
        for (int face = 0, at = 0; face < count; face++) {
            triangles += Math.max(0, ends[face] - at - 2);
            for (; at < ends[face]; at++) {
                if (corners[at] < 0 || corners[at] >= vertexCount) {
                    throw new Refusal(
                            "There are " + vertexCount + " vertices, but " + prefix + labels[face] + " uses vertex "
                                    + (corners[at] + base),
                            MeshInput.EXPORT_AGAIN);
                }
                uses[corners[at]]++;
            }
        }
        Memory.require(16.0 * triangles + 24.0 * vertexCount, "Reading it", "Use a mesh with fewer faces");
        EarClipper clipper = new EarClipper(xyz, uses, triangles, job);
        int[] origins = new int[triangles];
        for (int face = 0, start = 0, made = 0; face < count; start = ends[face++]) {
            int size = ends[face] - start;
            if (size >= 3) {
                clipper.add(corners, start, size);
                Arrays.fill(origins, made, made + size - 2, labels[face]);
                made += size - 2;
            }
        }
        job.progress(0.2);
        xyz = Arrays.copyOf(xyz, 3 * vertexCount);
        return MeshCheck.cleaned(new Mesh(xyz, clipper.triangles), face -> prefix + origins[face]);
    }
}
