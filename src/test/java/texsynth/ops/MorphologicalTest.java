package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.run.Job;
import texsynth.run.Refusal;

class MorphologicalTest {
    private static double[] made(Img<FloatType> sample, MorphologicalSettings settings, int threads) {
        return Fixtures.values(Textures.synthesize(
                        Channels.of(sample), settings, Job.unwatched().withThreads(threads))
                .image());
    }

    private static MorphologicalSettings settings() {
        return new MorphologicalSettings().size(45, 38);
    }

    @Test
    void threadsChangeNothingAndEverySwitchDoes() {
        Img<FloatType> sample = Fixtures.waves(48, 48);
        double[] first = made(sample, settings(), 1);
        assertArrayEquals(first, made(sample, settings(), 2));
        assertArrayEquals(first, made(sample, settings(), 8));
        for (MorphologicalSettings other : List.of(
                settings().seed(2),
                settings().weighting(false),
                settings().parentWeight(20),
                settings().nonCausal(false),
                settings().morphology(false))) {
            assertFalse(Arrays.equals(first, made(sample, other, 2)));
        }
    }

    @Test
    void withoutItsChangesOneLevelIsWeiLevoy() {
        Img<FloatType> sample = Fixtures.waves(32, 32);
        assertArrayEquals(
                Fixtures.values(Textures.synthesize(
                                Channels.of(sample),
                                new WeiLevoySettings().size(45, 38).levels(1))
                        .image()),
                made(sample, settings().levels(1).nonCausal(false).morphology(false), 2));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 9", "9, 1", "3, 2", "33, 17"})
    void anySizeComesFromUsablePixelsOnly(int width, int height) {
        Img<FloatType> holed = Fixtures.waves(30, 30);
        holed.getAt(15, 15).set(Float.NaN);
        for (boolean coherence : new boolean[] {true, false}) {
            double[] made = made(
                    holed,
                    settings()
                            .size(width, height)
                            .search(SearchSettings.exhaustive().coherence(coherence)),
                    2);
            assertEquals(
                    width * height,
                    Arrays.stream(made).filter(value -> value > 20).count());
        }
        assertArrayEquals(
                new double[width * height],
                made(ArrayImgs.floats(7, 7), settings().size(width, height), 2));
    }

    @Test
    void refusesVolumesAndEvenSquares() {
        assertThrows(Refusal.class, () -> made(Fixtures.waves(16, 16, 16), new MorphologicalSettings(), 1));
        assertThrows(Refusal.class, () -> settings().element(4));
    }
}
