package texsynth.surface;

import java.util.Arrays;

/**
 * Which faces of a manifold, consistently oriented mesh meet. Half-edge {@code 3 * face + k} runs from the face's
 * corner {@code k} to its corner {@code k + 1}.
 */
public final class Topology {
    private final int[] corners;
    private final int[] twins;

    public Topology(Mesh mesh) {
        corners = mesh.corners;
        twins = new int[corners.length];
        Arrays.fill(twins, -1);
        // Each half-edge is listed under its lower vertex, so twins share a list.
        int[] first = new int[mesh.vertexCount()];
        int[] following = new int[corners.length];
        Arrays.fill(first, -1);
        for (int h = 0; h < corners.length; h++) {
            int lower = Math.min(from(h), to(h));
            following[h] = first[lower];
            first[lower] = h;
        }
        int[] seen = new int[first.length];
        Arrays.fill(seen, -1);
        for (int head : first) {
            for (int h = head; h >= 0; h = following[h]) {
                int higher = Math.max(from(h), to(h));
                int other = seen[higher];
                if (other >= 0 && from(other) == to(h) && to(other) == from(h)) {
                    twins[h] = other;
                    twins[other] = h;
                }
                seen[higher] = h;
            }
        }
    }

    /** The half-edge that runs the other way in the neighboring face, or -1 on a boundary. */
    public int twin(int h) {
        return twins[h];
    }

    public static int next(int h) {
        return h % 3 == 2 ? h - 2 : h + 1;
    }

    public static int previous(int h) {
        return h % 3 == 0 ? h + 2 : h - 1;
    }

    public int from(int h) {
        return corners[h];
    }

    public int to(int h) {
        return corners[next(h)];
    }
}
