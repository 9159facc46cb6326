package texsynth.grid.statistics;

/** Order statistics in linear time. */
public final class Quantiles {
    /** The standard deviation of a normal distribution over its median absolute deviation. */
    private static final float DEVIATIONS_PER_MAD = 1.4826f;

    private Quantiles() {}

    /** The median of values that are not NaN; zero if there are none. */
    public static float median(float[] values) {
        return of(values, 0.5);
    }

    /** The value below which this share of those that are not NaN lie; zero if there are none. */
    public static float of(float[] values, double share) {
        float[] numbers = new float[values.length];
        int count = 0;
        for (float value : values) {
            numbers[count] = value;
            count += Float.isNaN(value) ? 0 : 1;
        }
        return count == 0 ? 0 : select(numbers, count, (int) Math.min(count - 1, share * count));
    }

    /** A standard deviation about a center that outliers do not affect. */
    public static float spread(float[] values, float center) {
        float[] distances = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            distances[i] = Math.abs(values[i] - center);
        }
        return DEVIATIONS_PER_MAD * median(distances);
    }

    /** The value of this rank among the first {@code count}, which it reorders. */
    public static float select(float[] values, int count, int rank) {
        partition(values, null, 0, count, rank);
        return values[rank];
    }

    /**
     * Hoare's quickselect. Reorders a range of values, none NaN, so that none before index {@code rank} is greater than
     * the one there, and none after it less.
     *
     * @param items reordered along with the values; may be null
     */
    public static void partition(float[] values, int[] items, int from, int to, int rank) {
        for (int low = from, high = to - 1; low < high; ) {
            float pivot = values[rank];
            int i = low;
            int j = high;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (pivot < values[j]) {
                    j--;
                }
                if (i <= j) {
                    swap(values, items, i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private static void swap(float[] values, int[] items, int i, int j) {
        float value = values[i];
        values[i] = values[j];
        values[j] = value;
        if (items != null) {
            int item = items[i];
            items[i] = items[j];
            items[j] = item;
        }
    }
}
