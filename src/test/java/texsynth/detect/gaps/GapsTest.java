package texsynth.detect.gaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static texsynth.detect.Drawn.colors;
import static texsynth.detect.Drawn.disk;
import static texsynth.detect.Drawn.plane;
import static texsynth.detect.Drawn.region;
import static texsynth.detect.Drawn.seeking;
import static texsynth.detect.Drawn.stack;

import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.ops.Channels;
import texsynth.ops.DetectSettings;
import texsynth.ops.Detection;
import texsynth.ops.Region;

class GapsTest {
    private static final int SIDE = 120;

    private static DetectSettings gaps() {
        return seeking(DetectSettings.Kind.GAPS);
    }

    private static double specimen(int x, int y, double noise) {
        return 120 + 40 * Math.sin(0.2 * x) * Math.cos(0.15 * y) + 5 * noise;
    }

    private static Channels<?> blanked(Region area, double tone) {
        return plane(SIDE, SIDE, (x, y, p, noise) -> area.contains(x, y) ? tone : specimen(x, y, noise));
    }

    private static Region where(BiPredicate<Integer, Integer> holds) {
        return region(SIDE, SIDE, holds);
    }

    @Property(seed = "1", tries = 40)
    void aTileIsFoundExactlyWhereverItLies(
            @ForAll @IntRange(max = 80) int left,
            @ForAll @IntRange(max = 80) int top,
            @ForAll @IntRange(min = 16, max = 40) int width,
            @ForAll @IntRange(min = 16, max = 40) int height,
            @ForAll boolean isSaturated) {
        Region tile = where((x, y) -> x >= left && x < left + width && y >= top && y < top + height);
        assertEquals(tile, Detection.find(blanked(tile, isSaturated ? 255 : 0), gaps()));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "5, 0", "20, 255", "6, 120", "4, NaN"})
    void aGridOfSeamsIsFoundWithItsLastOnes(int width, double tone) {
        Region seams = where((x, y) -> x % 40 >= 40 - width || y % 40 >= 40 - width);
        assertEquals(seams, Detection.find(blanked(seams, tone), gaps()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN})
    void paddingStaysAroundAMissingTile(double tone) {
        Region padding = where((x, y) -> x < 6 || y < 10 || y >= 112);
        Region tile = where((x, y) -> x >= 40 && x < 80 && y >= 10 && y < 50);
        Channels<?> plane = blanked(padding.with(tile), tone);
        assertEquals(tile, Detection.find(plane, gaps()));
        assertEquals(
                0,
                padding.without(Detection.find(plane, gaps().keepAnnotations(false)))
                        .size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.035, 0.1, 0.5})
    void theCornersOfARotatedImageStay(double angle) {
        Region corners = where((x, y) -> Math.max(
                        Math.abs((x - 60) * Math.cos(angle) + (y - 60) * Math.sin(angle)),
                        Math.abs((y - 60) * Math.cos(angle) - (x - 60) * Math.sin(angle)))
                > 52);
        assertEquals(0, Detection.find(blanked(corners, 0), gaps()).size());
    }

    @Test
    void clippedAreasAndDrawingsStay() {
        Channels<?> clipped = plane(
                SIDE, SIDE, (x, y, p, noise) -> Math.max(0, Math.min(255, 120 + 300 * Math.sin(0.08 * x) + 5 * noise)));
        assertEquals(0, Detection.find(clipped, gaps()).size());
        assertEquals(
                0,
                Detection.find(plane(SIDE, SIDE, (x, y, p, noise) -> x / 40 + y / 40 * 3), gaps())
                        .size());
    }

    @Test
    void scatteredNaNPixelsAreGaps() {
        Region holes = where((x, y) -> Math.hypot(x - 50, y - 60) < 9 || x == 7 && y == 100);
        assertEquals(holes, Detection.find(blanked(holes, Double.NaN), gaps()));
    }

    @Test
    void blankSaturatedAndDarkFramesAreLost() {
        Channels<?> movie = stack(48, 40, 10, (x, y, t, noise) -> switch (t) {
            case 0, 4, 5 -> 0;
            case 7 -> 20 + 2 * noise;
            case 9 -> 255;
            case 2 -> y >= 25 ? 0 : specimen(x, y, noise);
            default -> specimen(x + t, y, noise);
        });
        int[] marked = new int[10];
        Detection.findInStack(movie, gaps()).forEach(position -> marked[position[2]]++);
        assertArrayEquals(new int[] {1920, 0, 720, 0, 1920, 1920, 0, 1920, 0, 1920}, marked);
    }

    @Test
    void emptyEndsOfAVolumeAndUnusedChannelsAreNotLost() {
        Channels<?> ball = stack(
                48,
                48,
                12,
                (x, y, z, noise) -> Math.max(0, 100 - 5 * Math.hypot(Math.hypot(x - 24, y - 24), 6 * (z - 6)))
                        * (1 + 0.05 * noise));
        assertEquals(0, Detection.findInStack(ball, gaps()).size());
        assertEquals(
                0,
                Detection.find(colors(48, 48, (x, y, c, noise) -> c == 2 ? 0 : specimen(x, y, noise)), gaps())
                        .size());
    }

    @Test
    void aMovieThatRestsLosesNoFrame() {
        Channels<?> blinking =
                stack(48, 48, 6, (x, y, t, noise) -> 100 + 3 * noise + t % 2 * 500 * disk(x - 20, y - 20, 4));
        assertEquals(0, Detection.findInStack(blinking, gaps()).size());
    }
}
