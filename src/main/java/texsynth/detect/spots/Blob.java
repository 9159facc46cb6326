package texsynth.detect.spots;

import java.util.Arrays;
import java.util.Optional;
import texsynth.grid.Raster;
import texsynth.grid.statistics.Quantiles;

/** A dark, roughly round patch, and the measures by which it is judged. Lengths are in the pixels of the sample. */
public final class Blob {
    /** The radius that is measured may differ from the scale's by this factor; beyond it, another scale fits better. */
    private static final float SCALE_TOLERANCE = 1.5f;

    /** The outline follows where this share of the depth is left, and lies so many pixels further out. */
    private static final float FADED = 0.05f;

    private static final double RIM = 1.5;

    /** A ray's reach stays within this factor of the median, since texture ends some early and others late. */
    private static final double MOST_ELONGATION = 1.7;

    /** Ratios beyond this tell nothing more. */
    private static final double PLAIN = 40;

    /** At half of the depth. */
    public final double radius;
    /** How far the core lies below the ring around it. */
    public final double depth;
    /** The response of its scale, over the spread of all responses. */
    public final double prominence;
    /** The depth, over the robust standard deviation of the ring. */
    public final double contrast;
    /** The share of the depth by which even the second lowest ray ends above the core; 0 for a piece of a line. */
    public final double enclosure;
    /** How much it differs from itself turned by half a turn, over its depth. */
    public final double asymmetry;
    /** With the soft flank. */
    public final StarShape outline;

    /** What a {@link DustClassifier} is given. None depends on the image's offset or gain. */
    final double[] features;

    private Blob(BlobScale scale, Rays rays, float x, float y, float response) {
        float core = rays.core();
        float ground = rays.ground();
        float fall = ground - core;
        float[] ring = rays.between(Rays.RING, Rays.STEPS);
        float[] ends = new float[Rays.COUNT];
        for (int ray = 0; ray < ends.length; ray++) {
            ends[ray] = (rays.mean(ray, Rays.RING - 2, Rays.STEPS) - core) / fall;
        }
        Arrays.sort(ends);
        depth = fall;
        prominence = response / scale.spread;
        contrast = fall / Math.max(fall / PLAIN, Quantiles.spread(ring, ground));
        enclosure = ends[1];
        asymmetry = rays.asymmetry() / fall;

        float zoom = (float) scale.step / scale.fineStep;
        Rays fine = new Rays(scale.finePlane, 0, x * zoom, y * zoom, scale.radius * zoom);
        float[] profile = fine.profile();
        float fineFall = Math.max(fall, ground - fine.core());
        float half = Math.max(1, Rays.crossing(profile, ground - fineFall / 2));
        float faded = Math.min(2 * half, Rays.crossing(profile, ground - FADED * fineFall));
        double[] crossings = rays.crossings(core + fall / 2);
        double[] fineCrossings = fine.crossings(ground - fineFall / 2);
        double pixelsPerStep = scale.step * scale.radius / Rays.STEPS_TO_RADIUS;
        radius = half * pixelsPerStep;
        outline = new StarShape(x * scale.step, y * scale.step, reaches(fineCrossings, half, faded, pixelsPerStep));
        features = new double[] {
            logRatio(contrast, 1),
            logRatio(fall, deviation(ring, ground)),
            logRatio(fall, deviation(rays.between(0, Rays.CORE + 1), core)),
            logRatio(fall, deviation(fine.between(1, Rays.CORE + 2), core)),
            logRatio(fall, deviation(fine.between(Rays.RING - 2, Rays.STEPS), ground)),
            logRatio(1, asymmetry),
            logRatio(response, scale.spread),
            logRatio(response, scale.strong),
            logRatio(response, scale.brightest),
            logRatio(fall, 1),
            StrictMath.log(radius),
            StrictMath.log(half / Rays.STEPS_TO_RADIUS),
            StrictMath.log1p(scale.countAbove(0.7f * response)),
            StrictMath.log1p(scale.countAbove(0.35f * response)),
            Math.sqrt(scale.shareBelow(core + fall / 4)),
            scale.shareBelow(ground - fall / 4),
            Math.max(-1, enclosure),
            Math.min(3, ends[Rays.COUNT - 2]),
            logRatio(half, roughness(fineCrossings, 1)),
            logRatio(half, roughness(crossings, Rays.COUNT / 2)),
            logRatio(half, roughness(crossings, Rays.COUNT / 4)),
            (faded - Rays.crossing(profile, ground - 0.75f * fineFall)) / half,
            Math.min(1, (Quantiles.of(profile, 1) - ground) / fall),
            Math.max(-1, Math.min(1, (profile[Rays.STEPS - 1] - profile[Rays.RING - 1]) / fall))
        };
    }

    /** The blob at a maximum of a scale, unless it has no depth or is of another size. */
    static Optional<Blob> measure(BlobScale scale, float x, float y, float response) {
        Rays rays = new Rays(scale.plane, 0, x, y, scale.radius);
        float core = rays.core();
        float ground = rays.ground();
        if (ground - core <= response) {
            return Optional.empty();
        }
        float size = Rays.crossing(rays.profile(), (core + ground) / 2) / Rays.STEPS_TO_RADIUS;
        return size > SCALE_TOLERANCE || size < 1 / SCALE_TOLERANCE
                ? Optional.empty()
                : Optional.of(new Blob(scale, rays, x, y, response));
    }

    /** Whether another blob is the same object, seen at another scale. */
    boolean coincidesWith(Blob other) {
        double dx = outline.x - other.outline.x;
        double dy = outline.y - other.outline.y;
        return Math.sqrt(dx * dx + dy * dy) < Math.min(radius, other.radius)
                && Math.max(radius, other.radius) < 2 * Math.min(radius, other.radius);
    }

    /** The values of the core and of the ring around it, in that order, in another image of the same place. */
    public float[] coreAndGround(Raster plane, int channel) {
        Rays rays = new Rays(plane, channel, (float) outline.x, (float) outline.y, (float) radius);
        return new float[] {rays.core(), rays.ground()};
    }

    private static double[] reaches(double[] crossings, float half, float faded, double pixelsPerStep) {
        int count = crossings.length;
        double[] limited = Arrays.stream(crossings)
                .map(steps -> Math.max(half / MOST_ELONGATION, Math.min(half * MOST_ELONGATION, steps)))
                .toArray();
        double[] reaches = new double[count];
        Arrays.setAll(reaches, ray -> {
            double smooth = (limited[(ray + count - 1) % count] + 2 * limited[ray] + limited[(ray + 1) % count]) / 4;
            return smooth * faded / half * pixelsPerStep + RIM;
        });
        return reaches;
    }

    private static double logRatio(double value, double unit) {
        return StrictMath.log(Math.min(PLAIN, value / unit));
    }

    private static double deviation(float[] values, float center) {
        double sum = 0;
        for (float value : values) {
            sum += (value - center) * (value - center);
        }
        return Math.sqrt(sum / values.length);
    }

    /** The mean difference between rays that lie so many apart. */
    private static double roughness(double[] crossings, int apart) {
        double sum = 0;
        for (int ray = 0; ray < crossings.length; ray++) {
            sum += Math.abs(crossings[ray] - crossings[(ray + apart) % crossings.length]);
        }
        return sum / crossings.length;
    }
}
