package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.run.Job;

/** On white noise the answers are known: the best estimate errs by one deviation, and a fresh draw by root two. */
class AccuracyTest {
    private static final long[] SIZE = {160, 160};
    private static final Region SCRATCH = Fixtures.rectangle(SIZE, 10, 78, 140, 6);

    private static Img<FloatType> noise() {
        Img<FloatType> image = ArrayImgs.floats(SIZE);
        Random random = new Random(1);
        image.forEach(pixel -> pixel.setReal(500 + 10 * random.nextGaussian()));
        return image;
    }

    @ParameterizedTest
    @CsvSource({"TEXTURE, 14.1, 1", "ESTIMATE, 10.3, 0.3"})
    void theFiguresMatchTheory(RepairSettings.Fill fill, double rms, double grain) {
        Accuracy accuracy =
                Accuracy.of(Channels.of(noise()), SCRATCH, new RepairSettings().fill(fill), 4, Job.unwatched());
        assertEquals(rms, accuracy.rms(), 0.7);
        assertEquals(0, accuracy.bias(), 0.8);
        assertEquals(grain, accuracy.grainRatio(), 0.15);
        assertEquals(20 * Math.log10(61.8 / rms), accuracy.psnr(), 0.6);
        assertEquals(Set.of(1, 2, 3), accuracy.rmsByDepth().keySet());
    }

    @Test
    void theIntervalHoldsTheTruthNineTimesInTen() {
        Img<FloatType> image = noise();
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
