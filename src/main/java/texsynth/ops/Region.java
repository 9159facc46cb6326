package texsynth.ops;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import net.imglib2.Cursor;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.logic.BitType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FillArea;
import texsynth.run.Refusal;

/** A set of an image's pixels, the same in every channel. Positions count from the image's minimum. Immutable. */
public final class Region {
    final PixelSet pixels;

    Region(PixelSet pixels) {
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

    /** Refuses a mask that marks this share of an image, if that is nothing or everything. */
    public static void requireFillable(double share) {
        FillArea.requireFillable(share);
    }

    /** With every pixel added that lies within this distance, in the same x-y plane. */
    public Region grownBy(int radius) {
        Refusal.unlessInRange("grow", radius, 0, Short.MAX_VALUE);
        return new Region(pixels.dilated(radius));
    }

    /** The pixels of both regions. Here and below, a region of an image of another size is refused. */
    public Region with(Region other) {
        return new Region(pixels.union(other.pixels));
    }

    /** The pixels that the two regions share. */
    public Region within(Region other) {
        return new Region(pixels.intersection(other.pixels));
    }

    /** The pixels that the other region does not have. */
    public Region without(Region other) {
        return new Region(pixels.minus(other.pixels));
    }

    /** The connected parts, with diagonal neighbors connected. Each is made when it is asked for. */
    public List<Region> parts() {
        List<int[]> parts = pixels.clusters(1);
        return new AbstractList<Region>() {
            @Override
            public Region get(int index) {
                return new Region(PixelSet.of(pixels.shape, Arrays.stream(parts.get(index))));
            }

            @Override
            public int size() {
                return parts.size();
            }
        };
    }

    /** Whether a two-dimensional region holds a pixel; none outside the image. */
    public boolean contains(int x, int y) {
        Shape shape = pixels.shape;
        return x >= 0 && x < shape.size(0) && y >= 0 && y < shape.size(1) && pixels.contains(y * shape.size(0) + x);
    }

    /** The size of the image that this is a part of. */
    public long[] dimensions() {
        return pixels.shape.dimensions();
    }

    /** The number of pixels. */
    public int size() {
        return pixels.size();
    }

    /** The share of the image's pixels, from 0 to 1. */
    public double share() {
        return pixels.share();
    }

    /** Visits the pixels in flat order. The array is reused. */
    public void forEach(Consumer<int[]> visitor) {
        int[] position = new int[pixels.shape.axes()];
        pixels.stream().forEach(pixel -> visitor.accept(pixels.shape.locate(pixel, position)));
    }

    /** A new mask of the image's size, starting at zero, that is true on these pixels. The inverse of {@link #of}. */
    public Img<BitType> image() {
        Img<BitType> mask = ArrayImgs.bits(dimensions());
        RandomAccess<BitType> access = mask.randomAccess();
        forEach(position -> access.setPositionAndGet(position).set(true));
        return mask;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Region && pixels.equals(((Region) other).pixels);
    }

    @Override
    public int hashCode() {
        return pixels.hashCode();
    }

    /** Such as "80 of 48 x 40 pixels". */
    @Override
    public String toString() {
        return size() + " of " + pixels.shape + " pixels";
    }

    static PixelSet pixelsOrNull(Region region) {
        return region == null ? null : region.pixels;
    }

    /** One plane of a protected region, which has the size of a plane or of the whole stack, or is null for none. */
    static PixelSet protectedIn(Region protect, int index, Shape plane, int planes) {
        if (protect == null) {
            return PixelSet.empty(plane);
        }
        if (!protect.pixels.fitsPlanes(plane, planes)) {
            throw new Refusal(
                    "The protected region is " + protect.pixels.shape + " pixels, but the image's planes are " + plane,
                    "Use a region of the size of one plane, or of the whole image");
        }
        return protect.pixels.plane(index, plane);
    }

    /** Collects pixels, in memory that depends little on the image's size. */
    public static final class Builder {
        private final Shape shape;
        private final int[] noOffset;
        private BitSet pixels = new BitSet();
        /** Whether a region holds the pixels too. They are copied only if more are added then. */
        private boolean isShared;

        public Builder(long... dimensions) {
            shape = Shape.refusingHuge(dimensions, 1);
            noOffset = new int[dimensions.length];
        }

        /** Adds a pixel, unless it lies outside the image. */
        public Builder add(int... position) {
            int pixel = shape.indexInside(position, noOffset);
            if (pixel >= 0) {
                if (isShared) {
                    pixels = (BitSet) pixels.clone();
                    isShared = false;
                }
                pixels.set(pixel);
            }
            return this;
        }

        public Region build() {
            isShared = true;
            return new Region(new PixelSet(shape, pixels));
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
