package texsynth.destripe.grooves;

import java.util.Arrays;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Quantiles;

/**
 * What a groove adds to one channel: its cross profile, with a depth, a shift and a width that vary along it. Those
 * are trusted as far as they vary more on the groove than the specimen makes them seem to beside it.
 */
final class GrooveProfile {
    private static final int COLUMNS_PER_WIDTH = 8;
    /** In widths from the curve: the ends of the core and of the halo, and where the light beside it is read. */
    private static final float CORE = 1.1f;

    private static final float HALO = 3.8f;
    private static final float FLANK = 0.8f;
    /** In standard deviations. A larger swing is a pit or a particle beside the groove, and must stay. */
    private static final float LARGEST_SWING = 4;
    /** A ground is calm if the groove is this many times as deep as its texture; a bead has so many times its power. */
    private static final float CALM = 12;

    private static final float BEAD = 6;

    private final Groove groove;
    private final Ribbon ribbon;
    private final int perWidth;
    private final int coreReach;
    /** For each point of the curve, a row with the change in each column. */
    private final Field change;

    /** @param channel NaN where unknown */
    GrooveProfile(Groove groove, Field channel) {
        this.groove = groove;
        Curve curve = groove.curve.subdivided(Math.min(4, Math.round(groove.spacing)));
        float step = Math.max(0.4f, groove.width / COLUMNS_PER_WIDTH);
        perWidth = Math.round(groove.width / step);
        coreReach = Math.round(CORE * perWidth) + 1;
        ribbon = new Ribbon(channel, curve, step, (int) ((HALO * groove.width + 6) / step));
        change = new Field(2 * ribbon.middle + 1, curve.length());

        float[] even = new float[curve.length()];
        Arrays.fill(even, 1);
        float[] depths = depthsOf(new CrossProfile(ribbon, coreReach, even).core);
        depths = Series.bridged(Series.smoothed(depths, 2 * groove.width));
        CrossProfile profile = new CrossProfile(ribbon, coreReach, depths);
        add(profile.core, followingLight(channel, profile.core));
        add(profile.whole, Series.smoothed(depths, 4 * groove.width));
        addVariations(profile.core);
        addBeads(Math.abs(profile.core[ribbon.middle]));
    }

    private float[] depthsOf(float[] profile) {
        return ribbon.amplitudes(Series.differences(profile), 0);
    }

    /**
     * Where a scratch scales the signal, it is deeper in bright places: its depth, regressed on the light beside it.
     */
    private float[] followingLight(Field channel, float[] core) {
        float[] light = Series.sum(
                Ribbon.beside(channel, ribbon.curve, -FLANK * groove.width),
                Ribbon.beside(channel, ribbon.curve, FLANK * groove.width),
                1);
        light = Series.detail(Series.bridged(Series.smoothed(light, 0.7)), 4 * groove.width);
        float[] depths = depthsOf(core);
        float covariance = 0;
        float variance = Field.TINY;
        for (int t = 0; t < light.length; t++) {
            if (!Float.isNaN(depths[t])) {
                covariance += light[t] * (depths[t] - 1);
                variance += light[t] * light[t];
            }
        }
        return Series.times(light, Math.max(0, covariance / variance));
    }

    /** Each later mode has less of the scratch and as much of the specimen, so it must stand out further. */
    private void addVariations(float[] core) {
        float[] shifted = new float[core.length];
        float[] widened = new float[core.length];
        for (int s = 1; s + 1 < core.length; s++) {
            shifted[s] = core[s + 1] - core[s - 1];
            widened[s] = shifted[s] * (s - ribbon.middle);
        }
        shifted = Series.smoothed(shifted, perWidth / 8.0);
        widened = Series.smoothed(widened, perWidth / 8.0);
        float[] slopes = Series.differences(core);
        float overlap = Vectors.dot(Series.differences(widened), slopes) / (Vectors.dot(slopes, slopes) + Field.TINY);
        float[][] modes = {core, shifted, Series.sum(widened, core, -overlap)};
        for (int mode = 0; mode < modes.length; mode++) {
            add(modes[mode], variation(Series.differences(modes[mode]), 2 * (mode + 1)));
        }
    }

    /** A pattern's amplitude along the groove, under a Wiener filter whose noise is the amplitude beside it. */
    private float[] variation(float[] pattern, float margin) {
        int far = ribbon.middle - coreReach - 1;
        int near = Math.min(far, 2 * coreReach - 2);
        float[][] beside = Arrays.stream(new int[] {-far, -near, near, far})
                .mapToObj(shift -> ribbon.amplitudes(pattern, shift))
                .toArray(float[][]::new);
        float[] rest = ribbon.amplitudes(pattern, 0);
        float most = LARGEST_SWING * Quantiles.spread(rest, 0);
        for (int t = 0; t < rest.length; t++) {
            rest[t] = Math.max(-most, Math.min(most, rest[t]));
        }
        float[] kept = new float[rest.length];
        for (double sigma = 32; sigma > 0.4; sigma /= 4) {
            float noise = 0;
            for (int k = 0; k < beside.length; k++) {
                float[] band = Series.smoothed(beside[k], sigma);
                beside[k] = Series.sum(beside[k], band, -1);
                noise += Series.meanSquare(band) / beside.length;
            }
            float[] band = Series.smoothed(rest, sigma);
            rest = Series.sum(rest, band, -1);
            float gain = 1 - margin * noise / Series.meanSquare(band);
            for (int t = 0; gain > 0 && t < kept.length; t++) {
                kept[t] += Float.isNaN(band[t]) ? 0 : gain * band[t];
            }
        }
        return kept;
    }

    /**
     * On a ground that is calm beside the groove's depth, whatever else stands out of the core is the groove's too: its
     * beads and chipped edges.
     */
    private void addBeads(float depth) {
        int far = ribbon.middle - coreReach - 1;
        float noise = (bulges(-far).meanSquare() + bulges(far).meanSquare()) / 2;
        if (depth * depth > CALM * CALM * noise) {
            Field bulges = bulges(0);
            Field power = bulges.times(bulges).blurred(perWidth / 2.0);
            for (int i = 0; i < power.values.length; i++) {
                float gain = 1 - BEAD * noise / power.values[i];
                int column = ribbon.middle - coreReach + i % bulges.width;
                change.values[i / bulges.width * change.width + column] += gain > 0 ? gain * bulges.values[i] : 0;
            }
        }
    }

    /** What the ribbon still has beyond straight lines across a core's width, so many columns aside; without grain. */
    private Field bulges(int shift) {
        Field bulges = new Field(2 * coreReach + 1, change.height);
        int first = ribbon.middle + shift - coreReach;
        for (int t = 0; t < bulges.height; t++) {
            float[] row = Series.integral(Arrays.copyOfRange(ribbon.slopes[t], first, first + 2 * coreReach));
            for (int s = 0; s < row.length && !Float.isNaN(row[row.length - 1]); s++) {
                bulges.values[t * row.length + s] = row[s] - row[row.length - 1] * s / (row.length - 1);
            }
        }
        return bulges.blurred(1);
    }

    private void add(float[] profile, float[] amplitudes) {
        ribbon.subtract(Series.differences(profile), amplitudes);
        for (int t = 0, i = 0; t < change.height; t++) {
            for (float value : profile) {
                change.values[i++] += amplitudes[t] * value;
            }
        }
    }

    /** The change at each pixel of a field of this size. It fades over a width at the groove's ends. */
    Field paint(int width, int height) {
        Field painted = new Field(width, height);
        Curve curve = ribbon.curve;
        float spacing = groove.spacing * (groove.curve.length() - 1) / (curve.length() - 1);
        float reach = ribbon.middle * ribbon.step;
        // Steps of half a pixel or less meet every pixel of the ribbon.
        for (float t = 0; t < change.height - 1; t += 0.4f / spacing) {
            int point = Math.round(t);
            float ahead = (t - point) * spacing;
            for (float aside = -reach; aside <= reach; aside += 0.5f) {
                int x = Math.round(curve.x[point] + ahead * curve.dx[point] - aside * curve.dy[point]);
                int y = Math.round(curve.y[point] + ahead * curve.dy[point] + aside * curve.dx[point]);
                if (x >= 0 && y >= 0 && x < width && y < height) {
                    float along = (x - curve.x[point]) * curve.dx[point] + (y - curve.y[point]) * curve.dy[point];
                    float across = (y - curve.y[point]) * curve.dx[point] - (x - curve.x[point]) * curve.dy[point];
                    float row = point + along / spacing;
                    float value = change.at(ribbon.middle + across / ribbon.step, row);
                    float fade = Math.min(1, Math.min(row, change.height - 1 - row) * spacing / groove.width);
                    painted.values[y * width + x] = Float.isNaN(value) ? 0 : fade * value;
                }
            }
        }
        return painted;
    }
}
