package texsynth.detect.annotations.pixels;

import java.util.Arrays;

/** Order statistics of a few pixel values. NaN and infinite ones are passed over. */
public final class SortedValues {
    private final double[] sorted;

    public SortedValues(double[] values) {
        double[] finite = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                finite[count++] = value;
            }
        }
        sorted = Arrays.copyOf(finite, count);
        Arrays.sort(sorted);
    }

    /** Of a rectangle, from about this many of its pixels. */
    public static SortedValues of(LazyPlane plane, PixelRectangle part, int count) {
        double share = (double) part.width() * part.height() / count;
        int step = (int) Math.max(1, Math.min(part.width(), part.height()) == 1 ? share : Math.sqrt(share));
        return new SortedValues(plane.values(part, step));
    }

    /** NaN if there are no values. */
    public double quantile(double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public double median() {
        return quantile(0.5);
    }

    public SortedValues distancesFrom(double level) {
        double[] distances = new double[sorted.length];
        Arrays.setAll(distances, i -> Math.abs(sorted[i] - level));
        return new SortedValues(distances);
    }

    public double shareOf(Tone tone) {
        int count = 0;
        for (double value : sorted) {
            count += tone.matches(value) ? 1 : 0;
        }
        return (double) count / sorted.length;
    }
}
