package texsynth.repair.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkylineTest {
    private static final int TERMS = 4;

    /** Rows are eliminated in fours, so the sizes leave every remainder. */
    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "4, 2", "18, 18", "41, 3", "64, 11"})
    void solvesAsADenseCholeskyFactorDoes(int size, int band) {
        Random random = new Random(size);
        int[] firstCoupled = IntStream.range(0, size)
                .map(i -> Math.max(0, i - random.nextInt(band)))
                .toArray();
        Skyline skyline = new Skyline(firstCoupled);
        RealMatrix dense = MatrixUtils.createRealIdentityMatrix(size);
        for (int row = 0; row < size; row++) {
            skyline.addDiagonal(row, 1);
            int[] indices = coupledWith(row, firstCoupled, random);
            double[] values = random.doubles(indices.length, -2, 2).toArray();
            skyline.addOuterProduct(indices, 0, values, indices.length);
            RealVector sparse = new ArrayRealVector(size);
            for (int i = 0; i < indices.length; i++) {
                sparse.addToEntry(indices[i], values[i]);
            }
            dense = dense.add(sparse.outerProduct(sparse));
        }
        double[] vector = random.doubles(size, -1, 1).toArray();
        double[] expected = new CholeskyDecomposition(dense)
                .getSolver()
                .solve(new ArrayRealVector(vector))
                .toArray();

        skyline.factor();
        skyline.solve(vector);

        // The damping changes each pivot by about a billionth.
        assertArrayEquals(expected, vector, 1e-7);
    }

    /** Ascending indices whose products all lie under the skyline. Some recur, as a pixel and its ghost do. */
    private static int[] coupledWith(int row, int[] firstCoupled, Random random) {
        int first = firstCoupled[row];
        IntStream drawn = random.ints(TERMS, first, row + 1).filter(i -> firstCoupled[i] <= first);
        return IntStream.concat(IntStream.of(first, row), drawn).sorted().toArray();
    }
}
