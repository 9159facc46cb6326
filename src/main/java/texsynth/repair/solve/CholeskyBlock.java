package texsynth.repair.solve;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Shape;

/** Some unknown pixels that are solved for together and exactly, while the others stay as they are. */
final class CholeskyBlock {
    private final Domain domain;
    private final int[] pixels;
    private final int[] ghostPairs;
    private final int[] equations;
    /** For each equation's terms that lie in the block: the term's number, and its pixel's place here. */
    private final int[] terms;

    private final int[] places;
    private final int[] equationStarts;
    private final int[] firstCoupled;

    /**
     * @param allGhostPairs the ghosts of all unknown pixels, each followed by its original
     * @param placeOf scratch with one entry for each pixel of the domain, which is -1 before and after
     */
    CholeskyBlock(Domain domain, int[] members, int[] allGhostPairs, int[] placeOf) {
        this.domain = domain;
        pixels = alongLongerAxis(domain.shape, members);
        for (int i = 0; i < pixels.length; i++) {
            placeOf[pixels[i]] = i;
        }
        int[] copies = withGhosts(allGhostPairs, placeOf);
        ghostPairs = new int[2 * (copies.length - pixels.length)];
        Arrays.setAll(
                ghostPairs,
                i -> i % 2 == 0 ? copies[pixels.length + i / 2] : pixels[placeOf[copies[pixels.length + i / 2]]]);
        equations = domain.equationsOf(copies);
        terms = new int[copies.length * domain.terms.length];
        places = new int[terms.length];
        equationStarts = new int[equations.length + 1];
        firstCoupled = new int[pixels.length];
        Arrays.setAll(firstCoupled, i -> i);
        for (int equation = 0; equation < equations.length; equation++) {
            link(equation, placeOf);
        }
        for (int pixel : copies) {
            placeOf[pixel] = -1;
        }
    }

    /** The work grows with the square of the number of pixels across, so the order runs along a scratch. */
    private static int[] alongLongerAxis(Shape shape, int[] members) {
        Shape extent = Box.around(shape, members).shape;
        // A causal window is twice as wide as it is high, which favors going row by row.
        if (2 * extent.size(0) < 3 * extent.size(1)) {
            return members;
        }
        long[] byColumn = new long[members.length];
        Arrays.setAll(byColumn, i -> (long) shape.coordinate(members[i], 0) << Integer.SIZE | members[i]);
        Arrays.sort(byColumn);
        int[] ordered = new int[members.length];
        Arrays.setAll(ordered, i -> (int) byColumn[i]);
        return ordered;
    }

    private int[] withGhosts(int[] allGhostPairs, int[] placeOf) {
        int[] copies = Arrays.copyOf(pixels, pixels.length + allGhostPairs.length / 2);
        int count = pixels.length;
        for (int i = 0; i < allGhostPairs.length; i += 2) {
            if (placeOf[allGhostPairs[i + 1]] >= 0) {
                placeOf[allGhostPairs[i]] = placeOf[allGhostPairs[i + 1]];
                copies[count++] = allGhostPairs[i];
            }
        }
        return Arrays.copyOf(copies, count);
    }

    /** Lists an equation's terms in the order of their places. */
    private void link(int equation, int[] placeOf) {
        int start = equationStarts[equation];
        int end = start;
        for (int term = 0; term < domain.terms.length; term++) {
            int place = placeOf[equations[equation] + domain.terms[term]];
            if (place >= 0) {
                int at = end++;
                for (; at > start && places[at - 1] > place; at--) {
                    places[at] = places[at - 1];
                    terms[at] = terms[at - 1];
                }
                places[at] = place;
                terms[at] = term;
            }
        }
        equationStarts[equation + 1] = end;
        for (int i = start; i < end; i++) {
            firstCoupled[places[i]] = Math.min(firstCoupled[places[i]], places[start]);
        }
    }

    /** The factored normal equations. */
    Skyline factor(LocalFilters filters, float regularization) {
        Skyline matrix = new Skyline(firstCoupled);
        double[] values = new double[domain.terms.length];
        for (int equation = 0; equation < equations.length; equation++) {
            float[] filter = filters.at(equations[equation]);
            int count = equationStarts[equation + 1] - equationStarts[equation];
            for (int i = 0; i < count; i++) {
                values[i] = filter[terms[equationStarts[equation] + i]];
            }
            matrix.addOuterProduct(places, equationStarts[equation], values, count);
        }
        for (int i = 0; i < pixels.length; i++) {
            matrix.addDiagonal(i, regularization * filters.unexplainedVariance(pixels[i]));
        }
        matrix.factor();
        return matrix;
    }

    void solve(LeastSquaresProblem problem, Skyline factor) {
        double[] change = new double[pixels.length];
        for (int equation = 0; equation < equations.length; equation++) {
            float[] filter = problem.filters.at(equations[equation]);
            double residual = problem.residual(equations[equation]);
            for (int i = equationStarts[equation]; i < equationStarts[equation + 1]; i++) {
                change[places[i]] += residual * filter[terms[i]];
            }
        }
        for (int i = 0; i < pixels.length; i++) {
            change[i] += problem.regularizationResidual(pixels[i]);
        }
        factor.solve(change);
        float[] plane = problem.plane;
        for (int i = 0; i < pixels.length; i++) {
            plane[pixels[i]] += (float) change[i];
        }
        for (int i = 0; i < ghostPairs.length; i += 2) {
            plane[ghostPairs[i]] = plane[ghostPairs[i + 1]];
        }
    }
}
