package texsynth.repair.restore;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;

/** Fits a shadow as a sum of given layers, by iteratively reweighted least squares on a {@link Specimen}'s bands. */
final class LayerRegression {
    private static final int ROUNDS = 3;
    /** The bands are redundant, and neighbors correlate, so a coefficient counts for less than one observation. */
    static final double INDEPENDENT_SHARE = 0.4;

    private final Mark mark;
    private final int[] pixels;
    /** Each layer on the mark's pixels, and its touched coefficients. */
    private final float[][] layers;

    private final float[][] coefficients;

    /** The log-likelihood of the weights w is {@code w . moments - w . (gram w) / 2}. */
    static final class Likelihood {
        final RealMatrix gram;
        final RealVector moments;

        Likelihood(double[][] gram, double[] moments) {
            this.gram = new Array2DRowRealMatrix(gram, false);
            this.moments = new ArrayRealVector(moments, false);
        }

        /**
         * The posterior mean, if the weights depart from a guess independently. The size of the departures is averaged
         * over these standard deviations, by their evidence.
         *
         * @param doubt the log of the prior odds against any departure
         */
        RealVector near(RealVector guess, double doubt, double... deviations) {
            RealVector rest = moments.subtract(gram.operate(guess));
            Posterior posterior = new Posterior(guess.getDimension());
            posterior.add(guess, doubt);
            for (double deviation : deviations) {
                RealMatrix precision = gram.scalarMultiply(deviation * deviation)
                        .add(MatrixUtils.createRealIdentityMatrix(rest.getDimension()));
                LUDecomposition factors = new LUDecomposition(precision, 0);
                RealVector step = factors.getSolver().solve(rest).mapMultiply(deviation * deviation);
                double evidence = step.dotProduct(rest) / 2;
                for (int k = 0; k < rest.getDimension(); k++) {
                    evidence -= StrictMath.log(Math.abs(factors.getU().getEntry(k, k))) / 2;
                }
                posterior.add(guess.add(step), evidence);
            }
            return posterior.mean();
        }
    }

    /** The mean of vectors, each with the logarithm of its weight. */
    static final class Posterior {
        private RealVector sum;
        private double total;
        private double scale = Double.NEGATIVE_INFINITY;

        Posterior(int size) {
            sum = new ArrayRealVector(size);
        }

        void add(RealVector vector, double logWeight) {
            double largest = Math.max(scale, logWeight);
            double old = StrictMath.exp(scale - largest);
            double weight = StrictMath.exp(logWeight - largest);
            sum = sum.combineToSelf(old, weight, vector);
            total = total * old + weight;
            scale = largest;
        }

        RealVector mean() {
            return sum.mapDivide(total);
        }
    }

    /** @param layers each gives its value at a pixel of the mark */
    LayerRegression(Mark mark, List<IntToDoubleFunction> layers, Job job) {
        this.mark = mark;
        pixels = mark.inside.pixels();
        this.layers = new float[layers.size()][];
        coefficients = new float[layers.size()][];
        job.aside().forEach(layers.size(), k -> {
            this.layers[k] =
                    Fields.of(new Shape(pixels.length), i -> layers.get(k).applyAsDouble(pixels[i])).values;
            coefficients[k] = mark.gather(Bands.of(Fields.filled(spread(this.layers[k]), mark.valid), mark.levels));
        });
    }

    /** @param estimator picks the layers' weights */
    Raster fit(Specimen specimen, Function<Likelihood, RealVector> estimator, Job job) {
        // From no shadow, the shadow itself would make its place look busy, and so count for little.
        Raster shadow = specimen.roughShadow();
        for (int round = 0; round < ROUNDS; round++) {
            job.checkCancelled();
            RealVector weights = estimator.apply(likelihood(specimen, shadow));
            float[] sum = new float[pixels.length];
            for (int k = 0; k < layers.length; k++) {
                Vectors.addScaled(sum, layers[k], (float) weights.getEntry(k));
            }
            shadow = Fields.filled(spread(sum), mark.valid);
        }
        return shadow;
    }

    private Raster spread(float[] onMark) {
        Raster field = new Raster(mark.shape, 1);
        for (int i = 0; i < pixels.length; i++) {
            field.values[pixels[i]] = onMark[i];
        }
        return field;
    }

    /** With the weights that a shadow leaves. */
    Likelihood likelihood(Specimen specimen, Raster shadow) {
        float[] data = mark.gather(Bands.of(specimen.values, mark.levels));
        float[] weights = specimen.weights(shadow);
        double[][] gram = new double[layers.length][layers.length];
        double[] moments = new double[layers.length];
        for (int a = 0; a < layers.length; a++) {
            moments[a] = product(coefficients[a], data, weights);
            for (int b = 0; b <= a; b++) {
                gram[a][b] = product(coefficients[a], coefficients[b], weights);
                gram[b][a] = gram[a][b];
            }
        }
        return new Likelihood(gram, moments);
    }

    private static double product(float[] a, float[] b, float[] weights) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i] * weights[i];
        }
        return INDEPENDENT_SHARE * sum;
    }
}
