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
    /** The log-likelihood that a band must gain, and that all must gain together. */
    private static final double BAND_EVIDENCE = 2;

    private static final double EVIDENCE = 30;
    /** Ink is out of focus, so finer bands than this hold only its edges. */
    private static final int FINEST_EVEN_LEVEL = 2;
    /** The variances that are tried, over the specimen's. */
    private static final double[] RATIOS = {0, 0.25, 1, 3, 10, 30, 100, 1e3, 1e4, 1e5};

    private static final int PASSES = 2;

    /** In coefficients. */
    private static final double EDGE_SIGMA = 1;
    /** A product within this factor of 1 can take another term. */
    private static final double LARGE = 1e100;
    /** The error at the rim is made up for within this share of the depth, since a mark may miss a shadow's flank. */
    private static final double RIM_REACH = 0.3;
    /** The specimen's variance is taken to be this much of the mean of that nearby and that all around. */
    private static final double CAUTION = 1;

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
            Raster error = Fields.filled(found, specimen.mark.outside);
            ShadowOutline outline = specimen.mark.outline;
            shadow = guess.plus(found, 1)
                    .plus(
                            Fields.of(found.shape, i -> {
                                double away = Math.max(0, outline.distance.values[i]) / (RIM_REACH * outline.depth);
                                return error.values[i] / (1 + away * away);
                            }),
                            -1);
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
        float[] own = specimenVariance(level);
        double unit = Fields.quantile(touched, 0.5, i -> own[i]);
        double steep = Math.max(Float.MIN_NORMAL, Fields.quantile(touched, 0.97, i -> slope[i]));
        float[] edge = Fields.of(mark.covered[level].shape, i -> slope[i] / steep).values;
        int[] some = Fields.some(touched);
        double weight = LayerRegression.INDEPENDENT_SHARE * touched.length / some.length;
        double[] variances = new double[some.length];
        double none = 0;
        double gained = BAND_EVIDENCE;
        double[] best = {0, 0};
        for (double even : level < FINEST_EVEN_LEVEL ? new double[] {0} : RATIOS) {
            for (double atEdges : RATIOS) {
                for (int k = 0; k < some.length; k++) {
                    variances[k] = own[some[k]] + unit * (even * covered[some[k]] + atEdges * edge[some[k]]);
                }
                double surprise = weight * surprise(band, some, variances);
                none = even + atEdges == 0 ? surprise : none;
                if (none - surprise > gained) {
                    gained = none - surprise;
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

    private float[] specimenVariance(int level) {
        float[] local = specimen.continued[level].values;
        float[] noise = specimen.noise[level].values;
        return Fields.of(
                        specimen.noise[level].shape,
                        i -> CAUTION * (local[i] + specimen.variance[level]) / 2 + noise[i])
                .values;
    }

    /** The negative log-likelihood of Student's distribution with four degrees of freedom, but for a constant. */
    private static double surprise(float[] band, int[] pixels, double[] variances) {
        double sum = 0;
        double product = 1;
        for (int k = 0; k < pixels.length; k++) {
            double tail = 1 + band[pixels[k]] * band[pixels[k]] / (4 * variances[k]);
            product *= variances[k] * tail * tail * tail * tail * tail;
            // One logarithm for many factors.
            if (product > LARGE || product < 1 / LARGE) {
                sum += StrictMath.log(product);
                product = 1;
            }
        }
        return (sum + StrictMath.log(product)) / 2;
    }
}
