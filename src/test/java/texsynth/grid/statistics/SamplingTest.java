package texsynth.grid.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    /** Powers of two defeat a fixed stride, and Fibonacci numbers the golden section. */
    @ParameterizedTest
    @ValueSource(ints = {1024, 2048, 4096, 4181, 6765, 8192, 10_946, 30_000_000})
    void everyColumnIsSeenAtAnyHeight(int height) {
        int[] pixels = Sampling.stratified(64 * height, 4096);
        assertEquals(64, Arrays.stream(pixels).map(i -> i % 64).distinct().count());
        assertEquals(4096, Arrays.stream(pixels).distinct().count());
        assertTrue(pixels[0] >= 0 && pixels[4095] < 64 * height && pixels[4095] > 63 * height);
    }

    @Test
    void fewAreAllTaken() {
        assertArrayEquals(new int[] {0, 1, 2}, Sampling.stratified(3, 10));
        assertArrayEquals(new int[0], Sampling.stratified(0, 10));
    }
}
