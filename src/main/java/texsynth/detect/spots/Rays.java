package texsynth.detect.spots;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.statistics.Quantiles;

/** A plane sampled along rays from a point, less the slope of the ring in which they end. */
final class Rays {
    static final int COUNT = 16;
    /** Steps along a ray to the radius that is expected. */
    static final int STEPS_TO_RADIUS = 5;
    /** The last step of the core, and the first of the ring. */
    static final int CORE = 2;

    static final int RING = 10;
    static final int STEPS = 15;

    private static final float[] COS = new float[COUNT];
    private static final float[] SIN = new float[COUNT];

    static {
        for (int ray = 0; ray < COUNT; ray++) {
            COS[ray] = (float) StrictMath.cos(2 * Math.PI * ray / COUNT);
            SIN[ray] = (float) StrictMath.sin(2 * Math.PI * ray / COUNT);
        }
    }

    /** By ray, then by step. */
    final float[][] values = new float[COUNT][STEPS];

    /** Beyond the border, the nearest pixel is repeated. */
    Rays(Raster plane, int channel, float x, float y, float radius) {
        for (int ray = 0; ray < COUNT; ray++) {
            for (int step = 0; step < STEPS; step++) {
                float distance = step * radius / STEPS_TO_RADIUS;
                values[ray][step] = interpolate(plane, channel, x + distance * COS[ray], y + distance * SIN[ray]);
            }
        }
        removeSlope();
    }

    private static float interpolate(Raster plane, int channel, float x, float y) {
        int width = plane.shape.size(0);
        int height = plane.shape.size(1);
        float column = x < 0 ? 0 : x > width - 1 ? width - 1 : x;
        float row = y < 0 ? 0 : y > height - 1 ? height - 1 : y;
        int left = Math.min((int) column, width - 2);
        int top = Math.min((int) row, height - 2);
        int at = left + top * width;
        float right = column - left;
        float upper = (1 - right) * plane.get(at, channel) + right * plane.get(at + 1, channel);
        float lower = (1 - right) * plane.get(at + width, channel) + right * plane.get(at + width + 1, channel);
        return upper + (row - top) * (lower - upper);
    }

    /** Fits the differences across the ring, limited so that an object on one side does not pass for a slope. */
    private void removeSlope() {
        float[] across = new float[COUNT / 2];
        for (int ray = 0; ray < across.length; ray++) {
            across[ray] = mean(ray, RING, STEPS) - mean(ray + across.length, RING, STEPS);
        }
        float most = Quantiles.spread(across, 0);
        float slopeX = 0;
        float slopeY = 0;
        for (int ray = 0; ray < across.length; ray++) {
            float slope = Math.max(-most, Math.min(most, across[ray])) / (RING + STEPS - 1);
            slopeX += slope * COS[ray] * 2 / across.length;
            slopeY += slope * SIN[ray] * 2 / across.length;
        }
        for (int ray = 0; ray < COUNT; ray++) {
            for (int step = 0; step < STEPS; step++) {
                values[ray][step] -= step * (slopeX * COS[ray] + slopeY * SIN[ray]);
            }
        }
    }

    float mean(int ray, int from, int to) {
        float sum = 0;
        for (int step = from; step < to; step++) {
            sum += values[ray][step];
        }
        return sum / (to - from);
    }

    /** The values of all rays, over a range of steps. */
    float[] between(int from, int to) {
        float[] part = new float[COUNT * (to - from)];
        for (int ray = 0; ray < COUNT; ray++) {
            System.arraycopy(values[ray], from, part, ray * (to - from), to - from);
        }
        return part;
    }

    float core() {
        return Quantiles.median(between(0, CORE));
    }

    float ground() {
        return Quantiles.median(between(RING, STEPS));
    }

    /** The mean difference between opposite rays, inside the ring. */
    float asymmetry() {
        float sum = 0;
        for (int ray = 0; ray < COUNT / 2; ray++) {
            for (int step = 1; step < RING; step++) {
                sum += Math.abs(values[ray][step] - values[ray + COUNT / 2][step]);
            }
        }
        return sum / (COUNT / 2 * (RING - 1));
    }

    /** For each step, the median of the rays. */
    float[] profile() {
        float[] profile = new float[STEPS];
        float[] circle = new float[COUNT];
        for (int step = 0; step < STEPS; step++) {
            for (int ray = 0; ray < COUNT; ray++) {
                circle[ray] = values[ray][step];
            }
            profile[step] = Quantiles.select(circle, COUNT, COUNT / 2);
        }
        return profile;
    }

    /** For each ray, the step at which it first rises to a level. */
    double[] crossings(float level) {
        return Arrays.stream(values).mapToDouble(ray -> crossing(ray, level)).toArray();
    }

    /** The step, with its fraction, at which a ray first rises to a level; the last if it never does. */
    static float crossing(float[] ray, float level) {
        for (int step = 1; step < STEPS; step++) {
            if (ray[step] >= level) {
                return ray[step - 1] >= level ? step : step - (ray[step] - level) / (ray[step] - ray[step - 1]);
            }
        }
        return STEPS - 1;
    }
}
