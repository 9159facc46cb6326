package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.values;
import static texsynth.Scratched.arc;
import static texsynth.Scratched.lines;
import static texsynth.Scratched.specimen;

import java.util.List;
import java.util.Random;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.Fixtures;
import texsynth.Scratched;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** What holds for any input. */
class DestripingPromisesTest {
    private static final Scratched STRIPED = specimen(200, 160, 1).plus(8, lines(30, 2, 2));

    private static double[] clean(Scratched image, DestripeSettings settings) {
        return values(Destriping.remove(Channels.of(image.img()), settings).image());
    }

    @Property(seed = "1", tries = 25)
    void missingPixelsStayAndDoNotSpread(
            @ForAll @IntRange(min = 1, max = 150) int width,
            @ForAll @IntRange(min = 1, max = 150) int height,
            @ForAll @IntRange(max = 100) int percent,
            @ForAll long seed) {
        Random random = new Random(seed);
        Scratched image = specimen(width, height, seed)
                .plus(9, lines(45 * random.nextInt(4), 2, seed))
                .changed((value, i) -> random.nextInt(100) < percent * percent / 100 || (int) i / width == 9
                        ? (i % 3 == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                        : value);
        double[] result = clean(image, new DestripeSettings());
        for (int i = 0; i < result.length; i++) {
            float before = image.values()[i];
            assertEquals(before, result[i], Float.isFinite(before) ? 100 : 0);
        }
    }

    @Test
    void aHoleDoesNotKeepTheRestFromBeingCleaned() {
        Scratched holed =
                STRIPED.changed((value, i) -> i % 200 > 120 && i / 200 > 100 || i % 97 == 0 ? Double.NaN : value);
        assertTrue(holed.errorLeft(clean(holed, new DestripeSettings())) < 0.5);
    }

    @Property(seed = "2", tries = 15)
    void aConstantImageStaysConstant(@ForAll @IntRange(min = 1, max = 90) int width, @ForAll float value) {
        Scratched flat = specimen(width, 70, 1).changed((any, i) -> value);
        assertArrayEquals(values(flat.img()), clean(flat, new DestripeSettings()));
    }

    @Test
    void aTinyImageIsUnchangedWithANote() {
        Scratched tiny = specimen(300, 31, 1).plus(20, lines(90, 1, 2));
        Destriped<FloatType> result = Destriping.remove(Channels.of(tiny.img()), new DestripeSettings());
        assertArrayEquals(values(tiny.img()), values(result.image()));
        assertTrue(result.report().toString().contains("too small"));
    }

    @Test
    void integersAreRoundedAndClampedAndASaturatedAreaStaysFlat() {
        Scratched image = STRIPED.changed((value, i) ->
                i % 200 < 40 ? 255 : Math.max(0, Math.min(255, Math.rint(2.2 * (value - 72)))));
        byte[] bytes = new byte[200 * 160];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (int) image.values()[i];
        }
        DestripeSettings settings = new DestripeSettings().keepAnnotations(false);
        Channels<UnsignedByteType> integers = Channels.of(ArrayImgs.unsignedBytes(bytes, 200, 160));
        double[] rounded = values(Destriping.remove(integers, settings).image());
        double[] exact = clean(image, settings);
        int clamped = 0;
        for (int i = 0; i < bytes.length; i++) {
            assertEquals(Math.max(0, Math.min(255, exact[i])), rounded[i], 0.501);
            assertTrue(i % 200 > 32 || rounded[i] == 255);
            clamped += exact[i] < -1 || exact[i] > 256 ? 1 : 0;
        }
        assertTrue(clamped > 10);
    }

    @Test
    void theUnitAndTheOffsetOfTheValuesDoNotMatter() {
        double[] far = java.util.Arrays.stream(values(STRIPED.img()))
                .map(value -> 1 + 1e-12 * value)
                .toArray();
        Channels<DoubleType> image = Channels.of(ArrayImgs.doubles(far, 200, 160));
        double[] back = java.util.Arrays.stream(
                        values(Destriping.remove(image, new DestripeSettings()).image()))
                .map(value -> (value - 1) * 1e12)
                .toArray();
        assertTrue(STRIPED.errorLeft(back) < 0.45);
    }

    @Test
    void theBytesDoNotDependOnTheThreads() {
        Channels<FloatType> image = Channels.of(specimen(1300, 410, 3)
                .scaledBy(0.05, lines(0, 1, 4))
                .plus(6, lines(70, 3, 5))
                .plus(-45, arc(5))
                .img());
        double[] first = values(
                Destriping.remove(image, new DestripeSettings(), Job.unwatched().withThreads(1))
                        .image());
        for (int threads : new int[] {2, 8}) {
            Job job = Job.unwatched().withThreads(threads);
            assertArrayEquals(
                    first,
                    values(Destriping.remove(image, new DestripeSettings(), job).image()));
        }
    }

    @Test
    void protectedPixelsAreNeitherChangedNorUsed() {
        Region kept = Fixtures.rectangle(new long[] {200, 160}, 50, 40, 60, 30);
        Scratched painted =
                STRIPED.changed((value, i) -> kept.contains((int) i % 200, (int) i / 200) ? i % 7 * 90 : value);
        DestripeSettings settings = new DestripeSettings().protect(kept).keepAnnotations(false);
        double[] plain = clean(STRIPED, settings);
        double[] other = clean(painted, settings);
        for (int i = 0; i < plain.length; i++) {
            assertEquals(kept.contains(i % 200, i / 200) ? painted.values()[i] : plain[i], other[i]);
        }
        assertTrue(STRIPED.errorLeft(plain) < 0.6);
    }

    @Test
    void aStackKeepsItsLayoutAndEachPlaneIsTreatedAlone() {
        Scratched other = specimen(200, 160, 5).plus(8, lines(100, 2, 6));
        RandomAccessibleInterval<FloatType> stack = Views.translate(
                Views.moveAxis(Views.addDimension(Views.stack(List.of(STRIPED.img(), other.img())), 4, 4), 3, 0),
                0,
                -9,
                3,
                7);
        double[] before = values(stack);
        Destriped<FloatType> result = Destriping.remove(Channels.of(stack, 0), new DestripeSettings());
        assertArrayEquals(before, values(stack));
        assertTrue(Intervals.equals(stack, result.image()));
        assertArrayEquals(clean(other, new DestripeSettings()), values(Views.hyperSlice(result.image(), 3, 8)));
        assertEquals(2, result.report().directions().length);
    }

    @Test
    void badInputIsRefused() {
        assertThrows(Refusal.class, () -> new DestripeSettings().strength(101));
        assertThrows(Refusal.class, () -> new DestripeSettings().angle(Double.NaN));
        assertThrows(Refusal.class, () -> Destriping.remove(Channels.of(ArrayImgs.floats(99)), new DestripeSettings()));
        Region small = Fixtures.rectangle(new long[] {50, 50}, 0, 0, 5, 5);
        assertThrows(Refusal.class, () -> clean(STRIPED, new DestripeSettings().protect(small)));
    }
}
