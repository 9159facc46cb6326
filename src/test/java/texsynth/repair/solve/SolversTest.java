package texsynth.repair.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Both solvers against a dense QR factorization of the same problem. A hole at the border has ghosts. */
class SolversTest {
    private static final Job JOB = Job.unwatched();
    private static final Shape SIZE = new Shape(40, 36);
    private static final Shape HOLE = new Shape(7, 6);

    @ParameterizedTest
    @CsvSource({"15, MIRROR, 0", "15, MIRROR, 0.3", "0, MIRROR, 0.3", "0, WRAP, 0.02"})
    void conjugateGradientsReachTheLeastSquaresSolution(int corner, Edge edge, float regularization) {
        assertSolves(
                corner,
                edge,
                regularization,
                (domain, problem) -> new ConjugateGradients(domain, domain.unknown, problem).run(JOB));
    }

    @ParameterizedTest
    @CsvSource({"15, MIRROR, 0", "15, MIRROR, 0.3", "0, MIRROR, 0.3", "0, WRAP, 0.02"})
    void oneCholeskyBlockIsTheLeastSquaresSolution(int corner, Edge edge, float regularization) {
        assertSolves(corner, edge, regularization, (domain, problem) -> new Solver(domain, JOB).solve(problem, JOB));
    }

    private static void assertSolves(
            int corner, Edge edge, float regularization, BiConsumer<Domain, LeastSquaresProblem> solver) {
        Mask hole = Mask.of(SIZE, new Box(SIZE, SIZE.onEachAxis(corner), HOLE).pixels());
        Domain domain = Domain.of(hole.inverted(), 2, edge);
        Random random = new Random(1);
        float[] plane = domain.padding.pad(correlatedNoise(SIZE, random));
        float[] wanted = correlatedNoise(domain.shape, random);
        LocalFilters filters = new LocalFilters(domain, plane, JOB);
        double[] expected = denseSolution(domain, filters, plane, wanted, regularization);

        solver.accept(domain, new LeastSquaresProblem(domain, filters, plane, wanted, regularization));

        // Values are near 1, and the solvers work in floats.
        assertArrayEquals(
                expected,
                Arrays.stream(domain.unknown).mapToDouble(pixel -> plane[pixel]).toArray(),
                1e-4);
    }

    private static float[] correlatedNoise(Shape shape, Random random) {
        float[] values = new float[shape.count()];
        int width = shape.size(0);
        for (int pixel = width; pixel < values.length; pixel++) {
            values[pixel] = (float) (0.4 * values[pixel - 1] + 0.3 * values[pixel - width] + random.nextGaussian());
        }
        return values;
    }

    /** The filters are linear, so an unknown pixel's column is their response to that pixel and its ghosts alone. */
    private static double[] denseSolution(
            Domain domain, LocalFilters filters, float[] start, float[] wanted, float regularization) {
        int[] equations = domain.equations;
        int[] unknown = domain.unknown;
        RealMatrix matrix = new Array2DRowRealMatrix(equations.length + unknown.length, unknown.length);
        for (int column = 0; column < unknown.length; column++) {
            float[] impulse = new float[start.length];
            impulse[unknown[column]] = 1;
            domain.padding.updateGhosts(impulse);
            for (int row = 0; row < equations.length; row++) {
                matrix.setEntry(row, column, filters.error(equations[row], impulse, equations[row], domain.terms));
            }
            double weight = regularization * filters.unexplainedVariance(unknown[column]);
            matrix.setEntry(equations.length + column, column, Math.sqrt(weight));
        }
        RealVector residual = new ArrayRealVector(matrix.getRowDimension());
        for (int row = 0; row < equations.length; row++) {
            int pixel = equations[row];
            residual.setEntry(row, wanted[pixel] - filters.error(pixel, start, pixel, domain.terms));
        }
        double[] solution =
                new QRDecomposition(matrix).getSolver().solve(residual).toArray();
        Arrays.setAll(solution, i -> start[unknown[i]] + solution[i]);
        return solution;
    }
}
