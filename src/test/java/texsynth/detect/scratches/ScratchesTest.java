package texsynth.detect.scratches;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import org.junit.jupiter.api.Test;
import texsynth.bridge.example.ExampleMicrograph;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.run.Watcher;

class ScratchesTest {
    private static final int SIZE = 256;
    private static final Shape SQUARE = new Shape(SIZE, SIZE);
    private static final java.awt.Shape S_CURVE = new CubicCurve2D.Double(20, 40, 150, 30, 110, 210, 240, 220);
    private static final java.awt.Shape STRAIGHT = new Line2D.Double(30, 230, 220, 25);

    @Test
    void findsAFaintCurveInGrain() {
        Mask scratch = stroke(S_CURVE, 3);
        assertMatches(scratch, find(cover(grain(SQUARE, 1), scratch, 3, 0.5f), 50));
    }

    @Test
    void marksTheWholeWidthOfBrightAndDarkLinesThatCross() {
        for (int width : new int[] {1, 4, 8}) {
            Mask bright = stroke(S_CURVE, width);
            Mask dark = stroke(STRAIGHT, 9 - width);
            Raster image = cover(cover(grain(SQUARE, 1), bright, 4, 0.8f), dark, -4, 0.8f);
            Mask found = find(image, 50);
            assertTrue(share(bright, found) > 0.9, "bright, " + width);
            assertTrue(share(dark, found) > 0.9, "dark, " + (9 - width));
            assertMatches(bright.inverted().and(dark.inverted()).inverted(), found);
        }
    }

    @Test
    void findsAScratchInSeveralChannels() {
        Mask scratch = stroke(STRAIGHT, 2);
        assertMatches(scratch, find(cover(grain(SQUARE, 4), scratch, -3, 0.5f), 50));
    }

    @Test
    void leavesGrainAndStepsAlone() {
        Raster image = grain(SQUARE, 1);
        for (int pixel = 0; pixel < image.values.length; pixel++) {
            image.values[pixel] += pixel % SIZE > 60 + pixel / SIZE / 2 ? 5 : 0;
        }
        assertEquals(0, find(image, 50).count());
    }

    @Test
    void leavesCellWallsAlone() {
        assertEquals(0, find(standardized(ExampleMicrograph.intact()), 50).count());
    }

    @Test
    void findsTheScratchesOfTheExample() {
        ImagePlus image = ExampleMicrograph.scratched();
        Mask found = find(standardized(image), 50);
        ImageProcessor intact = ExampleMicrograph.intact().getProcessor();
        assertMatches(
                Mask.where(
                        found.shape, i -> intact.get(i) != image.getProcessor().get(i)),
                found);
    }

    @Test
    void sensitivityOnlyAddsMarks() {
        Raster cells = standardized(ExampleMicrograph.scratched());
        Mask few = find(cells, 0);
        Mask many = find(cells, 100);
        assertEquals(1, share(few, many));
        assertTrue(many.count() > few.count());
    }

    @Test
    void unusablePixelsAreNoScratch() {
        Raster image = grain(SQUARE, 1);
        for (int pixel = 0; pixel < image.values.length; pixel++) {
            image.values[pixel] += 6;
        }
        Mask gap = stroke(STRAIGHT, 3);
        cover(image, gap, 0, 1);
        assertMatches(gap, find(image, 50));
        assertEquals(
                0,
                Scratches.find(new Sample(image, gap.inverted()), 50, Job.unwatched())
                        .count());
    }

    @Test
    void takesTinyAndConstantImages() {
        for (int[] size : new int[][] {{1, 1}, {1, 90}, {90, 1}, {2, 2}, {7, 5}, {300, 3}}) {
            assertEquals(0, find(grain(new Shape(size), 2), 50).count());
        }
        assertEquals(0, find(new Raster(SQUARE, 1), 100).count());
    }

    @Test
    void threadsChangeNothing() {
        Raster cells = standardized(ExampleMicrograph.scratched());
        Sample sample = new Sample(cells, Mask.full(cells.shape));
        assertArrayEquals(
                Scratches.find(sample, 90, Job.unwatched().withThreads(1)).marked,
                Scratches.find(sample, 90, Job.unwatched().withThreads(8)).marked);
    }

    @Test
    void canBeCancelled() {
        Job stopped = Job.watchedBy(new Watcher() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        Sample sample = new Sample(grain(SQUARE, 1), Mask.full(SQUARE));
        assertThrows(Cancelled.class, () -> Scratches.find(sample, 50, stopped));
    }

    private static Mask find(Raster image, double sensitivity) {
        return Scratches.find(new Sample(image, Mask.full(image.shape)), sensitivity, Job.unwatched());
    }

    private static void assertMatches(Mask truth, Mask found) {
        double recall = share(truth, found);
        double precision = share(found, Morphology.dilate(truth, new int[] {2, 2}));
        assertTrue(recall > 0.9 && precision > 0.95, "recall " + recall + ", precision " + precision);
    }

    private static double share(Mask of, Mask within) {
        return of.and(within).count() / (double) of.count();
    }

    private static Mask stroke(java.awt.Shape path, int width) {
        java.awt.Shape outline = new BasicStroke(width).createStrokedShape(path);
        return Mask.where(SQUARE, pixel -> outline.contains(pixel % SIZE, pixel / SIZE));
    }

    private static Raster grain(Shape shape, int channels) {
        Raster noise = new Raster(shape, channels);
        Rng random = new Rng(1);
        for (int i = 0; i < noise.values.length; i++) {
            noise.values[i] = 2.5f * (float) random.nextGaussian();
        }
        return Filters.blurPlanes(noise, 0.7, Edge.MIRROR);
    }

    private static Raster cover(Raster image, Mask where, float value, float opacity) {
        for (int pixel : where.pixels()) {
            for (int c = 0; c < image.channels; c++) {
                image.set(pixel, c, (1 - opacity) * image.get(pixel, c) + opacity * value);
            }
        }
        return image;
    }

    private static Raster standardized(ImagePlus image) {
        ImageProcessor pixels = image.getProcessor();
        ij.process.ImageStatistics statistics = pixels.getStats();
        Raster raster = new Raster(new Shape(image.getWidth(), image.getHeight()), 1);
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = (float) ((pixels.getf(i) - statistics.mean) / statistics.stdDev);
        }
        return raster;
    }
}
