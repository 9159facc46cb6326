package texsynth.surface;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Turns a mesh as it was given into an oriented manifold, with or without a boundary, or refuses it. */
public final class MeshCheck {
    /** Products of four coordinates must stay finite. */
    private static final double LARGEST = 1e50;

    private static final int BYTES_PER_CORNER = 40;
    private static final String REPAIR = "Repair the mesh, for example with MeshLab's Cleaning and Repairing filters";

    private final IntFunction<String> faceNames;
    private double[] xyz;
    private int[] corners;
    /** The number that each face had in the given mesh. */
    private int[] origins;
    /** For each side, the side of the face across it, or -1. */
    private int[] twins;
    /** For each vertex, the first vertex in the same place. */
    private int[] places;

    private MeshCheck(Mesh mesh, IntFunction<String> faceNames) {
        this.faceNames = faceNames;
        xyz = mesh.coordinates;
        corners = mesh.corners;
        origins = IntStream.range(0, mesh.faceCount()).toArray();
    }

    /**
     * Welds open edges that coincide, drops repeated faces, faces without area and unused vertices, splits vertices
     * where separate fans touch, and orients each component: outward if it is closed, else as most of its faces were.
     * The given mesh is not changed, and is itself returned if it is clean.
     *
     * @throws Refusal if it is empty, has an index out of range or a coordinate that is not finite, has more than two
     *     faces on an edge, or cannot be oriented; faces and vertices are counted from 0
     */
    public static Mesh cleaned(Mesh mesh) {
        return cleaned(mesh, face -> "face " + face);
    }

    /** As {@link #cleaned(Mesh)}, with the words by which a refusal names a face, such as "the face on line 7". */
    public static Mesh cleaned(Mesh mesh, IntFunction<String> faceNames) {
        validate(mesh, faceNames);
        Memory.require(
                (double) BYTES_PER_CORNER * mesh.corners.length + 8.0 * mesh.coordinates.length,
                "A mesh of " + mesh.faceCount() + " faces",
                "Use a mesh with fewer faces");
        Mesh clean = new MeshCheck(mesh, faceNames).clean();
        boolean same = Arrays.equals(clean.corners, mesh.corners) && Arrays.equals(clean.coordinates, mesh.coordinates);
        return same ? mesh : clean;
    }

    private static void validate(Mesh mesh, IntFunction<String> faceNames) {
        if (mesh.coordinates.length % 3 != 0 || mesh.corners.length % 3 != 0) {
            throw new Refusal(
                    "The mesh has " + mesh.coordinates.length + " coordinates and " + mesh.corners.length + " corners",
                    "Give three coordinates for each vertex and three corners for each face");
        }
        if (mesh.faceCount() == 0) {
            throw new Refusal("The mesh has no faces", "Give a surface, not only points or lines");
        }
        for (int i = 0; i < mesh.coordinates.length; i++) {
            if (!(Math.abs(mesh.coordinates[i]) <= LARGEST)) {
                throw new Refusal(
                        "The mesh has the coordinate " + mesh.coordinates[i] + " at vertex " + i / 3,
                        "Give finite coordinates below " + LARGEST);
            }
        }
        for (int i = 0; i < mesh.corners.length; i++) {
            if (mesh.corners[i] < 0 || mesh.corners[i] >= mesh.vertexCount()) {
                throw new Refusal(
                        "The mesh has " + mesh.vertexCount() + " vertices, but " + faceNames.apply(i / 3)
                                + " uses vertex " + mesh.corners[i],
                        "Give indices of vertices that exist, counted from 0");
            }
        }
    }

    private Mesh clean() {
        // Adding zero makes -0.0 equal to 0.0.
        places = EqualTriples.firsts(xyz.length / 3, i -> Double.doubleToLongBits(xyz[i] + 0.0));
        boolean coincident = IntStream.range(0, places.length).anyMatch(v -> places[v] != v);
        dropCollapsedAndRepeated();
        findTwins();
        if (coincident) {
            weld();
        }
        makeVertexPerFan();
        places = IntStream.range(0, xyz.length / 3).toArray();
        if (coincident) {
            // Welding can put two faces back to back on the same vertices.
            dropCollapsedAndRepeated();
            findTwins();
        }
        orient();
        if (FlatFaces.any(xyz, corners)) {
            FlatFaces.flip(xyz, corners, twins);
            keep(face -> FlatFaces.longSide(xyz, corners, face) < 0);
            findTwins();
            makeVertexPerFan();
        }
        return new Mesh(xyz, corners);
    }

    private void dropCollapsedAndRepeated() {
        int[] uses = new int[places.length];
        for (int vertex : corners) {
            uses[vertex]++;
        }
        int[] sorted = new int[corners.length];
        for (int s = 0; s < corners.length; s += 3) {
            // Solids that merely touch each keep their face, but loose triangles are known only by their places.
            boolean loose = uses[corners[s]] == 1 && uses[corners[s + 1]] == 1 && uses[corners[s + 2]] == 1;
            int a = loose ? places[corners[s]] : corners[s];
            int b = loose ? places[corners[s + 1]] : corners[s + 1];
            int c = loose ? places[corners[s + 2]] : corners[s + 2];
            sorted[s] = Math.min(a, Math.min(b, c));
            sorted[s + 2] = Math.max(a, Math.max(b, c));
            sorted[s + 1] = a + b + c - sorted[s] - sorted[s + 2];
        }
        int[] firsts = EqualTriples.firsts(origins.length, i -> sorted[i]);
        keep(face -> {
            int a = places[corners[3 * face]];
            int b = places[corners[3 * face + 1]];
            int c = places[corners[3 * face + 2]];
            return firsts[face] == face && a != b && b != c && c != a;
        });
    }

    private void keep(IntPredicate wanted) {
        int[] kept = new int[corners.length];
        int count = 0;
        for (int face = 0; face < origins.length; face++) {
            if (wanted.test(face)) {
                System.arraycopy(corners, 3 * face, kept, 3 * count, 3);
                origins[count++] = origins[face];
            }
        }
        if (count == 0) {
            throw new Refusal("The mesh has no face with an area", "Give a surface, not only points or lines");
        }
        corners = Arrays.copyOf(kept, 3 * count);
        origins = Arrays.copyOf(origins, count);
    }

    private void findTwins() {
        twins = new int[corners.length];
        EdgeGroups.forEach(corners, xyz.length / 3, (sides, count) -> {
            if (count > 2) {
                throw crowded(sides, count);
            }
            twins[sides[count - 1]] = sides[0];
            twins[sides[0]] = count == 2 ? sides[1] : -1;
        });
    }

    /** Joins open sides in pairs. Where more meet, as between solids that touch, the fans around the ends decide. */
    private void weld() {
        boolean[] attached = new boolean[origins.length];
        for (int s = 0; s < twins.length; s++) {
            attached[s / 3] |= twins[s] >= 0;
        }
        EdgeGroups.forEach(Arrays.stream(corners).map(v -> places[v]).toArray(), places.length, (sides, count) -> {
            int open = 0;
            boolean loose = true;
            for (int i = 0; i < count; i++) {
                loose &= !attached[sides[i] / 3];
                if (twins[sides[i]] < 0) {
                    sides[open++] = sides[i];
                }
            }
            if (open == 2) {
                twins[sides[0]] = sides[1];
                twins[sides[1]] = sides[0];
            } else if (loose && open > 2 && open % 2 == 1) {
                throw crowded(sides, open);
            }
        });
    }

    private Refusal crowded(int[] sides, int count) {
        return new Refusal(
                "The mesh is not manifold: " + count + " faces share the edge from " + place(sides[0]) + " to "
                        + place(EdgeGroups.next(sides[0])) + ", among them " + faceNames.apply(origins[sides[2] / 3]),
                REPAIR);
    }

    private String place(int corner) {
        int at = 3 * corners[corner];
        return "(" + (float) xyz[at] + ", " + (float) xyz[at + 1] + ", " + (float) xyz[at + 2] + ")";
    }

    /** Gives each fan of joined faces one vertex, keeping the order of the vertices. */
    private void makeVertexPerFan() {
        int[] fans = IntStream.range(0, corners.length).toArray();
        for (int s = 0; s < corners.length; s++) {
            int t = twins[s];
            if (t > s) {
                boolean parallel = places[corners[s]] == places[corners[t]];
                unite(fans, s, parallel ? t : EdgeGroups.next(t));
                unite(fans, EdgeGroups.next(s), parallel ? EdgeGroups.next(t) : t);
            }
        }
        int[] numbers = new int[places.length + 1];
        for (int s = 0; s < corners.length; s++) {
            numbers[corners[s] + 1] += fans[s] == s ? 1 : 0;
        }
        for (int v = 0; v < places.length; v++) {
            numbers[v + 1] += numbers[v];
        }
        double[] moved = new double[3 * numbers[places.length]];
        for (int s = 0; s < corners.length; s++) {
            if (fans[s] == s) {
                int vertex = numbers[corners[s]]++;
                System.arraycopy(xyz, 3 * corners[s], moved, 3 * vertex, 3);
                corners[s] = vertex;
            } else {
                corners[s] = corners[fans[s]];
            }
        }
        xyz = moved;
    }

    /** A corner's parent never comes after it. */
    private static void unite(int[] parents, int a, int b) {
        int first = root(parents, a);
        int second = root(parents, b);
        parents[Math.max(first, second)] = Math.min(first, second);
    }

    private static int root(int[] parents, int start) {
        int at = start;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private void orient() {
        byte[] signs = new byte[origins.length];
        int[] queue = new int[origins.length];
        boolean turned = false;
        for (int seed = 0; seed < signs.length; seed++) {
            if (signs[seed] == 0) {
                int size = spread(seed, signs, queue);
                int sign = isInsideOut(queue, size, signs) ? -1 : 1;
                for (int i = 0; i < size; i++) {
                    if (signs[queue[i]] != sign) {
                        int at = 3 * queue[i];
                        int second = corners[at + 1];
                        corners[at + 1] = corners[at + 2];
                        corners[at + 2] = second;
                        turned = true;
                    }
                }
            }
        }
        if (turned) {
            findTwins();
        }
    }

    /** Lists the seed's component, with 1 for faces that turn as the seed does and -1 for others. Returns its size. */
    private int spread(int seed, byte[] signs, int[] queue) {
        queue[0] = seed;
        signs[seed] = 1;
        int size = 1;
        for (int i = 0; i < size; i++) {
            int face = queue[i];
            for (int s = 3 * face; s < 3 * face + 3; s++) {
                int t = twins[s];
                if (t < 0) {
                    continue;
                }
                int sign = corners[s] == corners[t] ? -signs[face] : signs[face];
                if (signs[t / 3] == 0) {
                    signs[t / 3] = (byte) sign;
                    queue[size++] = t / 3;
                } else if (signs[t / 3] != sign) {
                    throw new Refusal(
                            "The mesh cannot be oriented: like a Moebius strip, it joins its own back at "
                                    + faceNames.apply(origins[face]),
                            "Cut it open there");
                }
            }
        }
        return size;
    }

    private boolean isInsideOut(int[] faces, int count, byte[] signs) {
        int apex = 3 * corners[3 * faces[0]];
        boolean closed = true;
        int votes = 0;
        double volume = 0;
        for (int f = 0; f < count; f++) {
            int s = 3 * faces[f];
            closed &= twins[s] >= 0 && twins[s + 1] >= 0 && twins[s + 2] >= 0;
            votes += signs[faces[f]];
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                int k = (i + 2) % 3;
                double cross = offset(s + 1, apex, j) * offset(s + 2, apex, k)
                        - offset(s + 1, apex, k) * offset(s + 2, apex, j);
                volume += signs[faces[f]] * offset(s, apex, i) * cross;
            }
        }
        return closed ? volume < 0 : votes < 0;
    }

    private double offset(int corner, int apex, int axis) {
        return xyz[3 * corners[corner] + axis] - xyz[apex + axis];
    }
}
