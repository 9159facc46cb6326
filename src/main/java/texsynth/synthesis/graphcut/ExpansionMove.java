package texsynth.synthesis.graphcut;

import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.filter.Pyramid;
import texsynth.run.Job;

/**
 * Decides which pixels of a new patch to take. Empty pixels must; the others do where that lowers the total cost of all
 * seams, old ones included (Kwatra and others' graph-cut textures, as an expansion move). The choice is made for square
 * cells of pixels, since a cut's time grows faster than its number of nodes.
 */
final class ExpansionMove {
    /** A cost that no seam can outweigh. */
    private static final int HARD_CONSTRAINT = 1 << 26;

    private final SeamCosts seams;
    private final TorusBox place;
    private final int[] sources;
    private final int[] offered;
    private final int side;
    private final Shape cells;
    private final GraphCut cut;

    /**
     * @param offered the patch's sample pixel for each pixel of the placement
     * @param side of a cell; it divides the placement's sides, of which there are two unless it is 1
     */
    ExpansionMove(SeamCosts seams, TorusBox place, int[] sources, int[] offered, int side) {
        this.seams = seams;
        this.place = place;
        this.sources = sources;
        this.offered = offered;
        this.side = side;
        cells = place.shape.reducedBy(place.shape.onEachAxis(side));
        cut = new GraphCut(cells);
    }

    boolean[] taken(Job job) {
        int[] cellOf = Pyramid.ancestors(place.shape, place.shape.onEachAxis(side));
        linkAll();
        requireEmpty(cellOf);
        boolean[] cellsTaken = cut.solve(job);
        return Mask.where(place.shape, i -> cellsTaken[cellOf[i]]).marked;
    }

    private void linkAll() {
        int[] position = new int[cells.axes()];
        for (int cell = 0; cell < cells.count(); cell++) {
            linkCell(cell, cells.locate(cell, position));
        }
    }

    private void linkCell(int cell, int[] position) {
        int first = place.shape.index(position) * side;
        for (int axis = 0; axis < position.length; axis++) {
            int last = first + (side - 1) * place.shape.stride(axis);
            if (position[axis] == 0) {
                border(cell, first, axis, false);
            }
            if (position[axis] + 1 == cells.size(axis)) {
                border(cell, last, axis, true);
            } else {
                link(cell, last, axis);
            }
        }
    }

    private void requireEmpty(int[] cellOf) {
        for (int i = 0; i < offered.length; i++) {
            cut.addSinkCost(cellOf[i], old(i) < 0 ? -HARD_CONSTRAINT : 0);
        }
    }

    private int old(int i) {
        return sources[place.pixels[i]];
    }

    /** The step along a cell's face that lies across an axis. */
    private int along(int axis) {
        return axis == 0 ? place.shape.size(0) : 1;
    }

    /** @param face the first pixel of the cell's face toward the next cell */
    private void link(int cell, int face, int axis) {
        int neither = 0;
        int onlyNext = 0;
        int onlyThis = 0;
        for (int k = 0, i = face; k < side; k++, i += along(axis)) {
            int next = i + place.shape.stride(axis);
            neither += seams.cost(old(i), old(next), axis);
            onlyNext += seams.cost(old(i), offered[next], axis);
            onlyThis += seams.cost(offered[i], old(next), axis);
        }
        // Taking both saves the old seam. Sharing that between the two leaves a link with no negative cost.
        int share = Math.min(neither, Math.max(0, neither - onlyThis));
        cut.addSinkCost(cell, -share);
        cut.addSinkCost(cell + cells.stride(axis), share - neither);
        cut.link(cell, axis, Math.max(0, onlyNext - share), onlyThis - neither + share);
    }

    private void border(int cell, int face, int axis, boolean forward) {
        for (int k = 0, i = face; k < side; k++, i += along(axis)) {
            int outside = sources[place.pixels[i] + place.stepOut(axis, forward)];
            int change = forward
                    ? seams.cost(offered[i], outside, axis) - seams.cost(old(i), outside, axis)
                    : seams.cost(outside, offered[i], axis) - seams.cost(outside, old(i), axis);
            cut.addSinkCost(cell, change);
        }
    }
}
