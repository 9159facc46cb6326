package texsynth.grid.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 6, 8, 18, 24, 54})
    void theSpectrumIsThatOfTheDefinitionAndInverts(int side) {
        Random random = new Random(side);
        double[][] plane = new double[side][];
        Fft fft = new Fft(side);
        for (int y = 0; y < side; y++) {
            plane[y] = random.doubles(side - 1).toArray();
            for (int x = 0; x < side - 1; x++) {
                fft.real[y][x] = (float) plane[y][x];
            }
        }
        fft.forward(side - 1);
        for (int i = 0; i < side * side; i += 1 + side / 5) {
            double real = 0;
            double imaginary = 0;
            for (int pixel = 0; pixel < side * (side - 1); pixel++) {
                int x = pixel / side;
                int y = pixel % side;
                double turns = (double) (x * Fft.frequency(i / side, side) + y * Fft.frequency(i % side, side)) / side;
                real += plane[y][x] * Math.cos(2 * Math.PI * turns);
                imaginary -= plane[y][x] * Math.sin(2 * Math.PI * turns);
            }
            assertEquals(real, fft.real[i / side][i % side], 1e-3);
            assertEquals(imaginary, fft.imaginary[i / side][i % side], 1e-3);
        }
        fft.inverse();
        for (int i = 0; i < side * (side - 1); i++) {
            assertEquals(plane[i % side][i / side], fft.real[i % side][i / side] / (side * side), 1e-5);
        }
    }

    @Test
    void sidesAreProductsOfTwosAndThrees() {
        assertEquals(288, Fft.sideFrom(288));
        assertEquals(432, Fft.sideFrom(416));
        assertEquals(576, Fft.sideFrom(513));
    }
}
