package texsynth.synthesis.choosy;

import java.util.Arrays;
import texsynth.grid.Vectors;
import texsynth.search.PrincipalAxes;

/** The eigenvector transform of section 6.2: a vector's coordinates on the strongest principal axes. */
final class Projection {
    private static final int GUESSING_ROUNDS = 4;

    private final float[] mean;
    private final float[][] axes;
    private final float[] origin;

    Projection(float[][] training, int components) {
        PrincipalAxes principal = new PrincipalAxes(training);
        mean = principal.mean();
        axes = new float[Math.min(components, mean.length)][];
        origin = new float[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = principal.axis(axis);
            origin[axis] = Vectors.dot(axes[axis], mean);
        }
    }

    int components() {
        return axes.length;
    }

    /** A wild card in the vector makes every coordinate NaN. */
    void project(float[] vector, float[] into, int start) {
        for (int axis = 0; axis < axes.length; axis++) {
            into[start + axis] = Vectors.dot(axes[axis], vector) - origin[axis];
        }
    }

    /** Projects a vector whose wild cards are guessed from its other values, along the principal axes. */
    void projectGuessing(float[] vector, float[] scratch, float[] into) {
        Arrays.fill(into, 0);
        for (int round = 0; round < GUESSING_ROUNDS; round++) {
            System.arraycopy(mean, 0, scratch, 0, mean.length);
            // The weaker axes would only explain the wrong guess of the round before.
            for (int axis = 0; axis < Math.min(axes.length, 2 * round); axis++) {
                Vectors.addScaled(scratch, axes[axis], into[axis]);
            }
            for (int i = 0; i < vector.length; i++) {
                scratch[i] = Float.isNaN(vector[i]) ? scratch[i] : vector[i];
            }
            project(scratch, into, 0);
        }
    }
}
