package texsynth.destripe.plane;

import java.util.Arrays;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;

/** Arithmetic on values along a line, of which some may be NaN. */
public final class Series {

    /** A series is nearly constant with no more than one change in so many values. */
    private static final int VALUES_PER_CHANGE = 20;

    private Series() {}

    /** A Gaussian mean of the numbers around each place; NaN where there are none. */
    public static float[] smoothed(float[] values, double sigma) {
        float[] kernel = Filters.gaussian(sigma);
        int radius = kernel.length / 2;
        float[] smooth = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            float sum = 0;
            float weight = 0;
            for (int j = Math.max(0, i - radius); j <= Math.min(values.length - 1, i + radius); j++) {
                if (!Float.isNaN(values[j])) {
                    sum += kernel[j - i + radius] * values[j];
                    weight += kernel[j - i + radius];
                }
            }
            smooth[i] = sum / weight;
        }
        return smooth;
    }

    /** What smoothing takes away. */
    public static float[] detail(float[] values, double sigma) {
        return sum(values, smoothed(values, sigma), -1);
    }

    /** {@code first + weight * second}. */
    public static float[] sum(float[] first, float[] second, float weight) {
        float[] sum = new float[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + weight * second[i];
        }
        return sum;
    }

    public static float[] times(float[] values, float factor) {
        return sum(new float[values.length], values, factor);
    }

    /** The rise from each value to the next. */
    public static float[] differences(float[] values) {
        float[] differences = new float[values.length - 1];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = values[i + 1] - values[i];
        }
        return differences;
    }

    /** The values that have these differences, from zero on. */
    public static float[] integral(float[] differences) {
        float[] values = new float[differences.length + 1];
        for (int i = 0; i < differences.length; i++) {
            values[i + 1] = values[i] + differences[i];
        }
        return values;
    }

    /** The window shrinks toward the ends, so that a slope stays as it is. */
    public static float[] runningMedian(float[] values, int reach) {
        float[] medians = new float[values.length];
        for (int i = 0; i < medians.length; i++) {
            int half = Math.min(reach, Math.min(i, medians.length - 1 - i));
            medians[i] = Quantiles.median(Arrays.copyOfRange(values, i - half, i + half + 1));
        }
        return medians;
    }

    /** Whether all but a few in a hundred of the numbers equal the number before them. */
    public static boolean isNearlyConstant(float[] values) {
        int changes = 0;
        float last = Float.NaN;
        for (int i = 0; i < values.length && VALUES_PER_CHANGE * changes <= values.length; i++) {
            changes += values[i] < last || values[i] > last ? 1 : 0;
            last = Float.isNaN(values[i]) ? last : values[i];
        }
        return VALUES_PER_CHANGE * changes <= values.length && VALUES_PER_CHANGE * changes <= count(values);
    }

    /** How many are numbers. */
    public static int count(float[] values) {
        int count = 0;
        for (float value : values) {
            count += Float.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Of the numbers; zero if there are none. */
    public static float meanSquare(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += Float.isNaN(value) ? 0 : value * value;
        }
        return (float) (sum / Math.max(1, count(values)));
    }

    /** Each NaN replaced by the nearest number before it, or else after it, or else zero. */
    public static float[] bridged(float[] values) {
        float[] whole = values.clone();
        for (int i = 1; i < whole.length; i++) {
            whole[i] = Float.isNaN(whole[i]) ? whole[i - 1] : whole[i];
        }
        for (int i = whole.length - 1; i >= 0; i--) {
            whole[i] = !Float.isNaN(whole[i]) ? whole[i] : i + 1 < whole.length ? whole[i + 1] : 0;
        }
        return whole;
    }

    /** The start and the end of the run whose values exceed a level by most in all. NaN counts as that level. */
    public static int[] bestRun(float[] values, float level) {
        int[] best = {0, 0};
        float most = 0;
        float sum = 0;
        for (int i = 0, start = 0; i < values.length; i++) {
            sum += Float.isNaN(values[i]) ? 0 : values[i] - level;
            if (sum < 0) {
                sum = 0;
                start = i + 1;
            } else if (sum >= most) {
                most = sum;
                best = new int[] {start, i + 1};
            }
        }
        return best;
    }
}
