package texsynth.detect.scratches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.statistics.Quantiles;

/** Fits a roughly traced curve to its line: moves it to the middle, and finds where the line begins and ends. */
final class CurveFit {
    private static final int FEWEST_ROWS = 8;
    private static final int EXTRA_ROWS = 10;
    /** Length over width. Anything stouter is a spot. */
    private static final float LEAST_ASPECT = 3;

    /** Rows on each side over which a scratch, and a crack, keep their curvature. */
    private static final int STIFF_ROWS = 14;

    private static final int SUPPLE_ROWS = 4;
    /** A dark line is also tried as a crack if following its bends makes it this much deeper. */
    private static final float SUPPLE_GAIN = 1.12f;

    private static final int MOST_SHIFT = 5;
    /** The cost of moving aside by one column, as a share of a typical row's fit. */
    private static final float SHIFT_COST = 0.25f;

    /** The quantiles of the rows' contrasts that stand for the whole line, and for its deepest part. */
    private static final double TYPICAL_RANK = 0.7;

    private static final double DEEP_RANK = 0.93;
    private static final float MUCH_DEEPER = 1.6f;

    /** A row belongs to the line if it has this share of the contrast that is expected there. */
    private static final float PRESENT = 0.36f;
    /** What a row scores where nothing can be seen: enough to carry a line to the border. */
    private static final float UNSEEN = 0.01f;

    private CurveFit() {}

    /** The stretches of line along a curve; none if too little of it is there. */
    static List<Strip> along(Strip rough) {
        List<Strip> lines = new ArrayList<>();
        if (rough.clearance(rough.profile) > 0) {
            Curve centered = rough.curve.shifted(offsets(rough));
            Strip stiff = rough.along(centered.smoothed(STIFF_ROWS).extended(EXTRA_ROWS));
            addStretches(stiff, lines);
            if (rough.sign < 0) {
                Strip supple = rough.along(centered.smoothed(SUPPLE_ROWS).extended(EXTRA_ROWS));
                if (supple.height() > SUPPLE_GAIN * stiff.height()) {
                    addStretches(supple, lines);
                }
            }
        }
        return lines;
    }

    /** For each row, how far aside the line's middle lies: the path that fits the profile's edges best (Viterbi). */
    static float[] offsets(Strip strip) {
        int states = 2 * MOST_SHIFT + 1;
        float cost = SHIFT_COST * Math.abs(fit(strip, strip.profile, 0));
        float[][] best = new float[strip.rows.length][states];
        for (int t = 0; t < best.length; t++) {
            float[] before = t > 0 ? best[t - 1] : new float[states];
            for (int k = 0; k < states; k++) {
                int from = predecessor(before, k, cost);
                float fit = fit(strip, strip.rows[t], k - MOST_SHIFT);
                best[t][k] = before[from] - cost * Math.abs(from - k) + (Float.isNaN(fit) ? 0 : fit);
            }
        }
        int state = MOST_SHIFT;
        for (int k = 0; k < states; k++) {
            state = best[best.length - 1][k] > best[best.length - 1][state] ? k : state;
        }
        float[] offsets = new float[best.length];
        for (int t = best.length - 1; t >= 0; t--) {
            offsets[t] = strip.distance((strip.left + strip.right) / 2f + state - MOST_SHIFT);
            state = t > 0 ? predecessor(best[t - 1], state, cost) : state;
        }
        return offsets;
    }

    private static int predecessor(float[] scores, int state, float cost) {
        int lower = Math.max(0, state - 1);
        int upper = Math.min(scores.length - 1, state + 1);
        int other = scores[lower] > scores[upper] ? lower : upper;
        return scores[other] - cost > scores[state] ? other : state;
    }

    /** The correlation of a row's slopes with the profile's. */
    private static float fit(Strip strip, float[] row, int shift) {
        float sum = 0;
        for (int s = strip.left - 1; s <= strip.right + 1; s++) {
            sum += (strip.profile[s + 1] - strip.profile[s - 1]) * (row[s + shift + 1] - row[s + shift - 1]);
        }
        return sum;
    }

    private static void addStretches(Strip strip, List<Strip> lines) {
        int count = strip.rows.length;
        float[] contrasts = new float[count];
        for (int t = 0; t < count; t++) {
            float[] row = strip.rows[t];
            contrasts[t] = (strip.inside(row) - strip.outside(row) + strip.clearance(row)) / 2;
        }
        float[] traced = Arrays.copyOfRange(contrasts, EXTRA_ROWS, count - EXTRA_ROWS);
        float typical = Quantiles.of(traced, TYPICAL_RANK);
        if (typical > 0) {
            addBestRuns(strip, presence(strip, contrasts, typical), 0, count, lines);
            // A trace runs on from a deep line into any faint one that continues it.
            float deep = Quantiles.of(traced, DEEP_RANK);
            if (deep > MUCH_DEEPER * typical && traced.length > 3 * FEWEST_ROWS) {
                addBestRuns(strip, presence(strip, contrasts, deep), 0, count, lines);
            }
        }
    }

    /** For each row, a score that is positive if a line of this contrast is there. */
    private static float[] presence(Strip strip, float[] contrasts, float contrast) {
        Mean level = new Mean();
        for (int t = 0; t < contrasts.length; t++) {
            level.add(contrasts[t] > contrast / 2 ? strip.inside(strip.rows[t]) : Float.NaN);
        }
        float[] scores = new float[contrasts.length];
        for (int t = 0; t < scores.length; t++) {
            // An opaque line shows less where the specimen is nearly as bright as itself.
            float expected = Math.max(contrast / 3, Math.min(contrast, level.get() - strip.outside(strip.rows[t])));
            float share = Math.max(-PRESENT, Math.min(1, contrasts[t] / expected));
            scores[t] = Float.isNaN(share) ? UNSEEN : (share - PRESENT) * expected / contrast;
        }
        return scores;
    }

    /** Adds the run of rows with the greatest sum (Kadane's algorithm), and then those on either side of it. */
    private static void addBestRuns(Strip strip, float[] scores, int from, int to, List<Strip> lines) {
        int first = from;
        int end = from;
        float best = 0;
        float sum = 0;
        for (int t = from, start = from; t < to; t++) {
            sum += scores[t];
            if (sum <= 0) {
                sum = 0;
                start = t + 1;
            } else if (sum > best) {
                best = sum;
                first = start;
                end = t + 1;
            }
        }
        if (end - first >= FEWEST_ROWS && best > PRESENT * FEWEST_ROWS) {
            Strip line = strip.part(first, end);
            boolean slender = (end - first) * Strip.SPACING > LEAST_ASPECT * line.width();
            if (slender && line.clearance(line.profile) > 0 && line.scale.suits(line.width())) {
                lines.add(line);
            }
            addBestRuns(strip, scores, from, first, lines);
            addBestRuns(strip, scores, end, to, lines);
        }
    }
}
