package texsynth.detect.fixed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.detect.Drawn.disk;
import static texsynth.detect.Drawn.plane;
import static texsynth.detect.Drawn.region;
import static texsynth.detect.Drawn.seeking;
import static texsynth.detect.Drawn.stack;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.ops.Channels;
import texsynth.ops.DetectSettings;
import texsynth.ops.Detection;
import texsynth.ops.Region;
import texsynth.run.Refusal;

class FixedDefectsTest {
    private static DetectSettings fixed() {
        return seeking(DetectSettings.Kind.FIXED);
    }

    private static double scene(int x, int y, int t) {
        return 500 + 40 * Math.sin(0.5 * x + 2.4 * t) * Math.sin(0.4 * y + 1.7 * t * t);
    }

    @Test
    void marksWhatStaysAndNotWhatMoves() {
        Channels<?> movie = stack(160, 120, 9, (x, y, t, noise) -> {
            double shade = (1 - 0.3 * disk(x - 40, y - 40, 7)) * (1 - 0.5 * disk(x - 20 - 15 * t, y - 90, 7));
            double hot = x == 100 && y == 30 || x / 2 == 60 && y / 2 == 25 ? 300 : 0;
            return x == 130 && y == 20 ? 470 : scene(x, y, t) * shade + hot + 4 * noise;
        });
        Region.Builder last = new Region.Builder(160, 120);
        Detection.findInStack(movie, fixed()).forEach(at -> last.add(at[0], at[2] == 8 ? at[1] : -1));
        Region pixels =
                region(160, 120, (x, y) -> x == 100 && y == 30 || x / 2 == 60 && y / 2 == 25 || x == 130 && y == 20);
        Region shadow = last.build().within(region(160, 120, (x, y) -> Math.hypot(x - 40, y - 40) < 15));
        assertEquals(
                0,
                region(160, 120, (x, y) -> Math.hypot(x - 40, y - 40) <= 8)
                        .without(shadow)
                        .size());
        assertEquals(pixels, last.build().without(shadow));
    }

    @Test
    void anObjectThatIsOnlyRoughlyCenteredStays() {
        Channels<?> fields = stack(
                120,
                120,
                8,
                (x, y, t, noise) ->
                        scene(x, y, t) * (1 - 0.7 * disk(x - 60 - 4 * Math.cos(t), y - 60 - 4 * Math.sin(t), 12))
                                + 4 * noise);
        assertEquals(0, Detection.findInStack(fields, fixed()).size());
    }

    @Test
    void darkFramesShowTheirHotPixels() {
        Channels<?> dark = stack(64, 64, 5, (x, y, t, noise) -> 100 + 3 * noise + (x == 9 && y == 50 ? 40 : 0));
        assertEquals(5, Detection.findInStack(dark, fixed()).size());
    }

    @Test
    void aSinglePlaneAndAStillSceneAreRefused() {
        Channels<?> plane = plane(64, 64, (x, y, t, noise) -> scene(x, y, 0));
        assertTrue(assertThrows(Refusal.class, () -> Detection.find(plane, fixed()))
                .getMessage()
                .contains("only 1"));
        Channels<?> still = stack(96, 96, 6, (x, y, t, noise) -> scene(x, y, 0) * (1 + 0.1 * t) + 20 * noise);
        assertTrue(assertThrows(Refusal.class, () -> Detection.findInStack(still, fixed()))
                .getMessage()
                .contains("changes too little"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 30", "30, 1", "2, 2", "9, 5"})
    void tinyStacksOfNoiseHaveNoDefects(int width, int height) {
        Channels<?> stack = stack(width, height, 4, (x, y, t, noise) -> 100 + 10 * noise);
        assertEquals(0, Detection.findInStack(stack, fixed()).size());
        assertEquals(
                0,
                Detection.findInStack(stack, seeking(DetectSettings.Kind.GAPS)).size());
    }
}
