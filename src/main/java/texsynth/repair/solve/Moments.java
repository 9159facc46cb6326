package texsynth.repair.solve;

import java.util.Arrays;
import texsynth.grid.Vectors;

/** The second moments of some vectors, from which ridge regression predicts their last component from the others. */
public final class Moments {
    /** Added to the diagonal, as a share of its mean, since neighboring pixels are nearly collinear. */
    private static final double RIDGE = 1e-4;

    private final int size;
    /** The lower triangle of the sum of outer products, row by row. The predicted value comes last. */
    private final double[] sums;

    private double count;

    public Moments(int size) {
        this.size = size;
        sums = new double[size * (size + 1) / 2];
    }

    /** Adds the first vectors of a table whose rows are their components. */
    public void addColumns(double[][] table, int columns) {
        for (int i = 0, at = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                sums[at++] += Vectors.dot(table[i], 0, table[j], 0, columns);
            }
        }
        count += columns;
    }

    void add(Moments other, double share) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += share * other.sums[i];
        }
        count += share * other.count;
    }

    double count() {
        return count;
    }

    /**
     * By Cholesky's method, the coefficients that predict the last component from the others; and after them, the share
     * of its variance that they leave unexplained.
     */
    public double[] solve() {
        double[] factor = sums.clone();
        double ridge = 1e-20;
        for (int i = 0; i < size; i++) {
            ridge += RIDGE * sums[diagonal(i)] / size;
        }
        for (int i = 0; i < size; i++) {
            int row = diagonal(i) - i;
            for (int j = 0; j <= i; j++) {
                double rest = factor[row + j] - Vectors.dot(factor, row, factor, diagonal(j) - j, j);
                factor[row + j] = j < i ? rest / factor[diagonal(j)] : Math.sqrt(Math.max(0, rest) + ridge);
            }
        }
        int last = size - 1;
        double[] solution = Arrays.copyOfRange(factor, diagonal(last) - last, factor.length);
        for (int i = last - 1; i >= 0; i--) {
            for (int k = i + 1; k < last; k++) {
                solution[i] -= factor[diagonal(k) - k + i] * solution[k];
            }
            solution[i] /= factor[diagonal(i)];
        }
        solution[last] *= solution[last] / (sums[diagonal(last)] + ridge);
        return solution;
    }

    /** From the solution for vectors less the mean of their predictors, the filter for a plain vector's error. */
    public static float[] errorFilter(double[] solution) {
        int last = solution.length - 1;
        double sum = 0;
        for (int k = 0; k < last; k++) {
            sum += solution[k];
        }
        float[] filter = new float[solution.length];
        for (int k = 0; k < last; k++) {
            filter[k] = (float) -(solution[k] + (1 - sum) / last);
        }
        filter[last] = 1;
        return filter;
    }

    private static int diagonal(int row) {
        return row * (row + 3) / 2;
    }
}
