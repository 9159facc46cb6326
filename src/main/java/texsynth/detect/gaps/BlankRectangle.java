package texsynth.detect.gaps;

import java.util.List;
import texsynth.detect.annotations.pixels.PixelRectangle;

/** A flat rectangle that is a gap or padding. */
final class BlankRectangle {
    /** One or two flat lines along a border are dead lines. */
    private static final int THINNEST_PADDING = 3;

    /** A piece along a border that is so many times as long as it is deep is a step between stitched tiles. */
    private static final double SLIVER = 3.5;

    final PixelRectangle area;

    private final boolean[] isBorder;

    BlankRectangle(PixelRectangle area, Surround surround) {
        this.area = area;
        isBorder = surround.isBorder;
    }

    /** Whether it lies along a border, as a strip or a sliver, and is not the last of a mosaic's seams. */
    boolean isPadding(List<BlankRectangle> all) {
        for (int axis = 0; axis < 2; axis++) {
            if (isBorder[axis] != isBorder[axis + 2]) {
                boolean isStrip = spans(1 - axis);
                if (isStrip ? !isSeamLike(axis, all) : size(1 - axis) >= SLIVER * size(axis)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether it runs along the whole of one border, and is too wide for a dead line. */
    boolean isStrip() {
        return isBorder[0] != isBorder[2] && spans(1) && size(0) >= THINNEST_PADDING
                || isBorder[1] != isBorder[3] && spans(0) && size(1) >= THINNEST_PADDING;
    }

    /** Whether a strip is a dead line, or no wider than the parallel seams of a grid. */
    private boolean isSeamLike(int axis, List<BlankRectangle> all) {
        return size(axis) < THINNEST_PADDING
                || all.stream().filter(other -> other.spans(axis)).anyMatch(other -> other.isInner(1 - axis))
                        && all.stream()
                                .filter(other -> other.spans(1 - axis) && other.isInner(axis))
                                .anyMatch(other -> other.size(axis) >= size(axis));
    }

    private boolean spans(int axis) {
        return isBorder[axis] && isBorder[axis + 2];
    }

    private boolean isInner(int axis) {
        return !isBorder[axis] && !isBorder[axis + 2];
    }

    private int size(int axis) {
        return axis == 0 ? area.width() : area.height();
    }
}
