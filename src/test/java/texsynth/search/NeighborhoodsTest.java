package texsynth.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Window;

class NeighborhoodsTest {
    private static Raster counting(Shape shape) {
        Raster raster = new Raster(shape, 1);
        IntStream.range(0, shape.count()).forEach(pixel -> raster.values[pixel] = pixel);
        return raster;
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
}
