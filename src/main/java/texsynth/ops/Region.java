package texsynth.ops;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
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
