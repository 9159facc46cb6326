package texsynth.ops;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.Shape;
import texsynth.run.Refusal;

/** A set of an image's pixels, the same in every channel. Positions count from the image's minimum. Immutable. */
public final class Region {
    final Shape shape;
    final BitSet pixels;

    Region(Shape shape, BitSet pixels) {
        this.shape = shape;
        this.pixels = pixels;
    }

    /** The pixels of a mask that are neither zero nor NaN. */
    public static Region of(RandomAccessibleInterval<? extends RealType<?>> mask) {
        Builder region = new Builder(mask.dimensionsAsLongArray());
        region.addWhere(mask, value -> value > 0 || value < 0);
        return region.build();
    }

    /** The pixels that are NaN in any channel. */
    public static Region ofNaN(Channels<?> image) {
        Builder region = new Builder(image.dimensions());
        for (int c = 0; c < image.count(); c++) {
            region.addWhere(image.channel(c), Double::isNaN);
        }
        return region.build();
    }

    static Region of(Box box) {
        BitSet pixels = new BitSet();
        for (int row = 0; row < box.shape.count(); row += box.shape.size(0)) {
            pixels.set(box.toWhole(row), box.toWhole(row) + box.shape.size(0));
        }
        return new Region(box.whole, pixels);
    }

    /** Refuses a mask that marks this share of an image, if that is nothing or everything. */
    public static void requireFillable(double share) {
        if (share == 0) {
            throw new Refusal("The mask is empty", "Mark the pixels to fill with a value other than zero");
        }
        if (share == 1) {
            throw new Refusal(
                    "The mask covers the whole image, which leaves nothing to learn from", "Mark only the defects");
        }
    }

    /** With every pixel added that lies within this distance, in the same x-y plane. */
    public Region grownBy(int radius) {
        if (Refusal.unlessInRange("grow", radius, 0, Short.MAX_VALUE) == 0) {
            return this;
        }
        BitSet grown = new BitSet();
        int width = shape.size(0);
        int height = shape.axes() > 1 ? shape.size(1) : 1;
        for (int start = pixels.nextSetBit(0), end; start >= 0; start = pixels.nextSetBit(end)) {
            int row = start - start % width;
            end = Math.min(pixels.nextClearBit(start), row + width);
            int y = row / width % height;
            for (int dy = Math.max(-radius, -y); dy <= Math.min(radius, height - 1 - y); dy++) {
                int reach = (int) Math.sqrt(radius * (radius + 1.0) - dy * dy);
                grown.set(Math.max(row, start - reach) + dy * width, Math.min(row + width, end + reach) + dy * width);
            }
        }
        return new Region(shape, grown);
    }

    /** The pixels of both regions. Here and below, a region of an image of another size is refused. */
    public Region with(Region other) {
        return combined(other, BitSet::or);
    }

    /** The pixels that the two regions share. */
    public Region within(Region other) {
        return combined(other, BitSet::and);
    }

    /** The pixels that the other region does not have. */
    public Region without(Region other) {
        return combined(other, BitSet::andNot);
    }

    private Region combined(Region other, BiConsumer<BitSet, BitSet> operation) {
        if (!shape.equals(other.shape)) {
            throw new Refusal(
                    "A region of " + shape + " pixels cannot be combined with one of " + other.shape,
                    "Make both for the same image");
        }
        BitSet result = (BitSet) pixels.clone();
        operation.accept(result, other.pixels);
        return new Region(shape, result);
    }

    /** One plane of a protected region, which has the size of a plane or of the whole stack. */
    Region inPlane(int index, Shape plane, int planes) {
        int area = plane.count();
        boolean fits = shape.size(0) == plane.size(0) && (shape.axes() > 1 ? shape.size(1) : 1) == plane.size(1);
        if (!fits || shape.count() != area && shape.count() != (long) area * planes) {
            throw new Refusal(
                    "The protected region is " + shape + " pixels, but the image's planes are " + plane,
                    "Use a region of the size of one plane, or of the whole image");
        }
        return new Region(plane, shape.count() == area ? pixels : pixels.get(index * area, (index + 1) * area));
    }

    /** The same pixels, renamed for another grid. */
    Region moved(Shape grid, IntUnaryOperator rename) {
        BitSet moved = new BitSet();
        pixels.stream().map(rename).forEach(moved::set);
        return new Region(grid, moved);
    }

    Region inverted() {
        return of(Box.all(shape)).without(this);
    }

    /** The connected parts, with diagonal neighbors connected. Each is made when it is asked for. */
    public List<Region> parts() {
        List<int[]> parts = Clusters.of(shape, pixels, shape.onEachAxis(1));
        return new java.util.AbstractList<Region>() {
            @Override
            public Region get(int index) {
                BitSet part = new BitSet();
                Arrays.stream(parts.get(index)).forEach(part::set);
                return new Region(shape, part);
            }

            @Override
            public int size() {
                return parts.size();
            }
        };
    }

    /** Whether a two-dimensional region holds a pixel; none outside the image. */
    public boolean contains(int x, int y) {
        return x >= 0 && x < shape.size(0) && y >= 0 && y < shape.size(1) && pixels.get(y * shape.size(0) + x);
    }

    /** The size of the image that this is a part of. */
    public long[] dimensions() {
        return shape.dimensions();
    }

    /** The number of pixels. */
    public int size() {
        return pixels.cardinality();
    }

    /** The share of the image's pixels, from 0 to 1. */
    public double share() {
        return (double) size() / shape.count();
    }

    /** Visits the pixels in flat order. The array is reused. */
    public void forEach(Consumer<int[]> visitor) {
        int[] position = new int[shape.axes()];
        for (int pixel = pixels.nextSetBit(0); pixel >= 0; pixel = pixels.nextSetBit(pixel + 1)) {
            visitor.accept(shape.locate(pixel, position));
        }
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || other instanceof Region
                        && shape.equals(((Region) other).shape)
                        && pixels.equals(((Region) other).pixels);
    }

    @Override
    public int hashCode() {
        return pixels.hashCode();
    }

    void requireSizeOf(Channels<?> image, String name) {
        if (!shape.equals(image.shape())) {
            throw new Refusal(
                    "The " + name + " is " + shape + " pixels, but the image is " + image.shape(),
                    "Use a " + name + " of the image's size");
        }
    }

    /** Collects pixels, in memory that depends little on the image's size. */
    public static final class Builder {
        private final Shape shape;
        private final BitSet pixels = new BitSet();
        private final int[] noOffset;

        public Builder(long... dimensions) {
            shape = Shape.refusingHuge(dimensions, 1);
            noOffset = new int[dimensions.length];
        }

        /** Adds a pixel, unless it lies outside the image. */
        public Builder add(int... position) {
            int pixel = shape.indexInside(position, noOffset);
            if (pixel >= 0) {
                pixels.set(pixel);
            }
            return this;
        }

        public Region build() {
            return new Region(shape, (BitSet) pixels.clone());
        }

        private void addWhere(RandomAccessibleInterval<? extends RealType<?>> image, DoublePredicate isMarked) {
            Cursor<? extends RealType<?>> cursor = Views.flatIterable(image).cursor();
            for (int pixel = 0; pixel < shape.count(); pixel++) {
                if (isMarked.test(cursor.next().getRealDouble())) {
                    pixels.set(pixel);
                }
            }
        }
    }
}
