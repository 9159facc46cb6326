package texsynth.synthesis.choosy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.Fixtures;
import texsynth.Likeness;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;

class ChoosyTest {
    private static final Job JOB = Job.unwatched().withThreads(1);
    private static final SamplerParameters TREES = SamplerParameters.accelerated(2, 20, 4);

    private static Sample drawn(int width, int height, IntBinaryOperator values) {
        Raster raster = new Raster(new Shape(width, height), 1);
        for (int pixel = 0; pixel < width * height; pixel++) {
            raster.values[pixel] = values.applyAsInt(pixel % width, pixel / width);
        }
        return new Sample(raster, Mask.full(raster.shape));
    }

    private static Sample waves(int width, int height) {
        Random noise = new Random(1);
        return drawn(width, height, (x, y) -> (int) Fixtures.wave(x, y, 0, noise));
    }

    private static Canvas make(Sample sample, Shape size, int rotations, Job job) {
        return new Choosy(3, 2, rotations, true, 3, TREES).synthesize(sample, size, new Rng(1), job);
    }

    @Test
    void threadsDoNotChangeTheResult() {
        Shape size = new Shape(71, 60);
        int[] expected = make(waves(40, 40), size, 3, JOB).sources;
        for (int threads : new int[] {2, 8}) {
            assertArrayEquals(expected, make(waves(40, 40), size, 3, JOB.withThreads(threads)).sources);
        }
    }

    @Test
    void unusablePixelsAreNeitherCopiedNorRead() {
        Sample sample = waves(60, 60);
        IntStream.range(0, 3600).filter(i -> i % 60 > 40 && i / 60 > 30).forEach(i -> {
            sample.usable.marked[i] = false;
            sample.raster.values[i] = 0;
        });
        int[] sources = make(sample, new Shape(40, 40), 8, JOB).sources;
        assertTrue(Arrays.stream(sources).allMatch(source -> sample.usable.marked[source]));
        Arrays.stream(sample.usable.inverted().pixels()).forEach(i -> sample.raster.values[i] = 1e6f);
        assertArrayEquals(sources, make(sample, new Shape(40, 40), 8, JOB).sources);
    }

    @Test
    void rotationsRemoveTheDirectionOfStripes() {
        Sample stripes = drawn(64, 64, (x, y) -> (int) (100 * Math.sin(0.5 * x)));
        assertTrue(verticalShare(make(stripes, new Shape(100, 100), 1, JOB).raster) < 0.2);
        assertEquals(0.5, verticalShare(make(stripes, new Shape(100, 100), 8, JOB).raster), 0.15);
    }

    /** The share of the squared differences between neighbors that lies between rows. */
    private static double verticalShare(Raster image) {
        int width = image.shape.size(0);
        int length = image.values.length - width;
        double across = Vectors.squaredDistance(image.values, 0, image.values, 1, length);
        double down = Vectors.squaredDistance(image.values, 0, image.values, width, length);
        return down / (across + down);
    }

    @Test
    void thePenaltyKeepsARarePhaseBetterThanGreedySampling() {
        double choosy = errorInShareOfDots(2);
        double greedy = errorInShareOfDots(1);
        assertTrue(choosy < greedy / 2, choosy + " against " + greedy);
    }

    /** The penalty is soft, so it needs a result that uses each example many times. */
    private static double errorInShareOfDots(double penalty) {
        // The dots are 1/16 of the sample, and also of its examples, which keep clear of the border.
        Sample dots = drawn(24, 24, (x, y) -> (x + 11) % 12 < 3 && (y + 11) % 12 < 3 ? 1 : 0);
        Choosy method = new Choosy(3, 2, 1, true, 3, SamplerParameters.accelerated(penalty, 20, 4));
        float[] values = method.synthesize(dots, new Shape(150, 150), new Rng(1), JOB).raster.values;
        return Math.abs(Vectors.dot(values, values) / values.length - 1 / 16.0);
    }

    @Test
    void aSmallLatticeKeepsItsHistogram() {
        Sample lattice = drawn(96, 96, (x, y) -> (int) (20 * Math.exp(Math.cos(x / 4.0) + Math.cos(y / 4.0))));
        Choosy method = new Choosy(4, 3, 1, true, 2, SamplerParameters.accelerated(1.35, 20, 4));
        Raster made = method.synthesize(lattice, new Shape(150, 126), new Rng(1), JOB).raster;
        double gap = Likeness.histogram(doubles(lattice.raster), doubles(made));
        assertTrue(gap < 0.06, "" + gap);
    }

    private static double[] doubles(Raster raster) {
        return IntStream.range(0, raster.values.length)
                .mapToDouble(i -> raster.values[i])
                .toArray();
    }

    @Test
    void handlesExtremeSizesAndConstantSamples() {
        for (Sample sample : List.of(waves(3, 3), waves(200, 7), waves(40, 40), drawn(40, 40, (x, y) -> 5))) {
            for (Shape size : List.of(new Shape(1, 1), new Shape(33, 2))) {
                Canvas canvas = make(sample, size, 4, JOB);
                assertTrue(IntStream.range(0, size.count()).allMatch(canvas::isCopy));
            }
        }
        assertThrows(Refusal.class, () -> make(waves(2, 9), new Shape(8, 8), 1, JOB));
    }
}
