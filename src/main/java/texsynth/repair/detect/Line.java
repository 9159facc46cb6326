package texsynth.repair.detect;

import texsynth.grid.Mask;

/** A traced line, straightened out and measured across. */
final class Line {
    /** Profiles hold two values a pixel, and this many on each side of the middle. */
    private static final int SIDE = 24;

    private static final float EDGE_LEVEL = 0.5f;
    private static final float RIM = 0.9f;

    final Curve curve;

    private final float[][] strip;
    private final float[] profile = new float[2 * SIDE + 1];
    private final int left;
    private final int right;
    private final float height;
    private final Ridges ridges;
    private final int sign;

    Line(Curve curve, Relief relief, Ridges ridges, int sign) {
        this.curve = curve;
        this.ridges = ridges;
        this.sign = sign;
        strip = new float[curve.length() / 2][profile.length];
        for (int s = 0; s < profile.length; s++) {
            int count = 0;
            for (int t = 0; t < strip.length; t++) {
                strip[t][s] = sign * curve.beside(relief, 2 * t, (s - SIDE) / 2f);
                float change = s == 0 ? 0 : strip[t][s] - strip[t][s - 1];
                if (!Float.isNaN(change)) {
                    profile[s] += change;
                    count++;
                }
            }
            profile[s] = profile[s] / Math.max(1, count) + (s == 0 ? 0 : profile[s - 1]);
        }
        int reach = Math.round(2 * ridges.reach) + 2;
        int peak = SIDE;
        for (int s = SIDE - reach / 3; s <= SIDE + reach / 3; s++) {
            peak = profile[s] > profile[peak] ? s : peak;
        }
        left = edge(peak, -1, reach);
        right = edge(peak, 1, reach);
        height = profile[peak] - Math.max(profile[left - 3], profile[right + 3]);
    }

    /** The first place on one side where the profile has fallen half way to its surroundings. */
    private int edge(int peak, int way, int reach) {
        float floor = profile[peak];
        for (int s = peak; s != SIDE + way * reach; s += way) {
            floor = Math.min(floor, profile[s + way]);
        }
        int s = peak;
        while (profile[s] > floor + EDGE_LEVEL * (profile[peak] - floor)) {
            s += way;
        }
        return s;
    }

    void paint(Mask mask) {
        curve.paint(mask, (left - SIDE) / 2f + 0.25f - RIM, (right - SIDE) / 2f - 0.25f + RIM);
    }

    double merit() {
        double sum = 0;
        for (int i = 0; i < curve.length(); i++) {
            sum += ridges.evidence(curve.x[i], curve.y[i], curve.dx[i], curve.dy[i], sign) - 0.3;
        }
        return sum / Math.sqrt(curve.length());
    }
}
