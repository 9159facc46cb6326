package texsynth.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;

class ColorTreeTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5})
    void lookUpsAgreeWithComparingAllPixels(int channels) {
        Raster raster = new Raster(new Shape(20, 20), channels);
        Random random = new Random(1);
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = random.nextInt(7);
        }
        ColorTree tree = new ColorTree(raster, Mask.where(raster.shape, p -> p < 399), Job.unwatched());
        assertEquals(-1, tree.colorOf(399));
        assertEquals(6 * Math.sqrt(channels), tree.extent(), 1e-9);
        for (int key = 0; key < 399; key += 13) {
            double[] distances = new double[tree.count()];
            for (int p = 0; p < 399; p++) {
                float squared =
                        Vectors.squaredDistance(raster.values, key * channels, raster.values, p * channels, channels);
                distances[tree.colorOf(p)] = squared;
                assertEquals(squared == 0, tree.colorOf(p) == tree.colorOf(key));
            }
            assertArrayEquals(
                    IntStream.range(0, tree.count())
                            .filter(c -> distances[c] <= 4)
                            .toArray(),
                    Arrays.stream(tree.within(tree.colorOf(key), 2)).sorted().toArray());
            assertArrayEquals(
                    Arrays.stream(distances).sorted().limit(9).toArray(),
                    Arrays.stream(tree.nearest(tree.colorOf(key), 9))
                            .mapToDouble(c -> distances[c])
                            .toArray());
        }
    }
}
