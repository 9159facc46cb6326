package texsynth.detect.scratches;

import java.util.Arrays;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.statistics.Quantiles;

/**
 * What tells a scratch from a fiber, a wall or a rim, as numbers for the {@link ScratchClassifier}. None depends on the
 * line's direction or on the image's units. Changing any of them calls for a new fit.
 */
final class LineTraits {
    static final int COUNT = 59;

    /** Of the line's height. Added to contrasts, it keeps ratios finite in images without noise. */
    private static final float FLOOR = 0.01f;
    /** Rows over which slow changes, and turns, are measured. */
    private static final int FAR = 4;

    private static final int[] SIDES = {-1, 1};

    private final float[] values = new float[COUNT];
    private final Strip strip;
    private final float height;
    private final float width;
    private final float[] inside;
    private final float[] left;
    private final float[] right;
    private int count;

    private LineTraits(Strip strip) {
        this.strip = strip;
        height = strip.height();
        width = strip.width();
        inside = new float[strip.rows.length];
        for (int t = 0; t < inside.length; t++) {
            inside[t] = strip.inside(strip.rows[t]);
        }
        left = column(strip.leftFoot - 1);
        right = column(strip.rightFoot + 1);
    }

    static float[] of(Strip strip, Surroundings around) {
        LineTraits traits = new LineTraits(strip);
        traits.addSize();
        traits.addProfile();
        traits.addTexture();
        traits.addEvenness();
        traits.addParallels();
        traits.addCourse();
        traits.addEnds();
        for (float value : around.traits()) {
            traits.add(value);
        }
        return traits.values;
    }

    private void addSize() {
        float length = Strip.SPACING * Math.max(1, Mean.of(inside).count());
        int pixel = 1 << strip.scale.fineLevel;
        add(strip.sign);
        addLog(width * pixel);
        addLog(length * pixel);
        addLog(width / strip.scale.fineReach());
        addLog(height);
    }

    /** A scratch has sharp edges and the same specimen on both sides, and texture averages out beside it. */
    private void addProfile() {
        float[] profile = strip.profile;
        float leftRise = profile[strip.left + Strip.SLOPE] - profile[strip.left - Strip.SLOPE];
        float rightRise = profile[strip.right - Strip.SLOPE] - profile[strip.right + Strip.SLOPE];
        add(Math.min(leftRise, rightRise) / height);
        add(Math.max(leftRise, rightRise) / height);
        add(strip.clearance(profile) / height);
        add((strip.edge(1, 0.8f) - strip.edge(-1, 0.8f)) * strip.step / width);
        float[] steps = new float[2];
        float[] levels = new float[2];
        for (int side = 0; side < 2; side++) {
            int way = SIDES[side];
            Mean step = new Mean();
            Mean level = new Mean();
            for (int s = way < 0 ? strip.leftFoot : strip.rightFoot; s >= 3 && s < profile.length - 3; s += way) {
                step.add(Math.abs(profile[s + 3 * way] - profile[s]));
                level.add(profile[s + 3 * way]);
            }
            steps[side] = step.get();
            levels[side] = level.get();
        }
        addContrast(Math.min(steps[0], steps[1]));
        addContrast(Math.max(steps[0], steps[1]));
        addContrast(Math.abs(levels[0] - levels[1]));
        add(((levels[0] + levels[1]) / 2 - strip.outside(profile)) / height);
    }

    /** A scratch hides the texture, which goes on across it as if it were not there. */
    private void addTexture() {
        for (int lag : new int[] {1, FAR}) {
            float leftChange = change(left, lag);
            float rightChange = change(right, lag);
            addContrast(change(inside, lag));
            addContrast(Math.min(leftChange, rightChange));
            addContrast(Math.max(leftChange, rightChange));
        }
        addContrast(Mean.of(inside).deviation());
        addContrast((Mean.of(left).deviation() + Mean.of(right).deviation()) / 2);
        add(correlation(left, right));
        add(correlation(differences(left, FAR), differences(right, FAR)));
        add((correlation(inside, left) + correlation(inside, right)) / 2);
        Mean across = new Mean();
        for (float[] row : strip.rows) {
            across.add(Math.abs(row[strip.leftFoot] - row[strip.leftFoot - 4]));
            across.add(Math.abs(row[strip.rightFoot] - row[strip.rightFoot + 4]));
        }
        addContrast(across.get());
    }

    /** A scratch keeps its depth and its width, and parts nothing: a rim has unlike sides. */
    private void addEvenness() {
        float[] clearances = new float[inside.length];
        Mean contrast = new Mean();
        Mean swelling = new Mean();
        Mean lean = new Mean();
        Mean step = new Mean();
        Mean farStep = new Mean();
        Mean farClearance = new Mean();
        for (int t = 0; t < inside.length; t++) {
            float[] row = strip.rows[t];
            clearances[t] = strip.clearance(row);
            contrast.add(inside[t] - strip.outside(row));
            swelling.add(row[strip.left] + row[strip.right] - inside[t] - strip.outside(row));
            lean.add(row[strip.left] - row[strip.right]);
            float farLeft = row[strip.leftFoot / 2];
            float farRight = row[(strip.rightFoot + row.length) / 2];
            step.add(Math.abs(left[t] - right[t]));
            farStep.add(Math.abs(farLeft - farRight));
            farClearance.add(inside[t] - Math.max(farLeft, farRight));
        }
        addContrast(step.get());
        addContrast(farStep.get());
        add(farClearance.get() / height);
        add(Quantiles.of(clearances, 0.1) / height);
        add(Quantiles.of(clearances, 0.3) / height);
        add(Quantiles.of(clearances, 0.6) / height);
        addContrast(contrast.deviation());
        addContrast(swelling.deviation());
        addContrast(lean.deviation());
    }

    /** The lines of the same width that run beside this one, for a few rows at least. */
    private void addParallels() {
        int half = (strip.right - strip.left) / 2 + 1;
        Mean parallel = new Mean();
        for (int t = 0; t + 2 * FAR <= inside.length; t += FAR) {
            for (int s = half; s + half < strip.profile.length; s += 2) {
                if (s + half <= strip.left || s - half >= strip.right) {
                    float sum = 0;
                    for (int u = t; u < t + 2 * FAR; u++) {
                        sum += strip.rows[u][s] - (strip.rows[u][s - half] + strip.rows[u][s + half]) / 2;
                    }
                    parallel.add(Math.abs(sum) / (2 * FAR));
                }
            }
        }
        addContrast(parallel.get());
    }

    /** A scratch is straight or an even arc; a crack zigzags about such a course. */
    private void addCourse() {
        Curve curve = strip.curve;
        int lag = Math.min(2 * FAR, (curve.length() - 1) / 2);
        Mean turn = new Mean();
        Mean bend = new Mean();
        for (int t = 0; t + lag < curve.length(); t++) {
            turn.add(curve.turn(t, t + lag) / lag);
            bend.add(Math.abs(curve.turn(t, t + lag)) / lag);
        }
        addLog(Math.abs(turn.get()) + 0.001);
        addLog(bend.get() + 0.001);
        addLog(turn.deviation() + 0.001);
        for (int radius : new int[] {3 * FAR, 12 * FAR}) {
            Curve arc = curve.smoothed(radius);
            Mean stray = new Mean();
            for (int t = 0; t < curve.length(); t++) {
                stray.add((curve.y[t] - arc.y[t]) * arc.dx[t] - (curve.x[t] - arc.x[t]) * arc.dy[t]);
            }
            addLog(stray.deviation() + 0.05);
        }
        addLog(Mean.of(CurveFit.offsets(strip)).deviation() / width + 0.02);
    }

    /** A scratch leaves the image or stops; a part of the specimen runs into another. */
    private void addEnds() {
        int open = 0;
        Mean level = new Mean();
        Mean unrest = new Mean();
        for (boolean last : new boolean[] {false, true}) {
            open += Float.isNaN(strip.beyond(last, 2 * Strip.SPACING, 0)) ? 1 : 0;
            float ground = strip.outside(strip.rows[last ? inside.length - 1 : 0]);
            for (int ahead = 1; ahead <= 3; ahead++) {
                for (int aside = -2; aside <= 2; aside++) {
                    float value = strip.beyond(last, ahead * (2 + width / 2), aside * (1 + width / 2)) - ground;
                    level.add(value);
                    unrest.add(Math.abs(value));
                }
            }
        }
        add(open);
        add(level.get() / height);
        addContrast(unrest.get());
    }

    private float[] column(int s) {
        float[] column = new float[strip.rows.length];
        for (int t = 0; t < column.length; t++) {
            column[t] = strip.rows[t][s];
        }
        return column;
    }

    private static float[] differences(float[] series, int lag) {
        float[] differences = Arrays.copyOfRange(series, lag, series.length);
        for (int t = 0; t < differences.length; t++) {
            differences[t] -= series[t];
        }
        return differences;
    }

    private static float change(float[] series, int lag) {
        Mean change = new Mean();
        for (int t = lag; t < series.length; t++) {
            change.add(Math.abs(series[t] - series[t - lag]));
        }
        return change.get();
    }

    /** Twice the covariance over the sum of the variances, from those of the sum and the difference. */
    private float correlation(float[] a, float[] b) {
        Mean sum = new Mean();
        Mean difference = new Mean();
        for (int t = 0; t < a.length; t++) {
            sum.add((a[t] + b[t]) / height);
            difference.add((a[t] - b[t]) / height);
        }
        float alike = sum.deviation() * sum.deviation();
        float unlike = difference.deviation() * difference.deviation();
        return (alike - unlike) / (alike + unlike + FLOOR * FLOOR);
    }

    private void addContrast(float contrast) {
        addLog(contrast / height + FLOOR);
    }

    private void addLog(double value) {
        add((float) StrictMath.log(value));
    }

    private void add(float value) {
        values[count++] = Float.isFinite(value) ? value : 0;
    }
}
