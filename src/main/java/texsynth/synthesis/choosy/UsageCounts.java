package texsynth.synthesis.choosy;

import java.util.Arrays;

/** How often each example has been chosen in this pass, and what that costs it. */
final class UsageCounts {
    /** Larger differences in use count as this one, so that no penalty overflows. */
    private static final int LARGEST_EXCESS = 200;

    private final double[] penalties = new double[LARGEST_EXCESS + 1];
    private final int[] counts;
    private int least;
    private int leastUsed;

    UsageCounts(int examples, double penalty) {
        counts = new int[examples];
        Arrays.setAll(penalties, excess -> StrictMath.pow(penalty, 2 * excess));
        reset();
    }

    void reset() {
        Arrays.fill(counts, 0);
        least = 0;
        leastUsed = counts.length;
    }

    int count(int example) {
        return counts[example];
    }

    /** The factor on the squared distance of an example that has been used this often. */
    double penalty(int count) {
        return penalties[Math.min(count - least, LARGEST_EXCESS)];
    }

    void add(int example) {
        if (counts[example]++ == least && --leastUsed == 0) {
            least++;
            for (int count : counts) {
                leastUsed += count == least ? 1 : 0;
            }
        }
    }
}
