package texsynth.destripe.rays;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import texsynth.destripe.plane.DamageCriteria;

/**
 * The layer's share of each ray, band by band: what exceeds the rays beside it beyond chance. Coarse bands have few
 * frequencies and most of the specimen, so there a ray must also lie in a sure direction, and follow from finer bands.
 */
final class RayGains {
    /** Margins in units of chance: along a direction that was found, and {@link #WEDGE} degrees or more from it. */
    private static final float NEAR_MARGIN = 1.4f;

    private static final float FAR_MARGIN = 2;
    private static final double WEDGE = 15;
    /** A further margin for the logarithm, which is reached by periods well over {@link #COARSE} pixels. */
    private static final double COARSE_MARGIN = 0.8;

    private static final double COARSE = 32;

    /** Beyond this period in pixels, the rules for coarse bands apply. */
    private static final double FINE = 10;
    /** Degrees from a sure direction within which they are treated. */
    private static final double SURE_WEDGE = 8;
    /** From one band to the next coarser, a layer's power grows by this at most; an edge's or a terrace's by more. */
    private static final float MOST_GROWTH = 1.5f;

    private static final float FREE_GROWTH = 0.3f;

    /** The specimen's level is this quantile of the rays within a narrow span, and within a wide one. */
    private static final double QUANTILE = 0.45;

    private static final double NARROW_DEGREES = 8;
    private static final double NARROW_FREQUENCIES = 5.5;
    private static final double WIDE_DEGREES = 35;
    /** A broad excess counts only as the skirt of a narrow one: this many times its mean over so many degrees. */
    private static final float SKIRT = 1.6f;

    private static final double SKIRT_DEGREES = 9;

    private final PolarGrid grid;
    /** For each ray; infinite where nothing may be taken. */
    private final float[] margins;
    /** For each ray, 1 along a sure direction and 0 far from all. */
    private final float[] sureness;

    RayGains(PolarGrid grid, RayDirections directions, boolean scratched, DamageCriteria criteria) {
        this.grid = grid;
        margins = new float[grid.angles];
        sureness = new float[grid.angles];
        Arrays.fill(margins, Float.POSITIVE_INFINITY);
        List<RayDirections.Direction> found = scratched ? directions.found(true) : Collections.emptyList();
        for (RayDirections.Direction direction : found) {
            double sure = (direction.evidence / criteria.factor - RayDirections.PLAUSIBLE)
                    / (RayDirections.CONVINCING - RayDirections.PLAUSIBLE);
            for (int ray = 0; ray < margins.length; ray++) {
                double off = DamageCriteria.between(grid.degreesOf(ray), direction.degrees);
                double margin = NEAR_MARGIN + (FAR_MARGIN - NEAR_MARGIN) * Math.min(1, off / WEDGE);
                if (directions.allows(grid.degreesOf(ray))) {
                    margins[ray] = (float) Math.min(margins[ray], margin * criteria.factor);
                }
                double closeness = Math.max(0, 1 - off * off / (SURE_WEDGE * SURE_WEDGE));
                sureness[ray] = (float) Math.max(sureness[ray], Math.min(1, sure) * closeness);
            }
        }
    }

    /** For each band, a gain for each ray, and the first two again so that interpolation need not wrap. */
    float[][] of(RaySpectrum spectrum) {
        float[][] gains = new float[grid.bands][grid.angles + 2];
        float[] finer = null;
        for (int band = grid.bands - 1; band >= 0; band--) {
            double period = grid.periodOf(band);
            float[] rays = spectrum.pooled(grid.pooling[band]);
            float[] shares = shares(rays, spectrum.chance(grid.pooling[band]), period);
            float unit = spectrum.medianPower(grid.pooling[band]);
            double coarseness = 1 / (1 + StrictMath.pow(FINE / period, 4));
            float[] layer = new float[rays.length];
            for (int ray = 0; ray < rays.length; ray++) {
                if (shares[ray] > 0) {
                    float power = unit * (float) StrictMath.exp(rays[ray]);
                    layer[ray] = shares[ray] * power;
                    if (period > FINE && finer != null) {
                        float most = MOST_GROWTH * highest(finer, ray, (int) (period / 4)) + FREE_GROWTH * unit;
                        layer[ray] = Math.min(layer[ray], most);
                    }
                    // Pooled logarithms understate a ray, which the third power makes up for.
                    float left = 1 - layer[ray] / power;
                    gains[band][ray] = (1 - left * left * left) * (float) (1 - coarseness * (1 - sureness[ray]));
                }
            }
            System.arraycopy(gains[band], 0, gains[band], rays.length, 2);
            finer = layer;
        }
        return gains;
    }

    /** @param rays the logarithm of each one's power */
    private float[] shares(float[] rays, float chance, double period) {
        double narrow = Math.max(NARROW_DEGREES, Math.toDegrees(NARROW_FREQUENCIES * period / grid.side));
        float[] near = grid.quantileWithin(rays, narrow, QUANTILE);
        float[] far = grid.quantileWithin(rays, Math.max(WIDE_DEGREES, narrow), QUANTILE);
        double coarseness = period / (period + COARSE);
        float[] cores = new float[rays.length];
        float[] shares = new float[rays.length];
        for (int ray = 0; ray < rays.length; ray++) {
            if (margins[ray] < Float.POSITIVE_INFINITY) {
                // The margin saturates, or a band of a few frequencies could never pass it.
                double margin = 1 / (1 / (margins[ray] * chance) + 0.5) + COARSE_MARGIN * coarseness * coarseness;
                shares[ray] = shareAbove(rays[ray], far[ray] + margin);
                float core = shareAbove(rays[ray], Math.max(near[ray], far[ray]) + margin);
                cores[ray] = core > 0 ? core * (float) StrictMath.exp(rays[ray]) : 0;
            }
        }
        float[] skirts = grid.smoothed(cores, SKIRT_DEGREES);
        for (int ray = 0; ray < rays.length; ray++) {
            if (shares[ray] > 0) {
                float explained = (cores[ray] + SKIRT * skirts[ray]) * (float) StrictMath.exp(-rays[ray]);
                shares[ray] = Math.min(shares[ray], explained);
            }
        }
        return shares;
    }

    private static float shareAbove(float logPower, double logLevel) {
        return logPower > logLevel ? 1 - (float) StrictMath.exp(logLevel - logPower) : 0;
    }

    private static float highest(float[] rays, int ray, int reach) {
        float highest = 0;
        for (int other = ray - reach; other <= ray + reach; other++) {
            highest = Math.max(highest, rays[Math.floorMod(other, rays.length)]);
        }
        return highest;
    }
}
