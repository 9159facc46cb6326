package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.values;
import static texsynth.Fixtures.waves;

import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.Fixtures;
import texsynth.run.Job;

class ConstrainedTest {
    private static final long[] SIZE = {70, 60};

    @Property(seed = "1", tries = 12)
    void whatLiesUnderTheMaskChangesNothing(
            @ForAll @IntRange(min = -5, max = 62) int left,
            @ForAll @IntRange(min = -5, max = 55) int top,
            @ForAll boolean exhaustive) {
        Region hole = Fixtures.rectangle(SIZE, left, top, 17, 13);
        ConstrainedSettings settings =
                new ConstrainedSettings().search(exhaustive ? SearchSettings.exhaustive() : SearchSettings.tsvq());
        Img<FloatType> image = waves(SIZE);
        double[] first = values(Repairs.fill(Channels.of(image), hole, settings).image());
        hole.forEach(position -> image.getAt(position).set(position[0] % 2 == 0 ? Float.NaN : 1e30f));
        Result<FloatType> second =
                Repairs.fill(Channels.of(image), hole, settings, Job.unwatched().withThreads(8));
        assertArrayEquals(first, values(second.image()));
        second.sourceMap().forEach((to, from) -> assertTrue(image.getAt(from).get() < 255));
    }

    @Test
    void aPeriodicPatternIsRestoredExactly() {
        Img<FloatType> image = ArrayImgs.floats(96, 96);
        Cursor<FloatType> cursor = image.localizingCursor();
        while (cursor.hasNext()) {
            cursor.next().set(cursor.getIntPosition(0) % 8 * 10 + cursor.getIntPosition(1) % 8 * 7);
        }
        RandomAccessibleInterval<FloatType> moved = Views.translate(image, -40, 9);
        Region scratch = Fixtures.rectangle(new long[] {96, 96}, 20, 45, 50, 4);
        RandomAccessibleInterval<FloatType> filled = Repairs.fill(
                        Channels.of(moved), scratch, new ConstrainedSettings())
                .image();
        assertArrayEquals(values(image), values(filled));
        assertArrayEquals(new long[] {-40, 9}, filled.minAsLongArray());
    }
}
