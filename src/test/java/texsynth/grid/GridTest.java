package texsynth.grid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.grid.filter.Pyramid;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;
import texsynth.search.Neighborhoods;

class GridTest {
    @Property(seed = "1")
    void erosionAndDilationMatchTheirDefinitions(@ForAll long seed, @ForAll @IntRange(max = 2) int radius) {
        Random random = new Random(seed);
        Shape shape = new Shape(1 + random.nextInt(9), 1 + random.nextInt(7), 1 + random.nextInt(4));
        double share = random.nextBoolean() ? 0.05 : 0.95;
        Mask mask = Mask.where(shape, pixel -> random.nextDouble() < share);
        Window box = Window.full(radius, 1, radius / 2);
        Mask eroded = Morphology.erode(mask, box.radii());
        Mask dilated = Morphology.dilate(mask, box.radii());
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            int[] position = shape.locate(pixel, new int[3]);
            long marked = IntStream.range(0, box.size())
                    .map(i -> shape.indexInside(position, box.offset(i)))
                    .filter(neighbor -> neighbor >= 0 && mask.marked[neighbor])
                    .count();
            assertEquals(marked == box.size(), eroded.marked[pixel]);
            assertEquals(marked > 0, dilated.marked[pixel]);
        }
    }

    @Test
    void theNeighborhoodOfFigure6HasTwelveAndNinePixels() {
        Raster fine = counting(new Shape(8, 8));
        Raster coarse = counting(new Shape(4, 4));
        Neighborhoods all = new Neighborhoods(fine.shape, Edge.WRAP)
                .with(fine, Window.causal(2, 2))
                .with(coarse, Window.full(1, 1), new int[] {2, 2});
        float[] vector = new float[all.length()];
        all.read(0, vector, new int[2]);
        float[] wrapped = {54, 55, 48, 49, 50, 62, 63, 56, 57, 58, 6, 7, 15, 12, 13, 3, 0, 1, 7, 4, 5};
        assertArrayEquals(wrapped, vector);
        all.read(27, vector, new int[2]);
        assertArrayEquals(
                new float[] {9, 10, 11, 12, 13, 17, 18, 19, 20, 21, 25, 26, 0, 1, 2, 4, 5, 6, 8, 9, 10}, vector);
        assertEquals(12, all.distance(26, vector, Float.POSITIVE_INFINITY));
    }

    @Property(seed = "1")
    void aScanReachesEachPixelAfterItsNeighborsAbove(
            @ForAll @IntRange(min = 1, max = 30) int width, @ForAll @IntRange(min = 1, max = 4) int radius) {
        Shape shape = new Shape(width, 9);
        Ordering scan = Ordering.scan(shape, radius);
        int[] frontOf = new int[shape.count()];
        for (int front = 0; front < scan.frontEnds.length; front++) {
            for (int i = scan.frontStart(front); i < scan.frontEnds[front]; i++) {
                frontOf[scan.pixels[i]] = front;
            }
        }
        assertEquals(shape.count(), Arrays.stream(scan.pixels).distinct().count());
        Window causal = Window.causal(radius, radius);
        for (int pixel = radius * width; pixel < shape.count(); pixel++) {
            for (int i = 0; causal.offset(i)[1] < 0; i++) {
                int above = shape.index(shape.locate(pixel, new int[2]), causal.offset(i), Edge.WRAP);
                assertTrue(frontOf[above] < frontOf[pixel]);
            }
        }
    }

    @Test
    void aHoleIsOrderedFromItsRimInwards() {
        Mask hole = Mask.where(new Shape(7), x -> x >= 1 && x <= 5);
        assertArrayEquals(new int[] {1, 5, 2, 4, 3}, Ordering.inwards(hole).pixels);
    }

    @Test
    void aPyramidIgnoresUnusablePixels() {
        Shape shape = new Shape(33, 24);
        Raster raster = new Raster(shape, 1);
        Mask usable = Mask.where(shape, pixel -> pixel % 33 != 15);
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            raster.values[pixel] = usable.marked[pixel] ? 4 : Float.NaN;
        }
        Sample half = new Pyramid(new Sample(raster, usable), 2, Job.unwatched()).level(1);
        assertEquals(new Shape(17, 12), half.shape());
        assertEquals(17 * 12, half.usable.count());
        for (float value : half.raster.values) {
            assertEquals(4, value);
        }
    }

    @Test
    void histogramMatchingKeepsRanks() {
        Shape shape = new Shape(4);
        Raster raster = new Raster(shape, 1, new float[] {0.5f, -2, 7, -1});
        Histograms.match(raster, new Sample(new Raster(shape, 1, new float[] {40, 10, 30, 20}), Mask.full(shape)));
        assertArrayEquals(new float[] {30, 10, 40, 20}, raster.values);
    }

    @Test
    void distantPixelsFormSeparateClusters() {
        BitSet pixels = new BitSet();
        IntStream.of(3, 12, 80, 81).forEach(pixels::set);
        List<int[]> clusters = Clusters.of(new Shape(100), pixels, new int[] {10});
        assertArrayEquals(new int[][] {{3, 12}, {80, 81}}, clusters.toArray());
    }

    private static Raster counting(Shape shape) {
        Raster raster = new Raster(shape, 1);
        IntStream.range(0, shape.count()).forEach(pixel -> raster.values[pixel] = pixel);
        return raster;
    }
}
