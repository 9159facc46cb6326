package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.rectangle;
import static texsynth.Fixtures.values;
import static texsynth.Fixtures.waves;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import texsynth.ops.RepairSettings.Fill;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Each kind of fault that repair tools are known for, on both fills. */
class RepairTest {
    private static final long[] SIZE = {90, 80};
    private static final Region SCRATCH = rectangle(SIZE, 10, 38, 70, 6);

    private static <T extends RealType<T>> double[] repaired(
            RandomAccessibleInterval<T> image, Region region, Fill fill) {
        Channels<T> channels = image.numDimensions() == 2 ? Channels.of(image) : Channels.of(image, 2);
        return values(
                Repairs.fill(channels, region, new RepairSettings().fill(fill)).image());
    }

    private static double rmsError(double[] truth, double[] made, Region region) {
        return Math.sqrt(IntStream.range(0, truth.length)
                        .mapToDouble(i -> Math.pow(truth[i] - made[i], 2))
                        .sum()
                / region.size());
    }

    private static Img<DoubleType> drawn(int width, int height, DoubleBinaryOperator value) {
        return ArrayImgs.doubles(
                IntStream.range(0, width * height)
                        .mapToDouble(i -> value.applyAsDouble(i % width, i / width))
                        .toArray(),
                width,
                height);
    }

    @Property(seed = "1", tries = 30)
    void anyMaskOfAnyImageIsFilledCompletelyAndAlone(@ForAll long seed, @ForAll boolean withGrain) {
        Fill fill = withGrain ? Fill.TEXTURE : Fill.ESTIMATE;
        Random random = new Random(seed);
        long[] size = {2 + random.nextInt(50), 1 + random.nextInt(random.nextBoolean() ? 5 : 50)};
        Region.Builder marks = new Region.Builder(size).add(0, 0);
        double share = random.nextDouble();
        Img<FloatType> image = waves(size);
        Region.of(image).forEach(p -> {
            boolean marked = seed % 2 == 0 ? random.nextDouble() < share : p[0] < share * size[0] && p[1] < 30;
            if (marked && p[0] < size[0] - 1) {
                marks.add(p);
            }
        });
        Region region = marks.build();
        double[] first = repaired(image, region, fill);
        region.forEach(position -> image.getAt(position).set(1e9f));
        double[] before = values(image);
        double[] made = repaired(image, region, fill);
        assertArrayEquals(first, made);
        for (int i = 0; i < made.length; i++) {
            assertTrue(before[i] == 1e9 ? made[i] > 30 && made[i] < 230 : made[i] == before[i]);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXTURE", "ESTIMATE"})
    void wavesContinueAcrossAScratchAndIntoACorner(Fill fill) {
        Img<FloatType> image = waves(SIZE);
        // The waves have a deviation of 41, and their noise one of 4.3.
        assertTrue(rmsError(values(image), repaired(image, SCRATCH, fill), SCRATCH) < (fill == Fill.TEXTURE ? 8 : 5.5));
        Region corner = rectangle(SIZE, 0, 0, 12, 12);
        assertTrue(rmsError(values(image), repaired(image, corner, fill), corner) < 25);
    }

    @ParameterizedTest
    @EnumSource
    void aConstantImageStaysExactlyConstant(Fill fill) {
        Img<DoubleType> image = drawn(90, 80, (x, y) -> 0.1);
        assertArrayEquals(values(image), repaired(image, SCRATCH, fill));
    }

    @ParameterizedTest
    @CsvSource({"40000, 0.05", "-3e-30, 1e-32", "0, -1e30"})
    void offsetScaleAndSignDoNotMatter(double offset, double scale) {
        Img<FloatType> plain = waves(SIZE);
        Img<DoubleType> scaled = drawn(
                90, 80, (x, y) -> offset + scale * plain.getAt((int) x, (int) y).get());
        for (Fill fill : new Fill[] {Fill.TEXTURE, Fill.ESTIMATE}) {
            double usual = rmsError(values(plain), repaired(plain, SCRATCH, fill), SCRATCH);
            assertEquals(
                    usual,
                    rmsError(values(scaled), repaired(scaled, SCRATCH, fill), SCRATCH) / Math.abs(scale),
                    0.1 * usual);
        }
    }

    @ParameterizedTest
    @EnumSource
    void nonFinitePixelsStayAndAreNeverUsed(Fill fill) {
        Img<FloatType> image = waves(SIZE);
        rectangle(SIZE, 30, 30, 9, 8)
                .forEach(p -> image.getAt(p).set(p[0] % 2 == 0 ? Float.NaN : Float.NEGATIVE_INFINITY));
        Result<FloatType> result = Repairs.fill(Channels.of(image), SCRATCH, new RepairSettings().fill(fill));
        assertEquals(
                72,
                Arrays.stream(values(result.image()))
                        .filter(value -> !Double.isFinite(value))
                        .count());
        result.sourceMap()
                .forEach((to, from) ->
                        assertTrue(Float.isFinite(image.getAt(from).get()) && !SCRATCH.contains(from[0], from[1])));
    }

    @Test
    void noiseOverAGradientKeepsItsMeanVarianceAndCorrelation() {
        Random random = new Random(1);
        double[] white =
                DoubleStream.generate(random::nextGaussian).limit(201 * 200).toArray();
        DoubleBinaryOperator ramp = (x, y) -> 0.3 * x + 0.1 * y;
        Img<DoubleType> image = drawn(
                200,
                200,
                (x, y) ->
                        ramp.applyAsDouble(x, y) + 3 * white[(int) (y * 201 + x)] + 3 * white[(int) (y * 201 + x + 1)]);
        Region hole = rectangle(new long[] {200, 200}, 40, 85, 120, 30);
        double[] made = repaired(image, hole, Fill.TEXTURE);
        double[] sums = new double[3];
        hole.forEach(p -> {
            double noise = made[p[1] * 200 + p[0]] - ramp.applyAsDouble(p[0], p[1]);
            sums[0] += noise / hole.size();
            sums[1] += noise * noise / hole.size();
            sums[2] += noise * (made[p[1] * 200 + p[0] + 1] - ramp.applyAsDouble(p[0] + 1, p[1])) / hole.size();
        });
        assertEquals(0, sums[0], 0.5);
        assertEquals(18, sums[1], 2.5);
        assertEquals(0.5, sums[2] / sums[1], 0.07);
    }

    @ParameterizedTest
    @EnumSource
    void aChannelThatIsTwiceAnotherStaysSo(Fill fill) {
        Img<FloatType> image = waves(90, 80, 3);
        rectangle(SIZE, 0, 0, 90, 80)
                .forEach(p -> image.getAt(p[0], p[1], 1)
                        .set(2 * image.getAt(p[0], p[1], 0).get()));
        double[] made = repaired(image, SCRATCH, fill);
        SCRATCH.forEach(p -> assertEquals(2 * made[p[1] * 90 + p[0]], made[7200 + p[1] * 90 + p[0]], 1e-3));
    }

    @ParameterizedTest
    @EnumSource
    void hotPixelsAndLargeHolesGiveTheSameValuesOnAnyThreads(Fill fill) {
        long[] size = {420, 200};
        Region.Builder hot = new Region.Builder(size);
        new Random(1).ints(2000, 0, 200 * 200).forEach(i -> hot.add(i % 200, i / 200));
        Region region = hot.build().with(rectangle(size, 280, 30, 135, 135));
        IntFunction<double[]> on = threads -> values(Repairs.fill(
                        Channels.of(waves(size)),
                        region,
                        new RepairSettings().fill(fill),
                        Job.unwatched().withThreads(threads))
                .image());
        assertArrayEquals(on.apply(1), on.apply(8));
    }

    @Test
    void aDonorLimitsWhereTextureComesFrom() {
        Channels<FloatType> image = Channels.of(waves(SIZE));
        Region donor = rectangle(SIZE, 40, 0, 45, 30);
        AtomicInteger fromDonor = new AtomicInteger();
        Repairs.fill(image, SCRATCH, new RepairSettings().donor(donor))
                .sourceMap()
                .forEach((to, from) -> fromDonor.addAndGet(donor.contains(from[0], from[1]) ? 1 : 0));
        assertEquals(SCRATCH.size(), fromDonor.get());

        RepairSettings smooth = new RepairSettings().donor(Channels.of(drawn(30, 30, (x, y) -> 125)));
        Result<FloatType> result = Repairs.fill(image, SCRATCH, smooth);
        assertArrayEquals(new long[] {30, 30}, result.sourceMap().sourceDimensions());
        assertThrows(Refusal.class, () -> Repairs.fill(image, SCRATCH, new RepairSettings().donor(SCRATCH)));
    }

    @Test
    void extendingKeepsTheOldPixelsWhereTheyWere() {
        RandomAccessibleInterval<FloatType> image = Views.translate(waves(60, 50), 7, 7);
        RandomAccessibleInterval<FloatType> wider = Repairs.extend(
                        Channels.of(image), 101, 50, new RepairSettings(), Job.unwatched())
                .image();
        assertArrayEquals(new long[] {-13, 7}, wider.minAsLongArray());
        assertArrayEquals(values(image), values(Views.interval(wider, image)));
        double[] edge = values(Views.hyperSlice(wider, 1, 30));
        assertTrue(Arrays.stream(edge, 0, 20).max().orElseThrow()
                        - Arrays.stream(edge, 0, 20).min().orElseThrow()
                > 60);
    }

    @Test
    void aTileableImageJoinsLikeAnyOtherColumnsAndRows() {
        Img<DoubleType> image = drawn(97, 90, (x, y) -> Math.sin(x / 4) * Math.cos(y / 5 + 1) + x / 50);
        RandomAccessibleInterval<DoubleType> tile =
                Repairs.makeTileable(Channels.of(image), 12, 1, Job.unwatched()).image();
        for (int axis = 0; axis < 2; axis++) {
            double[] first = values(Views.hyperSlice(tile, axis, 0));
            double[] last = values(Views.hyperSlice(tile, axis, tile.max(axis)));
            assertArrayEquals(first, last, 0.45);
        }
        Interval inner = Intervals.expand(image, -12);
        assertArrayEquals(values(Views.interval(image, inner)), values(Views.interval(tile, inner)));
    }

    @Test
    void growingAddsADisc() {
        assertEquals(9, rectangle(SIZE, 5, 5, 1, 1).grownBy(1).size());
        assertEquals(21, rectangle(SIZE, 5, 5, 1, 1).grownBy(2).size());
        assertEquals(8, rectangle(SIZE, 89, 0, 1, 1).grownBy(2).size());
    }
}
