package texsynth.search;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import texsynth.grid.Vectors;

/** The principal axes of a set of vectors, strongest first. */
public final class PrincipalAxes {
    private final float[] mean;
    private final float[][] axes;
    private final double[] variances;

    /** @param vectors one at least, all of one length */
    public PrincipalAxes(float[][] vectors) {
        int length = vectors[0].length;
        mean = new float[length];
        for (float[] vector : vectors) {
            Vectors.addScaled(mean, vector, 1f / vectors.length);
        }
        double[][] covariance = new double[length][length];
        double[] centered = new double[length];
        for (float[] vector : vectors) {
            for (int i = 0; i < length; i++) {
                centered[i] = vector[i] - mean[i];
            }
            for (int i = 0; i < length; i++) {
                addScaled(covariance[i], centered, centered[i]);
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(covariance, false));
        axes = new float[length][length];
        variances = new double[length];
        for (int axis = 0; axis < length; axis++) {
            variances[axis] = Math.max(0, eigen.getRealEigenvalue(axis) / vectors.length);
            double[] direction = eigen.getEigenvector(axis).toArray();
            for (int i = 0; i < length; i++) {
                axes[axis][i] = (float) direction[i];
            }
        }
    }

    private static void addScaled(double[] sum, double[] term, double weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * term[i];
        }
    }

    /** The mean vector; callers must not change it. */
    public float[] mean() {
        return mean;
    }

    /** A unit vector; callers must not change it. */
    public float[] axis(int index) {
        return axes[index];
    }

    public double variance(int index) {
        return variances[index];
    }
}
