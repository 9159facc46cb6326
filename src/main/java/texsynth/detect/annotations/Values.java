package texsynth.detect.annotations;

import java.util.Arrays;

/** Order statistics of a few pixel values. NaN and infinite ones are passed over. */
final class Values {
    private final double[] sorted;

    Values(double[] values) {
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
    static Values of(Plane plane, Rectangle part, int count) {
        double share = (double) part.width() * part.height() / count;
        int step = (int) Math.max(1, Math.min(part.width(), part.height()) == 1 ? share : Math.sqrt(share));
        return new Values(plane.values(part, step));
    }

    /** NaN if there are no values. */
    double quantile(double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    double median() {
        return quantile(0.5);
    }

    Values distancesFrom(double level) {
        double[] distances = new double[sorted.length];
        Arrays.setAll(distances, i -> Math.abs(sorted[i] - level));
        return new Values(distances);
    }

    double shareOf(Tone tone) {
        int count = 0;
        for (double value : sorted) {
            count += tone.matches(value) ? 1 : 0;
        }
        return (double) count / sorted.length;
    }
}
