package texsynth.detect.annotations;

/** Closing of gray values, in rows of a given width, with a small square as the structuring element. */
final class GrayMorphology {
    private GrayMorphology() {}

    /** Levels the valleys that are narrower than the square. */
    static double[] close(double[] values, int width, int radius) {
        return extreme(extreme(values, width, radius, 1), width, radius, -1);
    }

    /** The running maximum for a sign of 1, and the running minimum for -1. */
    private static double[] extreme(double[] values, int width, int radius, int sign) {
        return along(along(values, 1, width, radius, sign), width, values.length / width, radius, sign);
    }

    private static double[] along(double[] values, int stride, int size, int radius, int sign) {
        double[] filtered = values.clone();
        for (int i = 0; i < values.length; i++) {
            int at = i / stride % size;
            for (int k = Math.max(-radius, -at); k <= Math.min(radius, size - 1 - at); k++) {
                double other = values[i + k * stride];
                filtered[i] = sign * other > sign * filtered[i] ? other : filtered[i];
            }
        }
        return filtered;
    }
}
