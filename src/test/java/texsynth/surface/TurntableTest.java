package texsynth.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import texsynth.run.Job;

class TurntableTest {
    private static final int SIDE = 300;
    /** A red triangle at z = 0.1 and a blue one behind it, both pointing up and facing positive z. */
    private static final Mesh PAIR = new Mesh(
            new double[] {-1, -1, 0.1, 1, -1, 0.1, 0, 1, 0.1, -1, -1, -0.1, 1, -1, -0.1, 0, 1, -0.1},
            new int[] {0, 1, 2, 3, 4, 5});

    private final Turntable table = new Turntable(PAIR, new int[] {0xff0000, 0x0000ff}, SIDE);

    private static long covered(int[] pixels, int row) {
        return Arrays.stream(pixels, row * SIDE, (row + 1) * SIDE)
                .filter(p -> p != Turntable.BACKGROUND)
                .count();
    }

    @Test
    void showsTheNearerFaceLitFromEitherSide() {
        int middle = SIDE * SIDE / 2 + SIDE / 2;
        int front = table.frame(0, 2)[middle];
        assertEquals(0, front & 0xffff);
        assertTrue(front >> 16 > 150);
        assertEquals(front >> 16, table.frame(1, 2)[middle], 1);
    }

    @Test
    void keepsYUpAndTheMeshInView() {
        int[] first = table.frame(0, 12);
        for (int row = 60; row < 240; row += 5) {
            assertTrue(covered(first, row) < covered(first, row + 5));
        }
        for (int i = 0; i < 12; i++) {
            int[] frame = table.frame(i, 12);
            assertEquals(0, covered(frame, 0) + covered(frame, SIDE - 1));
        }
    }

    @Test
    void blendsEdgesAndDrawsAlikeOnManyThreads() {
        int[] frame = table.frame(1, 12);
        assertTrue(Arrays.stream(frame).map(p -> p >> 8 & 255).distinct().count() > 5);
        Job.unwatched().withThreads(4).forEach(8, i -> assertArrayEquals(frame, table.frame(1, 12)));
    }
}
