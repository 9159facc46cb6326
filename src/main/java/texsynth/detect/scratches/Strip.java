package texsynth.detect.scratches;

import java.util.Arrays;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.detect.scratches.ridges.RidgeCurves;

/** The band along a curve, straightened, with the line in it made bright. Values are NaN where nothing is known. */
final class Strip {
    /** Pixels between rows. */
    static final int SPACING = RidgeCurves.SPACING;

    static final int MIDDLE = 24;
    /** The columns over which a sharp edge rises, on each side of it. */
    static final int SLOPE = 2;

    private static final int COLUMNS_PER_REACH = 8;
    /** In pixels; finer columns would show nothing new. */
    private static final float FINEST_STEP = 0.5f;

    final Curve curve;
    final int sign;
    final Scale scale;
    /** Pixels between columns. */
    final float step;
    /** One row for each point of the curve. */
    final float[][] rows;
    /** The mean row, up to a constant. */
    final float[] profile = new float[2 * MIDDLE + 1];
    /** The first columns on each side where the profile has fallen half way to its surroundings. */
    final int left;

    final int right;
    /** The columns on each side that stand for the surroundings. */
    final int leftFoot;

    final int rightFoot;

    private final InterpolatedPlane plane;
    private final int peak;
    private final int searched;

    /** @param plane the scale's fine level, on which the curve lies */
    Strip(Curve curve, InterpolatedPlane plane, int sign, Scale scale) {
        this(curve, plane, sign, scale, sample(curve, plane, sign, step(scale)));
    }

    private Strip(Curve curve, InterpolatedPlane plane, int sign, Scale scale, float[][] rows) {
        this.curve = curve;
        this.plane = plane;
        this.sign = sign;
        this.scale = scale;
        this.rows = rows;
        step = step(scale);
        for (int s = 1; s < profile.length; s++) {
            // Summing slopes instead of values keeps missing pixels from making steps.
            Mean slope = new Mean();
            for (float[] row : rows) {
                slope.add(row[s] - row[s - 1]);
            }
            profile[s] = profile[s - 1] + slope.get();
        }
        searched = Math.round(scale.fineReach() / step) + 3;
        int highest = MIDDLE;
        for (int s = MIDDLE - searched / 3; s <= MIDDLE + searched / 3; s++) {
            highest = profile[s] > profile[highest] ? s : highest;
        }
        peak = highest;
        left = (int) Math.floor(edge(-1, 0.5f));
        right = (int) Math.ceil(edge(1, 0.5f));
        int flank = SLOPE + 1 + (right - left) / 8;
        leftFoot = left - flank;
        rightFoot = right + flank;
    }

    private static float step(Scale scale) {
        return Math.max(FINEST_STEP, scale.fineReach() / COLUMNS_PER_REACH);
    }

    private static float[][] sample(Curve curve, InterpolatedPlane plane, int sign, float step) {
        float[][] rows = new float[curve.length()][2 * MIDDLE + 1];
        for (int t = 0; t < rows.length; t++) {
            for (int s = 0; s <= 2 * MIDDLE; s++) {
                rows[t][s] = sign * curve.beside(plane, t, (s - MIDDLE) * step);
            }
        }
        return rows;
    }

    /** The same line along another curve. */
    Strip along(Curve other) {
        return new Strip(other, plane, sign, scale);
    }

    Strip part(int from, int to) {
        return new Strip(curve.part(from, to), plane, sign, scale, Arrays.copyOfRange(rows, from, to));
    }

    /** The value on the curve's straight continuation, so many pixels beyond an end. */
    float beyond(boolean last, float pixels, float aside) {
        int t = last ? rows.length - 1 : 0;
        float ahead = last ? pixels : -pixels;
        return sign
                * plane.at(
                        curve.x[t] + ahead * curve.dx[t] - aside * curve.dy[t],
                        curve.y[t] + ahead * curve.dy[t] + aside * curve.dx[t]);
    }

    /** A column's distance from the curve, in pixels. */
    float distance(float column) {
        return (column - MIDDLE) * step;
    }

    /**
     * Where the profile has fallen to a share of its height on one side, in columns. It is the outermost such place
     * before the lowest, so a line with furrows in it is taken whole.
     */
    float edge(int way, float share) {
        int lowest = peak;
        for (int s = peak; s != MIDDLE + way * (searched + 1); s += way) {
            lowest = profile[s] < profile[lowest] ? s : lowest;
        }
        float level = profile[lowest] + share * (profile[peak] - profile[lowest]);
        for (int s = lowest; s != peak; s -= way) {
            if (profile[s - way] > level) {
                return s - way * (level - profile[s]) / (profile[s - way] - profile[s]);
            }
        }
        return peak;
    }

    /** The full width at half height, in pixels. */
    float width() {
        return Math.max(1, edge(1, 0.5f) - edge(-1, 0.5f)) * step;
    }

    /** The mean of the middle half of the line. */
    float inside(float[] row) {
        int margin = (right - left + 2) / 4;
        float sum = 0;
        for (int s = left + margin; s <= right - margin; s++) {
            sum += row[s];
        }
        return sum / (right - left - 2 * margin + 1);
    }

    /** The mean of the two sides, or the one that is known. */
    float outside(float[] row) {
        float first = row[leftFoot];
        float second = row[rightFoot];
        return Float.isNaN(first) ? second : Float.isNaN(second) ? first : (first + second) / 2;
    }

    /** How far the line stands above the higher of its sides. */
    float clearance(float[] row) {
        float first = row[leftFoot];
        float second = row[rightFoot];
        return inside(row) - (Float.isNaN(first + second) ? outside(row) : Math.max(first, second));
    }

    /** How far the line stands above the mean of its sides, on average. */
    float height() {
        return inside(profile) - outside(profile);
    }
}
