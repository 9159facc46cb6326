package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.values;
import static texsynth.Scratched.arc;
import static texsynth.Scratched.lines;
import static texsynth.Scratched.specimen;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Scratched;
import texsynth.ops.DestripeReport.Effect;

/** Each kind of damage, on a specimen whose truth is known. */
class DestripingTest {
    private static final Scratched CELLS = specimen(256, 256, 1);

    private static Destriped<FloatType> clean(Scratched image) {
        return clean(image, new DestripeSettings());
    }

    private static Destriped<FloatType> clean(Scratched image, DestripeSettings settings) {
        return Destriping.remove(Channels.of(image.img()), settings);
    }

    private static void assertLeft(double most, Scratched image, Destriped<FloatType> result) {
        double left = image.errorLeft(values(result.image()));
        assertTrue(left < most, left + " of the error is left: " + result.report());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 23, 45, 90, 131, 178})
    void parallelLinesGoAndTheirDirectionIsNamed(double degrees) {
        Scratched image = CELLS.plus(6, lines(degrees, 2, 2));
        Destriped<FloatType> result = clean(image);
        assertLeft(0.6, image, result);
        assertEquals(0, Math.sin(Math.toRadians(result.report().directions()[0] - degrees)), 0.03);
    }

    @Test
    void crossingLinesGoTogetherUnlessAnAngleIsGiven() {
        Scratched one = CELLS.plus(6, lines(120, 2, 3));
        Scratched both = one.plus(6, lines(35, 2, 2));
        Destriped<FloatType> all = clean(both);
        assertLeft(0.6, both, all);
        assertArrayEquals(
                new double[] {35, 120},
                Arrays.stream(all.report().directions()).sorted().toArray(),
                1);

        Destriped<FloatType> limited = clean(both, new DestripeSettings().angle(-143));
        assertArrayEquals(new double[] {35}, limited.report().directions(), 1);
        assertLeft(0.6, new Scratched(256, 256, one.values(), both.values()), limited);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 60})
    void eachChannelTellsWhetherItsStripesAddOrScale(double degrees) {
        Scratched lit =
                CELLS.changed((value, i) -> value / 4 + 0.7 * (i % 256) + 20).asTruth();
        Scratched added = lit.plus(9, lines(degrees, 1.5, 4));
        Scratched scaled = lit.scaledBy(0.09, lines(degrees, 1.5, 5));
        Destriped<FloatType> result =
                Destriping.remove(Channels.of(List.of(added.img(), scaled.img(), CELLS.img())), new DestripeSettings());
        assertEquals(Effect.ADDITIVE, result.report().effect(0));
        assertEquals(Effect.MULTIPLICATIVE, result.report().effect(1));
        assertEquals(Effect.UNKNOWN, result.report().effect(2));
        assertTrue(added.errorLeft(values(result.channels().channel(0))) < 0.5);
        assertTrue(scaled.errorLeft(values(result.channels().channel(1))) < 0.5);
        assertArrayEquals(values(CELLS.img()), values(result.channels().channel(2)));
    }

    @Test
    void colorsThatShareTheirScratchesAreCleanedBetterTogether() {
        // A stain that darkens one color as it brightens another cancels in their mixture.
        Scratched red = CELLS.changed((value, i) -> value + 25 * new Random((long) i * 7919).nextGaussian());
        Scratched green = red.changed((value, i) -> 300 - value);
        List<Scratched> colors = List.of(red, green, green).stream()
                .map(color -> color.asTruth().plus(4, lines(70, 2, 6)))
                .toList();
        Channels<FloatType> image =
                Channels.of(colors.stream().map(Scratched::img).toList());
        double[] left = new double[2];
        for (int together = 0; together < 2; together++) {
            Destriped<FloatType> result = Destriping.remove(image, new DestripeSettings().color(together == 1));
            left[together] = colors.get(0).errorLeft(values(result.channels().channel(0)));
        }
        assertTrue(left[1] < 0.6 && left[1] < 0.8 * left[0], Arrays.toString(left));
    }

    @Test
    void aRandomGainOnEachRowGoes() {
        double[] gains = new Random(7).doubles(256, -0.14, 0.14).toArray();
        Scratched image = CELLS.scaledBy(1, (x, y) -> gains[(int) y]);
        assertLeft(0.3, image, clean(image));
    }

    @Test
    void aTiltedBandGoesButAStepStays() {
        Scratched stepped = CELLS.plus(60, (x, y) -> y > 200 ? 1 : 0);
        Scratched image = stepped.asTruth().plus(-40, (x, y) -> y >= 90 && y < 100 ? 1 + x / 100 : 0);
        assertLeft(0.25, image, clean(image));
    }

    @Test
    void evenlySpacedShadowsGoAndTheGroundKeepsItsBrightness() {
        Scratched image = CELLS.scaledBy(-0.35, (x, y) -> Math.pow(Math.sin((y + 0.2 * x) / 7), 8));
        assertLeft(0.5, image, clean(image));
    }

    @Test
    void aScarAlongPartOfARowGoes() {
        Scratched image = CELLS.plus(70, (x, y) -> y == 100 && x > 60 && x < 170 ? 1 : 0);
        Destriped<FloatType> result = clean(image);
        assertLeft(0.2, image, result);
        assertEquals(1, result.report().damagedLines());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 5, 7})
    void aBentScratchGoesAndWhatShowsThroughIsNotOpaque(double width) {
        Scratched image = CELLS.scaledBy(-0.6, arc(width));
        Destriped<FloatType> result = clean(image);
        assertLeft(0.35, image, result);
        assertEquals(1, result.report().deepScratches());
        assertEquals(0, result.opaque(0).size());
    }

    @Test
    void deadColumnsAndBlackScratchesAreOpaque() {
        Scratched dead = CELLS.scaledBy(-1, (x, y) -> x == 77 ? 1 : 0);
        Destriped<FloatType> leveled = clean(dead);
        assertLeft(0.5, dead, leveled);
        assertEquals(texsynth.Fixtures.rectangle(new long[] {256, 256}, 77, 0, 1, 256), leveled.opaque(0));

        Scratched black = CELLS.scaledBy(-1, (x, y) -> arc(6).applyAsDouble(x, y) > 0.5 ? 1 : 0);
        Region opaque = clean(black).opaque(0);
        long core = 0;
        long found = 0;
        for (int i = 0; i < 256 * 256; i++) {
            core += black.values()[i] == 0 ? 1 : 0;
            found += black.values()[i] == 0 && opaque.contains(i % 256, i / 256) ? 1 : 0;
        }
        assertTrue(found > 0.95 * core && opaque.size() < 2 * core, found + " of " + core + " in " + opaque.size());
    }

    @Test
    void aWideScratchGoesFromALargeImage() {
        Scratched image = specimen(900, 820, 8).scaledBy(-0.7, (x, y) -> arc(7).applyAsDouble(x / 3.5, y / 3.5));
        assertLeft(0.55, image, clean(image));
    }

    @Test
    void tilesLeaveNoSeam() {
        Scratched image = specimen(900, 820, 8).plus(7, lines(20, 2, 9));
        Destriped<FloatType> result = clean(image);
        double[] made = values(result.image());
        for (int left = 0; left < 900; left += 30) {
            double error = 0;
            for (int i = 0; i < 820 * 30; i++) {
                int pixel = i / 30 * 900 + left + i % 30;
                error += Math.pow(made[pixel] - image.truth()[pixel], 2) / (820 * 30);
            }
            assertTrue(Math.sqrt(error) < 4, "columns from " + left + " are off by " + Math.sqrt(error));
        }
    }

    @Test
    void moreStrengthTakesMoreAndNoneTakesNothing() {
        Scratched image = CELLS.plus(3, lines(50, 2, 10));
        Scratched untouched = new Scratched(256, 256, image.values(), image.truth());
        double taken = 0;
        assertArrayEquals(
                values(image.img()),
                values(clean(image, new DestripeSettings().strength(0)).image()));
        for (int strength : new int[] {20, 50, 100}) {
            double more = untouched.errorLeft(values(
                    clean(image, new DestripeSettings().strength(strength)).image()));
            assertTrue(more > taken, "strength " + strength);
            taken = more;
        }
    }

    @Test
    void aCleanSpecimenIsUnchangedAndTheReportSaysSo() {
        Destriped<FloatType> result = clean(CELLS);
        assertArrayEquals(values(CELLS.img()), values(result.image()));
        assertEquals(
                "There is nothing to remove, so the image is unchanged.",
                result.report().toString());
    }

    @Test
    void aLatticeStaysUnderItsScratches() {
        Scratched lattice = CELLS.changed((value, i) -> value / 10 + 100)
                .plus(
                        25,
                        (x, y) -> Math.cos(0.5 * x + 0.1 * y)
                                + Math.cos(0.16 * x + 0.48 * y)
                                + Math.cos(0.34 * x - 0.38 * y));
        assertArrayEquals(values(lattice.img()), values(clean(lattice).image()), 1);
        Scratched image = lattice.asTruth().plus(6, lines(140, 2, 11));
        assertLeft(0.7, image, clean(image));
    }

    @Test
    void theBrightRimOfASpecimenIsNoScratch() {
        Random grain = new Random(12);
        Scratched rim = CELLS.changed((value, i) ->
                        i / 256 + i % 256 / 9 > 150 ? 75 + 0.4 * grain.nextGaussian() : 75 + 14 * grain.nextGaussian())
                .plus(90, (x, y) -> Math.pow(16, -Math.pow((y + x / 9 - 150) / 5, 2)));
        assertEquals(0, clean(rim).report().deepScratches());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aStraightEdgeStaysSharp(double slope) {
        Random noise = new Random(13);
        Scratched edge = specimen(420, 420, 14)
                .changed(
                        (value, i) -> (int) i / 420 > 150 + slope * (i % 420) ? value + 50 : 20 + noise.nextGaussian());
        Destriped<FloatType> result = clean(edge);
        assertArrayEquals(values(edge.img()), values(result.image()), 20);
        assertEquals(0, result.report().deepScratches());
    }

    @Test
    void rareBrightObjectsAreNotScaledByOffsetsOfTheGround() {
        Random random = new Random(16);
        Scratched beads = CELLS.changed((value, i) -> 100 + 3 * random.nextGaussian());
        for (int bead = 0; bead < 15; bead++) {
            double[] at = random.doubles(2, 0, 256).toArray();
            beads = beads.plus(15000, (x, y) -> Math.exp(-(Math.pow(x - at[0], 2) + Math.pow(y - at[1], 2)) / 5));
        }
        Scratched image = beads.asTruth().plus(5, lines(90, 1, 15));
        assertLeft(0.5, image, clean(image));
    }

    @Test
    void deadLinesAreFoundAtTheBorderAndWhereTheyCross() {
        Scratched image = CELLS.changed((value, i) -> i % 256 == 99 ? 255 : i < 256 || (int) i / 256 == 70 ? 0 : value);
        Destriped<FloatType> result = clean(image, new DestripeSettings().keepAnnotations(false));
        assertLeft(0.5, image, result);
        assertEquals(3, result.report().damagedLines());
        assertEquals(3 * 256 - 2, result.opaque(0).size());
    }

    @Test
    void aWideBrightLineIsTakenForAFiber() {
        assertEquals(0, clean(CELLS.plus(120, arc(11))).report().deepScratches());
    }

    @Test
    void aThinBarWithoutALabelStays() {
        Scratched bar = CELLS.changed((value, i) -> (int) i / 512 == 60 && i % 256 > 25 && i % 256 < 130 ? 255 : value);
        double[] result = values(clean(bar).image());
        assertTrue(Arrays.stream(result, 120 * 256 + 26, 120 * 256 + 130).allMatch(value -> value > 235));
    }

    @Test
    void theStepsOfAnEnlargedImageAreNoStripes() {
        Scratched enlarged =
                CELLS.changed((value, i) -> CELLS.values()[(int) i / 256 * 2 / 3 * 256 + (int) i % 256 * 2 / 3]);
        assertArrayEquals(values(enlarged.img()), values(clean(enlarged).image()), 5);
    }
}
