package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** What texture optimization does for stacks, guides and wide holes. */
class OptimizedTexturesTest {
    private static Img<FloatType> image(ToDoubleFunction<int[]> value, long... size) {
        Img<FloatType> image = ArrayImgs.floats(size);
        Cursor<FloatType> cursor = image.localizingCursor();
        int[] position = new int[size.length];
        while (cursor.hasNext()) {
            cursor.fwd();
            cursor.localize(position);
            cursor.get().setReal(value.applyAsDouble(position));
        }
        return image;
    }

    /** Bright balls, 10 voxels across, that fill a fifth of a noisy volume. */
    private static Img<FloatType> balls() {
        Random noise = new Random(1);
        return image(
                at -> noise.nextGaussian()
                        + (Arrays.stream(at)
                                                .map(x -> (x % 14 - 7) * (x % 14 - 7))
                                                .sum()
                                        < 25
                                ? 100
                                : 0),
                42,
                42,
                28);
    }

    private static double brightShare(double[] values) {
        return Arrays.stream(values).filter(value -> value > 50).count() / (double) values.length;
    }

    /** How many pixels differ in phase from the one so many further on. */
    private static double outline(double[] values, int step) {
        return IntStream.range(step, values.length)
                        .filter(i -> values[i] > 50 != values[i - step] > 50)
                        .count()
                / (double) values.length;
    }

    @Test
    void aVolumeKeepsItsShareOfObjectsAndTheirOutlines() {
        double[] sample = Fixtures.values(balls());
        double[] made =
                Fixtures.values(Textures.synthesize(Channels.of(balls()), new AutomaticSettings().size(50, 50, 30))
                        .image());
        assertEquals(brightShare(sample), brightShare(made), 0.03);
        assertEquals(1, outline(made, 1) / outline(sample, 1), 0.15);
        assertEquals(1, outline(made, 50 * 50) / outline(sample, 42 * 42), 0.15);
    }

    @Property(seed = "1", tries = 8)
    void anySmallStackGivesCopiesWhateverTheThreads(
            @ForAll @IntRange(min = 1, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 9) int depth,
            @ForAll @IntRange(min = 2, max = 9) int sampleDepth) {
        Channels<FloatType> sample = Channels.of(Fixtures.waves(20, 20, sampleDepth));
        AutomaticSettings settings = new AutomaticSettings().size(width, 40, depth);
        Result<FloatType> made =
                Textures.synthesize(sample, settings, Job.unwatched().withThreads(1));
        Result<FloatType> again =
                Textures.synthesize(sample, settings, Job.unwatched().withThreads(3));
        assertArrayEquals(
                Fixtures.values(made.image()),
                Fixtures.values(again.sourceMap().replayOn(sample).image()));
    }

    @Test
    void aLoopKeepsItsLayout() {
        Random noise = new Random(2);
        Img<FloatType> movie = image(at -> 4 * at[0] + (at[1] > 20 ? 100 : 0) + 3 * noise.nextGaussian(), 40, 40, 10);
        Result<FloatType> made = Textures.synthesize(
                Channels.of(movie), new AutomaticSettings().size(40, 40, 16).keepLayout(true));
        made.sourceMap()
                .forEach((target, source) ->
                        assertEquals(0, Math.hypot(target[0] - source[0], target[1] - source[1]), 4));
        assertThrows(
                Refusal.class,
                () -> Textures.synthesize(
                        Channels.of(Fixtures.waves(30, 30)), new AutomaticSettings().keepLayout(true)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void everyGuidedPixelComesFromItsOwnLabel(int axes) {
        long[] size = Arrays.copyOf(new long[] {48, 40, 6}, axes);
        Img<FloatType> guide = image(at -> 5 * (at[0] / 16), size);
        Img<FloatType> target = image(at -> 5 * (at[1] / 7 % 3), Arrays.copyOf(new long[] {30, 50, 4}, axes));
        Result<FloatType> made = Textures.synthesize(
                Channels.of(Fixtures.waves(size)),
                new AutomaticSettings().guide(Channels.of(guide), Channels.of(target)));
        assertArrayEquals(
                Fixtures.values(target),
                Fixtures.values(made.sourceMap().replayOn(Channels.of(guide)).image()));
    }

    @Test
    void labelsThatCannotBeFollowedAreRefused() {
        Channels<FloatType> sample = Channels.of(Fixtures.waves(40, 40));
        Channels<FloatType> halves = Channels.of(image(at -> at[0] / 20, 40, 40));
        Map<String, AutomaticSettings> cases = Map.of(
                "label [7]", new AutomaticSettings().guide(halves, Channels.of(image(at -> 7, 20, 20))),
                "over 12", new AutomaticSettings().guide(sample, halves),
                "The guide is 30", new AutomaticSettings().guide(Channels.of(image(at -> 0, 30, 40)), halves));
        cases.forEach((words, settings) ->
                assertTrue(assertThrows(Refusal.class, () -> Textures.synthesize(sample, settings))
                        .getMessage()
                        .contains(words)));
        assertThrows(Refusal.class, () -> new AutomaticSettings().guide(halves, null));
    }

    /** Two phases with a soft, slanting boundary. */
    private static double phases(int[] at) {
        return 100 / (1 + Math.exp(at[1] - 0.2 * at[0] - 50));
    }

    @Test
    void anEdgeContinuesAcrossAWideScratch() {
        Random noise = new Random(3);
        Img<FloatType> image = image(at -> phases(at) + 0.5 * noise.nextGaussian(), 160, 130);
        Region scratch = Fixtures.rectangle(new long[] {160, 130}, 65, 0, 30, 130);
        RandomAccessibleInterval<FloatType> made =
                Repairs.fill(Channels.of(image), scratch, new RepairSettings()).image();
        for (int x = 65; x < 95; x++) {
            assertEquals(100, made.getAt(x, 50 + x / 5 - 6).get(), 8);
            assertEquals(0, made.getAt(x, 50 + x / 5 + 6).get(), 8);
        }
    }

    @Test
    void aNewBorderLaysNoForeignBlocksIntoAPhase() {
        Random noise = new Random(4);
        Img<FloatType> image = image(at -> phases(at) + 3 * noise.nextGaussian(), 120, 120);
        RandomAccessibleInterval<FloatType> made = Repairs.extend(Channels.of(image), 120, 240, new RepairSettings())
                .image();
        assertEquals(
                1, brightShare(Fixtures.values(Views.interval(made, new long[] {0, -60}, new long[] {119, 0}))), 0.01);
        assertEquals(
                0,
                brightShare(Fixtures.values(Views.interval(made, new long[] {0, 120}, new long[] {119, 179}))),
                0.01);
    }
}
