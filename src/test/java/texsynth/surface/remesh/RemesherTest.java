package texsynth.surface.remesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Watcher;
import texsynth.surface.Mesh;
import texsynth.surface.Shapes;
import texsynth.surface.Topology;

class RemesherTest {
    private static final Mesh CUBE =
            new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1}, new int[] {
                0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7,
                5
            });

    private static Mesh remesh(Mesh mesh, int faces) {
        return Remesher.remesh(mesh, faces, Job.unwatched());
    }

    private static int eulerCharacteristic(Mesh mesh) {
        Topology topology = new Topology(mesh);
        long edges = IntStream.range(0, mesh.corners.length)
                .filter(h -> topology.twin(h) < h)
                .count();
        return mesh.vertexCount() - (int) edges + mesh.faceCount();
    }

    private static void assertQuality(Mesh mesh, double least) {
        EditableMesh faces = new EditableMesh(mesh);
        for (int h = 0; h < mesh.corners.length; h += 3) {
            assertTrue(faces.quality(h) > least, "quality " + faces.quality(h));
        }
    }

    @Test
    void coversTheSphereWithExactlyTheWantedFaces() {
        Mesh mesh = remesh(Shapes.sphere(), 2048);
        assertEquals(2048, mesh.faceCount());
        assertEquals(2, eulerCharacteristic(mesh));
        assertQuality(mesh, 0.8);
        EditableMesh editable = new EditableMesh(mesh);
        int regular = 0;
        for (int v = 0; v < mesh.vertexCount(); v++) {
            assertEquals(1, editable.point(v).length(), 1e-3);
            regular += editable.valence(v) == 6 ? 1 : 0;
        }
        assertTrue(regular > 0.9 * mesh.vertexCount());
    }

    @Test
    void keepsTheGenusWhenAskedForTooFewFaces() {
        Mesh mesh = remesh(Shapes.torus(), 4);
        assertEquals(0, eulerCharacteristic(mesh));
        assertTrue(mesh.faceCount() < 80);
        assertQuality(mesh, 0.1);
    }

    @Test
    void refinesAnOpenBoxAlikeAtAnyScale() {
        int[] open = Arrays.copyOfRange(CUBE.corners, 6, 36);
        Mesh mesh = remesh(new Mesh(CUBE.coordinates, open), 1001);
        assertEquals(1001, mesh.faceCount());
        assertEquals(1, eulerCharacteristic(mesh));
        assertQuality(mesh, 0.5);
        Topology topology = new Topology(mesh);
        for (int h = 0; h < mesh.corners.length; h++) {
            if (topology.twin(h) < 0) {
                assertEquals(0, mesh.coordinates[3 * topology.from(h) + 2], 1e-12);
            }
        }
        double[] tiny = Arrays.stream(CUBE.coordinates).map(x -> x * 0x1p-600).toArray();
        assertArrayEquals(mesh.corners, remesh(new Mesh(tiny, open), 1001).corners);
    }

    @Test
    void keepsTheCreasesOfACube() {
        assertEquals(6, new EditableMesh(remesh(CUBE, 1000)).area(), 0.01);
    }

    @Test
    void stopsWhenCancelled() {
        Job job = Job.watchedBy(new Watcher() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThrows(Cancelled.class, () -> Remesher.remesh(CUBE, 1000, job));
    }

    @Test
    void keepsATinyComponent() {
        double[] points = new double[48];
        Arrays.setAll(points, i -> i < 24 ? CUBE.coordinates[i] : 2 + 1e-4 * CUBE.coordinates[i - 24]);
        int[] corners = new int[72];
        Arrays.setAll(corners, i -> CUBE.corners[i % 36] + i / 36 * 8);
        Mesh mesh = remesh(new Mesh(points, corners), 800);
        assertEquals(800, mesh.faceCount());
        assertEquals(4, eulerCharacteristic(mesh));
        assertQuality(mesh, 0.3);
    }

    @Test
    void refusesAMeshWithoutArea() {
        assertThrows(Refusal.class, () -> remesh(new Mesh(new double[24], CUBE.corners), 100));
    }
}
