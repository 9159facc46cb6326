package texsynth.detect.scratches;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import texsynth.bridge.example.ExampleMicrograph;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.image.PixelSet;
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
    void findsWideScratches() {
        Shape shape = new Shape(400, 400);
        for (int width : new int[] {14, 20, 35, 60}) {
            Mask scratch = stroke(shape, new Line2D.Double(-40, 90, 440, 300), width);
            assertMatches(scratch, find(cover(grain(shape, 1), scratch, width % 20 == 0 ? -5 : 5, 0.7f), 50));
        }
    }

    @Test
    void findsAShortScratchButNoSpot() {
        Mask scratch = stroke(new Line2D.Double(60, 60, 100, 80), 4);
        Mask spot = stroke(new Ellipse2D.Double(170, 170, 10, 8), 12);
        assertMatches(scratch, find(cover(cover(grain(SQUARE, 1), scratch, 12, 0.8f), spot, 12, 0.8f), 50));
    }

    @Test
    void findsBeadedAndDoubledScratches() {
        Mask band = stroke(STRAIGHT, 5);
        Mask beads = band.and(Mask.where(SQUARE, pixel -> pixel % SIZE % 10 < 7));
        assertMatches(band, find(cover(cover(grain(SQUARE, 1), band, 8, 0.3f), beads, 8, 0.7f), 50));
        Mask twins = stroke(STRAIGHT, 13).and(band.inverted());
        assertTrue(share(twins, find(cover(grain(SQUARE, 1), twins, -8, 0.7f), 50)) > 0.9);
    }

    @Test
    void findsACrack() {
        Path2D zigzag = new Path2D.Double();
        zigzag.moveTo(100, 0);
        Rng random = new Rng(2);
        for (int y = 10; y < 150; y += 10) {
            zigzag.lineTo(100 + y / 3.0 + 5 * random.nextDouble(), y);
        }
        Mask crack = stroke(zigzag, 3);
        assertMatches(crack, find(cover(grain(SQUARE, 1), crack, -8, 0.8f), 50));
    }

    @Test
    void followsAScratchFromTileToTile() {
        Shape shape = new Shape(2 * LineSearch.TILE + 100, 120);
        Mask scratch = stroke(shape, new Line2D.Double(30, 25, shape.size(0) - 30, 95), 4);
        Mask found = find(cover(grain(shape, 1), scratch, 5, 0.7f), 50);
        assertMatches(scratch, found);
        assertTrue(share(scratch, found) > 0.995);
    }

    @Test
    void unitsAndHotPixelsChangeLittle() {
        Mask scratch = stroke(S_CURVE, 3);
        for (float unit : new float[] {1e-20f, 1e20f}) {
            Raster image = new Raster(SQUARE, 1).plus(cover(grain(SQUARE, 1), scratch, 4, 0.7f), unit);
            image.values[200] = Float.MAX_VALUE;
            assertMatches(scratch, find(image, 50));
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
        Mask some = find(cells, 50);
        Mask many = find(cells, 100);
        assertEquals(1, share(few, some));
        assertEquals(1, share(some, many));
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
        PixelSet excluded = PixelSet.of(SQUARE, Arrays.stream(gap.pixels()));
        assertEquals(
                0,
                Scratches.find(Scene.view(image), excluded, 50, Job.unwatched()).size());
        assertEquals(0, find(cover(image, gap, Float.NaN, 1), 50).count());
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
        assertArrayEquals(
                find(cells, 90, Job.unwatched().withThreads(1)).marked,
                find(cells, 90, Job.unwatched().withThreads(8)).marked);
    }

    @Test
    void canBeCancelled() {
        Job stopped = Job.watchedBy(new Watcher() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThrows(Cancelled.class, () -> find(grain(SQUARE, 1), 50, stopped));
    }

    private static Mask find(Raster image, double sensitivity) {
        return find(image, sensitivity, Job.unwatched());
    }

    private static Mask find(Raster image, double sensitivity, Job job) {
        return Scratches.find(Scene.view(image), PixelSet.empty(image.shape), sensitivity, job)
                .crop(Box.all(image.shape));
    }

    private static void assertMatches(Mask truth, Mask found) {
        double recall = share(truth, found);
        double precision = share(found, Morphology.dilate(truth, new int[] {2, 2}));
        assertTrue(recall > 0.9 && precision > 0.93, "recall " + recall + ", precision " + precision);
    }

    private static double share(Mask of, Mask within) {
        return of.and(within).count() / (double) of.count();
    }

    private static Mask stroke(java.awt.Shape path, int width) {
        return stroke(SQUARE, path, width);
    }

    private static Mask stroke(Shape shape, java.awt.Shape path, int width) {
        java.awt.Shape outline = new BasicStroke(width).createStrokedShape(path);
        return Mask.where(shape, pixel -> outline.contains(pixel % shape.size(0), pixel / shape.size(0)));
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
