package texsynth.synthesis.patch;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Ordering;
import texsynth.grid.Shape;
import texsynth.grid.Window;

/** Cuts a torus into nearly equal patches: at least two on each axis, so that the wrapped border is a matched seam. */
final class PatchGrid {
    private final Shape size;
    private final Shape cells;

    PatchGrid(Shape size, int patch) {
        this.size = size;
        cells = new Shape(cellsAlong(size.size(0), patch), cellsAlong(size.size(1), patch));
    }

    private static int cellsAlong(int length, int patch) {
        return Math.min(length, Math.max(2, (length - 1) / patch + 1));
    }

    /** A cell's x, y, width and height. */
    int[] patch(int cell) {
        int[] patch = new int[4];
        for (int axis = 0; axis < 2; axis++) {
            long at = cells.coordinate(cell, axis);
            patch[axis] = (int) (at * size.size(axis) / cells.size(axis));
            patch[axis + 2] = (int) ((at + 1) * size.size(axis) / cells.size(axis)) - patch[axis];
        }
        return patch;
    }

    /** Scanline order, as fronts whose patches lie at least {@code gap} pixels apart. */
    Ordering order(int gap) {
        int[] radii = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            radii[axis] = Math.min(cells.size(axis), (gap - 1) / (size.size(axis) / cells.size(axis)) + 1);
        }
        Window near = Window.around(radii);
        int[] ranks = new int[cells.count()];
        Arrays.fill(ranks, -1);
        int[] position = new int[2];
        // The scan's own fronts can join patches that touch across the wrapped border.
        for (int cell : Ordering.scan(cells, radii[0]).pixels) {
            cells.locate(cell, position);
            int latest = -1;
            for (int i = 0; i < near.size(); i++) {
                latest = Math.max(latest, ranks[cells.index(position, near.offset(i), Edge.WRAP)]);
            }
            ranks[cell] = latest + 1;
        }
        return Ordering.byRank(ranks);
    }
}
