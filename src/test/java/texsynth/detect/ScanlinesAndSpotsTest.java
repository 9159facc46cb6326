package texsynth.detect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.detect.spots.Spots;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.run.Watcher;

class ScanlinesAndSpotsTest {
    private static final Shape SHAPE = new Shape(120, 90);
    private static final Job JOB = Job.unwatched();

    @ParameterizedTest
    @CsvSource({"40, 1, 0, 120, 2", "40, 3, 20, 70, -2", "1, 5, 60, 120, 2", "0, 1, 0, 120, 3", "88, 2, 0, 120, -3"})
    void findsAScarAndNothingElse(int top, int height, int left, int right, float offset) {
        Sample plane = texture(1, 0.1);
        Mask scar = where((x, y) -> y >= top && y < top + height && x >= left && x < right);
        shift(plane, scar, 0, offset);
        assertFinds(scar, Scanlines.find(plane, 50, JOB));
    }

    @Test
    void followsAScarThatFlipsInOneChannel() {
        Sample plane = texture(3, 0.1);
        shift(plane, where((x, y) -> y == 30 && x < 60), 2, 2);
        shift(plane, where((x, y) -> y == 30 && x > 61), 2, -2);
        assertFinds(where((x, y) -> y == 30), Scanlines.find(plane, 50, JOB));
    }

    @Test
    void findsADroppedColumnThatIsNoDarkerThanTheNoise() {
        Rng rng = new Rng(2);
        Sample plane = drawn(SHAPE, 1, (x, y) -> x == 50 ? -1 : rng.nextGaussian());
        assertTrue(Scanlines.find(plane, 50, JOB).and(where((x, y) -> x == 50)).count() >= 85);
    }

    @Test
    void stripsFindWhatTheWholePlaneDoes() {
        Shape shape = new Shape(300, 600);
        Rng rng = new Rng(4);
        // The strips meet at rows 200 and 400, and at column 150.
        Sample plane = drawn(
                shape,
                1,
                (x, y) -> 0.1 * rng.nextGaussian()
                        + (y >= 198 && y < 202 || y == 400 && x > 90 || y == 0 || x == 149 && y > 300 ? 1 : 0));
        PixelSet none = PixelSet.empty(shape);
        PixelSet whole = Detector.ofWholePlane(Scanlines::find).find(viewOf(plane), none, 50, JOB);
        assertTrue(whole.size() > 1900);
        assertEquals(whole, Scanlines.inStrips(viewOf(plane), none, 50, JOB));
    }

    @Test
    void edgesAndEnlargedLatticesAreNoScars() {
        assertClean(drawn(SHAPE, 1, (x, y) -> y < 40 ? -1 : 1), 50);
        assertClean(drawn(SHAPE, 1, (x, y) -> Math.sin(x * 2 / 3 * 0.4) + Math.sin(y * 2 / 3 * 0.4)), 50);
        assertClean(drawn(SHAPE, 1, (x, y) -> 2 * Math.sin(x * 0.3) * Math.sin((y - 40) * 0.3)), 50);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.1, 2"})
    void findsHotAndDeadPixelsAndDust(double noise, int channel) {
        Sample plane = texture(3, noise);
        Mask hot = where((x, y) -> x == 10 && y == 10 || x == 60 && y == 0 || x / 2 == 45 && y == 70);
        Mask dark = where((x, y) -> x == 100 && y == 20 || Math.hypot(x - 40, y - 50) <= 3);
        shift(plane, hot, channel, 6);
        shift(plane, dark, channel, -6);
        Mask rim = where((x, y) -> Math.hypot(x - 40, y - 50) > 3 && Math.hypot(x - 40, y - 50) < 7);
        assertFinds(
                Mask.where(SHAPE, i -> hot.marked[i] || dark.marked[i]),
                spots(plane, 50, JOB).and(rim.inverted()));
    }

    @ParameterizedTest
    @CsvSource({"0.8", "1.2", "2.5"})
    void blurredPunctaAreNoSpots(double sigma) {
        assertClean(
                drawn(SHAPE, 1, (x, y) -> 9 * Math.exp(-Math.pow(Math.hypot(x % 30 - 15, y % 30 - 15) / sigma, 2) / 2)),
                50);
    }

    @Test
    void unusablePixelsAreNoDefects() {
        Sample plane = drawn(SHAPE, 1, (x, y) -> 3);
        Mask holes = where((x, y) -> y == 20 || x == 30 || x % 17 == 5 && y % 13 == 2);
        shift(plane, holes, 0, -3);
        assertTrue(Scanlines.find(plane, 50, JOB).count() > 0
                && spots(plane, 50, JOB).count() > 0);
        assertClean(new Sample(plane.raster, holes.inverted()), 100);
        assertClean(new Sample(plane.raster, new Mask(SHAPE)), 100);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 40", "40, 1", "2, 2", "3, 9", "9, 4", "8, 8"})
    void smallImagesAreClean(int width, int height) {
        Shape shape = new Shape(width, height);
        Rng rng = new Rng(3);
        assertClean(drawn(shape, 2, (x, y) -> 0), 100);
        assertClean(drawn(shape, 1, (x, y) -> rng.nextDouble()), 0);
    }

    @Test
    void fainterDefectsAppearAsSensitivityRises() {
        Sample scarred = texture(1, 0.1);
        Sample spotted = texture(1, 0.1);
        for (int i = 1; i <= 8; i++) {
            int at = 10 * i;
            shift(scarred, where((x, y) -> y == at), 0, 0.015f * i * i);
            shift(spotted, where((x, y) -> y == at && x % 20 == 9), 0, 0.03f * i * i);
        }
        for (int level = 0; level < 100; level += 50) {
            assertTrue(Scanlines.find(scarred, level, JOB).count()
                    < Scanlines.find(scarred, level + 50, JOB).count());
            assertTrue(spots(spotted, level, JOB).count()
                    < spots(spotted, level + 50, JOB).count());
        }
    }

    @Test
    void bothCanBeCancelled() {
        Job stopped = Job.watchedBy(new Watcher() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThrows(Cancelled.class, () -> Scanlines.find(texture(1, 0), 50, stopped));
        assertThrows(Cancelled.class, () -> spots(texture(1, 0), 50, stopped));
    }

    private static ImageView viewOf(Sample plane) {
        double[][] channels = new double[plane.raster.channels][plane.shape().count()];
        for (int i = 0; i < plane.raster.values.length; i++) {
            channels[i % channels.length][i / channels.length] = plane.raster.values[i];
        }
        return new ArrayImage(plane.shape(), channels);
    }

    private static Mask spots(Sample plane, double sensitivity, Job job) {
        PixelSet excluded =
                PixelSet.of(plane.shape(), Arrays.stream(plane.usable.inverted().pixels()));
        return Spots.find(viewOf(plane), excluded, sensitivity, job).crop(Box.all(plane.shape()));
    }

    private static void assertFinds(Mask expected, Mask found) {
        assertArrayEquals(expected.pixels(), found.pixels());
    }

    private static void assertClean(Sample plane, double sensitivity) {
        assertEquals(0, Scanlines.find(plane, sensitivity, JOB).count(), "scan lines");
        assertEquals(0, spots(plane, sensitivity, JOB).count(), "spots");
    }

    private static Sample texture(int channels, double noise) {
        Rng rng = new Rng(1);
        return drawn(SHAPE, channels, (x, y) -> Math.sin(0.15 * x + 0.1 * y) + noise * rng.nextGaussian());
    }

    private static Sample drawn(Shape shape, int channels, ToDoubleBiFunction<Integer, Integer> value) {
        Raster raster = new Raster(shape, channels);
        for (int i = 0; i < raster.values.length; i++) {
            int pixel = i / channels;
            raster.values[i] = (float) value.applyAsDouble(shape.coordinate(pixel, 0), shape.coordinate(pixel, 1));
        }
        return new Sample(raster, Mask.full(shape));
    }

    private static Mask where(BiPredicate<Integer, Integer> isMarked) {
        return Mask.where(SHAPE, pixel -> isMarked.test(SHAPE.coordinate(pixel, 0), SHAPE.coordinate(pixel, 1)));
    }

    private static void shift(Sample plane, Mask pixels, int channel, float offset) {
        for (int pixel : pixels.pixels()) {
            plane.raster.set(pixel, channel, plane.raster.get(pixel, channel) + offset);
        }
    }
}
