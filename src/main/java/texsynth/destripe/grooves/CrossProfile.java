package texsynth.destripe.grooves;

import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.grid.statistics.Quantiles;

/**
 * A groove's mean section in one channel: a core, and the lips and halo beside it. It fades to zero at the ribbon's
 * edges.
 */
final class CrossProfile {
    /** A halo is expected to have about this share of the core's depth. */
    private static final float USUAL_HALO = 0.15f;
    /** The groove is cut into this many stretches, which fall into two halves in turn. */
    private static final int STRETCHES = 8;

    /** For each column; zero beyond the core. */
    final float[] core;

    final float[] whole;

    private final Ribbon ribbon;

    /**
     * @param coreReach columns from the middle
     * @param depths the groove's relative depth at each point
     */
    CrossProfile(Ribbon ribbon, int coreReach, float[] depths) {
        this.ribbon = ribbon;
        float[][] halves = halves(depths);
        float[] mean = Series.times(Series.sum(halves[0], halves[1], 1), 0.5f);
        core = leveled(mean, coreReach);
        float[] halo = Series.sum(mean, core, -1);
        // The halo is broad like the specimen's own structure, so it is shrunk by as much as the halves disagree.
        float error = Series.meanSquare(Series.sum(halves[0], halves[1], -1)) / 4;
        float usual = USUAL_HALO * USUAL_HALO * core[ribbon.middle] * core[ribbon.middle];
        float trust =
                Math.max(usual / (usual + error + Field.TINY), 1 - 3 * error / (Series.meanSquare(halo) + Field.TINY));
        whole = core.clone();
        for (int s = 0; s < whole.length; s++) {
            whole[s] += trust * Math.min(1, 3 - 3f * Math.abs(s - ribbon.middle) / ribbon.middle) * halo[s];
        }
    }

    /** Cauchy weights leave out the specimen's edges where they cross. */
    private float[][] halves(float[] depths) {
        int stretch = Math.max(1, depths.length / STRETCHES);
        float[] guess = ribbon.medianSlopes();
        float[][] slopes = new float[2][guess.length];
        float[] errors = new float[depths.length];
        for (int s = 0; s < guess.length; s++) {
            for (int t = 0; t < errors.length; t++) {
                errors[t] = ribbon.slopes[t][s] - depths[t] * guess[s];
            }
            float scale = Quantiles.spread(errors, 0) + 1e-9f;
            float[] totals = {1, 1};
            for (int t = 0; t < errors.length; t++) {
                if (!Float.isNaN(errors[t])) {
                    float weight = depths[t] / (1 + errors[t] * errors[t] / (scale * scale));
                    slopes[t / stretch % 2][s] += weight * ribbon.slopes[t][s];
                    totals[t / stretch % 2] += weight * depths[t];
                }
            }
            slopes[0][s] /= totals[0];
            slopes[1][s] /= totals[1];
        }
        return new float[][] {grounded(Series.integral(slopes[0])), grounded(Series.integral(slopes[1]))};
    }

    /** Less the straight line through its outer sixths, whose means a faint neighbor hardly moves. */
    private float[] grounded(float[] profile) {
        int count = ribbon.middle / 3;
        float left = 0;
        float right = 0;
        for (int s = 0; s < count; s++) {
            left += profile[s] / count;
            right += profile[profile.length - 1 - s] / count;
        }
        float[] grounded = new float[profile.length];
        for (int s = 0; s < grounded.length; s++) {
            grounded[s] =
                    profile[s] - (left + right) / 2 - (right - left) * (s - ribbon.middle) / (profile.length - count);
        }
        return grounded;
    }

    /** The part of a profile beyond the straight line between two columns, so far from the middle. */
    private float[] leveled(float[] profile, int reach) {
        float[] leveled = new float[profile.length];
        int first = ribbon.middle - reach;
        for (int s = 0; s <= 2 * reach; s++) {
            float ground = profile[first] + (profile[first + 2 * reach] - profile[first]) * s / (2 * reach);
            leveled[first + s] = profile[first + s] - ground;
        }
        return leveled;
    }
}
