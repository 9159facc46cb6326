package texsynth.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** An axis-aligned part of a grid, with flat indices of its own. */
public final class Box {
    public final Shape whole;
    public final Shape shape;

    private final int[] min;

    public Box(Shape whole, int[] min, Shape shape) {
        this.whole = whole;
        this.min = min.clone();
        this.shape = shape;
    }

    public static Box all(Shape whole) {
        return new Box(whole, new int[whole.axes()], whole);
    }

    /** The smallest box that holds the pixels, of which there must be one at least. */
    public static Box around(Shape whole, int[] pixels) {
        int[] min = whole.sizes();
        int[] sizes = new int[min.length];
        int[] position = new int[min.length];
        for (int pixel : pixels) {
            whole.locate(pixel, position);
            for (int axis = 0; axis < min.length; axis++) {
                min[axis] = Math.min(min[axis], position[axis]);
                sizes[axis] = Math.max(sizes[axis], position[axis] + 1);
            }
        }
        for (int axis = 0; axis < min.length; axis++) {
            sizes[axis] -= min[axis];
        }
        return new Box(whole, min, new Shape(sizes));
    }

    /** Wider by a margin on both sides of each axis, as far as the grid goes. */
    public Box grownBy(int[] margins) {
        int[] low = new int[min.length];
        int[] sizes = new int[min.length];
        for (int axis = 0; axis < min.length; axis++) {
            low[axis] = Math.max(0, min[axis] - margins[axis]);
            sizes[axis] = Math.min(whole.size(axis), min[axis] + shape.size(axis) + margins[axis]) - low[axis];
        }
        return new Box(whole, low, new Shape(sizes));
    }

    public int min(int axis) {
        return min[axis];
    }

    /** The whole grid's index for one of the box's pixels. */
    public int toWhole(int pixel) {
        int index = 0;
        for (int axis = 0; axis < min.length; axis++) {
            index += (shape.coordinate(pixel, axis) + min[axis]) * whole.stride(axis);
        }
        return index;
    }

    /** Whether one of the whole grid's pixels lies in the box. */
    public boolean contains(int pixel) {
        for (int axis = 0; axis < min.length; axis++) {
            int at = whole.coordinate(pixel, axis) - min[axis];
            if (at < 0 || at >= shape.size(axis)) {
                return false;
            }
        }
        return true;
    }

    /** The box's index for one of the whole grid's pixels, which must lie in the box. */
    public int fromWhole(int pixel) {
        int index = 0;
        for (int axis = 0; axis < min.length; axis++) {
            index += (whole.coordinate(pixel, axis) - min[axis]) * shape.stride(axis);
        }
        return index;
    }

    /** The whole grid's index for each of the box's pixels. */
    public int[] pixels() {
        int[] pixels = new int[shape.count()];
        for (int row = 0; row < pixels.length; row += shape.size(0)) {
            for (int x = 0, start = toWhole(row); x < shape.size(0); x++) {
                pixels[row + x] = start + x;
            }
        }
        return pixels;
    }

    /** Copies the box's part of one of the whole grid's planes. */
    public void copyOut(float[] plane, float[] part) {
        for (int row = 0; row < shape.count(); row += shape.size(0)) {
            System.arraycopy(plane, toWhole(row), part, row, shape.size(0));
        }
    }

    /** Splits some of the box's pixels, given by the whole grid's indices, across the middle of its longest side. */
    public int[][] halve(int[] pixels) {
        int longest = 0;
        for (int axis = 1; axis < min.length; axis++) {
            longest = shape.size(axis) > shape.size(longest) ? axis : longest;
        }
        int axis = longest;
        IntPredicate isLow = pixel -> whole.coordinate(pixel, axis) < min[axis] + shape.size(axis) / 2;
        return new int[][] {
            Arrays.stream(pixels).filter(isLow).toArray(),
            Arrays.stream(pixels).filter(isLow.negate()).toArray()
        };
    }

    /** The box's part of a set of the whole grid's pixels. */
    public Mask crop(BitSet pixels) {
        Mask mask = new Mask(shape);
        int width = shape.size(0);
        for (int row = 0; row < shape.count(); row += width) {
            int start = toWhole(row);
            BitSet inRow = pixels.get(start, start + width);
            for (int x = inRow.nextSetBit(0); x >= 0; x = inRow.nextSetBit(x + 1)) {
                mask.marked[row + x] = true;
            }
        }
        return mask;
    }
}
