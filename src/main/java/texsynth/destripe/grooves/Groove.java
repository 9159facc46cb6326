package texsynth.destripe.grooves;

import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.statistics.Quantiles;

/** A long ridge or valley, centered on its own cross profile. Immutable. */
final class Groove {
    /** In a groove's ribbon: the columns on each side of the curve, and those that make one width. */
    static final int MIDDLE = 22;

    static final int PER_WIDTH = 4;
    /** The columns from the middle to where the surroundings begin. */
    static final int SHOULDER = 7;

    private static final int FEWEST_POINTS = 16;
    /** Points by which a curve may grow at each end, each time that it is centered. */
    private static final int GROWTH = 12;
    /** A groove ends where it falls below this share of its depth for good. */
    private static final float FADED = 0.3f;
    /** Pixels, on each side, over which a curve is a parabola. */
    private static final float STIFFNESS = 32;

    private static final int MOST_SHIFT = 3;

    /** Where the line has less of its depth, it tells nothing of its position. */
    private static final float VISIBLE_DEPTH = 0.25f;

    /** Turns are measured over so many pixels, so that jitter does not count as bending. */
    private static final int BEND_BASE = 48;

    final Curve curve;
    /** 1 for a bright line and -1 for a dark one. */
    final int sign;
    /** In pixels, at half of the depth. */
    final float width;
    /** Pixels between the curve's points. */
    final float spacing;

    Groove(Curve curve, int sign, float width, float spacing) {
        this.curve = curve;
        this.sign = sign;
        this.width = width;
        this.spacing = spacing;
    }

    /** This rough groove, fitted to an image that is NaN where unknown; null if too little of it is there. */
    Groove fittedTo(Field image) {
        Groove groove = centered(image, 0);
        for (int pass = 0; pass < 2 && groove != null; pass++) {
            groove = groove.centered(image, GROWTH);
        }
        return groove;
    }

    Ribbon ribbon(Field image) {
        return new Ribbon(image, curve, width / PER_WIDTH, MIDDLE);
    }

    /** Moves each point to where the profile fits best, and keeps the stretch that has the profile. */
    private Groove centered(Field image, int growth) {
        Ribbon ribbon = new Ribbon(image, curve.extended(growth), width / PER_WIDTH, MIDDLE);
        float[] profile = Series.integral(ribbon.medianSlopes());
        int peak = MIDDLE;
        for (int s = MIDDLE - PER_WIDTH / 2; s <= MIDDLE + PER_WIDTH / 2; s++) {
            peak = sign * profile[s] > sign * profile[peak] ? s : peak;
        }
        float left = halfDepth(profile, peak, -1);
        float right = halfDepth(profile, peak, 1);
        if (Float.isNaN(left + right)) {
            return null;
        }
        float[] pattern = pattern((left + right) / 2, right - left);
        float[] depths = ribbon.amplitudes(pattern, 0);
        float typical = Quantiles.median(depths);
        float[] shifts = shifts(ribbon, pattern, typical);
        for (int t = 0; t < shifts.length; t++) {
            shifts[t] = (shifts[t] + (left + right) / 2 - MIDDLE) * ribbon.step;
            depths[t] = Math.min(depths[t], typical);
        }
        int[] run = Series.bestRun(depths, FADED * typical);
        if (typical <= 0 || run[1] - run[0] < FEWEST_POINTS) {
            return null;
        }
        int radius = Math.max(4, (int) ((STIFFNESS + 2 * width) / spacing));
        Curve moved = ribbon.curve.shifted(shifts).part(run[0], run[1]).smoothed(radius);
        return new Groove(moved, sign, Math.max(1.5f, (right - left) * ribbon.step), spacing);
    }

    /** The column on one side where the profile is half as deep as at its peak; NaN if it has no depth there. */
    private float halfDepth(float[] profile, int peak, int way) {
        float floor = sign * profile[peak];
        for (int s = 1; s <= SHOULDER; s++) {
            floor = Math.min(floor, sign * profile[peak + way * s]);
        }
        float half = (floor + sign * profile[peak]) / 2;
        if (!(half > floor)) {
            return Float.NaN;
        }
        int s = peak;
        while (sign * profile[s + way] > half) {
            s += way;
        }
        return s + way * (sign * profile[s] - half) / (sign * (profile[s] - profile[s + way]));
    }

    /** The slopes of a Gaussian line of unit depth, with its middle and its width in columns. */
    float[] pattern(float middle, float columns) {
        float[] line = new float[2 * MIDDLE + 1];
        for (int s = 0; s < line.length; s++) {
            double widths = (s - middle) / columns;
            line[s] = Math.abs(widths) < 1.4 ? sign * (float) StrictMath.pow(16, -widths * widths) : 0;
        }
        return Series.differences(line);
    }

    /** In columns: where the pattern fits best, over a stretch of a few widths. Gaps take their neighbors' shift. */
    float[] shifts(Ribbon ribbon, float[] pattern, float depth) {
        float[][] fits = new float[2 * MOST_SHIFT + 1][];
        for (int k = 0; k < fits.length; k++) {
            fits[k] = Series.smoothed(ribbon.amplitudes(pattern, k - MOST_SHIFT), (4 + width) / spacing);
        }
        float[] shifts = new float[ribbon.slopes.length];
        for (int t = 0; t < shifts.length; t++) {
            int best = MOST_SHIFT;
            for (int k = 1; k + 1 < fits.length; k++) {
                best = fits[k][t] > fits[best][t] ? k : best;
            }
            float curvature = 2 * fits[best][t] - fits[best - 1][t] - fits[best + 1][t];
            float vertex = (fits[best + 1][t] - fits[best - 1][t]) / (2 * curvature);
            boolean shows = curvature > 0 && fits[best][t] > VISIBLE_DEPTH * depth;
            shifts[t] = shows ? best - MOST_SHIFT + Math.max(-1, Math.min(1, vertex)) : Float.NaN;
        }
        return Series.bridged(shifts);
    }

    /** Whether one of the curve's points lies at the border of an image of this size. */
    boolean isAtBorder(int point, int imageWidth, int imageHeight) {
        float x = curve.x[point];
        float y = curve.y[point];
        return Math.min(Math.min(x, imageWidth - x), Math.min(y, imageHeight - y)) < 3 * width;
    }

    /** Continued by half a width, over which it fades, and far past a border, where too little of it shows. */
    Groove runningOutOf(int imageWidth, int imageHeight) {
        int more = (int) (6 * width / spacing) + 2;
        int unused = more - Math.round(width / 2 / spacing);
        int first = isAtBorder(0, imageWidth, imageHeight) ? 0 : unused;
        int end = curve.length() + 2 * more - (isAtBorder(curve.length() - 1, imageWidth, imageHeight) ? 0 : unused);
        return new Groove(curve.extended(more).part(first, end), sign, width, spacing);
    }

    /** From end to end, counterclockwise from the x axis as an image is shown. */
    double degrees() {
        int last = curve.length() - 1;
        return (Math.toDegrees(StrictMath.atan2(curve.y[0] - curve.y[last], curve.x[last] - curve.x[0])) + 180) % 180;
    }

    /** The mean turn, whichever way, in radians for each 100 pixels. */
    double bend() {
        int stride = Math.max(1, Math.min(curve.length() / 3, (int) (BEND_BASE / spacing)));
        double turns = 0;
        for (int t = stride; t < curve.length(); t += stride) {
            turns += Math.abs(curve.turn(t - stride, t));
        }
        return 100 * turns / ((curve.length() - 1) / stride * stride * spacing);
    }
}
