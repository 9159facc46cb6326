package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.rectangle;
import static texsynth.Fixtures.waves;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.run.Job;
import texsynth.run.Refusal;

class ProtectedRegionTest {
    private static final long[] SIZE = {64, 48};

    @Property(seed = "1", tries = 25)
    void protectedPixelsAreNeitherFilledNorSources(
            @ForAll @IntRange(max = 50) int left,
            @ForAll @IntRange(max = 40) int top,
            @ForAll @IntRange(min = 1, max = 64) int width,
            @ForAll @IntRange(min = 1, max = 20) int height,
            @ForAll boolean constrained) {
        Region marks = rectangle(SIZE, 20, 10, 6, 28);
        Region kept = rectangle(SIZE, left, top, width, height);
        FillSettings<?> settings = constrained ? new ConstrainedSettings() : new RepairSettings();
        SourceMap map = Repairs.fill(Channels.of(waves(SIZE)), marks, settings.protect(kept))
                .sourceMap();
        assertEquals(marks.without(kept), map.region());
        map.forEach((target, source) -> assertTrue(!kept.contains(source[0], source[1])));
    }

    @Test
    void aRegionMayBeOfOnePlaneOrOfTheWholeStack() {
        Channels<FloatType> stack = Channels.of(waves(64, 48, 2));
        Region marks = new Region.Builder(64, 48, 2)
                .add(9, 9, 0)
                .add(9, 9, 1)
                .add(30, 9, 1)
                .build();
        Region second = new Region.Builder(64, 48, 2).add(9, 9, 1).build();
        assertEquals(marks.without(second), filled(stack, marks, second));
        assertEquals(1, filled(stack, marks, rectangle(SIZE, 9, 9, 1, 1)).size());
        assertThrows(Refusal.class, () -> filled(stack, marks, rectangle(new long[] {48, 64}, 0, 0, 1, 1)));
    }

    @Test
    void protectingAllTheRestIsRefused() {
        Region marks = rectangle(SIZE, 9, 9, 4, 4);
        assertThrows(
                Refusal.class, () -> filled(Channels.of(waves(SIZE)), marks, new Region(marks.pixels.complement())));
    }

    @Test
    void detectionPassesOverAProtectedRegion() {
        Img<FloatType> image = waves(SIZE);
        image.getAt(10, 10).set(5000);
        image.getAt(40, 30).set(5000);
        DetectSettings spots = new DetectSettings().kind(DetectSettings.Kind.SPOTS);
        Region kept = rectangle(SIZE, 5, 5, 10, 10);
        Region found = Detection.find(Channels.of(image), spots.protect(kept), Job.unwatched());
        assertTrue(found.contains(40, 30));
        assertEquals(0, found.within(kept).size());
        assertEquals(
                0,
                Detection.find(
                                Channels.of(image),
                                spots.protect(kept.with(new Region(kept.pixels.complement()))),
                                Job.unwatched())
                        .size());
    }

    private static Region filled(Channels<FloatType> image, Region marks, Region kept) {
        return Repairs.fill(image, marks, new RepairSettings().protect(kept))
                .sourceMap()
                .region();
    }
}
