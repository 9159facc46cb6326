package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.values;
import static texsynth.Fixtures.waves;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;

class PatchSynthesisTest {
    private static PatchSettings<?> settings(String method) {
        return method.equals("hybrid")
                ? new HybridSettings()
                        .patchTolerance(0.01)
                        .pixelTolerance(0.005)
                        .smallest(4)
                : new QuiltingSettings().feather(method.equals("feather"));
    }

    private static double[] made(Img<FloatType> sample, SynthesisSettings<?> settings) {
        return values(Textures.synthesize(Channels.of(sample), settings).image());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "cut", "feather"})
    void oneSeedGivesTheSameValuesOnAnyThreads(String method) {
        Channels<FloatType> sample = Channels.of(waves(32, 30, 3), 2);
        PatchSettings<?> settings =
                settings(method).patch(10).overlap(3).rotations(3).scaling(10).size(150, 61);
        IntFunction<double[]> on = threads ->
                values(Textures.synthesize(sample, settings, Job.unwatched().withThreads(threads))
                        .image());
        double[] first = on.apply(1);
        assertArrayEquals(first, on.apply(2));
        assertArrayEquals(first, on.apply(8));
        settings.seed(2);
        assertFalse(Arrays.equals(first, on.apply(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "cut", "feather"})
    void aPeriodicPatternContinuesAcrossPatchesAndBorders(String method) {
        float[] pattern = new float[300 * 40];
        IntStream.range(0, pattern.length).forEach(i -> pattern[i] = i % 5 + 5 * (i / 300 % 3));
        double[] made = made(
                ArrayImgs.floats(pattern, 300, 40), settings(method).patch(16).size(55, 39));
        for (int i = 0; i < made.length; i++) {
            assertEquals((made[i] + 1) % 5, made[i / 55 * 55 + (i + 1) % 55] % 5);
            assertEquals((made[i] + 5) % 15, made[(i + 55) % made.length]);
        }
    }

    @Property(seed = "1", tries = 60)
    void anySizeWorksAndHolesAreNeverUsed(
            @ForAll @IntRange(min = 4, max = 30) int columns,
            @ForAll @IntRange(min = 3, max = 30) int rows,
            @ForAll @IntRange(min = 1, max = 40) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll @IntRange(min = 1, max = 3) int rotations) {
        float[] pixels = new float[columns * rows];
        IntStream.range(0, pixels.length).forEach(i -> pixels[i] = i % 97 == 5 ? Float.NaN : i * i % 11);
        for (String method : List.of("hybrid", "cut", "feather")) {
            Result<FloatType> result = Textures.synthesize(
                    Channels.of(ArrayImgs.floats(pixels, columns, rows)),
                    settings(method).rotations(rotations).size(width, height));
            result.sourceMap().forEach((to, from) -> assertFalse(Float.isNaN(pixels[from[1] * columns + from[0]])));
            assertTrue(Arrays.stream(values(result.image())).allMatch(Double::isFinite));
            assertEquals(
                    width * height,
                    result.patches().stream().mapToLong(Intervals::numElements).sum());
        }
    }

    @Test
    void aConstantSampleGivesItsValue() {
        Img<FloatType> sample = ArrayImgs.floats(20, 20);
        sample.forEach(pixel -> pixel.set(7));
        HybridSettings settings =
                new HybridSettings().patchTolerance(0).pixelTolerance(0).size(30, 30);
        assertTrue(Arrays.stream(made(sample, settings)).allMatch(value -> value == 7));
    }

    @Test
    void toleranceOneIsFeathering() {
        assertArrayEquals(
                made(waves(64, 64), new QuiltingSettings().feather(true)),
                made(waves(64, 64), new HybridSettings().patchTolerance(1).pixelTolerance(1)));
    }

    @Test
    void toleranceZeroSplitsDownToPixels() {
        HybridSettings settings =
                new HybridSettings().patchTolerance(0).smallest(1).size(13, 10);
        assertEquals(
                130,
                Textures.synthesize(Channels.of(waves(32, 32)), settings)
                        .patches()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8})
    void resynthesisRemovesTheGhostsOfFeathering(int candidates) {
        float[] blocks = new float[64 * 64];
        IntStream.range(0, blocks.length).forEach(i -> blocks[i] = new Rng(i % 64 / 5 + i / 320 * 64).nextInt(2));
        Img<FloatType> sample = ArrayImgs.floats(blocks, 64, 64);
        long[] ghosts = DoubleStream.of(1, 0.03)
                .mapToObj(limit -> new HybridSettings()
                        .patchTolerance(1)
                        .pixelTolerance(limit)
                        .candidates(candidates))
                .mapToLong(settings -> Arrays.stream(made(sample, settings.patch(16)))
                        .filter(value -> value > 0.3 && value < 0.7)
                        .count())
                .toArray();
        assertTrue(ghosts[0] > 50 && ghosts[1] < ghosts[0] / 4, Arrays.toString(ghosts));
    }

    @Test
    void theCutOnlyCopies() {
        Channels<FloatType> sample = Channels.of(waves(48, 48));
        Result<FloatType> result =
                Textures.synthesize(sample, new QuiltingSettings().rotations(4).size(70, 70));
        assertArrayEquals(values(result.sourceMap().replayOn(sample).image()), values(result.image()));
    }

    @Test
    void badSettingsAreRefused() {
        assertThrows(Refusal.class, () -> made(waves(16, 16, 16), new HybridSettings()));
        assertThrows(Refusal.class, () -> made(waves(16, 16), new HybridSettings().weights(1, 2)));
        assertThrows(Refusal.class, () -> new HybridSettings().weights(0, 0));
        assertThrows(Refusal.class, () -> new HybridSettings().pixelTolerance(Double.NaN));
    }
}
