package texsynth.grid.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

class LaplacianPyramidTest {
    private static Pyramid pyramid(Shape shape, int levels, IntToDoubleFunction values) {
        Raster raster = new Raster(shape, 1);
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            raster.values[pixel] = (float) values.applyAsDouble(pixel);
        }
        return new Pyramid(new Sample(raster, Mask.full(shape)), levels, Job.unwatched());
    }

    @Test
    void itInvertsExactly() {
        Random noise = new Random(1);
        Pyramid pyramid = pyramid(new Shape(61, 50), 4, pixel -> noise.nextInt(256));
        Raster image = pyramid.level(3).raster;
        for (int level = 2; level >= 0; level--) {
            Raster detail = LaplacianPyramid.detail(pyramid.level(level), pyramid.level(level + 1).raster);
            image = LaplacianPyramid.invert(image, detail, Edge.MIRROR);
        }
        assertArrayEquals(pyramid.level(0).raster.values, image.values, 1e-4f);
    }

    @Test
    void aRampHasNoDetail() {
        Pyramid pyramid = pyramid(new Shape(20, 20), 2, pixel -> 3 * (pixel % 20) + 7 * (pixel / 20));
        Raster detail = LaplacianPyramid.detail(pyramid.level(0), pyramid.level(1).raster);
        for (int i = 0; i < 100; i++) {
            assertEquals(0, detail.get(detail.shape.index(5 + i % 10, 5 + i / 10), 0), 1e-4);
        }
    }
}
