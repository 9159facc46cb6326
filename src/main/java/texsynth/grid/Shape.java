package texsynth.grid;

import java.util.Arrays;
import java.util.StringJoiner;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** The size of an n-dimensional grid. A pixel is named by its flat index, in which axis 0 runs fastest. */
public final class Shape {
    private final int[] sizes;
    private final int[] strides;
    private final int count;

    public Shape(int... sizes) {
        this.sizes = sizes.clone();
        this.strides = new int[sizes.length];
        int product = 1;
        for (int axis = 0; axis < sizes.length; axis++) {
            strides[axis] = product;
            product = Math.multiplyExact(product, sizes[axis]);
        }
        this.count = product;
    }

    /** A shape of the given sizes, if flat arrays with {@code perPixel} values for each pixel can hold it. */
    public static Shape refusingHuge(long[] sizes, int perPixel) {
        double values = perPixel;
        int[] narrowed = new int[sizes.length];
        for (int axis = 0; axis < sizes.length; axis++) {
            values *= sizes[axis];
            narrowed[axis] = (int) sizes[axis];
        }
        if (values > Memory.MAX_ARRAY) {
            throw new Refusal(
                    "An image of " + describe(sizes) + " pixels cannot fit in memory as one piece",
                    "Use a smaller one, with under 2 billion values");
        }
        return new Shape(narrowed);
    }

    public static String describe(long... sizes) {
        StringJoiner text = new StringJoiner(" x ");
        for (long size : sizes) {
            text.add(Long.toString(size));
        }
        return text.toString();
    }

    public int axes() {
        return sizes.length;
    }

    public int size(int axis) {
        return sizes[axis];
    }

    public int[] sizes() {
        return sizes.clone();
    }

    public long[] dimensions() {
        long[] dimensions = new long[sizes.length];
        for (int axis = 0; axis < sizes.length; axis++) {
            dimensions[axis] = sizes[axis];
        }
        return dimensions;
    }

    public int stride(int axis) {
        return strides[axis];
    }

    /** The number of pixels. */
    public int count() {
        return count;
    }

    /** The same value for every axis, as radii or factors. */
    public int[] onEachAxis(int value) {
        int[] values = new int[sizes.length];
        Arrays.fill(values, value);
        return values;
    }

    /** The flat index of a position, or the flat step of an offset. */
    public int index(int... position) {
        int index = 0;
        for (int axis = 0; axis < sizes.length; axis++) {
            index += position[axis] * strides[axis];
        }
        return index;
    }

    /** The flat index of a position plus an offset, brought back onto the grid by the edge rule. */
    public int index(int[] position, int[] offset, Edge edge) {
        int index = 0;
        for (int axis = 0; axis < sizes.length; axis++) {
            index += edge.apply(position[axis] + offset[axis], sizes[axis]) * strides[axis];
        }
        return index;
    }

    /** The flat index of a position plus an offset, or -1 outside the grid. */
    public int indexInside(int[] position, int[] offset) {
        int index = 0;
        for (int axis = 0; axis < sizes.length; axis++) {
            int at = position[axis] + offset[axis];
            if (at < 0 || at >= sizes[axis]) {
                return -1;
            }
            index += at * strides[axis];
        }
        return index;
    }

    public int coordinate(int index, int axis) {
        return index / strides[axis] % sizes[axis];
    }

    /** Writes a pixel's coordinates into {@code position}, and returns that. */
    public int[] locate(int index, int[] position) {
        int rest = index;
        for (int axis = sizes.length - 1; axis > 0; axis--) {
            position[axis] = rest / strides[axis];
            rest -= position[axis] * strides[axis];
        }
        position[0] = rest;
        return position;
    }

    public Shape withSize(int axis, int size) {
        int[] changed = sizes();
        changed[axis] = size;
        return new Shape(changed);
    }

    /** Each size divided by its factor, rounded up. */
    public Shape reducedBy(int[] factors) {
        int[] reduced = new int[sizes.length];
        for (int axis = 0; axis < sizes.length; axis++) {
            reduced[axis] = (sizes[axis] + factors[axis] - 1) / factors[axis];
        }
        return new Shape(reduced);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shape && Arrays.equals(sizes, ((Shape) other).sizes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sizes);
    }

    @Override
    public String toString() {
        return describe(dimensions());
    }
}
