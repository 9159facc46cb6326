package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.run.Job;

/**
 * On white noise the answers are known. No fill can know the hidden values, so its mean squared error is the noise's
 * variance plus its own. The ideal estimate is the mean, with no variance and no grain; a mean of k sources keeps 1/k
 * of the variance, and so errs by 10.3 and not by 10 if k is 16.
 */
class AccuracyTest {
    private static final long[] SIZE = {160, 160};
    private static final Region SCRATCH = Fixtures.rectangle(SIZE, 10, 78, 140, 6);

    private static final double MEAN = 500;
    private static final double SIGMA = 10;
    /** Each tolerance is this many standard errors. */
    private static final double Z = 4;

    private static Img<FloatType> noise(long[] size) {
        Img<FloatType> image = ArrayImgs.floats(size);
        Random random = new Random(1);
        image.forEach(pixel -> pixel.setReal(MEAN + SIGMA * random.nextGaussian()));
        return image;
    }

    /** One trial on long scratches: the errors are then independent, and enough to tell 10.3 from 10. */
    @ParameterizedTest
    @CsvSource({"TEXTURE, 1", "ESTIMATE, 16"})
    void theFiguresMatchTheory(RepairSettings.Fill fill, int sources) {
        long[] size = {1000, 1000};
        Channels<FloatType> image = Channels.of(noise(size));
        List<Region> each = IntStream.range(0, 10)
                .mapToObj(i -> Fixtures.rectangle(size, 30, 47 + 99 * i, 940, 6))
                .toList();
        Region scratches = each.stream().reduce(Region::with).orElseThrow();
        RepairSettings settings = new RepairSettings().fill(fill);
        RandomAccessibleInterval<FloatType> filled =
                Repairs.fill(image, scratches, settings).image();
        double variance = meanSquare(scratches, p -> filled.getAt(p).get() - MEAN);
        // Not a matter of chance: sources count unequally, patches overlap, and blending moves the values.
        assertEquals(1, variance * sources / (SIGMA * SIGMA), 0.15, "the fill's variance, over a plain mean's");

        Accuracy accuracy = Accuracy.of(image, scratches, settings, 1, Job.unwatched());

        double n = accuracy.pixels();
        double squaredError = SIGMA * SIGMA + variance;
        // A mean of n squared normal values has a relative standard error of sqrt(2 / n), and two are compared.
        assertEquals(
                squaredError, Math.pow(accuracy.rms(), 2), Z * Math.hypot(squaredError, variance) * Math.sqrt(2 / n));
        assertEquals(0, accuracy.bias(), Z * Math.sqrt(squaredError / n));
        // The noise's Laplacian has 4^2 + 4 times its variance. A fill's grain depends on where a scratch lies in the
        // grid of patches, so here the sample is the scratches, and again two means are compared.
        SummaryStatistics grain = new SummaryStatistics();
        each.forEach(one -> grain.addValue(Math.sqrt(meanSquare(one, p -> laplacian(filled, p)) / 20) / SIGMA));
        assertEquals(grain.getMean(), accuracy.grainRatio(), Z * Math.sqrt(2 * grain.getVariance() / grain.getN()));
        // The peak spans 3.09 deviations on each side. Found from 2^18 pixels, it has a standard error of 0.036 dB.
        assertEquals(20 * Math.log10(2 * 3.09 * SIGMA / accuracy.rms()), accuracy.psnr(), Z * 0.036);
        assertEquals(Set.of(1, 2, 3), accuracy.rmsByDepth().keySet());
    }

    private static double meanSquare(Region region, ToDoubleFunction<int[]> value) {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        region.forEach(p -> squares.accept(Math.pow(value.applyAsDouble(p), 2)));
        return squares.getAverage();
    }

    private static double laplacian(RandomAccessibleInterval<FloatType> image, int[] p) {
        double sum = 4.0 * image.getAt(p).get();
        for (int step : new int[] {-1, 1}) {
            sum -= image.getAt(p[0] + step, p[1]).get()
                    + image.getAt(p[0], p[1] + step).get();
        }
        return sum;
    }

    @Test
    void theIntervalHoldsTheTruthNineTimesInTen() {
        Img<FloatType> image = noise(SIZE);
        Result<FloatType> made = Repairs.fill(Channels.of(image), SCRATCH, new RepairSettings());
        Img<FloatType> expected = ArrayImgs.floats(SIZE);
        Accuracy.of(Channels.of(image), SCRATCH, new RepairSettings(), 3, Job.unwatched())
                .writeExpectedErrors(List.of(made), Channels.of(expected), Job.unwatched());
        RandomAccessibleInterval<FloatType> filled = made.image();
        AtomicInteger held = new AtomicInteger();
        SCRATCH.forEach(p -> held.addAndGet(
                Math.abs(filled.getAt(p).get() - image.getAt(p).get())
                                <= 1.645 * expected.getAt(p).get()
                        ? 1
                        : 0));
        assertEquals(0.9, held.get() / (double) SCRATCH.size(), 0.04);
        assertEquals(SCRATCH, Region.of(expected));
    }
}
