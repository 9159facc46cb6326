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
    void depthIsTheCityBlockDistanceAndTheBorderIsNoRim() {
        Mask allButOne = Mask.where(new Shape(4, 3), pixel -> pixel != 5);
        assertArrayEquals(new int[] {2, 1, 2, 3, 1, 0, 1, 2, 2, 1, 2, 3}, Morphology.depth(allButOne));
    }

    @Test
    void aHoleIsOrderedFromItsRimInwards() {
        Mask hole = Mask.where(new Shape(7), x -> x >= 1 && x <= 5);
        assertArrayEquals(new int[] {1, 5, 2, 4, 3}, Ordering.inwards(hole).pixels);
    }

    @Test
    void distantPixelsFormSeparateClusters() {
        BitSet pixels = new BitSet();
        IntStream.of(3, 12, 80, 81).forEach(pixels::set);
        List<int[]> clusters = Clusters.of(new Shape(100), pixels, new int[] {10});
        assertArrayEquals(new int[][] {{3, 12}, {80, 81}}, clusters.toArray());
    }
}
