package texsynth.detect.annotations;

/** A side of a plane. Each search is written for the top, and sees the others turned there. */
enum Side {
    TOP,
    BOTTOM,
    LEFT,
    RIGHT;

    Plane turnedToTop(Plane plane) {
        Plane turned = this == LEFT || this == RIGHT ? plane.transposed() : plane;
        return this == BOTTOM || this == RIGHT ? turned.upsideDown() : turned;
    }

    /** Where a rectangle of the turned plane lies in the plane itself. */
    Rectangle turnedBack(Rectangle area, Plane plane) {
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
