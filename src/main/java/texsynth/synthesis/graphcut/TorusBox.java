package texsynth.synthesis.graphcut;

import texsynth.grid.Edge;
import texsynth.grid.Shape;

/** A box on the torus of the result. */
final class TorusBox {
    final Shape shape;
    /** The result's pixel for each of the box's. */
    final int[] pixels;

    private final Shape torus;
    private final int[] corner;

    /** @param shape no larger than the torus */
    TorusBox(Shape torus, int[] corner, Shape shape) {
        this.torus = torus;
        this.corner = corner;
        this.shape = shape;
        pixels = new int[shape.count()];
        int[] position = new int[corner.length];
        int left = Math.floorMod(corner[0], torus.size(0));
        for (int row = 0; row < pixels.length; row += shape.size(0)) {
            int start = torus.index(shape.locate(row, position), corner, Edge.WRAP) - left;
            for (int i = 0, x = left; i < shape.size(0); i++, x = x + 1 == torus.size(0) ? 0 : x + 1) {
                pixels[row + i] = start + x;
            }
        }
    }

    /** The step in the result from the box's first or last layer along an axis to the pixels just outside. */
    int stepOut(int axis, boolean forward) {
        int inside = forward ? corner[axis] + shape.size(axis) - 1 : corner[axis];
        int outside = inside + (forward ? 1 : -1);
        return (Math.floorMod(outside, torus.size(axis)) - Math.floorMod(inside, torus.size(axis)))
                * torus.stride(axis);
    }
}
