package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.bridge.Defects;
import texsynth.command.steps.FillRun;
import texsynth.host.cli.Shell;
import texsynth.ops.Channels;
import texsynth.ops.ConstrainedSettings;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.Result;
import texsynth.ops.StackFill;
import texsynth.ops.StackMode;
import texsynth.run.Job;

/** Holes that span several planes. */
class StackHoleTest {
    private static final int SIDE = 32;
    private static final int AREA = SIDE * SIDE;
    private static final int DEPTH = 16;
    private static final int COUNT = AREA * DEPTH;
    private static final IntPredicate BALL = ball(16, 16, 8);

    private static IntPredicate ball(int x, int y, int z) {
        return i -> Math.pow(i % SIDE - x, 2) + Math.pow(i / SIDE % SIDE - y, 2) + Math.pow(i / AREA - z, 2) < 20;
    }

    /** Slanted waves, with noise of deviation 1. */
    private static float[] waves() {
        Random noise = new Random(1);
        float[] values = new float[COUNT];
        for (int i = 0; i < COUNT; i++) {
            int x = i % SIDE;
            int y = i / SIDE % SIDE;
            int z = i / AREA;
            values[i] = (float) (100
                    + 30 * Math.sin(0.7 * x + 0.3 * y + 0.5 * z)
                    + 20 * Math.sin(0.2 * x - 0.8 * y + 0.4 * z)
                    + noise.nextGaussian());
        }
        return values;
    }

    private static float[] with(float[] values, IntPredicate where, float value) {
        float[] changed = values.clone();
        IntStream.range(0, COUNT).filter(where).forEach(i -> changed[i] = value);
        return changed;
    }

    private static Region region(IntPredicate marked) {
        Region.Builder marks = new Region.Builder(SIDE, SIDE, DEPTH);
        IntStream.range(0, COUNT).filter(marked).forEach(i -> marks.add(i % SIDE, i / SIDE % SIDE, i / AREA));
        return marks.build();
    }

    private static Channels<FloatType> view(float[] values) {
        return Channels.of(ArrayImgs.floats(values, SIDE, SIDE, DEPTH));
    }

    private static Result<FloatType> fill(float[] values, IntPredicate hole, FillSettings<?> settings, int threads) {
        return Repairs.fill(
                view(values), region(hole), settings, Job.unwatched().withThreads(threads));
    }

    private static FillSettings<?> settings(String fill) {
        return fill.equals("CONSTRAINED")
                ? new ConstrainedSettings().stack(StackMode.VOLUME)
                : new RepairSettings().fill(RepairSettings.Fill.valueOf(fill)).stack(StackMode.VOLUME);
    }

    private static long fromOtherPlanes(Result<FloatType> made) {
        long[] count = {0};
        made.sourceMap().forEach((target, source) -> count[0] += target[2] == source[2] ? 0 : 1);
        return count[0];
    }

    private static ImagePlus image(float[] values, int slices, int frames) {
        ImagePlus image = Fixtures.stack(32, SIDE, SIDE, 1, slices, frames);
        for (int n = 0; n < slices * frames; n++) {
            System.arraycopy(values, n % DEPTH * AREA, image.getStack().getPixels(n + 1), 0, AREA);
        }
        return image;
    }

    @ParameterizedTest
    @CsvSource({"ESTIMATE, 8, 2", "TEXTURE, 8, 3", "CONSTRAINED, 8, 10", "ESTIMATE, 1, 5"})
    void wavesContinueThroughABall(String fill, int z, double worst) {
        float[] truth = waves();
        IntPredicate hole = ball(16, 16, z);
        Result<FloatType> result = fill(with(truth, hole, 0), hole, settings(fill), 1);
        double[] made = Fixtures.values(result.image());
        double rms = Math.sqrt(IntStream.range(0, COUNT)
                .filter(hole)
                .mapToDouble(i -> Math.pow(made[i] - truth[i], 2))
                .average()
                .orElseThrow());
        assertTrue(rms < worst, "rms " + rms);
        assertTrue(fromOtherPlanes(result) > 0);
        assertTrue(IntStream.range(0, COUNT).filter(hole.negate()).allMatch(i -> made[i] == truth[i]));
        assertArrayEquals(
                made,
                Fixtures.values(fill(with(truth, hole, Float.NaN), hole, settings(fill), 3)
                        .image()));
    }

    @Test
    void otherDefectsStayInTheirPlanes() {
        IntPredicate dust = i -> BALL.test(i % AREA + 8 * AREA);
        IntPredicate onePlane = i -> BALL.test(i) && i / AREA == 8;
        IntPredicate crossing = i -> i / AREA == 7 && i % SIDE / 3 == 5 || i / AREA == 8 && i % AREA / SIDE / 3 == 5;
        IntPredicate lost = i -> i / AREA == 7 || i / AREA == 8;
        for (IntPredicate marks : List.of(dust, onePlane, crossing, lost)) {
            assertEquals(0, fromOtherPlanes(fill(waves(), marks, settings("TEXTURE"), 1)));
        }
        assertEquals(0, fromOtherPlanes(fill(waves(), BALL, new RepairSettings().stack(StackMode.SLICES), 1)));
    }

    @Test
    void aStillSceneShowsThroughFromBeyondTheHole() {
        double[] scene = new Random(1).doubles(AREA).toArray();
        Random noise = new Random(2);
        float[] still = new float[COUNT];
        IntStream.range(0, COUNT).forEach(i -> still[i] = (float) (100 * scene[i % AREA] + noise.nextGaussian()));
        Result<FloatType> result = fill(with(still, BALL, 0), BALL, settings("ESTIMATE"), 1);
        double[] made = Fixtures.values(result.image());
        assertEquals(0, fromOtherPlanes(result));
        assertEquals(
                0,
                IntStream.range(0, COUNT)
                        .filter(BALL)
                        .mapToDouble(i -> Math.abs(made[i] - still[i]))
                        .average()
                        .orElseThrow(),
                3);
    }

    @Test
    void aHoleThatSomeChannelOrFrameShowsIsLeftToThoseGuides() {
        ImagePlus frames = image(waves(), DEPTH, 2);
        ImagePlus channels = image(waves(), DEPTH, 2);
        channels.setDimensions(2, DEPTH, 1);
        Region none = planeOf(i -> false, 0);
        for (Defects defects : List.of(
                new Defects(frames, p -> List.of(planeOf(BALL, p))),
                new Defects(channels, p -> List.of(planeOf(BALL, p), none)))) {
            StackFill<FloatType> filler = new StackFill<>(defects, settings("TEXTURE"));
            for (int plane = 0; plane < 8; plane++) {
                filler.next().forEach(made -> made.sourceMap().forEachFromOtherPlanes((target, source) -> fail()));
            }
        }
    }

    @Test
    void protectedVoxelsAreNeitherChangedNorLearnedFrom() {
        IntPredicate kept = i -> i % SIDE >= 18 && i % SIDE < 22;
        RepairSettings settings = new RepairSettings().stack(StackMode.VOLUME).protect(region(kept));
        Result<FloatType> result = fill(with(waves(), kept, 1000), BALL, settings, 1);
        double[] bright = Fixtures.values(result.image());
        double[] dark = Fixtures.values(
                fill(with(waves(), kept, -1000), BALL, settings, 1).image());
        assertTrue(fromOtherPlanes(result) > 0);
        assertTrue(IntStream.range(0, COUNT).allMatch(i -> kept.test(i) ? bright[i] == 1000 : bright[i] == dark[i]));
    }

    @Test
    void aFlatVolumeStaysFlat() {
        float[] flat = with(new float[COUNT], i -> true, 7);
        for (String fill : List.of("ESTIMATE", "TEXTURE", "CONSTRAINED")) {
            Result<FloatType> made = fill(with(flat, BALL, 0), BALL, settings(fill), 1);
            assertTrue(Arrays.stream(Fixtures.values(made.image())).allMatch(value -> value == 7), fill);
        }
    }

    /** Two balls are joined only late, and a scratch and a speck share planes with them. */
    private static IntPredicate tangle() {
        return ball(8, 10, 6)
                .or(ball(24, 10, 7))
                .or(i -> i / AREA == 9 && i % AREA / SIDE == 10)
                .or(i -> (i / AREA == 0 || i / AREA == 6) && i % AREA / SIDE == 28 && i % SIDE > 8);
    }

    @Test
    void aPlaneAloneIsFilledAsInTheWholeRun() {
        ImagePlus image = image(with(waves(), tangle(), Float.NaN), DEPTH, 1);
        Defects defects = new Defects(image, p -> List.of(planeOf(tangle(), p)));
        ImagePlus whole = new FillRun(image, defects, settings("TEXTURE"), Job.unwatched()).intoCopy(copy -> {});
        assertTrue(Arrays.stream(bits(whole)).noneMatch(value -> Float.isNaN(Float.intBitsToFloat(value))));
        for (int plane : new int[] {6, 11}) {
            float[] alone = new float[AREA];
            new FillRun(image, defects, settings("TEXTURE"), Job.unwatched())
                    .only(plane)
                    .forEach(made -> made.writeTo(Channels.of(ArrayImgs.floats(alone, SIDE, SIDE))));
            float[] expected = (float[]) whole.getStack().getPixels(plane + 1);
            planeOf(tangle(), plane)
                    .forEach(p -> assertEquals(expected[p[1] * SIDE + p[0]], alone[p[1] * SIDE + p[0]]));
        }
    }

    private static Region planeOf(IntPredicate marked, int plane) {
        Region.Builder marks = new Region.Builder(SIDE, SIDE);
        IntStream.range(0, AREA).filter(i -> marked.test(plane * AREA + i)).forEach(i -> marks.add(i % SIDE, i / SIDE));
        return marks.build();
    }

    @ParameterizedTest
    @CsvSource({"16, 1", "1, 16", "16, 2"})
    void theSourceMapRepeatsTheCopies(int slices, int frames, @TempDir Path folder) {
        Shell shell = new Shell(folder).with("in.tif", image(with(waves(), tangle(), Float.NaN), slices, frames));
        shell.succeeds("constrained input=@in.tif stack=volume sourcemap output=@made.tif");
        shell.succeeds("replay input=@in.tif map=@made-sources.tif output=@again.tif");
        assertEquals(3, shell.open("made-sources.tif").getNChannels());
        assertArrayEquals(bits(shell.open("made.tif")), bits(shell.open("again.tif")));
    }
}
