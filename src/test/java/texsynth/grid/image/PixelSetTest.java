package texsynth.grid.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Shape;

/** Each operation is compared with its definition, pixel by pixel, from empty sets to full ones. */
class PixelSetTest {
    private static final Shape SHAPE = new Shape(70, 9);

    private static PixelSet random(double share, long seed) {
        Random random = new Random(seed);
        return PixelSet.of(SHAPE, Arrays.stream(where(pixel -> random.nextDouble() < share)));
    }

    private static int[] where(IntPredicate holds) {
        return IntStream.range(0, SHAPE.count()).filter(holds).toArray();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 0.5", "0.5, 0", "0.01, 0.01", "0.3, 0.6", "0.6, 0.3", "1, 0.5", "1, 1"})
    void theAlgebraFollowsItsDefinitions(double first, double second) {
        PixelSet a = random(first, 1);
        PixelSet b = random(second, 2);
        assertArrayEquals(where(p -> a.contains(p) || b.contains(p)), a.union(b).toArray());
        assertArrayEquals(
                where(p -> a.contains(p) && b.contains(p)), a.intersection(b).toArray());
        assertArrayEquals(
                where(p -> a.contains(p) && !b.contains(p)), a.minus(b).toArray());
        assertArrayEquals(where(p -> !a.contains(p)), a.complement().toArray());
        assertEquals(where(p -> a.contains(p) && b.contains(p)).length, a.countShared(b));
        assertEquals(where(p -> !a.contains(p) && !b.contains(p)).length, a.countOutside(b));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.5, 1})
    void aCropHoldsTheBoxsPart(double share) {
        PixelSet a = random(share, 3);
        PixelSet b = random(0.1, 4);
        Box box = new Box(SHAPE, new int[] {50, 2}, new Shape(20, 5));
        assertArrayEquals(Mask.where(box.shape, p -> a.contains(box.toWhole(p))).marked, a.crop(box).marked);
        assertArrayEquals(
                Mask.where(box.shape, p -> !a.contains(box.toWhole(p)) && !b.contains(box.toWhole(p))).marked,
                PixelSet.outside(box, a, b).marked);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.98, 0.995})
    void theComplementsBoundsAreThoseOfItsPixels(double share) {
        PixelSet set = random(share, 5);
        assertArrayEquals(
                set.complement().bounds().pixels(), set.boundsOfComplement().pixels());
    }

    @Test
    void whatChangesNothingCopiesNothing() {
        PixelSet set = random(0.3, 6);
        PixelSet none = PixelSet.empty(SHAPE);
        assertSame(set, set.union(none));
        assertSame(set, none.union(set));
        assertSame(set, set.union(random(0.3, 6)));
        assertSame(set, set.minus(set.complement()));
        assertSame(set, set.dilated(0));
    }
}
