package texsynth.repair.solve;

import java.util.Arrays;
import texsynth.grid.Vectors;

/**
 * A symmetric positive definite matrix in skyline (envelope) storage, where each row is kept from its first nonzero
 * column to the diagonal. Its Cholesky factor fits in the same place.
 */
final class Skyline {
    /** Keeps a pixel that no prediction constrains where it is. */
    private static final double DAMPING = 1e-9;

    /** So many rows start in the same column and are eliminated together, sharing each load of an earlier row. */
    private static final int GROUP = 4;

    private final int[] first;
    private final double[][] rows;

    /** @param firstCoupled for each row, the first column that is not zero */
    Skyline(int[] firstCoupled) {
        first = firstCoupled.clone();
        for (int start = 0; start + GROUP <= first.length; start += GROUP) {
            int least =
                    Math.min(Math.min(first[start], first[start + 1]), Math.min(first[start + 2], first[start + 3]));
            Arrays.fill(first, start, start + GROUP, least);
        }
        rows = new double[first.length][];
        Arrays.setAll(rows, i -> new double[i - first[i] + 1]);
    }

    /** Adds the outer product of a sparse vector, whose indices ascend; one may recur. */
    void addOuterProduct(int[] indices, int start, double[] values, int count) {
        for (int a = 0; a < count; a++) {
            int i = indices[start + a];
            double[] row = rows[i];
            for (int b = 0, offset = first[i]; b < count && indices[start + b] <= i; b++) {
                row[indices[start + b] - offset] += values[a] * values[b];
            }
        }
    }

    void addDiagonal(int i, double value) {
        rows[i][i - first[i]] += value;
    }

    /** Replaces the matrix by its factor, with the diagonal inverted. */
    void factor() {
        for (int start = 0; start < rows.length; start += GROUP) {
            boolean whole = start + GROUP <= rows.length;
            for (int j = first[start]; whole && j < start; j++) {
                eliminateFromGroup(start, j);
            }
            for (int i = start; i < Math.min(rows.length, start + GROUP); i++) {
                finishRow(i, whole ? start : first[i]);
            }
        }
    }

    private void eliminateFromGroup(int start, int column) {
        double[] earlier = rows[column];
        double[] a = rows[start];
        double[] b = rows[start + 1];
        double[] c = rows[start + 2];
        double[] d = rows[start + 3];
        int at = column - first[start];
        int shift = first[start] - first[column];
        double restA = a[at];
        double restB = b[at];
        double restC = c[at];
        double restD = d[at];
        for (int k = Math.max(0, -shift); k < at; k++) {
            double shared = earlier[k + shift];
            restA -= a[k] * shared;
            restB -= b[k] * shared;
            restC -= c[k] * shared;
            restD -= d[k] * shared;
        }
        double inverse = earlier[earlier.length - 1];
        a[at] = restA * inverse;
        b[at] = restB * inverse;
        c[at] = restC * inverse;
        d[at] = restD * inverse;
    }

    private void finishRow(int i, int fromColumn) {
        double[] row = rows[i];
        for (int j = fromColumn; j < i; j++) {
            int from = Math.max(first[i], first[j]);
            double known = Vectors.dot(row, from - first[i], rows[j], from - first[j], j - from);
            row[j - first[i]] = (row[j - first[i]] - known) * rows[j][j - first[j]];
        }
        int last = row.length - 1;
        double pivot = Math.max(0, row[last] - Vectors.dot(row, 0, row, 0, last));
        row[last] = 1 / Math.sqrt(pivot + DAMPING * (row[last] + 1));
    }

    /** Solves in place, once factored. */
    void solve(double[] vector) {
        for (int i = 0; i < rows.length; i++) {
            int last = i - first[i];
            vector[i] = (vector[i] - Vectors.dot(rows[i], 0, vector, first[i], last)) * rows[i][last];
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            double value = vector[i] *= row[i - first[i]];
            for (int j = 0, start = first[i]; j < row.length - 1; j++) {
                vector[start + j] -= value * row[j];
            }
        }
    }
}
