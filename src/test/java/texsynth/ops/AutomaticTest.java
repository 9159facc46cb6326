package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static texsynth.Fixtures.values;
import static texsynth.Fixtures.waves;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.Fixtures;

class AutomaticTest {
    @Test
    void aPeriodicSampleIsContinuedExactlyAroundTheTorus() {
        float[] tile = new float[100 * 100];
        double[] motif = new Random(1).doubles(100).toArray();
        IntStream.range(0, tile.length).forEach(i -> tile[i] = (float) motif[i % 10 + i / 100 % 10 * 10]);
        double[] made = values(Textures.synthesize(
                        Channels.of(ArrayImgs.floats(tile, 100, 100)), new AutomaticSettings().size(130, 90))
                .image());
        for (int i = 0; i < made.length; i++) {
            assertEquals(made[i % 10 + i / 130 % 10 * 130], made[i]);
        }
    }

    @Property(seed = "1", tries = 25)
    void anySizeInAnyDimensionsIsCoveredFromUsablePixels(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int axes) {
        long[] size = new Random(seed).longs(axes, 1, axes > 2 ? 12 : 70).toArray();
        Img<FloatType> sample = waves(Arrays.copyOf(new long[] {40, 20, 6, 2}, axes));
        sample.firstElement().set(Float.NaN);
        Result<FloatType> result = Textures.synthesize(
                Channels.of(sample), new AutomaticSettings().size(size).seed(seed));
        assertEquals(
                Intervals.numElements(size),
                Arrays.stream(values(result.image()))
                        .filter(value -> value > 30 && value < 230)
                        .count());
    }

    @Test
    void aFlatHalfOfTheSampleDoesNotTakeOver() {
        Img<FloatType> sample = waves(120, 120);
        Fixtures.rectangle(new long[] {120, 120}, 0, 0, 60, 120)
                .forEach(position -> sample.getAt(position).set(0));
        double[] made = values(Textures.synthesize(Channels.of(sample), new AutomaticSettings().size(400, 400))
                .image());
        assertEquals(0.5, Arrays.stream(made).filter(value -> value < 20).count() / 160_000.0, 0.15);
    }
}
