package texsynth.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import texsynth.run.Job;

class ButterflyTest {
    @Test
    void splitsAFlatLatticeAtItsMidpointsInTheDocumentedOrder() {
        int side = 7;
        double[] points = new double[3 * side * side];
        int[] corners = new int[6 * (side - 1) * (side - 1)];
        for (int v = 0, n = 0; v < side * side; v++) {
            points[3 * v] = v % side;
            points[3 * v + 1] = v / side;
            if (v % side < side - 1 && v / side < side - 1) {
                System.arraycopy(new int[] {v, v + 1, v + side, v + 1, v + side + 1, v + side}, 0, corners, n, 6);
                n += 6;
            }
        }
        Mesh fine = Butterfly.subdivide(new Mesh(points, corners), Job.unwatched());
        assertEquals(13 * 13, fine.vertexCount());
        int[][] parents = {
            {0, 0}, {0, 1}, {2, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 0}, {1, 2}, {2, 2}, {1, 2}, {2, 0}, {0, 1}
        };
        // Two whole rows, from boundary to boundary.
        for (int f = 24; f < 48; f++) {
            for (int c = 0; c < 12; c++) {
                for (int axis = 0; axis < 3; axis++) {
                    double a = points[3 * corners[3 * f + parents[c][0]] + axis];
                    double b = points[3 * corners[3 * f + parents[c][1]] + axis];
                    assertEquals((a + b) / 2, fine.coordinates[3 * fine.corners[12 * f + c] + axis], 1e-12);
                }
            }
        }
    }

    @Test
    void staysOnACurvedSurfaceAndKeepsItClosed() {
        Mesh fine = Butterfly.subdivide(Shapes.sphere(), Job.unwatched());
        double[] p = fine.coordinates;
        for (int i = 0; i < p.length; i += 3) {
            assertEquals(1, Math.sqrt(p[i] * p[i] + p[i + 1] * p[i + 1] + p[i + 2] * p[i + 2]), 3e-5);
        }
        Topology topology = new Topology(fine);
        for (int h = 0; h < fine.corners.length; h++) {
            assertEquals(topology.from(h), topology.to(topology.twin(h)));
        }
    }
}
