package texsynth.grid.image;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.statistics.Sampling;

/** Centers one channel and gives it unit spread, in double precision, so that floats can hold any input's detail. */
public final class Scaling {
    private static final int MOST_VALUES = 4096;
    private static final double OUTLIER_SHARE = 0.002;
    /** Far enough to tell any outlier from data, and near enough that sums of squares stay finite. */
    private static final double FARTHEST = 1e6;

    private final double center;
    public final double spread;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Fits the marked values. A few wild ones, such as hot pixels, do not count toward the spread. */
    public Scaling(double[] values, int[] marked) {
        double[] sorted = Arrays.stream(Sampling.stratified(marked.length, MOST_VALUES))
                .mapToDouble(i -> values[marked[i]])
                .toArray();
        Arrays.sort(sorted);
        center = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        double typical = deviation(sorted, (int) Math.ceil(sorted.length * OUTLIER_SHARE));
        for (int pixel : marked) {
            lowest = values[pixel] < lowest ? values[pixel] : lowest;
            highest = values[pixel] > highest ? values[pixel] : highest;
        }
        spread = typical > 0 ? typical : Math.max(0, highest - lowest);
    }

    private double deviation(double[] sorted, int trimmed) {
        int count = sorted.length - 2 * trimmed;
        double range = count > 0 ? sorted[trimmed + count - 1] - sorted[trimmed] : 0;
        double sum = 0;
        for (int i = trimmed; range > 0 && i < trimmed + count; i++) {
            double share = (sorted[i] - center) / range;
            sum += share * share / count;
        }
        return range * Math.sqrt(sum);
    }

    /** Lets restored values go as far as this scaled one. */
    void admit(float scaled) {
        lowest = Math.min(lowest, center + scaled * spread);
        highest = Math.max(highest, center + scaled * spread);
    }

    void widenTo(Scaling other) {
        lowest = Math.min(lowest, other.lowest);
        highest = Math.max(highest, other.highest);
    }

    /** The inverse of {@link #apply}, held to the range of the values that were fitted. */
    double restore(float scaled) {
        return Math.max(lowest, Math.min(highest, center + scaled * spread));
    }

    void apply(double[] values, int[] pixels, Raster scaled, int channel) {
        for (int pixel : pixels) {
            scaled.set(pixel, channel, apply(values[pixel]));
        }
    }

    public float apply(double value) {
        return spread == 0 ? 0 : (float) Math.max(-FARTHEST, Math.min(FARTHEST, (value - center) / spread));
    }
}
