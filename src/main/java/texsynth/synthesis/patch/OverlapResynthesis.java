package texsynth.synthesis.patch;

import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Ordering;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Feathers a patch in, and makes the overlap's mismatched pixels anew: Nealen and Alexa's sections 2.3 to 2.5. */
final class OverlapResynthesis {
    /** How much of the chosen pixel's four neighbors is mixed in. The paper gives no figure. */
    private static final float NEIGHBOR_SHARE = 0.2f;

    private static final int[][] NEIGHBORS = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    private final Quilt quilt;
    private final double tolerance;
    private final PixelSearch.PixelSearcher searcher;
    private final Job job;

    OverlapResynthesis(Quilt quilt, double tolerance, PixelSearch.PixelSearcher searcher, Job job) {
        this.quilt = quilt;
        this.tolerance = tolerance;
        this.searcher = searcher;
        this.job = job;
    }

    void compose(GrownPatch patch) {
        float[] errors = patch.errorSurface();
        Mask invalid = Mask.where(
                new Shape(patch.width, patch.height),
                cell -> !(patch.isCore(cell) || patch.overlaps(cell) && errors[cell] < tolerance));
        // The paper's traversal map: how many dilations of the valid cells it takes to reach each of the others.
        int[] levels = Morphology.depth(invalid);
        patch.feather();
        for (int cell = 0; cell < levels.length; cell++) {
            if (patch.overlaps(cell) && invalid.marked[cell]) {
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

    private void resynthesize(int pixel, int patchSource) {
        int x = pixel % quilt.width;
        int y = pixel / quilt.width;
        int source = searcher.find(x, y, patchSource);
        quilt.canvas.copy(pixel, source < 0 ? patchSource : source);
        for (int[] offset : NEIGHBORS) {
            int neighbor = quilt.pixel(x + offset[0], y + offset[1]);
            if (source >= 0 && neighbor != pixel && quilt.isValid(neighbor)) {
                quilt.blend(neighbor, source + offset[1] * quilt.atlas.width + offset[0], NEIGHBOR_SHARE);
            }
        }
    }
}
