package texsynth.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.run.Refusal;
import texsynth.run.Rng;

class MeshCheckTest {
    private static final double[] POINTS = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
    private static final int[] FACES = {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2};

    private static double[] with(double... more) {
        return java.util.stream.DoubleStream.concat(Arrays.stream(POINTS), Arrays.stream(more))
                .toArray();
    }

    private static int[] and(int... more) {
        return IntStream.concat(Arrays.stream(FACES), Arrays.stream(more)).toArray();
    }

    private static Mesh loose(double[] xyz, int[] corners) {
        return new Mesh(
                IntStream.range(0, 3 * corners.length)
                        .mapToDouble(i -> xyz[3 * corners[i / 3] + i % 3])
                        .toArray(),
                IntStream.range(0, corners.length).toArray());
    }

    private static void assertClosed(int vertices, int faces, Mesh given) {
        Mesh mesh = MeshCheck.cleaned(given);
        assertEquals(vertices, mesh.vertexCount());
        assertEquals(faces, mesh.faceCount());
        EdgeGroups.forEach(mesh.corners, vertices, (sides, count) -> {
            assertEquals(2, count);
            assertEquals(mesh.corners[sides[0]], mesh.corners[EdgeGroups.next(sides[1])]);
        });
        assertTrue(mesh == MeshCheck.cleaned(mesh));
    }

    private static void assertRefused(String words, Mesh mesh) {
        String message =
                assertThrows(Refusal.class, () -> MeshCheck.cleaned(mesh)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void turnsFacesOutwardAndDropsWhatIsNotSurface() {
        int[] given = {0, 1, 2, 0, 3, 1, 1, 1, 2, 1, 2, 3, 0, 2, 3, 2, 1, 0};
        Mesh mesh = MeshCheck.cleaned(new Mesh(with(5, 5, 5), given));
        assertArrayEquals(FACES, mesh.corners);
        assertArrayEquals(POINTS, mesh.coordinates);
        assertEquals(1, given[1]);
    }

    @Test
    void weldsLooseTrianglesButKeepsTouchingSolidsApart() {
        assertClosed(4, 4, loose(POINTS, FACES));
        assertClosed(8, 8, loose(with(0, -1, 0, 0, 0, -1), and(0, 4, 1, 0, 1, 5, 1, 4, 5, 0, 5, 4)));
        assertClosed(8, 8, new Mesh(with(-1, 0, 0, 0, -1, 0, 0, 0, -1), and(0, 5, 4, 0, 4, 6, 4, 5, 6, 0, 6, 5)));
    }

    @Test
    void removesAFlatFaceWithoutTearingTheSurface() {
        assertClosed(5, 6, new Mesh(with(0.5, 0, 0), new int[] {0, 2, 1, 0, 4, 3, 4, 1, 3, 0, 1, 4, 1, 2, 3, 0, 3, 2}));
    }

    @Test
    void randomFacesOnALatticeGiveAnOrientedManifoldOrARefusal() {
        Rng rng = new Rng(1);
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            double[] xyz = IntStream.range(0, 24)
                    .mapToDouble(i -> rng.nextInt(i % 3 == 2 ? 1 : 3))
                    .toArray();
            int[] corners = IntStream.range(0, 3 + 3 * rng.nextInt(12))
                    .map(i -> rng.nextInt(8))
                    .toArray();
            Mesh mesh;
            try {
                mesh = MeshCheck.cleaned(trial % 2 == 0 ? new Mesh(xyz, corners) : loose(xyz, corners));
            } catch (Refusal refusal) {
                continue;
            }
            accepted++;
            Set<List<Integer>> sides = new HashSet<>();
            for (int s = 0; s < mesh.corners.length; s++) {
                assertTrue(sides.add(List.of(mesh.corners[s], mesh.corners[EdgeGroups.next(s)])), "trial " + trial);
            }
            assertFalse(FlatFaces.any(mesh.coordinates, mesh.corners));
            assertEquals(
                    mesh.vertexCount(), Arrays.stream(mesh.corners).distinct().count());
        }
        assertTrue(accepted > 5000);
    }

    @Test
    void refusesByElement() {
        assertRefused("no faces", new Mesh(POINTS, new int[0]));
        assertRefused("no face with an area", new Mesh(with(2, 0, 0), new int[] {0, 1, 4}));
        assertRefused("face 4 uses vertex 9", new Mesh(POINTS, and(0, 1, 9)));
        assertRefused("NaN at vertex 4", new Mesh(with(0, Double.NaN, 0), FACES));
        assertRefused("among them face 4", new Mesh(with(1, -1, -1), and(0, 1, 4)));
        assertRefused("3 faces share", loose(with(1, -1, -1), and(0, 1, 4)));
        assertRefused("oriented", new Mesh(with(2, 3, 4), new int[] {0, 1, 2, 1, 2, 3, 2, 3, 4, 3, 4, 0, 4, 0, 1}));
    }
}
