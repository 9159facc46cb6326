package texsynth.synthesis.efrosleung;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.PlanarSample;

class PartialMatcherTest {
    private static final Job JOB = Job.unwatched();

    @Test
    void drawsFromAllMatchesWithinTheToleranceAndNoOthers() {
        Raster noise = new Raster(new Shape(30, 26), 2);
        Random random = new Random(1);
        for (int i = 0; i < noise.values.length; i++) {
            noise.values[i] = random.nextInt(1000) / 1000f;
        }
        Sample sample = new Sample(noise, Mask.full(noise.shape));
        PlanarSample flat = PlanarSample.fit(sample, 5, "It", JOB);
        Canvas canvas = new Canvas(sample.raster, new Shape(3, 1));
        canvas.copy(0, 0);
        canvas.copy(1, 29);
        float[] values = sample.raster.values;
        double sigma = 5 / 6.4;
        IntToDoubleFunction error =
                p -> Math.exp(-2 / sigma / sigma) * Vectors.squaredDistance(values, 0, values, 2 * p - 4, 2)
                        + Math.exp(-0.5 / sigma / sigma) * Vectors.squaredDistance(values, 58, values, 2 * p - 2, 2);
        double least =
                Arrays.stream(flat.examples.pixels()).mapToDouble(error).min().orElseThrow();
        int[] expected = Arrays.stream(flat.examples.pixels())
                .filter(p -> error.applyAsDouble(p) <= 16 * least)
                .toArray();
        assertTrue(expected.length > 1);
        PartialMatcher matcher = new PartialMatcher(new WindowBlocks(flat, 0, new Rng(1), JOB), canvas, 15, JOB);
        assertArrayEquals(
                expected,
                IntStream.range(0, 500)
                        .map(i -> matcher.draw(2, i, new Rng(i)))
                        .distinct()
                        .sorted()
                        .toArray());
    }
}
