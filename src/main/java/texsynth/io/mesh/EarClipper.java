package texsynth.io.mesh;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import texsynth.run.Job;

/** Cuts polygons, convex or not, into triangles: a polygon of n corners always gives n - 2. */
final class EarClipper {
    final int[] triangles;

    private final double[] xyz;
    private final int[] uses;
    private final Job job;
    private final Set<Long> cuts = new HashSet<>();
    private int written;
    private int[] vertices;
    private int[] before;
    private int[] after;
    /** The corners that are not convex: if any corner lies in an ear, one of these does. */
    private int[] dents;

    private int axisU;
    private int axisV;

    /** @param uses how many polygons meet at each vertex */
    EarClipper(double[] xyz, int[] uses, int triangleCount, Job job) {
        this.xyz = xyz;
        this.uses = uses;
        this.job = job;
        triangles = new int[3 * triangleCount];
    }

    void add(int[] corners, int start, int size) {
        if (size == 3) {
            System.arraycopy(corners, start, triangles, written, 3);
            written += 3;
            return;
        }
        vertices = Arrays.copyOfRange(corners, start, start + size);
        project();
        before = new int[size];
        after = new int[size];
        dents = new int[size];
        int dentCount = 0;
        for (int i = 0; i < size; i++) {
            before[i] = (i + size - 1) % size;
            after[i] = (i + 1) % size;
            if (turn(before[i], i, after[i]) <= 0) {
                dents[dentCount++] = i;
            }
        }
        dents = Arrays.copyOf(dents, dentCount);
        int tip = 1;
        boolean simple = true;
        for (int left = size; left >= 3; left--) {
            int ear = simple && left > 3 ? findEar(tip, left) : tip;
            // A polygon that crosses itself may have no ear, and has no right answer.
            simple &= ear >= 0;
            tip = clip(ear >= 0 ? ear : tip);
        }
    }

    /** Picks the two axes in whose plane the polygon is largest, in the order that makes it counterclockwise. */
    private void project() {
        double largest = -1;
        int bestU = 0;
        int bestV = 1;
        for (int axis = 0; axis < 3; axis++) {
            axisU = axis;
            axisV = (axis + 1) % 3;
            double area = 0;
            for (int i = 2; i < vertices.length; i++) {
                area += turn(0, i - 1, i);
            }
            if (Math.abs(area) > largest) {
                largest = Math.abs(area);
                bestU = area > 0 ? axisU : axisV;
                bestV = area > 0 ? axisV : axisU;
            }
        }
        axisU = bestU;
        axisV = bestV;
    }

    private int findEar(int from, int left) {
        for (int i = 0, tip = from; i < left; i++, tip = after[tip]) {
            if (isEar(tip) && claim(tip, left)) {
                return tip;
            }
        }
        return -1;
    }

    /** Two polygons that alone share a vertex must not both cut it off, or four faces would share the new edge. */
    private boolean claim(int tip, int left) {
        boolean shared = uses[vertices[tip]] == 2 || left == 4 && uses[vertices[after[after[tip]]]] == 2;
        int a = vertices[before[tip]];
        int c = vertices[after[tip]];
        return !shared || cuts.add((long) Math.min(a, c) * uses.length + Math.max(a, c));
    }

    private boolean isEar(int tip) {
        int a = before[tip];
        int c = after[tip];
        if (turn(a, tip, c) <= 0) {
            return false;
        }
        if (dents.length > 100) {
            job.checkCancelled();
        }
        for (int p : dents) {
            boolean other = vertices[p] != vertices[a] && vertices[p] != vertices[tip] && vertices[p] != vertices[c];
            if (other && after[p] >= 0 && turn(c, a, p) >= 0 && turn(a, tip, p) >= 0 && turn(tip, c, p) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the tip to try next, which is two corners on, because a fan would give slivers. */
    private int clip(int tip) {
        int a = before[tip];
        int c = after[tip];
        triangles[written++] = vertices[a];
        triangles[written++] = vertices[tip];
        triangles[written++] = vertices[c];
        after[a] = c;
        before[c] = a;
        after[tip] = -1;
        return after[c];
    }

    private double turn(int first, int second, int third) {
        int a = 3 * vertices[first];
        int b = 3 * vertices[second];
        int c = 3 * vertices[third];
        return (xyz[b + axisU] - xyz[a + axisU]) * (xyz[c + axisV] - xyz[a + axisV])
                - (xyz[b + axisV] - xyz[a + axisV]) * (xyz[c + axisU] - xyz[a + axisU]);
    }
}
