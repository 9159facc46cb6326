package texsynth.synthesis.morphological;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.ExhaustiveSearch;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.Synthesizer;

class PartsTest {
    private static Sample row(float... values) {
        Shape shape = new Shape(values.length, 1);
        return new Sample(new Raster(shape, 1, values), Mask.full(shape));
    }

    private static float[] widened(Sample sample, int polarity, int element) {
        return new Widening(polarity, element).apply(sample, Job.unwatched()).raster.values;
    }

    @Test
    void erodesAndDilatesWithASquare() {
        Shape shape = new Shape(4, 3);
        Sample sample =
                new Sample(new Raster(shape, 1, new float[] {1, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 9}), Mask.full(shape));
        assertArrayEquals(new float[] {1, 1, 5, 5, 1, 1, 5, 5, 5, 5, 5, 5}, widened(sample, -1, 3));
        assertArrayEquals(new float[] {5, 5, 5, 5, 5, 5, 9, 9, 5, 5, 9, 9}, widened(sample, 1, 3));
    }

    @Test
    void holesDoNotSpread() {
        Sample sample = row(4, 0, 5, 6);
        sample.usable.marked[1] = false;
        assertArrayEquals(new float[] {4, 0, 5, 5}, widened(sample, -1, 3));
    }

    @Test
    void theRarerClassIsWidenedToHalf() {
        assertArrayEquals(new float[] {0, 0, 7, 7, 7, 7, 7, 0, 0, 0}, widened(row(0, 0, 0, 0, 7, 0, 0, 0, 0, 0), 0, 0));
        assertArrayEquals(new float[] {7, 0, 0, 0, 7, 7}, widened(row(7, 7, 0, 7, 7, 7), 0, 0));
    }

    @Test
    void aParentOfHalfTheRangeCountsFourTimesMore() {
        assertEquals(8, new RangeWeight(2).of(row(0, 1, 8), row(2, 6)), 1e-9);
        assertEquals(2, new RangeWeight(2).of(row(0, 1, 8), row(3, 3)), 1e-9);
    }

    @Test
    void theAnalogyPutsAThinLineInTheMiddleOfEachBand() {
        Shape shape = new Shape(32, 16);
        Raster lines = new Raster(shape, 1);
        float[] shifted = new float[shape.count()];
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            lines.values[pixel] = pixel % 8 == 3 ? 1 : 0;
            shifted[pixel] = pixel % 8 == 5 ? 1 : 0;
        }
        // Pixel 1 is in a band and pixel 0 is not, but neither is on a line, so the sources give nothing away.
        Synthesizer bands = (widened, size, random, job) -> {
            Canvas canvas = new Canvas(widened.raster, size);
            for (int pixel = 0; pixel < size.count(); pixel++) {
                canvas.copy(pixel, pixel % 8 >= 3 ? 1 : 0);
            }
            return canvas;
        };
        Matching exact = new Matching((examples, random, job) -> new ExhaustiveSearch(examples, job), false, 1);
        Canvas made = new MorphologicalAnalogy(new Widening(1, 5), bands, new Scales(1, 9, 2), exact)
                .synthesize(new Sample(lines, Mask.full(shape)), shape, new Rng(1), Job.unwatched());
        assertArrayEquals(shifted, made.raster.values);
    }
}
