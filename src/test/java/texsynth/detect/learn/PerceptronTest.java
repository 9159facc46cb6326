package texsynth.detect.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PerceptronTest {
    /** Twice the positive part of x - y, three times that of y - x + 1, and 10. */
    private final Perceptron perceptron =
            new Perceptron(WeightFile.parse(Stream.of("# A comment", "1 -1", "-1 1", "0 1", "2", "3", "10")));

    @Test
    void givesKnownOutputsForOneInputOrMany() {
        assertEquals(18, perceptron.evaluate(new float[] {5, 1}));
        assertEquals(25, perceptron.evaluate(new float[] {1, 5}));
        assertArrayEquals(new float[] {18, 25, 13}, perceptron.evaluate(new float[][] {{5, 1, 0}, {1, 5, 0}}));
    }

    @Test
    void aMatrixEndsWhereTheWidthChanges() {
        assertArrayEquals(
                new float[][][] {{{1, 2}, {3, 4}}, {{5}}, {{6, 7}}},
                WeightFile.parse(Stream.of("1 2", "3 4", "5", "6 7")).toArray());
    }
}
