package texsynth.detect.scratches;

import texsynth.detect.scratches.ridges.Curve;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.detect.scratches.ridges.Ridges;
import texsynth.grid.statistics.Quantiles;

/**
 * How unusual a line is in its part of the image. A specimen made of lines has many that are as strong, and often as
 * directed. Ridges are read from the Hessian of the plane that the line was traced on, at points scattered around it.
 */
final class Surroundings {
    private static final int POINTS = 192;
    /** How far the points lie beyond the line's own flanks, in pixels of the traced level. */
    private static final float RANGE = 90;
    /** Steps of an additive recurrence, which scatters points evenly: the inverse powers of the plastic number. */
    private static final double ALONG_STEP = 0.7548776662;

    private static final double ASIDE_STEP = 0.5698402910;
    /** Shares of the line's own strength, above which other ridges are counted. */
    private static final float[] RIVALS = {0.12f, 0.3f, 0.6f};
    /** Added to shares and ratios, it keeps their logarithms finite. */
    private static final double FLOOR = 0.01;

    private final InterpolatedPlane plane;
    private final Curve curve;
    private final int sign;
    private final float reach;
    private final int step;

    /** Of the point that was read last: its value, slope, ridge strength, and 1 or -1 for a ridge along or across. */
    private float value;

    private float slope;
    private float strength;
    private float alignment;

    /** @param curve on the plane of the ridges */
    Surroundings(Ridges ridges, Curve curve, int sign) {
        this.curve = curve;
        this.sign = sign;
        plane = ridges.smooth;
        reach = ridges.reach;
        step = Math.round(0.7f * reach);
    }

    float[] traits() {
        Mean ownStrength = new Mean();
        Mean ownValue = new Mean();
        for (int t = 0; t < curve.length(); t += 2) {
            read(t, 0);
            ownStrength.add(strength);
            ownValue.add(value);
        }
        float own = Math.max(1e-6f, ownStrength.get());
        float[] strengths = new float[POINTS];
        Mean values = new Mean();
        Mean brighter = new Mean();
        Mean slopes = new Mean();
        Mean aligned = new Mean();
        for (int i = 0; i < POINTS; i++) {
            float far = (float) (i * ASIDE_STEP % 1);
            float aside = (2.5f * reach + RANGE * far * far) * (i % 2 * 2 - 1);
            read((int) (i * ALONG_STEP % 1 * curve.length()), aside);
            strengths[i] = Math.abs(strength) / own;
            values.add(value / own);
            brighter.add(Math.signum(value - ownValue.get()));
            slopes.add(slope / own);
            aligned.add(alignment * strengths[i]);
        }
        Mean others = Mean.of(strengths);
        return new float[] {
            log(others.get()),
            log(Quantiles.of(strengths, 0.5)),
            log(countAbove(strengths, RIVALS[0]) / others.count()),
            log(countAbove(strengths, RIVALS[1]) / others.count()),
            log(countAbove(strengths, RIVALS[2]) / others.count()),
            log(slopes.get()),
            log(values.deviation()),
            log((brighter.get() + 1) / 2),
            log(Math.max(0, ownValue.get() / own - values.get())),
            aligned.get() / (others.get() + 1e-6f),
            log(own),
            others.count() / (float) POINTS,
            log(ownStrength.deviation() / own),
            log(Quantiles.of(strengths, 0.98)),
            log(Quantiles.of(strengths, 0.2))
        };
    }

    private void read(int point, float aside) {
        float dx = curve.dx[point];
        float dy = curve.dy[point];
        int x = Math.round(curve.x[point] - aside * dy);
        int y = Math.round(curve.y[point] + aside * dx);
        if (x < step || y < step || x >= plane.width - step || y >= plane.height - step) {
            value = Float.NaN;
            slope = Float.NaN;
            strength = Float.NaN;
            return;
        }
        float[] v = plane.values;
        int i = y * plane.width + x;
        int down = step * plane.width;
        float xx = sign * (2 * v[i] - v[i - step] - v[i + step]);
        float yy = sign * (2 * v[i] - v[i - down] - v[i + down]);
        float xy = sign * (v[i + step - down] + v[i - step + down] - v[i + step + down] - v[i - step - down]) / 2;
        float unlike = (float) Math.sqrt((xx - yy) * (xx - yy) + xy * xy);
        value = sign * v[i];
        slope = Math.abs(v[i + step] - v[i - step]) + Math.abs(v[i + down] - v[i - down]);
        strength = Math.copySign(Math.abs(xx + yy) + unlike, xx + yy) / 2;
        alignment = Math.signum(xx + yy) * ((yy - xx) * (dx * dx - dy * dy) - 2 * xy * dx * dy) / (unlike + 1e-9f);
    }

    private static float countAbove(float[] values, float limit) {
        int count = 0;
        for (float value : values) {
            count += value > limit ? 1 : 0;
        }
        return count;
    }

    private static float log(float value) {
        return (float) StrictMath.log(value + FLOOR);
    }
}
