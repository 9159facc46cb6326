package texsynth.destripe.grooves;

import texsynth.destripe.plane.Field;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Quantiles;

/**
 * The band of an image along a curve, straightened. It holds the slopes across the curve, since those of a specimen
 * are nearly independent where its values are not, and since a missing pixel then spoils only its own.
 */
final class Ribbon {

    /** The share of a pattern's energy that must lie on known pixels for its amplitude to count. */
    private static final float LEAST_SEEN = 0.4f;

    final Curve curve;
    /** Pixels between columns. */
    final float step;
    /** The column that lies on the curve. */
    final int middle;
    /** For each point of the curve, the rise from each column to the next; NaN where the image is unknown. */
    final float[][] slopes;

    Ribbon(Field image, Curve curve, float step, int middle) {
        this.curve = curve;
        this.step = step;
        this.middle = middle;
        slopes = new float[curve.length()][2 * middle];
        for (int t = 0; t < slopes.length; t++) {
            float acrossX = -curve.dy[t] * step;
            float acrossY = curve.dx[t] * step;
            float before = image.at(curve.x[t] - middle * acrossX, curve.y[t] - middle * acrossY);
            for (int s = 0; s < 2 * middle; s++) {
                float after =
                        image.at(curve.x[t] + (s + 1 - middle) * acrossX, curve.y[t] + (s + 1 - middle) * acrossY);
                slopes[t][s] = after - before;
                before = after;
            }
        }
    }

    /** The median slope of each column, which the specimen's edges do not affect where they cross. */
    float[] medianSlopes() {
        float[] medians = new float[2 * middle];
        float[] column = new float[slopes.length];
        for (int s = 0; s < medians.length; s++) {
            for (int t = 0; t < column.length; t++) {
                column[t] = slopes[t][s];
            }
            medians[s] = Quantiles.median(column);
        }
        return medians;
    }

    /** For each row, the multiple of a pattern of slopes, moved by so many columns, that fits it best; or NaN. */
    float[] amplitudes(float[] pattern, int shift) {
        float[] amplitudes = new float[slopes.length];
        int first = 0;
        int last = pattern.length - 1;
        while (first < last && pattern[first] == 0) {
            first++;
        }
        while (first < last && pattern[last] == 0) {
            last--;
        }
        float whole = Vectors.dot(pattern, pattern);
        for (int t = 0; t < amplitudes.length; t++) {
            float[] row = slopes[t];
            float fit = 0;
            float seen = 0;
            for (int s = Math.max(first, -shift); s <= Math.min(last, row.length - 1 - shift); s++) {
                if (!Float.isNaN(row[s + shift])) {
                    fit += pattern[s] * row[s + shift];
                    seen += pattern[s] * pattern[s];
                }
            }
            amplitudes[t] = seen > LEAST_SEEN * whole ? fit / seen : Float.NaN;
        }
        return amplitudes;
    }

    /** Takes a multiple of a pattern from each row. */
    void subtract(float[] pattern, float[] amplitudes) {
        for (int t = 0; t < slopes.length; t++) {
            Vectors.addScaled(slopes[t], pattern, -amplitudes[t]);
        }
    }

    /** An image's values at a distance to one side of a curve. */
    static float[] beside(Field image, Curve curve, float distance) {
        float[] values = new float[curve.length()];
        for (int t = 0; t < values.length; t++) {
            values[t] = image.at(curve.x[t] - distance * curve.dy[t], curve.y[t] + distance * curve.dx[t]);
        }
        return values;
    }
}
