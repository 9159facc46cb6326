package texsynth.destripe.rays;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import texsynth.destripe.plane.Field;

/** A weighted sum of channels, in which a layer that they share is looked for. Immutable. */
final class ChannelMixture {
    /** Diagonal loading, as a share of the variance: keeps a slightly wrong gain from cancelling the layer. */
    private static final double LOADING = 0.005;

    private final double[] weights;

    private ChannelMixture(double[] weights) {
        this.weights = weights;
    }

    static ChannelMixture even(int channels) {
        double[] weights = new double[channels];
        Arrays.fill(weights, 1.0 / channels);
        return new ChannelMixture(weights);
    }

    /**
     * Capon's minimum-variance mixture: it shows the layer as strongly as the even one does, and the least of the
     * specimen. Stains have other colors than scratches, so much of a tissue cancels.
     */
    static ChannelMixture clearest(Field[] specimen, Field[] gains) {
        int count = specimen.length;
        if (count == 1) {
            return even(count);
        }
        Field[] detail = new Field[count];
        RealMatrix covariance = MatrixUtils.createRealMatrix(count, count);
        RealVector steering = new ArrayRealVector(count);
        for (int c = 0; c < count; c++) {
            Field half = specimen[c].reduced();
            detail[c] = half.minus(half.blurred(2));
            steering.setEntry(c, gains[c].mean());
            for (int d = 0; d <= c; d++) {
                covariance.setEntry(c, d, detail[c].dot(detail[d]));
                covariance.setEntry(d, c, covariance.getEntry(c, d));
            }
        }
        double loading = LOADING * covariance.getTrace() / count + Float.MIN_NORMAL;
        RealMatrix loaded =
                covariance.add(MatrixUtils.createRealIdentityMatrix(count).scalarMultiply(loading));
        RealVector weights = new LUDecomposition(loaded, 0).getSolver().solve(steering);
        double shown = weights.dotProduct(steering);
        return shown > 0
                ? new ChannelMixture(weights.mapMultiply(steering.getL1Norm() / count / shown)
                        .toArray())
                : even(count);
    }

    Field of(Field[] channels) {
        Field sum = channels.length == 1 ? channels[0] : channels[0].scaled((float) weights[0], 0);
        for (int c = 1; c < channels.length; c++) {
            sum = sum.plus(channels[c], (float) weights[c]);
        }
        return sum;
    }
}
