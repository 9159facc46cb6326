package texsynth.repair.restore;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.run.Job;

/**
 * The part of a shadow that a first guess lacks: uneven ink, and edges that do not follow the mark.
 *
 * <p>From coarse to fine, each band of what is left goes through a Wiener filter. The shadow's variance in a band has
 * an even part, and one that follows the slope of the shadow so far, so that an edge sharpens from level to level while
 * the detail beside it stays. Both are fitted by maximum likelihood, and are zero unless the band holds clearly more
 * than the specimen around the mark does.
 */
final class Unevenness {
    /** The degrees of freedom of Student's distribution for a specimen's coefficients. */
    private static final double TAILS = 4;
    /** The log-likelihood that a band must gain, and that all must gain together. */
    private static final double BAND_EVIDENCE = 2;

    private static final double EVIDENCE = 12;
    /** Ink is out of focus, so finer bands than this hold only its edges. */
    private static final int FINEST_EVEN_LEVEL = 2;
    /** The variances that are tried, over the specimen's. */
    private static final double[] RATIOS = {0, 0.25, 1, 3, 10, 30, 100, 1e3, 1e4, 1e5};

    private static final int PASSES = 2;

    private static final double EDGE_SIGMA = 1;
    private static final double EDGE_POWER = 1;
    private static final double CAUTION = 1;
    private static final double OVERALL_SHARE = 0.5;

    private final Specimen specimen;
    private final Mark mark;
    private double evidence;

    private Unevenness(Specimen specimen) {
        this.specimen = specimen;
        mark = specimen.mark;
    }

    /**
     * A guess at a shadow's logarithm, improved.
     *
     * @param edges a shadow whose edges this one shares, or null
     */
    static Raster addTo(Raster guess, Specimen specimen, Raster edges, Job job) {
        Raster[] rest = specimen.without(guess);
        Raster shadow = guess;
        for (int pass = 0; pass < (edges == null ? PASSES : 1); pass++) {
            job.checkCancelled();
            Unevenness unevenness = new Unevenness(specimen);
            Raster found = unevenness.filter(rest, guess, edges != null ? edges : pass > 0 ? shadow : null);
            if (unevenness.evidence < EVIDENCE) {
                return shadow;
            }
            // Outside the mark there is no shadow, which tells the error at its rim.
            shadow = guess.plus(found, 1).plus(Fields.filled(found, specimen.mark.outside), -1);
        }
        return shadow;
    }

    private Raster filter(Raster[] rest, Raster guess, Raster edges) {
        Raster[] known = Bands.blurred(edges == null ? guess : edges, mark.levels);
        Raster found = null;
        for (int level = mark.levels - 1; level >= 0; level--) {
            Shape shape = rest[level].shape;
            found = found == null ? new Raster(shape, 1) : Filters.expand(found, shape, Edge.MIRROR);
            Raster slope = Fields.squaredSlope(edges == null ? known[level].plus(found, 1) : known[level]);
            shrink(rest[level].values, level, Filters.blurPlanes(slope, EDGE_SIGMA, Edge.MIRROR).values, found.values);
        }
        return found;
    }

    /** Adds the shadow's share of a band to a sum. */
    private void shrink(float[] band, int level, float[] slope, float[] sum) {
        int[] touched = mark.touched[level];
        float[] covered = Filters.blurPlanes(mark.covered[level], 1, Edge.MIRROR).values;
        float[] own = specimenVariance(level, band);
        double unit = Fields.quantile(touched, 0.5, i -> own[i]);
        double steep = Math.max(Float.MIN_NORMAL, Fields.quantile(touched, 0.97, i -> slope[i]));
        float[] edge = Fields.of(mark.covered[level].shape, i -> Math.pow(slope[i] / steep, EDGE_POWER)).values;
        int[] some = Fields.some(touched);
        double weight = LayerRegression.INDEPENDENT_SHARE * touched.length;
        double none = Fields.mean(some, i -> surprise(band[i], own[i]));
        double gained = BAND_EVIDENCE;
        double[] best = {0, 0};
        for (double even : level < FINEST_EVEN_LEVEL ? new double[] {0} : RATIOS) {
            for (double atEdges : RATIOS) {
                double gain = weight
                        * (none
                                - Fields.mean(
                                        some,
                                        i -> surprise(
                                                band[i], own[i] + unit * (even * covered[i] + atEdges * edge[i]))));
                if (gain > gained) {
                    gained = gain;
                    best = new double[] {even, atEdges};
                }
            }
        }
        evidence += gained - BAND_EVIDENCE;
        for (int i : touched) {
            double shadow = unit * (best[0] * covered[i] + best[1] * edge[i]);
            sum[i] += (float) (band[i] * shadow / (shadow + own[i]));
        }
    }

    private float[] specimenVariance(int level, float[] band) {
        float[] local = specimen.continued[level].values;
        float[] noise = specimen.noise[level].values;
        return Fields.of(
                        specimen.noise[level].shape,
                        i -> CAUTION * ((1 - OVERALL_SHARE) * local[i] + OVERALL_SHARE * specimen.variance[level])
                                + noise[i])
                .values;
    }

    /** Student's negative log-likelihood, but for a constant. */
    private static double surprise(double value, double variance) {
        double tail = 1 + value * value / (TAILS * variance);
        return StrictMath.log(variance * tail * tail * tail * tail * tail) / 2;
    }
}
