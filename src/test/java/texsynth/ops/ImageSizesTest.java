package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.run.Job;
import texsynth.run.Refusal;

class ImageSizesTest {
    private static final int WIDTH = 48;

    /** Noise, but for the columns at the left, which are black. */
    private static float[] withMargin(int margin, int height) {
        Random noise = new Random(1);
        float[] values = new float[WIDTH * height];
        for (int i = 0; i < values.length; i++) {
            values[i] = i % WIDTH < margin ? 0 : (float) (1000 + 10 * noise.nextGaussian());
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(ints = {4095, 4096, 8192})
    void spotsAreFoundAtAnyHeight(int height) {
        float[] values = withMargin(0, height);
        IntStream.range(0, height).forEach(y -> values[y * WIDTH] = 1000);
        values[2000 * WIDTH + 20] = 1150;
        values[3000 * WIDTH + 30] = 3000;
        Region found = Detection.find(
                Channels.of(ArrayImgs.floats(values, WIDTH, height)),
                new DetectSettings().kind(DetectSettings.Kind.SPOTS).keepAnnotations(false),
                Job.unwatched());
        assertTrue(found.contains(20, 2000) && found.contains(30, 3000));
    }

    @Test
    void aTallImageWithAMarginIsNotTakenForConstant() {
        assertFalse(new ScaledPlane<>(
                        Channels.of(ArrayImgs.floats(withMargin(8, 75_025), WIDTH, 75_025)),
                        new Region.Builder(WIDTH, 75_025).build().pixels)
                .isConstant());
    }

    @Test
    void regionsOfDifferentImagesDoNotCombine() {
        Region region = Fixtures.rectangle(new long[] {6, 4}, 1, 1, 2, 2);
        for (BinaryOperator<Region> combine :
                List.<BinaryOperator<Region>>of(Region::with, Region::within, Region::without)) {
            for (long[] size : new long[][] {{4, 6}, {6, 5}, {6, 4, 2}}) {
                assertThrows(Refusal.class, () -> combine.apply(region, new Region.Builder(size).build()));
            }
        }
        assertEquals(
                7,
                region.with(Fixtures.rectangle(new long[] {6, 4}, 2, 2, 2, 2)).size());
    }
}
