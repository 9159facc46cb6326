package texsynth.grid.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

class PyramidTest {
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
}
