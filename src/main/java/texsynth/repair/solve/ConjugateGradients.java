package texsynth.repair.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import texsynth.grid.Mask;
import texsynth.grid.Vectors;
import texsynth.run.Job;

/**
 * Conjugate gradients on the normal equations of a {@link LeastSquaresProblem}, for large holes. The number of
 * iterations is fixed, so the time is linear in their area. The plane must still hold its starting values, where the
 * regularization has no residual.
 */
final class ConjugateGradients {
    private static final int ITERATIONS = 40;

    private final Domain domain;
    private final LeastSquaresProblem problem;
    private final int[] pixels;
    private final int[] equations;
    private final int[] ghostPairs;
    private final float[] direction;
    private final float[] sums;

    ConjugateGradients(Domain domain, int[] pixels, LeastSquaresProblem problem) {
        this.domain = domain;
        this.problem = problem;
        this.pixels = pixels;
        Mask involved = Mask.of(domain.shape, pixels);
        ghostPairs = domain.padding.ghostPairsOf(involved.marked);
        for (int i = 0; i < ghostPairs.length; i += 2) {
            involved.marked[ghostPairs[i]] = true;
        }
        equations = domain.equationsOf(involved.pixels());
        direction = new float[domain.shape.count()];
        sums = new float[domain.shape.count()];
    }

    void run(Job job) {
        float[] residual = new float[pixels.length];
        float[] product = new float[pixels.length];
        transposed(problem::residual, residual);
        double norm = squaredNorm(residual);
        float beta = 0;
        for (int iteration = 0; iteration < ITERATIONS && norm > 0; iteration++) {
            job.checkCancelled();
            for (int i = 0; i < pixels.length; i++) {
                direction[pixels[i]] = residual[i] + beta * direction[pixels[i]];
            }
            double curvature = normalProduct(product);
            if (!(curvature > 0)) {
                break;
            }
            float alpha = (float) (norm / curvature);
            for (int pixel : pixels) {
                problem.plane[pixel] += alpha * direction[pixel];
            }
            Vectors.addScaled(residual, product, -alpha);
            double before = norm;
            norm = squaredNorm(residual);
            beta = (float) (norm / before);
        }
        domain.padding.updateGhosts(problem.plane);
    }

    /** Applies the normal equations' matrix to the direction, and returns the direction's product with the result. */
    private double normalProduct(float[] product) {
        for (int i = 0; i < ghostPairs.length; i += 2) {
            direction[ghostPairs[i]] = direction[ghostPairs[i + 1]];
        }
        transposed(equation -> problem.filters.error(equation, direction, equation, domain.terms), product);
        double curvature = 0;
        for (int i = 0; i < pixels.length; i++) {
            product[i] +=
                    problem.regularization * problem.filters.unexplainedVariance(pixels[i]) * direction[pixels[i]];
            curvature += (double) direction[pixels[i]] * product[i];
        }
        return curvature;
    }

    /** Applies the transposed matrix: adds each equation's value, times its filter, to its window's pixels. */
    private void transposed(IntToDoubleFunction ofEquation, float[] result) {
        for (int equation : equations) {
            float value = (float) ofEquation.applyAsDouble(equation);
            float[] filter = problem.filters.at(equation);
            for (int k = 0; k < filter.length; k++) {
                sums[equation + domain.terms[k]] += filter[k] * value;
            }
        }
        for (int i = 0; i < ghostPairs.length; i += 2) {
            sums[ghostPairs[i + 1]] += sums[ghostPairs[i]];
        }
        for (int i = 0; i < pixels.length; i++) {
            result[i] = sums[pixels[i]];
        }
        Arrays.fill(sums, 0);
    }

    private static double squaredNorm(float[] vector) {
        double sum = 0;
        for (float value : vector) {
            sum += (double) value * value;
        }
        return sum;
    }
}
