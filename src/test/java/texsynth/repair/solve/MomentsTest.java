package texsynth.repair.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private static final int PREDICTORS = 6;
    /** The ridge is a ten-thousandth of the diagonal, and moves a well-conditioned fit by a few times that. */
    private static final double RIDGE_ERROR = 5e-4;

    /** Correlated predictors, and last a noisy combination of them; one observation in each row. */
    private static double[][] observations(int count, long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[count][PREDICTORS + 1];
        for (double[] row : rows) {
            double common = random.nextGaussian();
            row[PREDICTORS] = random.nextGaussian();
            for (int k = 0; k < PREDICTORS; k++) {
                row[k] = common + random.nextGaussian();
                row[PREDICTORS] += (k - 2) * 0.2 * row[k];
            }
        }
        return rows;
    }

    private static Moments momentsOf(double[][] observations) {
        Moments moments = new Moments(PREDICTORS + 1);
        moments.addColumns(
                MatrixUtils.createRealMatrix(observations).transpose().getData(), observations.length);
        return moments;
    }

    private static void assertLeastSquares(double[][] observations, double[] solution) {
        RealMatrix table = MatrixUtils.createRealMatrix(observations);
        OLSMultipleLinearRegression reference = new OLSMultipleLinearRegression();
        reference.setNoIntercept(true);
        reference.newSampleData(
                table.getColumn(PREDICTORS),
                table.getSubMatrix(0, observations.length - 1, 0, PREDICTORS - 1)
                        .getData());
        assertArrayEquals(reference.estimateRegressionParameters(), Arrays.copyOf(solution, PREDICTORS), RIDGE_ERROR);
        assertEquals(1 - reference.calculateRSquared(), solution[PREDICTORS], RIDGE_ERROR);
    }

    @Test
    void findsTheOrdinaryLeastSquaresFitAndItsUnexplainedShare() {
        double[][] observations = observations(203, 1);
        assertLeastSquares(observations, momentsOf(observations).solve());
    }

    @Test
    void aShareOfTwoCountsObservationsTwice() {
        double[][] once = observations(50, 2);
        double[][] twice = observations(30, 3);
        Moments moments = momentsOf(once);
        moments.add(momentsOf(twice), 2);
        assertEquals(110, moments.count());
        assertLeastSquares(
                Stream.of(once, twice, twice).flatMap(Arrays::stream).toArray(double[][]::new), moments.solve());
    }
}
