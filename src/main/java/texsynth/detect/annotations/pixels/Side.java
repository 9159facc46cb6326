package texsynth.detect.annotations.pixels;

/** A side of a plane. Each search is written for the top, and sees the others turned there. */
public enum Side {
    TOP,
    BOTTOM,
    LEFT,
    RIGHT;

    public LazyPlane turnedToTop(LazyPlane plane) {
        LazyPlane turned = this == LEFT || this == RIGHT ? plane.transposed() : plane;
        return this == BOTTOM || this == RIGHT ? turned.upsideDown() : turned;
    }

    /** Where a rectangle of the turned plane lies in the plane itself. */
    public PixelRectangle turnedBack(PixelRectangle area, LazyPlane plane) {
        switch (this) {
            case BOTTOM:
                return area.upsideDown(plane.height);
            case LEFT:
                return area.transposed();
            case RIGHT:
                return area.upsideDown(plane.width).transposed();
            default:
                return area;
        }
    }
}
