package texsynth.surface;

import java.util.Arrays;
import texsynth.run.Job;

/** Zorin's modified butterfly subdivision, which splits each face into four and moves no old vertex. */
public final class Butterfly {
    private final double[] old;
    private final Topology topology;
    private final double[] points;
    /** For each half-edge, the new vertex on it. */
    private final int[] middles;
    /** For each vertex, a half-edge that leaves it: the one along the boundary, if there is one. */
    private final int[] leaving;

    private final int[] facesAround;

    private Butterfly(Mesh mesh) {
        old = mesh.coordinates;
        topology = new Topology(mesh);
        middles = new int[mesh.corners.length];
        leaving = new int[mesh.vertexCount()];
        facesAround = new int[mesh.vertexCount()];
        int count = mesh.vertexCount();
        for (int h = 0; h < middles.length; h++) {
            int twin = topology.twin(h);
            middles[h] = twin >= 0 && twin < h ? middles[twin] : count++;
            if (facesAround[topology.from(h)]++ == 0 || twin < 0) {
                leaving[topology.from(h)] = h;
            }
        }
        points = Arrays.copyOf(old, 3 * count);
    }

    /**
     * Old vertices keep their numbers. Face f = (v0, v1, v2), with the edge points m01, m12 and m20, becomes the faces
     * 4f = (v0, m01, m20), 4f + 1 = (m01, v1, m12), 4f + 2 = (m20, m12, v2) and 4f + 3 = (m12, m20, m01).
     */
    public static Mesh subdivide(Mesh mesh, Job job) {
        Butterfly scheme = new Butterfly(mesh);
        int[] corners = new int[4 * mesh.corners.length];
        for (int h = 0; h < mesh.corners.length; h++) {
            if (h % 4096 == 0) {
                job.progress((double) h / mesh.corners.length);
            }
            if (scheme.topology.twin(h) < h) {
                scheme.place(h);
            }
            int k = h % 3;
            int first = 4 * (h - k);
            int own = first + 4 * k;
            corners[own] = mesh.corners[h];
            corners[Topology.next(own)] = scheme.middles[h];
            corners[Topology.previous(own)] = scheme.middles[Topology.previous(h)];
            corners[first + 9 + k] = scheme.middles[Topology.next(h)];
        }
        return new Mesh(scheme.points, corners);
    }

    private void place(int h) {
        int twin = topology.twin(h);
        int a = topology.from(h);
        int b = topology.to(h);
        if (twin < 0) {
            add(h, a, 9.0 / 16);
            add(h, b, 9.0 / 16);
            add(h, beforeOnBoundary(a), -1.0 / 16);
            add(h, topology.to(leaving[b]), -1.0 / 16);
        } else if (isRegular(a) == isRegular(b)) {
            // Between two regular vertices, this mean is the eight-point butterfly.
            addRing(h, 0.5);
            addRing(twin, 0.5);
        } else {
            addRing(isRegular(a) ? twin : h, 1);
        }
    }

    private boolean isRegular(int vertex) {
        return facesAround[vertex] == (isOnBoundary(vertex) ? 3 : 6);
    }

    private boolean isOnBoundary(int vertex) {
        return topology.twin(leaving[vertex]) < 0;
    }

    /** The next half-edge counterclockwise that leaves the same vertex. */
    private int turn(int h) {
        return topology.twin(Topology.previous(h));
    }

    private int beforeOnBoundary(int vertex) {
        int h = leaving[vertex];
        while (turn(h) >= 0) {
            h = turn(h);
        }
        return topology.from(Topology.previous(h));
    }

    /** Adds a share of the edge point as the neighbors of the half-edge's start predict it. */
    private void addRing(int h, double share) {
        int center = topology.from(h);
        if (isOnBoundary(center)) {
            addFan(h, share);
            return;
        }
        int valence = facesAround[center];
        add(h, center, 0.75 * share);
        int spoke = h;
        for (int j = 0; j < valence; j++) {
            add(h, topology.to(spoke), share * ringWeight(j, valence));
            spoke = turn(spoke);
        }
    }

    private static double ringWeight(int j, int valence) {
        double angle = 2 * Math.PI * j / valence;
        if (valence < 4) {
            return j == 0 ? 5.0 / 12 : -1.0 / 6 / (valence - 1);
        }
        if (valence == 4) {
            return 0.125 + 0.25 * StrictMath.cos(angle) - (j % 2) * 0.125;
        }
        return (0.25 + StrictMath.cos(angle) + 0.5 * StrictMath.cos(2 * angle)) / valence;
    }

    /** The rule for an inner edge that starts on the boundary. */
    private void addFan(int h, double share) {
        int center = topology.from(h);
        int faces = facesAround[center];
        int i = 0;
        for (int spoke = leaving[center]; spoke != h; spoke = turn(spoke)) {
            i++;
        }
        double step = Math.PI / faces;
        double end = StrictMath.cos(i * step) / 4
                - StrictMath.sin(2 * step)
                        * StrictMath.sin(2 * i * step)
                        / (4 * faces * (StrictMath.cos(step) - StrictMath.cos(2 * step)));
        add(h, topology.to(leaving[center]), share * end);
        add(h, beforeOnBoundary(center), -share * end);
        double rest = 1;
        int spoke = leaving[center];
        for (int j = 1; j < faces; j++) {
            spoke = turn(spoke);
            double weight = (StrictMath.sin(i * step) * StrictMath.sin(j * step)
                            + StrictMath.sin(2 * i * step) * StrictMath.sin(2 * j * step) / 2)
                    / faces;
            add(h, topology.to(spoke), share * weight);
            rest -= weight;
        }
        add(h, center, share * rest);
    }

    private void add(int h, int vertex, double weight) {
        for (int axis = 0; axis < 3; axis++) {
            points[3 * middles[h] + axis] += weight * old[3 * vertex + axis];
        }
    }
}
