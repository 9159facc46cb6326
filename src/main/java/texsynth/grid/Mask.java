package texsynth.grid;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A set of a grid's pixels. */
public final class Mask {
    public final Shape shape;
    public final boolean[] marked;

    public Mask(Shape shape) {
        this(shape, new boolean[shape.count()]);
    }

    public Mask(Shape shape, boolean[] marked) {
        this.shape = shape;
        this.marked = marked;
    }

    public static Mask where(Shape shape, IntPredicate isMarked) {
        Mask mask = new Mask(shape);
        for (int pixel = 0; pixel < mask.marked.length; pixel++) {
            mask.marked[pixel] = isMarked.test(pixel);
        }
        return mask;
    }

    public static Mask of(Shape shape, int[] pixels) {
        Mask mask = new Mask(shape);
        for (int pixel : pixels) {
            mask.marked[pixel] = true;
        }
        return mask;
    }

    public static Mask full(Shape shape) {
        Mask mask = new Mask(shape);
        Arrays.fill(mask.marked, true);
        return mask;
    }

    public int count() {
        int count = 0;
        for (boolean isMarked : marked) {
            count += isMarked ? 1 : 0;
        }
        return count;
    }

    /** The marked pixels, in ascending order. */
    public int[] pixels() {
        int[] pixels = new int[count()];
        for (int pixel = 0, found = 0; found < pixels.length; pixel++) {
            if (marked[pixel]) {
                pixels[found++] = pixel;
            }
        }
        return pixels;
    }

    /** 1 on the mask, and 0 elsewhere. */
    public Raster indicator() {
        Raster indicator = new Raster(shape, 1);
        for (int pixel = 0; pixel < marked.length; pixel++) {
            indicator.values[pixel] = marked[pixel] ? 1 : 0;
        }
        return indicator;
    }

    public Mask inverted() {
        Mask inverse = new Mask(shape);
        for (int pixel = 0; pixel < marked.length; pixel++) {
            inverse.marked[pixel] = !marked[pixel];
        }
        return inverse;
    }

    public Mask and(Mask other) {
        Mask both = new Mask(shape);
        for (int pixel = 0; pixel < marked.length; pixel++) {
            both.marked[pixel] = marked[pixel] & other.marked[pixel];
        }
        return both;
    }

    public Mask copy() {
        return new Mask(shape, marked.clone());
    }
}
