package texsynth.destripe.lines;

import texsynth.destripe.plane.Response;
import texsynth.grid.statistics.Quantiles;

/**
 * The difference between two parallel lines of pixels, as {@code (offset + tilt * position) * gain}, with the position
 * from -1 to 1. Places where the specimen itself changes count for less. For one thread.
 */
final class LineFit {
    /** Pixels that share one weight. */
    private static final int CELL = 8;

    private static final int FEWEST_PIXELS = 16;

    float offset;
    float tilt;
    /** The offset of a fit without tilt. */
    float level;
    /** Half the difference between the offsets of alternate stretches: a sample of the offset's error. */
    float error;
    /** The typical size of what the fit leaves. */
    float residual;

    private final int length;
    private final int cells;
    /** For each cell, the sums of gain * gain, gain * difference and difference * difference; and its pixels. */
    private final float[] gg;

    private final float[] gd;
    private final float[] dd;
    private final float[] counts;
    private final float[] light;
    /** The mean square of the steps along the two lines. */
    private final float[] roughness;

    private final float[] weights;

    LineFit(int length) {
        this.length = length;
        cells = (length + CELL - 1) / CELL;
        gg = new float[cells];
        gd = new float[cells];
        dd = new float[cells];
        counts = new float[cells];
        light = new float[cells];
        roughness = new float[cells];
        weights = new float[cells];
    }

    /** Returns false, and gives zeros, if the lines have too few pixels in common that are known and not clipped. */
    boolean fit(float[] before, float[] after, Response response, float lowest, float highest) {
        int known = 0;
        for (int cell = 0; cell < cells; cell++) {
            known += gather(cell, before, after, response, lowest, highest);
        }
        offset = 0;
        tilt = 0;
        level = 0;
        error = 0;
        residual = 0;
        if (known < FEWEST_PIXELS) {
            return false;
        }
        for (int cell = 0; cell < cells; cell++) {
            weights[cell] = gd[cell] / gg[cell];
        }
        offset = Quantiles.median(weights);
        for (int pass = 0; pass < 2; pass++) {
            weigh();
            solve();
        }
        return true;
    }

    private int gather(int cell, float[] before, float[] after, Response response, float lowest, float highest) {
        float sumGg = 0;
        float sumGd = 0;
        float sumDd = 0;
        float sumLight = 0;
        float sumSteps = 0;
        int count = 0;
        for (int x = cell * CELL; x < Math.min(length, (cell + 1) * CELL); x++) {
            float a = before[x];
            float b = after[x];
            if (a > lowest && a < highest && b > lowest && b < highest) {
                float gain = response.level + response.slope * ((a + b) / 2 - response.mean);
                sumGg += gain * gain;
                sumGd += gain * (b - a);
                sumDd += (b - a) * (b - a);
                sumLight += (a + b) / 2;
                float step = x == 0 ? 0 : a - before[x - 1] + b - after[x - 1];
                sumSteps += Float.isNaN(step) ? 0 : step * step / 2;
                count++;
            }
        }
        gg[cell] = sumGg;
        gd[cell] = sumGd;
        dd[cell] = sumDd;
        light[cell] = sumLight / Math.max(1, count);
        roughness[cell] = sumSteps / Math.max(1, count);
        counts[cell] = count;
        return count;
    }

    private float position(int cell) {
        return Math.min(length, (cell + 0.5f) * CELL) * 2 / length - 1;
    }

    private void weigh() {
        for (int cell = 0; cell < cells; cell++) {
            float fit = offset + tilt * position(cell);
            weights[cell] = Math.abs(dd[cell] - 2 * fit * gd[cell] + fit * fit * gg[cell]) / counts[cell];
        }
        float floor = Quantiles.median(weights);
        residual = (float) Math.sqrt(floor);
        for (int cell = 0; cell < cells; cell++) {
            weights[cell] = counts[cell] > 0 ? 1 / (weights[cell] + 0.5f * floor + 1e-10f) : 0;
        }
    }

    private void solve() {
        double[] total = new double[2];
        double[] sum = new double[2];
        double[] moment = new double[2];
        double spread = 0;
        double trend = 0;
        for (int cell = 0; cell < cells; cell++) {
            int half = cell * 8 / cells % 2;
            double u = position(cell);
            total[half] += weights[cell] * gg[cell];
            sum[half] += weights[cell] * gd[cell];
            moment[half] += weights[cell] * gg[cell] * u;
            spread += weights[cell] * gg[cell] * u * u;
            trend += weights[cell] * gd[cell] * u;
        }
        double all = total[0] + total[1] + Double.MIN_NORMAL;
        double center = (moment[0] + moment[1]) / all;
        level = (float) ((sum[0] + sum[1]) / all);
        // Where the weight lies on a short stretch, the tilt is drawn toward zero.
        tilt = (float) ((trend - center * level * all) / (spread - center * center * all + 0.01 * all));
        offset = (float) (level - tilt * center);
        error = (float)
                (Math.sqrt(total[0] * total[1]) / all * (sum[0] / (total[0] + 1e-30) - sum[1] / (total[1] + 1e-30)));
    }

    /**
     * Adds the last fit to the normal equation for a change in the response's slope.
     *
     * @param sums the gradient and the curvature
     */
    void addSlopeEquation(Response response, double[] sums) {
        double all = Double.MIN_NORMAL;
        double center = 0;
        float[] regressors = new float[cells];
        float floor = Quantiles.median(roughness) + 1e-10f;
        for (int cell = 0; cell < cells; cell++) {
            // Weights from the fit's own errors would favor the objects whose slopes happen to agree with it.
            weights[cell] = 1 / (roughness[cell] + floor / 2);
            regressors[cell] = level * (light[cell] - response.mean) / (response.gainAt(light[cell]) + 0.01f);
            all += weights[cell] * gg[cell];
            center += weights[cell] * gg[cell] * regressors[cell];
        }
        for (int cell = 0; cell < cells; cell++) {
            double regressor = regressors[cell] - center / all;
            sums[0] += weights[cell] * (gd[cell] - level * gg[cell]) * regressor;
            sums[1] += weights[cell] * gg[cell] * regressor * regressor;
        }
    }
}
