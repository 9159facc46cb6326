package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.values;
import static texsynth.Fixtures.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.LongType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

class TexturesTest {
    private static WeiLevoySettings settings(long... size) {
        return new WeiLevoySettings().size(size);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSeedGivesTheSameValuesOnAnyThreads(boolean exhaustive) {
        Channels<FloatType> sample = Channels.of(waves(48, 48, 3), 2);
        WeiLevoySettings settings =
                settings(90, 61).search(exhaustive ? SearchSettings.exhaustive() : SearchSettings.tsvq());
        IntFunction<double[]> on = threads ->
                values(Textures.synthesize(sample, settings, Job.unwatched().withThreads(threads))
                        .image());
        double[] first = on.apply(1);
        assertArrayEquals(first, on.apply(2));
        assertArrayEquals(first, on.apply(8));
        settings.seed(2);
        assertFalse(Arrays.equals(first, on.apply(1)));
    }

    @Test
    void stripesContinueAcrossTheWrappedBorder() {
        Img<UnsignedByteType> stripes = ArrayImgs.unsignedBytes(32, 32);
        Cursor<UnsignedByteType> cursor = stripes.localizingCursor();
        while (cursor.hasNext()) {
            cursor.next().set(cursor.getIntPosition(0) % 2 * 200);
        }
        double[] made = values(
                Textures.synthesize(Channels.of(stripes), settings(40, 30).levels(1))
                        .image());
        long alternating = IntStream.range(0, made.length)
                .filter(i -> made[i] != made[i / 40 * 40 + (i + 1) % 40])
                .count();
        assertTrue(alternating > 0.93 * made.length, alternating + " of " + made.length);
    }

    @Property(seed = "1", tries = 15)
    void anySizeInAnyDimensionsCopiesFromTheInterior(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int axes) {
        long[] size = new Random(seed).longs(axes, 1, axes == 3 ? 9 : 30).toArray();
        Img<FloatType> sample = waves(Arrays.copyOf(new long[] {40, 20, 10}, axes));
        Result<FloatType> result = Textures.synthesize(
                Channels.of(sample), settings(size).neighborhood(5).seed(seed));
        RandomAccessibleInterval<FloatType> image = result.image();
        assertArrayEquals(size, image.dimensionsAsLongArray());
        result.sourceMap().forEach((target, source) -> {
            assertEquals(sample.getAt(source).get(), image.getAt(target).get());
            assertTrue(source[0] >= 2 && source[0] < 38);
        });
    }

    @Test
    void originTypeAndChannelAxisMakeNoDifference() {
        Img<FloatType> plain = waves(30, 30, 2);
        RandomAccessibleInterval<FloatType> moved = Views.translate(Views.moveAxis(plain, 2, 0), 5, -70, 1000);
        RandomAccessibleInterval<FloatType> expected =
                Textures.synthesize(Channels.of(plain, 2), settings(20, 25)).image();
        Result<FloatType> result = Textures.synthesize(Channels.of(moved, 0), settings(20, 25));
        assertArrayEquals(values(expected), values(Views.moveAxis(result.image(), 0, 2)));

        long huge = (1L << 60) + 1;
        Img<LongType> labels =
                ArrayImgs.longs(LongStream.range(huge, huge + 900).toArray(), 30, 30);
        RandomAccessibleInterval<LongType> replayed =
                result.sourceMap().replayOn(Channels.of(labels)).image();
        result.sourceMap()
                .forEach((to, from) -> assertEquals(
                        huge + from[0] + 30 * from[1], replayed.getAt(to).get()));
    }

    @Test
    void onlyFinitePixelsOfTheSampleRegionAreCopied() {
        Img<FloatType> sample = waves(64, 64);
        sample.getAt(30, 30).set(Float.NaN);
        sample.getAt(20, 40).set(Float.POSITIVE_INFINITY);
        Region region = Fixtures.rectangle(sample.dimensionsAsLongArray(), 10, 20, 40, 40);
        Result<FloatType> result =
                Textures.synthesize(Channels.of(sample), settings(50, 50).sample(region));
        assertTrue(Arrays.stream(values(result.image())).allMatch(Double::isFinite));
        result.sourceMap()
                .forEach((to, from) -> assertTrue(from[0] >= 10 && from[0] < 50 && from[1] >= 20 && from[1] < 60));
    }

    @Test
    void aSmallSampleShrinksTheSettingsAndSaysSo() {
        List<String> notes = new ArrayList<>();
        Textures.synthesize(Channels.of(waves(128, 128)), settings(8, 8), Fixtures.noting(notes));
        assertEquals(List.of(), notes);
        Textures.synthesize(Channels.of(waves(8, 8)), settings(8, 8), Fixtures.noting(notes));
        assertTrue(notes.get(0).endsWith("using 1 level and a neighborhood of 5 pixels."), notes.toString());
        Refusal refusal =
                assertThrows(Refusal.class, () -> Textures.synthesize(Channels.of(waves(5, 5)), settings(8, 8)));
        assertTrue(refusal.getMessage().contains("too small"));
    }

    @ParameterizedTest
    @ValueSource(longs = {30_000, 2_000_000_000})
    void anOutputThatCannotFitIsRefused(long side) {
        Refusal refusal = assertThrows(
                Refusal.class, () -> Textures.synthesize(Channels.of(waves(20, 20)), settings(side, side)));
        assertTrue(refusal.getMessage().contains("memory"));
    }

    @Test
    void cancellingStopsTheProgress() {
        AtomicInteger percent = new AtomicInteger();
        Job job = Job.watchedBy(new Watcher() {
            @Override
            public void progress(double done) {
                percent.set((int) (100 * done));
            }

            @Override
            public boolean isCancelled() {
                return percent.get() >= 50;
            }
        });
        assertThrows(
                Cancelled.class,
                () -> Textures.synthesize(Channels.of(waves(40, 40)), settings(200, 200), job.withThreads(1)));
        assertEquals(50, percent.get());
    }
}
