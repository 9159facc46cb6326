package texsynth.detect.spots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.detect.Drawn.colors;
import static texsynth.detect.Drawn.disk;
import static texsynth.detect.Drawn.plane;
import static texsynth.detect.Drawn.region;
import static texsynth.detect.Drawn.seeking;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.ops.Channels;
import texsynth.ops.DetectSettings;
import texsynth.ops.Detection;
import texsynth.ops.Region;
import texsynth.run.Job;

class SpotsTest {
    private static DetectSettings spots() {
        return seeking(DetectSettings.Kind.SPOTS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 6, 10, 15})
    void softDustIsMarkedWithItsFlankAndLittleMore(double radius) {
        Region found = Detection.find(
                plane(
                        160,
                        140,
                        (x, y, p, noise) -> (200 - 0.1 * x) * (1 - 0.5 * disk(x - 70, y - 60, radius)) + 2 * noise),
                spots());
        assertEquals(
                0,
                region(160, 140, (x, y) -> disk(x - 70, y - 60, radius) > 0.05)
                        .without(found)
                        .size());
        assertEquals(
                0,
                found.without(region(160, 140, (x, y) -> Math.hypot(x - 70, y - 60) < 1.4 * radius + 4))
                        .size());
    }

    @Test
    void dustWhereTilesMeetIsWholeOnAnyNumberOfThreads() {
        Channels<?> plane = plane(600, 100, (x, y, p, noise) -> 200 - 100 * disk(x - 300, y - 50, 9) + 2 * noise);
        Region found = Detection.find(plane, spots(), Job.unwatched().withThreads(1));
        assertEquals(
                0,
                region(600, 100, (x, y) -> Math.hypot(x - 300, y - 50) <= 10)
                        .without(found)
                        .size());
        assertEquals(found, Detection.find(plane, spots(), Job.unwatched().withThreads(3)));
    }

    @Test
    void deadPixelsInDiffractionDisksAreMarkedAndTheDisksStay() {
        // In the middle of one disk, and on the flanks of two others.
        Region dead = region(128, 128, (x, y) -> x == 16 && y == 16 || x == 51 && y == 48 || x == 82 && y == 18);
        Channels<?> pattern = plane(128, 128, (x, y, p, noise) -> {
            double light = 4 + 400 * disk(x % 32 - 16, y % 32 - 16, 3.5);
            return dead.contains(x, y) ? 0 : Math.max(0, light + Math.sqrt(light) * noise);
        });
        assertEquals(dead, Detection.find(pattern, spots()));
    }

    @Test
    void oneSaturatedPixelHidesNoFainterSpeck() {
        Region speck = region(100, 100, (x, y) -> x / 2 == 30 && y / 2 == 20);
        Channels<?> plane = plane(
                100,
                100,
                (x, y, p, noise) -> x == 9 && y == 9 ? 65535 : 500 + 5 * noise + (speck.contains(x, y) ? 150 : 0));
        assertEquals(speck.with(region(100, 100, (x, y) -> x == 9 && y == 9)), Detection.find(plane, spots()));
    }

    @Test
    void aStainedNucleusStaysBesideGreyDust() {
        double[] stain = {0.55, 0.6, 0.15};
        Region found = Detection.find(
                colors(
                        160,
                        100,
                        (x, y, c, noise) ->
                                220 * (1 - 0.5 * disk(x - 40, y - 50, 6) - stain[c] * disk(x - 120, y - 50, 6))
                                        + 2 * noise),
                spots());
        assertTrue(found.contains(40, 50));
        assertFalse(found.contains(120, 50));
    }

    @Test
    void manyBeadsOfOneSizeStayUnlessTheSensitivityIsHigh() {
        Channels<?> beads =
                plane(240, 240, (x, y, p, noise) -> 200 - 100 * disk(x % 60 - 30, y % 60 - 30, 5) + 2 * noise);
        List<String> notes = new ArrayList<>();
        assertEquals(0, Detection.find(beads, spots(), Fixtures.noting(notes)).size());
        assertTrue(notes.get(0).contains("sensitivity=75"));
        assertTrue(Detection.find(beads, spots().sensitivity(75)).contains(90, 90));
    }
}
