package texsynth.surface;

import java.util.Arrays;

/**
 * The sides of faces, grouped by the two vertices that they join. Side {@code s} runs from corner {@code s} to the
 * next corner of its face.
 */
final class EdgeGroups {
    /** Takes the sides {@code sides[0]} to {@code sides[count - 1]} of one edge, in rising order. */
    interface GroupVisitor {
        void visit(int[] sides, int count);
    }

    private EdgeGroups() {}

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static void forEach(int[] corners, int vertexCount, GroupVisitor visitor) {
        int[] ends = new int[vertexCount + 1];
        for (int s = 0; s < corners.length; s++) {
            ends[Math.min(corners[s], corners[next(s)]) + 1]++;
        }
        int most = 0;
        for (int v = 0; v < vertexCount; v++) {
            most = Math.max(most, ends[v + 1]);
            ends[v + 1] += ends[v];
        }
        long[] keys = new long[corners.length];
        for (int s = 0; s < corners.length; s++) {
            int a = corners[s];
            int b = corners[next(s)];
            keys[ends[Math.min(a, b)]++] = (long) Math.max(a, b) << 32 | s;
        }
        int[] sides = new int[most];
        for (int v = 0, at = 0; v < vertexCount; v++) {
            Arrays.sort(keys, at, ends[v]);
            while (at < ends[v]) {
                long other = keys[at] >> 32;
                int count = 0;
                while (at < ends[v] && keys[at] >> 32 == other) {
                    sides[count++] = (int) keys[at++];
                }
                visitor.visit(sides, count);
            }
        }
    }
}
