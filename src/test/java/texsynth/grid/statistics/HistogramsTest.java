package texsynth.grid.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;

class HistogramsTest {
    @Test
    void histogramMatchingKeepsRanks() {
        Shape shape = new Shape(4);
        Raster raster = new Raster(shape, 1, new float[] {0.5f, -2, 7, -1});
        Histograms.match(raster, new Sample(new Raster(shape, 1, new float[] {40, 10, 30, 20}), Mask.full(shape)));
        assertArrayEquals(new float[] {30, 10, 40, 20}, raster.values);
    }
}
