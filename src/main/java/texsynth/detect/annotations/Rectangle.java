package texsynth.detect.annotations;

import java.util.Collection;
import texsynth.grid.Shape;

/** The pixels from {@code left} and {@code top} up to, but without, {@code right} and {@code bottom}. Immutable. */
public final class Rectangle {
    public final int left;
    public final int top;
    public final int right;
    public final int bottom;

    Rectangle(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = Math.max(left, right);
        this.bottom = Math.max(top, bottom);
    }

    static Rectangle around(Collection<Rectangle> parts) {
        return parts.stream().reduce(Rectangle::union).get();
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    /** The grid of its pixels that {@link Plane#values} reads in these steps. */
    Shape sampledEvery(int step) {
        return new Shape(Plane.samples(width(), step), Plane.samples(height(), step));
    }

    long area() {
        return (long) width() * height();
    }

    int centerX() {
        return (left + right) / 2;
    }

    int centerY() {
        return (top + bottom) / 2;
    }

    boolean contains(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    Rectangle grownBy(int x, int y) {
        return new Rectangle(left - x, top - y, right + x, bottom + y);
    }

    Rectangle movedBy(int x, int y) {
        return new Rectangle(left + x, top + y, right + x, bottom + y);
    }

    Rectangle transposed() {
        return new Rectangle(top, left, bottom, right);
    }

    /** Its place in a plane of this height that is turned upside down. */
    Rectangle upsideDown(int planeHeight) {
        return new Rectangle(left, planeHeight - bottom, right, planeHeight - top);
    }

    Rectangle row(int y) {
        return new Rectangle(left, y, right, y + 1);
    }

    Rectangle column(int x) {
        return new Rectangle(x, top, x + 1, bottom);
    }

    Rectangle union(Rectangle other) {
        return new Rectangle(
                Math.min(left, other.left), Math.min(top, other.top),
                Math.max(right, other.right), Math.max(bottom, other.bottom));
    }

    Rectangle intersection(Rectangle other) {
        return new Rectangle(
                Math.max(left, other.left), Math.max(top, other.top),
                Math.min(right, other.right), Math.min(bottom, other.bottom));
    }

    /** The columns between the two; negative if they share some. */
    int gapX(Rectangle other) {
        return Math.max(left, other.left) - Math.min(right, other.right);
    }

    /** The rows between the two; negative if they share some. */
    int gapY(Rectangle other) {
        return Math.max(top, other.top) - Math.min(bottom, other.bottom);
    }
}
