package texsynth.synthesis.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.optimization.Estimate;
import texsynth.synthesis.optimization.HistogramMatching;
import texsynth.synthesis.optimization.NeighborField;
import texsynth.synthesis.optimization.Schedule;

/**
 * Gives a solid the two-point statistics of its sections after each vote. Patches from three directions agree on large
 * shapes sooner than on small ones, so their mean coarsens from round to round, which histogram matching cannot see.
 * Each channel is split into octave bands, and these are weighted so that the mean squared difference between voxels
 * some lags apart, the variogram, is that of the sections.
 */
final class VariogramMatching implements Schedule.Correction {
    /** In voxels of each level. */
    private static final int[] LAGS = {1, 2, 3, 4, 6, 8, 12, 16, 24};
    /** Stands for a lag so long that voxels are unrelated. Its variogram, the sill, is twice the variance. */
    private static final int ENDLESS = 0;

    /** A solid is measured at one voxel in so many, within these bounds. */
    private static final int VOXELS_PER_PAIR = 24;

    private static final int FEWEST_PAIRS = 2048;
    private static final int MOST_PAIRS = 16_384;
    /** These are measured only once for each level. */
    private static final int SECTION_PAIRS = 30_000;
    /** The cost of a band's squared log gain, beside a lag's squared log error. */
    private static final double RIDGE = 0.01;
    /** That of its difference from the other axes' bands in its octave. Uneven gains draw streaks. */
    private static final double ISOTROPY = 0.05;
    /** A band that needs more than this holds little but the edges of patches. */
    private static final double MOST_GAIN = 2;

    /** Matching the histogram undoes a part of each pass, which shows on the level that is kept. */
    private static final int FINEST_PASSES = 2;

    private static final int GAUSS_NEWTON_STEPS = 6;
    /** In squared spreads. It keeps the logarithms of flat channels finite. */
    private static final double FLOOR = 1e-6;

    private final HistogramMatching histograms = new HistogramMatching();
    /** The level that was last seen, the axis and length of each of its lags, and by channel their variograms. */
    private int seen = -1;

    private List<int[]> lags;
    private double[][] wanted;

    @Override
    public void apply(Estimate estimate, List<NeighborField> fields, int level, Job job) {
        if (level != seen) {
            seen = level;
            measure(fields.stream().map(field -> field.exemplar.sample).collect(Collectors.toList()), estimate);
        }
        histograms.apply(estimate, fields, level, job);
        for (int pass = 0; pass < (level == 0 ? FINEST_PASSES : 1); pass++) {
            job.forEach(estimate.channels, c -> {
                OctaveBands bands = new OctaveBands(estimate.raster, c);
                bands.weigh(
                        gains(moments(bands, estimate.raster.shape, lags, job), wanted[c])
                                .toArray(),
                        job);
            });
            histograms.apply(estimate, fields, level, job);
        }
    }

    private void measure(List<Sample> sections, Estimate estimate) {
        Shape shape = estimate.raster.shape;
        lags = new ArrayList<>();
        for (int axis = 0; axis < shape.axes(); axis++) {
            lags.add(new int[] {axis, ENDLESS});
            for (int lag : LAGS) {
                if (3 * lag <= shape.size(axis) && !Double.isNaN(variogram(sections, 0, axis, lag))) {
                    lags.add(new int[] {axis, lag});
                }
            }
        }
        wanted = new double[estimate.channels][];
        Arrays.setAll(
                wanted,
                c -> lags.stream()
                        .mapToDouble(
                                lag -> lag[1] == ENDLESS ? sill(sections, c) : variogram(sections, c, lag[0], lag[1]))
                        .toArray());
    }

    private static double sill(List<Sample> sections, int channel) {
        return 2
                * StatUtils.populationVariance(sections.stream()
                        .flatMapToDouble(section -> {
                            int[] usable = section.usable.pixels();
                            return Arrays.stream(Sampling.stratified(usable.length, SECTION_PAIRS))
                                    .mapToDouble(i -> section.raster.get(usable[i], channel));
                        })
                        .toArray());
    }

    /** The mean squared difference at a lag, over the sections that have room for it; NaN if none has. */
    private static double variogram(List<Sample> sections, int channel, int axis, int lag) {
        double sum = 0;
        int count = 0;
        for (Sample section : sections) {
            Shape shape = section.shape();
            for (int pixel : Sampling.stratified(shape.count(), 2 * lag > shape.size(axis) ? 0 : SECTION_PAIRS)) {
                int other = pixel + lag * shape.stride(axis);
                if (shape.coordinate(pixel, axis) + lag < shape.size(axis)
                        && section.usable.marked[pixel]
                        && section.usable.marked[other]) {
                    double difference = section.raster.get(pixel, channel) - section.raster.get(other, channel);
                    sum += difference * difference;
                    count++;
                }
            }
        }
        return sum / count;
    }

    /** For each axis and lag, the matrix M for which the bands' sum with gains g has the variogram g'Mg. */
    private static List<RealMatrix> moments(OctaveBands bands, Shape shape, List<int[]> lags, Job job) {
        int[] voxels = Sampling.stratified(
                shape.count(), Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, shape.count() / VOXELS_PER_PAIR)));
        Rng random = new Rng(0);
        int[][] partners = lags.stream()
                .map(lag -> Arrays.stream(voxels)
                        .map(voxel -> lag[1] == ENDLESS
                                ? random.nextInt(shape.count())
                                : beyond(voxel, shape, lag[0], lag[1]))
                        .toArray())
                .toArray(int[][]::new);
        float[][][] differences = new float[partners.length][OctaveBands.COUNT][voxels.length];
        bands.forEach(job, (values, band) -> {
            for (int lag = 0; lag < partners.length; lag++) {
                for (int i = 0; i < voxels.length; i++) {
                    differences[lag][band][i] = values[voxels[i]] - values[partners[lag][i]];
                }
            }
        });
        return Arrays.stream(differences).map(VariogramMatching::meanProducts).collect(Collectors.toList());
    }

    private static int beyond(int voxel, Shape shape, int axis, int lag) {
        boolean wraps = shape.coordinate(voxel, axis) + lag >= shape.size(axis);
        return voxel + (wraps ? lag - shape.size(axis) : lag) * shape.stride(axis);
    }

    private static RealMatrix meanProducts(float[][] rows) {
        double[][] means = new double[rows.length][rows.length];
        for (int k = 0; k < rows.length; k++) {
            for (int l = 0; l <= k; l++) {
                means[k][l] = Vectors.dot(rows[k], rows[l]) / rows[k].length;
                means[l][k] = means[k][l];
            }
        }
        return new Array2DRowRealMatrix(means, false);
    }

    /** The quadratic cost of the log gains: for their size, and for their differences within an octave. */
    private static RealMatrix prior() {
        RealMatrix prior =
                MatrixUtils.createRealIdentityMatrix(OctaveBands.COUNT).scalarMultiply(RIDGE);
        for (int band = 0; band < OctaveBands.COUNT - 1; band++) {
            prior.addToEntry(band, band, ISOTROPY);
            for (int axis = 0; axis < OctaveBands.AXES; axis++) {
                prior.addToEntry(band, band - band % OctaveBands.AXES + axis, -ISOTROPY / OctaveBands.AXES);
            }
        }
        return prior;
    }

    /** Fits the logarithms of the variograms by those of the gains. */
    private static RealVector gains(List<RealMatrix> moments, double[] wanted) {
        double most = StrictMath.log(MOST_GAIN);
        RealVector logs = new ArrayRealVector(OctaveBands.COUNT);
        RealMatrix prior = prior();
        for (int step = 0; step < GAUSS_NEWTON_STEPS; step++) {
            RealVector gains = logs.map(StrictMath::exp);
            RealMatrix normal = prior;
            RealVector descent = prior.operate(logs).mapMultiply(-1);
            for (int i = 0; i < moments.size(); i++) {
                RealVector pull = moments.get(i).operate(gains);
                double variogram = pull.dotProduct(gains) + FLOOR;
                RealVector slope = pull.ebeMultiply(gains).mapMultiply(2 / variogram);
                normal = normal.add(slope.outerProduct(slope));
                descent = descent.add(slope.mapMultiply(StrictMath.log((wanted[i] + FLOOR) / variogram)));
            }
            logs = logs.add(new LUDecomposition(normal).getSolver().solve(descent))
                    .map(log -> Math.max(-most, Math.min(most, log)));
        }
        return logs.map(StrictMath::exp);
    }
}
