package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import texsynth.Fixtures;
import texsynth.run.Job;
import texsynth.run.Refusal;

class PixelMethodsTest {
    static Stream<SynthesisSettings<?>> methods() {
        return Stream.of(
                new DirectNeighborSettings(),
                new DirectNeighborSettings().neighborhood(5).exact().rotatedBand(false),
                new DirectNeighborSettings().neighborhood(7).range(2).limit(0),
                new CoherentSettings(),
                new CoherentSettings().neighborhood(5).candidates(4),
                new EfrosLeungSettings(),
                new EfrosLeungSettings().neighborhood(5).tries(0));
    }

    private static double[] made(Img<FloatType> sample, SynthesisSettings<?> settings, int threads) {
        return Fixtures.values(Textures.synthesize(
                        Channels.of(sample), settings, Job.unwatched().withThreads(threads))
                .image());
    }

    private static Img<FloatType> drawn(int side, IntBinaryOperator value) {
        float[] values = new float[side * side];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsInt(i % side, i / side);
        }
        return ArrayImgs.floats(values, side, side);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void oneSeedGivesTheSameValuesOnAnyThreads(SynthesisSettings<?> settings) {
        Img<FloatType> sample = Fixtures.waves(40, 36);
        double[] first = made(sample, settings.size(70, 31), 1);
        assertArrayEquals(first, made(sample, settings, 2));
        assertArrayEquals(first, made(sample, settings, 8));
        assertFalse(Arrays.equals(first, made(sample, settings.seed(2), 1)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anySizeComesFromTheUsablePixels(SynthesisSettings<?> settings) {
        Img<FloatType> sample = Fixtures.waves(60, 50);
        sample.getAt(30, 30).set(Float.NaN);
        settings.sample(Fixtures.rectangle(new long[] {60, 50}, 10, 20, 45, 25));
        for (long[] size : new long[][] {{1, 1}, {1, 40}, {40, 1}, {2, 3}, {37, 33}}) {
            Result<FloatType> result = Textures.synthesize(Channels.of(sample), settings.size(size));
            RandomAccessibleInterval<FloatType> image = result.image();
            assertArrayEquals(size, image.dimensionsAsLongArray());
            assertTrue(Arrays.stream(Fixtures.values(image)).allMatch(Double::isFinite));
            result.sourceMap().forEach((to, from) -> {
                assertTrue(from[0] >= 10 && from[0] < 55 && from[1] >= 20 && from[1] < 45);
                assertEquals(sample.getAt(from).get(), image.getAt(to).get());
            });
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aSmallConstantSampleWorksAndATinyOneIsRefused(SynthesisSettings<?> settings) {
        assertTrue(Arrays.stream(made(drawn(6, (x, y) -> 7), settings.size(20, 20), 1))
                .allMatch(v -> v == 7));
        assertThrows(Refusal.class, () -> made(drawn(4, (x, y) -> x), settings, 1));
    }

    @Test
    void aRegularPatternIsContinuedExactly() {
        Img<FloatType> sample = drawn(40, (x, y) -> x % 5 + 5 * (y % 3));
        for (SynthesisSettings<?> settings :
                List.<SynthesisSettings<?>>of(new DirectNeighborSettings(), new EfrosLeungSettings())) {
            double[] made = made(sample, settings.size(90, 70), 2);
            int first = (int) made[0];
            for (int i = 0; i < made.length; i++) {
                assertEquals((first + i % 90) % 5 + 5 * ((first / 5 + i / 90) % 3), made[i]);
            }
        }
    }

    @Test
    void coherentCopiesPiecesAndMoreCandidatesJoinThemBetter() {
        Img<FloatType> sample = Fixtures.waves(48, 48);
        Set<Double> steps = new HashSet<>();
        double[] values = Fixtures.values(sample);
        for (int i = 48; i < values.length; i++) {
            steps.add(1000 * values[i - 48] + values[i]);
        }
        double[] roughness = new double[2];
        for (int i = 0; i < 2; i++) {
            double[] made = made(
                    sample,
                    new CoherentSettings().neighborhood(5).candidates(1 + 7 * i).size(96, 96),
                    2);
            int copied = 0;
            for (int p = 96; p < made.length; p++) {
                copied += steps.contains(1000 * made[p - 96] + made[p]) ? 1 : 0;
                // First differences would mostly measure the waves' own slopes, and not the joins.
                roughness[i] += p < 192 ? 0 : Math.pow(made[p] - 2 * made[p - 96] + made[p - 192], 2);
            }
            assertTrue(i > 0 || copied > 0.7 * made.length, copied + " of " + made.length);
        }
        assertTrue(roughness[1] < roughness[0], Arrays.toString(roughness));
    }

    @Test
    void onlyCoherentTakesVolumes() {
        Img<FloatType> volume = Fixtures.waves(14, 14, 10);
        assertEquals(512, made(volume, new CoherentSettings().neighborhood(3).size(8, 8, 8), 1).length);
        assertThrows(Refusal.class, () -> made(volume, new DirectNeighborSettings(), 1));
        assertThrows(Refusal.class, () -> made(volume, new EfrosLeungSettings(), 1));
    }
}
