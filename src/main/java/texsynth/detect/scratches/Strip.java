package texsynth.detect.scratches;

/** The band along a curve, straightened, with the line in it made bright. Columns are half a pixel apart. */
final class Strip {
    static final int MIDDLE = 24;
    /** The columns over which a sharp edge rises, on each side of it. */
    static final int SLOPE = 2;

    private static final int MOST_SHIFT = 3;
    private static final int SHIFT_ROWS = 3;

    final Curve curve;
    /** One row for each point of the curve. */
    final float[][] rows;
    /** The mean row, up to a constant. */
    final float[] profile = new float[2 * MIDDLE + 1];
    /** The first columns on each side where the profile has fallen half way to its surroundings. */
    final int left;

    final int right;

    /** @param reach the most pixels from the curve at which the line's surroundings begin; 7 at most */
    Strip(Curve curve, InterpolatedPlane plane, int sign, float reach) {
        this.curve = curve;
        rows = new float[curve.length()][profile.length];
        int[] counts = new int[profile.length];
        for (int t = 0; t < rows.length; t++) {
            for (int s = 0; s < profile.length; s++) {
                rows[t][s] = sign * curve.beside(plane, t, distance(s));
                // Summing slopes instead of values keeps missing pixels from making steps.
                float slope = s == 0 ? 0 : rows[t][s] - rows[t][s - 1];
                if (!Float.isNaN(slope)) {
                    profile[s] += slope;
                    counts[s]++;
                }
            }
        }
        for (int s = 1; s < profile.length; s++) {
            profile[s] = profile[s - 1] + profile[s] / Math.max(1, counts[s]);
        }
        int columns = Math.round(2 * reach) + 2;
        int peak = MIDDLE;
        for (int s = MIDDLE - columns / 3; s <= MIDDLE + columns / 3; s++) {
            peak = profile[s] > profile[peak] ? s : peak;
        }
        left = edge(peak, -1, columns);
        right = edge(peak, 1, columns);
    }

    /** A column's distance from the curve, in pixels. */
    static float distance(float column) {
        return (column - MIDDLE) / 2;
    }

    private int edge(int peak, int way, int columns) {
        float floor = profile[peak];
        for (int s = peak; s != MIDDLE + way * columns; s += way) {
            floor = Math.min(floor, profile[s + way]);
        }
        int s = peak;
        while (profile[s] - floor > (profile[peak] - floor) / 2) {
            s += way;
        }
        return s;
    }

    /** The lesser of the steps up into the line from its two sides. */
    float rise(float[] row) {
        return Math.min(row[left + SLOPE] - row[left - SLOPE], row[right - SLOPE] - row[right + SLOPE]);
    }

    float inside(float[] row) {
        return (row[(left + right) / 2] + row[(left + right + 1) / 2]) / 2;
    }

    float outside(float[] row) {
        return (row[left - SLOPE - 1] + row[right + SLOPE + 1]) / 2;
    }

    /** The curve, with each point moved to where the rows around it fit the profile's edges best. */
    Curve centered() {
        float[][] fits = new float[rows.length][2 * MOST_SHIFT + 1];
        for (int t = 0; t < rows.length; t++) {
            for (int shift = -MOST_SHIFT; shift <= MOST_SHIFT; shift++) {
                float fit = 0;
                for (int s = left - 1; s <= right + 1; s++) {
                    fit += (profile[s + 1] - profile[s - 1]) * (rows[t][s + shift + 1] - rows[t][s + shift - 1]);
                }
                fits[t][shift + MOST_SHIFT] = Float.isNaN(fit) ? 0 : fit;
            }
        }
        float[] distances = new float[rows.length];
        for (int t = 0; t < rows.length; t++) {
            float best = 0;
            for (int shift = -MOST_SHIFT; shift <= MOST_SHIFT; shift++) {
                float sum = 0;
                for (int u = Math.max(0, t - SHIFT_ROWS); u <= Math.min(rows.length - 1, t + SHIFT_ROWS); u++) {
                    sum += fits[u][shift + MOST_SHIFT];
                }
                if (sum > best) {
                    best = sum;
                    distances[t] = distance((left + right) / 2f + shift);
                }
            }
        }
        return curve.shifted(distances);
    }
}
