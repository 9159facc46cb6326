package texsynth.surface;

import texsynth.run.Job;

/** Built-in surfaces around the origin, with y up. */
public final class Shapes {
    private static final int AROUND_AXIS = 256;
    private static final int AROUND_TUBE = 96;
    private static final double TUBE_RADIUS = 0.3;

    private Shapes() {}

    /** A sphere of radius 1. */
    public static Mesh sphere() {
        Mesh mesh = new Mesh(
                new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, -1, 0, 0, 0, -1, 0, 0, 0, -1},
                new int[] {0, 1, 2, 1, 3, 2, 3, 4, 2, 4, 0, 2, 1, 0, 5, 3, 1, 5, 4, 3, 5, 0, 4, 5});
        for (int level = 0; level < 6; level++) {
            mesh = Butterfly.subdivide(mesh, Job.unwatched());
            double[] p = mesh.coordinates;
            for (int i = 0; i < p.length; i += 3) {
                double radius = Math.sqrt(p[i] * p[i] + p[i + 1] * p[i + 1] + p[i + 2] * p[i + 2]);
                for (int axis = 0; axis < 3; axis++) {
                    p[i + axis] /= radius;
                }
            }
        }
        return mesh;
    }

    /** A ring around the y axis, of outer radius 1. */
    public static Mesh torus() {
        double[] points = new double[3 * AROUND_AXIS * AROUND_TUBE];
        int[] corners = new int[2 * points.length];
        for (int i = 0; i < AROUND_AXIS; i++) {
            for (int j = 0; j < AROUND_TUBE; j++) {
                double longitude = 2 * Math.PI * i / AROUND_AXIS;
                double latitude = 2 * Math.PI * j / AROUND_TUBE;
                double radius = 1 - TUBE_RADIUS + TUBE_RADIUS * StrictMath.cos(latitude);
                int v = onTorus(i, j);
                points[3 * v] = radius * StrictMath.cos(longitude);
                points[3 * v + 1] = TUBE_RADIUS * StrictMath.sin(latitude);
                points[3 * v + 2] = radius * StrictMath.sin(longitude);
                int across = onTorus(i + 1, j + 1);
                int[] quad = {v, onTorus(i, j + 1), across, v, across, onTorus(i + 1, j)};
                System.arraycopy(quad, 0, corners, 6 * v, 6);
            }
        }
        return new Mesh(points, corners);
    }

    private static int onTorus(int i, int j) {
        return i % AROUND_AXIS * AROUND_TUBE + j % AROUND_TUBE;
    }
}
