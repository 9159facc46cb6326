package texsynth.grid.statistics;

import java.util.Arrays;
import texsynth.run.Rng;

/** Picks a few of many pixels, for statistics. */
public final class Sampling {
    private Sampling() {}

    /**
     * Ascending indices below {@code total}: all of them, or one at random from each of {@code count} equal strata, the
     * same each time. Any regular step would keep to a few columns at some image size; that of the golden section does
     * where the height is a Fibonacci number.
     */
    public static int[] stratified(int total, int count) {
        int[] indices = new int[Math.min(total, count)];
        Rng random = new Rng(0);
        Arrays.setAll(indices, i -> {
            int start = (int) ((long) i * total / indices.length);
            int end = (int) ((i + 1L) * total / indices.length);
            return start + random.nextInt(end - start);
        });
        return indices;
    }
}
