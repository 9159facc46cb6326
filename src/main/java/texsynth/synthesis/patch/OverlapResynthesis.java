package texsynth.synthesis.patch;

import texsynth.grid.Ordering;
import texsynth.run.Job;

/** Feathers a patch in, and makes the overlap's mismatched pixels anew: Nealen and Alexa's sections 2.3 to 2.5. */
final class OverlapResynthesis {
    /** How much of the chosen pixel's four neighbors is mixed in. The paper gives no figure. */
    private static final float NEIGHBOR_SHARE = 0.2f;

    private static final int[][] NEIGHBORS = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    private final Quilt quilt;
    private final double tolerance;
    private final PixelSearch.Finder finder;
    private final Job job;

    OverlapResynthesis(Quilt quilt, double tolerance, PixelSearch.Finder finder, Job job) {
        this.quilt = quilt;
        this.tolerance = tolerance;
        this.finder = finder;
        this.job = job;
    }

    void compose(GrownPatch patch) {
        float[] errors = patch.errorSurface();
        boolean[] valid = new boolean[errors.length];
        for (int cell = 0; cell < valid.length; cell++) {
            valid[cell] = patch.isCore(cell) || patch.overlaps(cell) && errors[cell] < tolerance;
        }
        int[] levels = traversalMap(valid, patch.width);
        patch.feather();
        for (int cell = 0; cell < valid.length; cell++) {
            if (patch.overlaps(cell) && !valid[cell]) {
                quilt.invalidate(patch.pixels[cell]);
            } else {
                levels[cell] = -1;
            }
        }
        for (int cell : Ordering.byRank(levels).pixels) {
            job.checkCancelled();
            resynthesize(patch.pixels[cell], patch.source(cell));
        }
    }

    /** How many dilations of the patch's valid cells it takes to reach each cell: their city-block distance. */
    static int[] traversalMap(boolean[] valid, int width) {
        int[] levels = new int[valid.length];
        for (int cell = 0; cell < levels.length; cell++) {
            int left = cell % width > 0 ? levels[cell - 1] : levels.length;
            int above = cell >= width ? levels[cell - width] : levels.length;
            levels[cell] = valid[cell] ? 0 : 1 + Math.min(left, above);
        }
        for (int cell = levels.length - 1; cell >= 0; cell--) {
            int right = (cell + 1) % width > 0 ? levels[cell + 1] : levels.length;
            int below = cell + width < levels.length ? levels[cell + width] : levels.length;
            levels[cell] = Math.min(levels[cell], 1 + Math.min(right, below));
        }
        return levels;
    }

    private void resynthesize(int pixel, int patchSource) {
        int x = pixel % quilt.width;
        int y = pixel / quilt.width;
        int source = finder.find(x, y, patchSource);
        quilt.canvas.copy(pixel, source < 0 ? patchSource : source);
        for (int[] offset : NEIGHBORS) {
            int neighbor = quilt.pixel(x + offset[0], y + offset[1]);
            if (source >= 0 && neighbor != pixel && quilt.isValid(neighbor)) {
                quilt.blend(neighbor, source + offset[1] * quilt.atlas.width + offset[0], NEIGHBOR_SHARE);
            }
        }
    }
}
