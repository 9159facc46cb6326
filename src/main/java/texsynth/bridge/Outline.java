package texsynth.bridge;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.BitSet;
import texsynth.ops.Region;

/** The outline of a region as a ROI, in time that follows the region and not the image. */
public final class Outline {
    /** Right, down, left, up. */
    private static final int[] DX = {1, 0, -1, 0};

    private static final int[] DY = {0, 1, 0, -1};
    /** From a corner, the pixel on the right-hand side of the edge that leaves it in each direction. */
    private static final int[] RIGHT_X = {0, -1, -1, 0};

    private static final int[] RIGHT_Y = {0, 0, -1, -1};

    private final Region region;
    private final Rectangle bounds;
    /** The pixels within the bounds whose top edge is on the path already. */
    private final BitSet tracedTops = new BitSet();

    private final Path2D.Float path = new Path2D.Float(Path2D.WIND_EVEN_ODD);

    private Outline(Region region) {
        this.region = region;
        bounds = Regions.bounds(region);
    }

    /** A ROI that covers exactly the pixels of a two-dimensional region, which is not empty. */
    public static Roi of(Region region) {
        Outline outline = new Outline(region);
        region.forEach(position -> outline.traceFrom(position[0], position[1]));
        return new ShapeRoi(outline.path);
    }

    /** Follows the boundary that runs along a pixel's top edge, keeping the region on the right. */
    private void traceFrom(int startX, int startY) {
        if (region.contains(startX, startY - 1) || tracedTops.get(indexOf(startX, startY))) {
            return;
        }
        path.moveTo(startX, startY);
        int x = startX;
        int y = startY;
        int direction = 0;
        do {
            if (direction == 0) {
                tracedTops.set(indexOf(x, y));
            }
            x += DX[direction];
            y += DY[direction];
            int left = (direction + 3) % 4;
            int next = !isOnRight(x, y, direction) ? (direction + 1) % 4 : isOnRight(x, y, left) ? left : direction;
            if (next != direction) {
                path.lineTo(x, y);
            }
            direction = next;
        } while (x != startX || y != startY || direction != 0);
        path.closePath();
    }

    private int indexOf(int x, int y) {
        return (y - bounds.y) * bounds.width + x - bounds.x;
    }

    private boolean isOnRight(int x, int y, int direction) {
        return region.contains(x + RIGHT_X[direction], y + RIGHT_Y[direction]);
    }
}
