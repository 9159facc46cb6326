package texsynth.detect.annotations.pixels;

import java.util.Collection;
import texsynth.grid.Shape;

/** The pixels from {@code left} and {@code top} up to, but without, {@code right} and {@code bottom}. Immutable. */
public final class PixelRectangle {
    public final int left;
    public final int top;
    public final int right;
    public final int bottom;

    public PixelRectangle(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = Math.max(left, right);
        this.bottom = Math.max(top, bottom);
    }

    public static PixelRectangle around(Collection<PixelRectangle> parts) {
        return parts.stream().reduce(PixelRectangle::union).get();
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    /** The grid of its pixels that {@link LazyPlane#values} reads in these steps. */
    public Shape sampledEvery(int step) {
        return new Shape(LazyPlane.samples(width(), step), LazyPlane.samples(height(), step));
    }

    public long area() {
        return (long) width() * height();
    }

    public int centerX() {
        return (left + right) / 2;
    }

    public int centerY() {
        return (top + bottom) / 2;
    }

    public boolean contains(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    public PixelRectangle grownBy(int x, int y) {
        return new PixelRectangle(left - x, top - y, right + x, bottom + y);
    }

    public PixelRectangle movedBy(int x, int y) {
        return new PixelRectangle(left + x, top + y, right + x, bottom + y);
    }

    public PixelRectangle transposed() {
        return new PixelRectangle(top, left, bottom, right);
    }

    /** Its place in a plane of this height that is turned upside down. */
    public PixelRectangle upsideDown(int planeHeight) {
        return new PixelRectangle(left, planeHeight - bottom, right, planeHeight - top);
    }

    public PixelRectangle row(int y) {
        return new PixelRectangle(left, y, right, y + 1);
    }

    public PixelRectangle column(int x) {
        return new PixelRectangle(x, top, x + 1, bottom);
    }

    public PixelRectangle union(PixelRectangle other) {
        return new PixelRectangle(
                Math.min(left, other.left), Math.min(top, other.top),
                Math.max(right, other.right), Math.max(bottom, other.bottom));
    }

    public PixelRectangle intersection(PixelRectangle other) {
        return new PixelRectangle(
                Math.max(left, other.left), Math.max(top, other.top),
                Math.min(right, other.right), Math.min(bottom, other.bottom));
    }

    /** The columns between the two; negative if they share some. */
    public int gapX(PixelRectangle other) {
        return Math.max(left, other.left) - Math.min(right, other.right);
    }

    /** The rows between the two; negative if they share some. */
    public int gapY(PixelRectangle other) {
        return Math.max(top, other.top) - Math.min(bottom, other.bottom);
    }
}
