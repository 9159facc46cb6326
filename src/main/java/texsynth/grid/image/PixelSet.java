package texsynth.grid.image;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.run.Refusal;

/**
 * A set of a whole image's pixels, at one bit each; {@link Mask} is its counterpart within a box. Immutable, so an
 * operation that changes nothing returns its operand, and copies nothing.
 */
public final class PixelSet {
    public final Shape shape;

    private final BitSet bits;
    private final int size;

    /** Takes the bits over: nobody may change them afterwards. */
    public PixelSet(Shape shape, BitSet bits) {
        this(shape, bits, bits.cardinality());
    }

    private PixelSet(Shape shape, BitSet bits, int size) {
        this.shape = shape;
        this.bits = bits;
        this.size = size;
    }

    public static PixelSet empty(Shape shape) {
        return new PixelSet(shape, new BitSet(0));
    }

    public static PixelSet of(Shape shape, IntStream pixels) {
        BitSet bits = new BitSet();
        pixels.forEach(bits::set);
        return new PixelSet(shape, bits);
    }

    public static PixelSet of(Box box) {
        BitSet bits = new BitSet();
        for (int row = 0; row < box.shape.count(); row += box.shape.size(0)) {
            bits.set(box.toWhole(row), box.toWhole(row) + box.shape.size(0));
        }
        return new PixelSet(box.whole, bits);
    }

    /** The union of one set or more. */
    public static PixelSet union(List<PixelSet> sets) {
        return sets.stream().reduce(PixelSet::union).get();
    }

    /** The number of pixels. */
    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The share of the image's pixels, from 0 to 1. */
    public double share() {
        return (double) size / shape.count();
    }

    public boolean contains(int pixel) {
        return bits.get(pixel);
    }

    /** The flat indices, in ascending order. */
    public IntStream stream() {
        return bits.stream();
    }

    /** The flat indices, in ascending order. */
    public int[] toArray() {
        int[] pixels = new int[size];
        for (int i = 0, pixel = -1; i < size; i++) {
            pixel = bits.nextSetBit(pixel + 1);
            pixels[i] = pixel;
        }
        return pixels;
    }

    /** Here and below, a set of an image of another size is refused. */
    public PixelSet union(PixelSet other) {
        requireCombinable(other);
        if (other.isEmpty() || equals(other)) {
            return this;
        }
        return isEmpty() ? other : combined(other, BitSet::or);
    }

    public PixelSet intersection(PixelSet other) {
        requireCombinable(other);
        if (equals(other)) {
            return this;
        }
        return bits.intersects(other.bits) ? combined(other, BitSet::and) : empty(shape);
    }

    public PixelSet minus(PixelSet other) {
        requireCombinable(other);
        if (equals(other)) {
            return empty(shape);
        }
        return bits.intersects(other.bits) ? combined(other, BitSet::andNot) : this;
    }

    public PixelSet complement() {
        BitSet rest = (BitSet) bits.clone();
        rest.flip(0, shape.count());
        return new PixelSet(shape, rest, shape.count() - size);
    }

    /** The size of the intersection, which is not built. */
    public int countShared(PixelSet other) {
        requireCombinable(other);
        if (equals(other)) {
            return size;
        }
        if (!bits.intersects(other.bits)) {
            return 0;
        }
        return (int) (size <= other.size
                        ? stream().filter(other::contains)
                        : other.stream().filter(this::contains))
                .count();
    }

    /** How many of the image's pixels lie in neither set. */
    public int countOutside(PixelSet other) {
        return shape.count() - size - (other.size - countShared(other));
    }

    private PixelSet combined(PixelSet other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) bits.clone();
        operation.accept(result, other.bits);
        return new PixelSet(shape, result);
    }

    /** Dilated by a disk, within each x-y plane. */
    public PixelSet dilated(int radius) {
        if (radius == 0 || isEmpty()) {
            return this;
        }
        BitSet grown = new BitSet();
        int width = shape.size(0);
        int height = height();
        for (int start = bits.nextSetBit(0), end; start >= 0; start = bits.nextSetBit(end)) {
            int row = start - start % width;
            end = Math.min(bits.nextClearBit(start), row + width);
            int y = row / width % height;
            for (int dy = Math.max(-radius, -y); dy <= Math.min(radius, height - 1 - y); dy++) {
                int reach = (int) Math.sqrt(radius * (radius + 1.0) - dy * dy);
                grown.set(Math.max(row, start - reach) + dy * width, Math.min(row + width, end + reach) + dy * width);
            }
        }
        return new PixelSet(shape, grown);
    }

    /** The same pixels, renamed for another grid. */
    public PixelSet moved(Shape grid, IntUnaryOperator rename) {
        return of(grid, stream().map(rename));
    }

    /** One plane of a stack's set. A set of the plane's own size stands for every plane. */
    public PixelSet plane(int index, Shape plane) {
        int area = plane.count();
        return shape.count() == area
                ? new PixelSet(plane, bits, size)
                : new PixelSet(plane, bits.get(index * area, (index + 1) * area));
    }

    /** Whether this has the size of one such plane, or of a stack of them. */
    public boolean fitsPlanes(Shape plane, int planes) {
        return shape.size(0) == plane.size(0)
                && height() == plane.size(1)
                && (shape.count() == plane.count() || shape.count() == (long) plane.count() * planes);
    }

    /** See {@link Clusters#of}; a reach of 1 gives the connected components. */
    public List<int[]> clusters(int reach) {
        return Clusters.of(shape, bits, shape.onEachAxis(reach));
    }

    /** The smallest box around a set that is not empty. */
    public Box bounds() {
        return Box.around(shape, toArray());
    }

    /** The smallest box around the pixels that a two-dimensional set lacks, of which there must be one at least. */
    public Box boundsOfComplement() {
        if (isEmpty()) {
            return Box.all(shape);
        }
        int width = shape.size(0);
        int top = bits.nextClearBit(0) / width;
        int bottom = bits.previousClearBit(shape.count() - 1) / width;
        int left = width;
        int right = 0;
        for (int row = top * width; row <= bottom * width; row += width) {
            left = Math.min(left, bits.nextClearBit(row) - row);
            right = Math.max(right, bits.previousClearBit(row + width - 1) - row);
        }
        return new Box(shape, new int[] {left, top}, new Shape(right - left + 1, bottom - top + 1));
    }

    /** A new mask of a box's pixels that lie in this set. */
    public Mask crop(Box box) {
        Mask mask = new Mask(box.shape);
        paint(box, mask.marked, true);
        return mask;
    }

    /** A new mask of a box's pixels that lie in none of the sets. */
    public static Mask outside(Box box, PixelSet... sets) {
        Mask mask = Mask.full(box.shape);
        for (PixelSet set : sets) {
            set.paint(box, mask.marked, false);
        }
        return mask;
    }

    private void paint(Box box, boolean[] marked, boolean value) {
        int width = box.shape.size(0);
        int pixel = bits.nextSetBit(box.toWhole(0));
        for (int row = 0; row < marked.length && pixel >= 0; row += width) {
            int start = box.toWhole(row);
            // A pixel found beyond this row stays the next one, so a long gap is scanned only once.
            pixel = pixel < start ? bits.nextSetBit(start) : pixel;
            for (; pixel >= 0 && pixel < start + width; pixel = bits.nextSetBit(pixel + 1)) {
                marked[row + pixel - start] = value;
            }
        }
    }

    /** @param name what the user knows this set as, such as "mask" */
    public void requireShape(Shape image, String name) {
        if (!shape.equals(image)) {
            throw new Refusal(
                    "The " + name + " is " + shape + " pixels, but the image is " + image,
                    "Use a " + name + " of the image's size");
        }
    }

    private void requireCombinable(PixelSet other) {
        if (!shape.equals(other.shape)) {
            throw new Refusal(
                    "A region of " + shape + " pixels cannot be combined with one of " + other.shape,
                    "Make both for the same image");
        }
    }

    private int height() {
        return shape.axes() > 1 ? shape.size(1) : 1;
    }

    @Override
    public boolean equals(Object object) {
        if (!(object instanceof PixelSet)) {
            return false;
        }
        PixelSet other = (PixelSet) object;
        return size == other.size && shape.equals(other.shape) && bits.equals(other.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }
}
