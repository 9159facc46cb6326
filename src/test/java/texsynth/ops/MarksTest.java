package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.imglib2.type.numeric.real.FloatType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.Scratched;
import texsynth.run.Job;
import texsynth.run.Refusal;

class MarksTest {
    private static final int SIDE = 256;
    private static final long[] SIZE = {SIDE, SIDE};
    private static final Region NONE = new Region.Builder(SIZE).build();
    private static final Scratched CLEAN = Scratched.specimen(SIDE, SIDE, 1);
    /** It has half its depth at 3 pixels from its middle, and a fiftieth at 7. */
    private static final Channels<FloatType> SCRATCHED =
            Channels.of(CLEAN.plus(200, Scratched.arc(6)).img());

    /** The pixels between two distances from the arc's middle. */
    private static Region band(double from, double to) {
        Region.Builder band = new Region.Builder(SIZE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            double offset = Math.hypot(i % SIDE + 350, i / SIDE + 250) - 610;
            if (offset >= from && offset <= to) {
                band.add(i % SIDE, i / SIDE);
            }
        }
        return band.build();
    }

    private static void assertFits(Region fitted) {
        assertTrue(band(-4, 4).without(fitted).size() < 0.01 * fitted.size());
        assertEquals(0, fitted.without(band(-9, 9)).size(), 0.03 * fitted.size());
    }

    @ParameterizedTest
    @CsvSource({"-2, 2", "0, 6", "-7, 7", "-18, 14"})
    void thinSlippedExactAndFatStrokesAllComeToTheScratch(double from, double to) {
        assertFits(Marks.fit(SCRATCHED, band(from, to)));
    }

    @Property(seed = "1", tries = 6)
    void neitherUnitsNorThreadsMatter(
            @ForAll @IntRange(min = -8, max = 8) int power, @ForAll @IntRange(min = 2, max = 5) int threads) {
        Scratched scaled = CLEAN.plus(200, Scratched.arc(6)).changed((value, i) -> Math.scalb(value, power));
        assertEquals(
                Marks.fit(SCRATCHED, band(0, 5), NONE, Job.unwatched().withThreads(1)),
                Marks.fit(
                        Channels.of(scaled.img()),
                        band(0, 5),
                        NONE,
                        Job.unwatched().withThreads(threads)));
    }

    @Test
    void marksStayWhereNothingShowsOrCanBeCompared() {
        Channels<FloatType> flat = Channels.of(CLEAN.changed((value, i) -> 7).img());
        assertEquals(0, band(-4, 4).without(Marks.fit(flat, band(-4, 4))).size());
        assertEquals(band(-999, 999), Marks.fit(SCRATCHED, band(-999, 999)));
        assertEquals(NONE, Marks.fit(SCRATCHED, NONE));
    }

    @Test
    void anOutlineOfALargeAreaIsNotShrunk() {
        assertEquals(
                0, band(-50, 50).without(Marks.fit(SCRATCHED, band(-50, 50))).size());
    }

    @Test
    void keptAndMissingPixelsStayAsTheyAreMarked() {
        Region kept = Fixtures.rectangle(SIZE, 0, 100, SIDE, 30);
        assertEquals(
                band(0, 14).within(kept),
                Marks.fit(SCRATCHED, band(0, 14), kept, Job.unwatched()).within(kept));
        Channels<FloatType> holed = Channels.of(CLEAN.plus(200, Scratched.arc(6))
                .changed((value, i) -> kept.contains((int) i % SIDE, (int) i / SIDE) ? Double.NaN : value)
                .img());
        assertEquals(
                band(0, 14).within(kept),
                Marks.fit(holed, band(0, 14), NONE, Job.unwatched()).within(kept));
    }

    @ParameterizedTest
    @CsvSource({"200, 0", "-70, 2"})
    void aClickTracesTheWholeScratch(double depth, int miss) {
        Channels<FloatType> image =
                Channels.of(CLEAN.plus(depth, Scratched.arc(6)).img());
        Region click = band(miss - 0.5, miss + 0.5).within(Fixtures.rectangle(SIZE, 0, 120, SIDE, 1));
        Region traced = Marks.trace(image, click);
        assertTrue(band(-1, 1).without(traced).size() < 0.03 * band(-1, 1).size());
        assertEquals(0, traced.without(band(-9, 9)).size());
    }

    @Test
    void aTraceBridgesAGapAndEndsWithItsScratch() {
        Channels<FloatType> image = Channels.of(CLEAN.plus(
                        150,
                        (x, y) -> y > 200 || y > 100 && y < 120
                                ? 0
                                : Scratched.arc(4).applyAsDouble(x, y))
                .img());
        Region traced = Marks.trace(image, band(-1, 1).within(Fixtures.rectangle(SIZE, 0, 50, SIDE, 8)));
        assertEquals(
                0,
                band(-1, 1)
                        .within(Fixtures.rectangle(SIZE, 0, 5, SIDE, 190))
                        .without(traced)
                        .size());
        assertEquals(
                0, traced.within(Fixtures.rectangle(SIZE, 0, 212, SIDE, 44)).size());
    }

    @Test
    void aClickOnNoiseTracesNothing() {
        Random noise = new Random(1);
        Region click = Fixtures.rectangle(SIZE, 100, 100, 1, 1);
        assertEquals(
                click,
                Marks.trace(
                        Channels.of(CLEAN.changed((value, i) -> noise.nextGaussian())
                                .img()),
                        click));
    }

    @Test
    void onlyMarksThatMissTheFlanksHaveADamagedRim() {
        assertTrue(Marks.hasDamagedRim(SCRATCHED, band(-2, 2)));
        assertTrue(Marks.hasDamagedRim(SCRATCHED, band(-1, 4)));
        assertFalse(Marks.hasDamagedRim(SCRATCHED, band(-7, 7)));
        assertFalse(Marks.hasDamagedRim(SCRATCHED, band(40, 46)));
    }

    @Test
    void marksOfAnotherSizeAreRefused() {
        Region small = Fixtures.rectangle(new long[] {20, 20}, 1, 1, 2, 2);
        assertThrows(Refusal.class, () -> Marks.fit(SCRATCHED, small, NONE, Job.unwatched()));
    }
}
