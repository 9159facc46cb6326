package texsynth;

import java.util.Arrays;

/** The histogram score of the likeness yardstick, for values that are not laid out as an image. */
public final class Likeness {
    private static final int QUANTILES = 100;

    private Likeness() {}

    /** The earth mover's distance, in the sample's standard deviations. */
    public static double histogram(double[] sample, double[] result) {
        double[] wanted = Arrays.stream(sample).sorted().toArray();
        double[] found = Arrays.stream(result).sorted().toArray();
        double gap = 0;
        for (int i = 0; i < QUANTILES; i++) {
            double share = (i + 0.5) / QUANTILES;
            gap += Math.abs(quantile(wanted, share) - quantile(found, share)) / QUANTILES;
        }
        double mean = Arrays.stream(sample).average().orElseThrow();
        return gap
                / Math.sqrt(
                        Arrays.stream(sample).map(v -> (v - mean) * (v - mean)).sum() / sample.length);
    }

    private static double quantile(double[] sorted, double share) {
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
    }
}
