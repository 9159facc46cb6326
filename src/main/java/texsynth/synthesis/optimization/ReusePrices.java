package texsynth.synthesis.optimization;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.filter.Pyramid;

/**
 * A price for each part of an exemplar, which rises while that part gives more than its share of the patches. Smooth
 * patches are near to every average, and would otherwise take over. The prices are the dual variables of an optimal
 * transport; unlike the running counts of choosy sampling, they stay fixed while threads search.
 */
final class ReusePrices {
    /** A round moves a price by up to this share of the mean error. */
    private static final float STEP = 0.3f;
    /** So many patches fall on a cell, or chance would set its price. */
    private static final int PATCHES_PER_CELL = 6;

    /** What a part costs once it has given twice its share, in squared spreads: too much for any likeness to repay. */
    private static final float FIRST_CHARGE = 1;
    /** A flat result has no error at all, and its prices must rise too. */
    private static final float LEAST_ERROR = 0.1f;

    private final int[] laid;
    private final int[] cellOf;
    private final float[] shares;
    private final float[] prices;

    /**
     * @param demand how much each of the exemplar's pixels should be used, in any unit; null for all alike
     * @param allowance how many times its share a part may give for free; infinite for no prices
     */
    ReusePrices(Exemplar exemplar, int patches, float[] demand, double allowance) {
        Shape shape = exemplar.shape;
        long longAxes = Arrays.stream(shape.sizes()).filter(size -> size > 1).count();
        double volume = Math.max(1, PATCHES_PER_CELL * (double) exemplar.corners.length / Math.max(1, patches));
        int[] cell = shape.onEachAxis((int) Math.round(StrictMath.pow(volume, 1.0 / Math.max(1, longAxes))));
        cellOf = Pyramid.ancestors(shape, cell);
        shares = new float[shape.reducedBy(cell).count()];
        prices = new float[shares.length];
        laid = new int[shares.length];
        int center = new Box(shape, new int[shape.axes()], exemplar.patch).toWhole(centerOf(exemplar.patch));
        double total = 0;
        for (int corner : exemplar.corners) {
            float wanted = demand == null ? 1 : demand[corner + center];
            shares[cellOf[corner]] += wanted;
            total += wanted;
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] = (float) (allowance * patches * (shares[i] + 1e-3) / (total + 1e-3));
        }
    }

    private static int centerOf(Shape patch) {
        return patch.index(Arrays.stream(patch.sizes()).map(size -> size / 2).toArray());
    }

    float of(int corner) {
        return prices[cellOf[corner]];
    }

    /** Charges for one use at once, while patches are laid one after another. */
    void charge(int corner) {
        int cell = cellOf[corner];
        if (++laid[cell] > shares[cell]) {
            prices[cell] += FIRST_CHARGE / (shares[cell] + 1);
        }
    }

    void adjust(int[] nodes, int[] matches, float meanError) {
        int[] uses = new int[prices.length];
        for (int node : nodes) {
            uses[cellOf[matches[node]]]++;
        }
        for (int i = 0; i < prices.length; i++) {
            float excess = (uses[i] + 1) / (shares[i] + 1) - 1;
            prices[i] = Math.max(0, prices[i] + STEP * Math.max(LEAST_ERROR, meanError) * Math.min(2, excess));
        }
    }
}
