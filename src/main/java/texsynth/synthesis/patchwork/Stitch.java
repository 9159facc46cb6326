package texsynth.synthesis.patchwork;

import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * Decides which pixels of a new patch to take. Empty pixels must; the others do where that lowers the total cost of all
 * seams, old ones included (Kwatra and others' graph-cut textures, as an expansion move).
 */
final class Stitch {
    private static final int MUST = 1 << 26;

    private final Seams seams;
    private final Placement place;
    private final int[] sources;
    private final int[] offered;
    private final MinCut cut;

    /** @param offered the patch's sample pixel for each pixel of the placement */
    Stitch(Seams seams, Placement place, int[] sources, int[] offered) {
        this.seams = seams;
        this.place = place;
        this.sources = sources;
        this.offered = offered;
        cut = new MinCut(place.shape);
    }

    boolean[] taken(Job job) {
        Shape shape = place.shape;
        for (int axis = 0; axis < shape.axes(); axis++) {
            int stride = shape.stride(axis);
            int slab = stride * shape.size(axis);
            for (int start = 0; start < shape.count(); start += slab) {
                for (int i = start; i < start + slab - stride; i++) {
                    link(i, i + stride, axis);
                }
                for (int i = start; i < start + stride; i++) {
                    border(i, axis, false);
                    border(i + slab - stride, axis, true);
                }
            }
        }
        for (int i = 0; i < offered.length; i++) {
            cut.addSinkCost(i, old(i) < 0 ? -MUST : 0);
        }
        return cut.solve(job);
    }

    private int old(int i) {
        return sources[place.pixels[i]];
    }

    private void link(int first, int second, int axis) {
        int neither = seams.cost(old(first), old(second), axis);
        int onlySecond = seams.cost(old(first), offered[second], axis);
        int onlyFirst = seams.cost(offered[first], old(second), axis);
        if (old(first) < 0 || old(second) < 0) {
            cut.addSinkCost(first, -onlySecond);
            cut.addSinkCost(second, -onlyFirst);
            return;
        }
        // Taking both saves the old seam. Sharing that between the two leaves a link with no negative cost.
        int firstShare = Math.min(neither, Math.max(0, neither - onlyFirst));
        cut.addSinkCost(first, -firstShare);
        cut.addSinkCost(second, firstShare - neither);
        cut.link(first, axis, Math.max(0, onlySecond - firstShare), onlyFirst - neither + firstShare);
    }

    private void border(int i, int axis, boolean forward) {
        int outside = sources[place.pixels[i] + place.stepOut(axis, forward)];
        int change = forward
                ? seams.cost(offered[i], outside, axis) - seams.cost(old(i), outside, axis)
                : seams.cost(outside, offered[i], axis) - seams.cost(outside, old(i), axis);
        cut.addSinkCost(i, change);
    }
}
