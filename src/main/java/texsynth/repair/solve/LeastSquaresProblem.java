package texsynth.repair.solve;

/**
 * The least-squares problem of one component: the unknown pixels of the plane x minimize
 *
 * <pre>
 *   sum over equations e of (wanted(e) - filter(e) . window(x, e))^2
 *     + regularization * sum over unknown pixels p of unexplainedVariance(p) * (x(p) - start(p))^2
 * </pre>
 *
 * The second sum is Tikhonov regularization toward the starting values. With it, a mismatch at the rim is made up for
 * nearby, and does not spread across the hole.
 */
public final class LeastSquaresProblem {
    final LocalFilters filters;
    /** Changed in place by the solvers. */
    final float[] plane;

    final float regularization;

    private final int[] terms;
    private final float[] wanted;
    private final float[] start;

    /** @param wanted the prediction error for each equation, by its pixel */
    public LeastSquaresProblem(
            Domain domain, LocalFilters filters, float[] plane, float[] wanted, float regularization) {
        this.filters = filters;
        this.plane = plane;
        this.regularization = regularization;
        this.terms = domain.terms;
        this.wanted = wanted;
        domain.padding.updateGhosts(plane);
        this.start = plane.clone();
    }

    /** By how much an equation's prediction error falls short of the wanted one. */
    float residual(int equation) {
        return wanted[equation] - filters.error(equation, plane, equation, terms);
    }

    /** The regularization's term in an unknown pixel's normal equation. */
    float regularizationResidual(int pixel) {
        return regularization * filters.unexplainedVariance(pixel) * (start[pixel] - plane[pixel]);
    }
}
