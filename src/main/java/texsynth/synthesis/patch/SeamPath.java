package texsynth.synthesis.patch;

/** Efros and Freeman's minimum-error boundary cut, on all four sides, since a patch on a torus can be enclosed. */
final class SeamPath {
    private SeamPath() {}

    static void compose(GrownPatch patch) {
        float[] errors = patch.errorSurface();
        boolean[] outside = new boolean[errors.length];
        int width = patch.width;
        cutOff(strip(0, width, patch.height, 1, patch.overlapX), errors, outside);
        cutOff(strip(width - 1, width, patch.height, -1, patch.overlapX), errors, outside);
        cutOff(strip(0, 1, width, width, patch.overlapY), errors, outside);
        cutOff(strip(errors.length - width, 1, width, -width, patch.overlapY), errors, outside);
        for (int cell = 0; cell < errors.length; cell++) {
            if (patch.isCore(cell) || patch.overlaps(cell) && !outside[cell]) {
                patch.copy(cell);
            }
        }
    }

    /** The cells along one side, each row running inwards. */
    private static int[][] strip(int first, int along, int length, int inwards, int depth) {
        int[][] cells = new int[length][depth];
        for (int i = 0; i < length; i++) {
            for (int d = 0; d < depth; d++) {
                cells[i][d] = first + i * along + d * inwards;
            }
        }
        return cells;
    }

    /** Marks the cells before the cheapest path. A step costs the errors on both sides of the cut. */
    static void cutOff(int[][] strip, float[] errors, boolean[] outside) {
        int depth = strip[0].length;
        double[][] costs = new double[strip.length][depth];
        for (int i = 0; i < strip.length; i++) {
            for (int d = 0; d < depth; d++) {
                double before = i == 0 ? 0 : costs[i - 1][cheapest(costs[i - 1], d - 1, d + 1)];
                costs[i][d] = before + errors[strip[i][d]] + errors[strip[i][Math.max(0, d - 1)]];
            }
        }
        int cut = cheapest(costs[strip.length - 1], 0, depth - 1);
        for (int i = strip.length - 1; i >= 0; i--) {
            for (int d = 0; d < cut; d++) {
                outside[strip[i][d]] = true;
            }
            cut = i == 0 ? 0 : cheapest(costs[i - 1], cut - 1, cut + 1);
        }
    }

    private static int cheapest(double[] costs, int from, int to) {
        int best = Math.max(0, from);
        for (int d = best + 1; d <= to && d < costs.length; d++) {
            best = costs[d] < costs[best] ? d : best;
        }
        return best;
    }
}
