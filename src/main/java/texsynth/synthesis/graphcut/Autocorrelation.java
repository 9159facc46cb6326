package texsynth.synthesis.graphcut;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Rng;

/** The size of a sample's features and the period of its pattern, along each axis, from its autocorrelation. */
final class Autocorrelation {
    private static final int MOST_PIXELS = 4096;
    private static final int LONGEST_LAG = 160;
    /** A later peak of this height makes a pattern regular. */
    private static final double REGULAR = 0.2;

    /** The lag at which the correlation has halved. */
    final int[] featureRadius;
    /** The lag of the highest later peak, or 0 if there is no marked one. */
    final int[] period;

    Autocorrelation(Sample sample, float[] brightness) {
        Shape shape = sample.shape();
        featureRadius = new int[shape.axes()];
        period = new int[shape.axes()];
        int[] pixels = new Rng(0).choose(sample.usable.pixels(), MOST_PIXELS);
        double mean = Arrays.stream(pixels)
                .mapToDouble(pixel -> brightness[pixel])
                .average()
                .orElse(0);
        for (int axis = 0; axis < shape.axes(); axis++) {
            double[] correlation = correlation(brightness, mean, sample.usable, pixels, axis);
            int lag = 1;
            while (lag < correlation.length && correlation[lag] > 0.5) {
                lag++;
            }
            featureRadius[axis] = lag;
            double trough = 1;
            double peak = REGULAR;
            for (; lag < correlation.length; lag++) {
                trough = Math.min(trough, correlation[lag]);
                if (correlation[lag] > peak && correlation[lag] > trough + REGULAR) {
                    peak = correlation[lag];
                    period[axis] = lag;
                }
            }
        }
    }

    private static double[] correlation(float[] values, double mean, Mask usable, int[] pixels, int axis) {
        Shape shape = usable.shape;
        double[] products = new double[Math.min(LONGEST_LAG, shape.size(axis) / 2) + 1];
        double[] squares = new double[products.length];
        for (int pixel : pixels) {
            double here = values[pixel] - mean;
            int lags = Math.min(products.length, shape.size(axis) - shape.coordinate(pixel, axis));
            for (int lag = 0, other = pixel; lag < lags; lag++, other += shape.stride(axis)) {
                double there = usable.marked[other] ? values[other] - mean : 0;
                products[lag] += 2 * here * there;
                squares[lag] += here * here + there * there;
            }
        }
        Arrays.setAll(products, lag -> products[lag] / (squares[lag] + Double.MIN_NORMAL));
        return products;
    }
}
