package texsynth.grid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DistanceTransformTest {
    @Property(seed = "1", tries = 40)
    void distancesAreThoseOfBruteForce(
            @ForAll @IntRange(min = 1, max = 12) int width,
            @ForAll @IntRange(min = 1, max = 9) int height,
            @ForAll long seed) {
        Shape shape = new Shape(width, height, 3);
        Random random = new Random(seed);
        Mask mask = Mask.where(shape, pixel -> pixel == width || random.nextInt(20) == 0);
        float[] distances = DistanceTransform.to(mask);
        for (int pixel = 0; pixel < distances.length; pixel++) {
            double nearest = Double.MAX_VALUE;
            for (int other : mask.pixels()) {
                double square = 0;
                for (int axis = 0; axis < 3; axis++) {
                    square += Math.pow(shape.coordinate(pixel, axis) - shape.coordinate(other, axis), 2);
                }
                nearest = Math.min(nearest, Math.sqrt(square));
            }
            assertEquals(nearest, distances[pixel], 1e-5);
        }
    }

    @Test
    void theOutlineRunsBetweenPixels() {
        assertArrayEquals(
                new float[] {-1.5f, -0.5f, 0.5f, 1.5f},
                DistanceTransform.signed(Mask.where(new Shape(4, 1), x -> x < 2)));
    }
}
