package texsynth.grid.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    @Property(seed = "1", tries = 200)
    void aQuantileIsThatOfTheSortedValues(
            @ForAll @Size(min = 1, max = 60) float[] values, @ForAll @DoubleRange(max = 1) double share) {
        float[] sorted = values.clone();
        Arrays.sort(sorted);
        assertEquals(
                sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))], Quantiles.of(values, share), 0);
    }

    @Test
    void missingValuesAndOutliersDoNotCount() {
        float[] values = {Float.NaN, 9, 10, 11, 1e9f, -1e9f, Float.NaN};
        assertEquals(10, Quantiles.median(values));
        assertEquals(1.4826f, Quantiles.spread(values, 10));
        assertEquals(0, Quantiles.median(new float[] {Float.NaN}));
    }
}
