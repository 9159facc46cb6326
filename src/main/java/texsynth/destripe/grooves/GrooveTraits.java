package texsynth.destripe.grooves;

import static texsynth.destripe.grooves.Groove.MIDDLE;
import static texsynth.destripe.grooves.Groove.PER_WIDTH;
import static texsynth.destripe.grooves.Groove.SHOULDER;

import java.util.Arrays;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.statistics.Quantiles;

/**
 * How much a groove is like a scratch: long, thin, smooth and unbroken, alone in its direction, and with the same
 * specimen on both sides. No one trait decides. Each adds a score that is zero for a scratch that is just credible, so
 * that a fainter or more bent one has to be longer. The constants say what is just credible; the factors in the
 * formulas weigh the traits against each other.
 */
final class GrooveTraits {
    /** Columns from the curve at which the surroundings are measured as the groove is. */
    private static final int[] BESIDE = {-16, -12, -9, 9, 12, 16};
    /** Pixels, on each side, over which a scratch keeps its curvature. */
    private static final float ARC = 150;

    /** In pixels, as are the widths. Length beyond the longest earns nothing more. */
    private static final int CREDIBLE_LENGTH = 200;

    private static final int LONGEST_COUNTED = 450;
    private static final double WIDEST = 8;
    private static final double WIDEST_BRIGHT = 5;

    /** In radians for each 100 pixels. */
    private static final double GREATEST_BEND = 0.2;

    /** How many times rougher one side may be than the other, and the line than its sides. */
    private static final double UNLIKE_SIDES = 1.4;

    private static final double RAGGED = 1.8;

    /** A line is broken if this share of it keeps less than that share of its depth. */
    private static final double SHALLOW_PART = 0.15;

    private static final double SHALLOW_DEPTH = 0.4;
    /** A line that stands out less from its parallels is one of many fibers or walls. */
    private static final double LEAST_ISOLATION = 6;

    /** Of the depth: sides that differ by more make the line an edge. */
    private static final double EDGE_STEP = 0.8;

    /** In pixels: how far a scratch strays from its curve, and the curve from an arc. */
    private static final double CREDIBLE_WOBBLE = 0.25;

    private static final double CREDIBLE_WANDER = 0.8;
    private static final double PER_END_AT_BORDER = 0.4;

    final Groove groove;
    final float depth;
    /** In pixels, where the image is known. */
    final float length;

    final double score;
    /** The depth over that of the lines that run beside it. */
    final double isolation;

    private final Ribbon ribbon;
    private final float[] pattern;

    /** @param image NaN where unknown */
    GrooveTraits(Groove groove, Field image) {
        this.groove = groove;
        ribbon = groove.ribbon(image);
        pattern = groove.pattern(MIDDLE, PER_WIDTH);
        float[] raw = ribbon.amplitudes(pattern, 0);
        float[] depths = Series.smoothed(raw, groove.width / groove.spacing);
        depth = Quantiles.median(depths);
        length = Series.count(raw) * groove.spacing;
        float left = roughness(2, MIDDLE - 6);
        float right = roughness(MIDDLE + 6, 2 * MIDDLE - 2);
        float roughness = 2 * roughness(MIDDLE - 3, MIDDLE + 3) / (left + right);
        // The rim of a specimen is as long and straight as a scratch, but parts two textures, and is ragged.
        double rim = 5 * excess(Math.max(left / right, right / left), UNLIKE_SIDES) + 4 * excess(roughness, RAGGED);
        double breaks = 3 * Math.max(0, SHALLOW_DEPTH - Quantiles.of(depths, SHALLOW_PART) / depth);
        float[][] beside = Arrays.stream(BESIDE)
                .mapToObj(shift -> ribbon.amplitudes(pattern, shift))
                .toArray(float[][]::new);
        // Texture averages out along a scratch, but not along a fiber or a wall, whose neighbors run the same way.
        isolation = standingOut(beside, 8);
        double prominence =
                StrictMath.log(Math.min(standingOut(beside, 1), 6) / 3) - 4 * excess(LEAST_ISOLATION, isolation);
        score = depth > 0
                ? outline(groove, length) + prominence + smoothness() + crossing(image) - edgeCost() - rim - breaks
                : Double.NEGATIVE_INFINITY;
    }

    /** The part of the score that the curve alone tells. Bright lines, wide ones above all, are often fibers. */
    static double outline(Groove groove, float length) {
        return 5 * StrictMath.log(Math.min(length, LONGEST_COUNTED) / CREDIBLE_LENGTH)
                - 4 * excess(groove.width, WIDEST)
                - 8 * Math.max(0, groove.bend() - GREATEST_BEND)
                - (groove.sign > 0 ? 0.5 + 4 * excess(groove.width, WIDEST_BRIGHT) : 0);
    }

    /** The groove's depth over that of the same pattern beside it, when both are averaged over so many widths. */
    private double standingOut(float[][] beside, float widths) {
        double spread = Field.TINY;
        for (float[] amplitudes : beside) {
            spread += Quantiles.spread(Series.smoothed(amplitudes, widths * groove.width / groove.spacing), 0);
        }
        return depth * beside.length / spread;
    }

    /** A line whose sides differ by about its depth is the shoulder of an edge. */
    private double edgeCost() {
        float[] profile = Series.integral(ribbon.medianSlopes());
        double step = Math.abs(profile[MIDDLE - SHOULDER] - profile[MIDDLE + SHOULDER]) / depth;
        return 2 * step + 10 * excess(step, EDGE_STEP);
    }

    /** From how far, in pixels, the line strays from its curve, and the curve from an arc. */
    private double smoothness() {
        Curve curve = groove.curve;
        float[] strays = groove.shifts(ribbon, pattern, depth);
        double wobble = Math.sqrt(Series.meanSquare(strays)) * ribbon.step;
        Curve arc = curve.smoothed((int) (ARC / groove.spacing));
        for (int t = 0; t < strays.length; t++) {
            strays[t] = (curve.y[t] - arc.y[t]) * arc.dx[t] - (curve.x[t] - arc.x[t]) * arc.dy[t];
        }
        double wander = Math.sqrt(Series.meanSquare(strays));
        return -1.2 * StrictMath.log((wobble + 0.05) / CREDIBLE_WOBBLE)
                - 1.5 * StrictMath.log((wander + 0.5) / CREDIBLE_WANDER);
    }

    /** A line that leaves the tile is longer than it looks. */
    private double crossing(Field image) {
        return (groove.isAtBorder(0, image.width, image.height) ? PER_END_AT_BORDER : 0)
                + (groove.isAtBorder(groove.curve.length() - 1, image.width, image.height) ? PER_END_AT_BORDER : 0);
    }

    /** The typical change from row to row in some of the ribbon's columns. */
    private float roughness(int from, int to) {
        float[] changes = new float[(ribbon.slopes.length - 1) * (to - from)];
        for (int t = 1, i = 0; t < ribbon.slopes.length; t++) {
            for (int s = from; s < to; s++) {
                changes[i++] = ribbon.slopes[t][s] - ribbon.slopes[t - 1][s];
            }
        }
        return Quantiles.spread(changes, 0) + 0.01f * Math.abs(depth);
    }

    /** The logarithm of how many times a value exceeds a limit; zero below it. */
    private static double excess(double value, double limit) {
        return value > limit ? StrictMath.log(value / limit) : 0;
    }
}
