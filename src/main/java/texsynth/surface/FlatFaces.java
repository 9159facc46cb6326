package texsynth.surface;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Faces whose three vertices lie on one line. Dropping one would tear the surface, so its long edge is flipped. */
final class FlatFaces {
    private static final double THINNEST = 1e-12;

    private FlatFaces() {}

    /** The longest side of a face without area, or -1 if it has an area. */
    static int longSide(double[] xyz, int[] corners, int face) {
        int a = 3 * corners[3 * face];
        int b = 3 * corners[3 * face + 1];
        int c = 3 * corners[3 * face + 2];
        double area = 0;
        double ab = 0;
        double bc = 0;
        double ca = 0;
        for (int i = 0; i < 3; i++) {
            int j = i == 2 ? 0 : i + 1;
            double u = xyz[b + i] - xyz[a + i];
            double v = xyz[c + i] - xyz[a + i];
            area += Math.abs(u * (xyz[c + j] - xyz[a + j]) - v * (xyz[b + j] - xyz[a + j]));
            ab += u * u;
            bc += (u - v) * (u - v);
            ca += v * v;
        }
        double longest = Math.max(ab, Math.max(bc, ca));
        return area > THINNEST * longest ? -1 : 3 * face + (longest == ab ? 0 : longest == bc ? 1 : 2);
    }

    static boolean any(double[] xyz, int[] corners) {
        return IntStream.range(0, corners.length / 3).anyMatch(face -> longSide(xyz, corners, face) >= 0);
    }

    /** Flips what can be flipped in an oriented mesh, keeping {@code twins} up to date. */
    static void flip(double[] xyz, int[] corners, int[] twins) {
        Set<Long> edges = edgesAtFlatFaces(xyz, corners);
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int face = 0; face < corners.length / 3; face++) {
            waiting.add(face);
            while (!waiting.isEmpty()) {
                int s = longSide(xyz, corners, waiting.remove());
                int t = s < 0 ? -1 : twins[s];
                if (t < 0 || longSide(xyz, corners, t / 3) >= 0) {
                    continue;
                }
                int s2 = EdgeGroups.next(EdgeGroups.next(s));
                int t2 = EdgeGroups.next(EdgeGroups.next(t));
                if (edges.add(key(corners[s2], corners[t2]))) {
                    corners[s] = corners[t2];
                    corners[t] = corners[s2];
                    join(twins, s, twins[t2]);
                    join(twins, t, twins[s2]);
                    join(twins, s2, t2);
                    // A flat neighbor may have been waiting for this face to gain an area.
                    IntStream.of(twins[t], twins[EdgeGroups.next(s)])
                            .filter(side -> side >= 0)
                            .forEach(side -> waiting.add(side / 3));
                }
            }
        }
    }

    private static Set<Long> edgesAtFlatFaces(double[] xyz, int[] corners) {
        boolean[] near = new boolean[xyz.length / 3];
        for (int s = 0; s < corners.length; s++) {
            near[corners[s]] |= longSide(xyz, corners, s / 3) >= 0;
        }
        Set<Long> edges = new HashSet<>();
        for (int s = 0; s < corners.length; s++) {
            if (near[corners[s]] || near[corners[EdgeGroups.next(s)]]) {
                edges.add(key(corners[s], corners[EdgeGroups.next(s)]));
            }
        }
        return edges;
    }

    private static long key(int a, int b) {
        return (long) Math.min(a, b) * Integer.MAX_VALUE + Math.max(a, b);
    }

    private static void join(int[] twins, int side, int twin) {
        twins[side] = twin;
        if (twin >= 0) {
            twins[twin] = side;
        }
    }
}
