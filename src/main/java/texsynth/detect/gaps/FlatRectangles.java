package texsynth.detect.gaps;

import java.util.function.Consumer;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.run.Job;

/**
 * Lists the rectangles of one value that cannot be extended, for all values at once and in linear time. It is the
 * stack algorithm for the largest rectangle under a histogram, applied to each row.
 */
final class FlatRectangles {
    /** Smaller ones arise by chance: a line must be this long or cross the plane, and a block have these sides. */
    private static final int SHORTEST_LINE = 64;

    private static final int LEAST_SIDE = 8;

    private final float[] values;
    private final int width;
    /** For each column, how many equal values end in the current row. */
    private final int[] heights;
    /** How many columns before this one do not go on in the next row. */
    private final int[] endings;

    private final int[] openLefts;
    private final int[] openHeights;

    private FlatRectangles(float[] values, int width) {
        this.values = values;
        this.width = width;
        heights = new int[width];
        endings = new int[width + 1];
        openLefts = new int[width];
        openHeights = new int[width];
    }

    static void forEach(float[] values, int width, Job job, Consumer<PixelRectangle> action) {
        FlatRectangles rectangles = new FlatRectangles(values, width);
        for (int y = 0; y < values.length / width; y++) {
            job.checkCancelled();
            rectangles.advanceTo(y);
            rectangles.endingIn(y, action);
        }
    }

    private void advanceTo(int y) {
        for (int x = 0, at = y * width; x < width; x++, at++) {
            heights[x] = y > 0 && values[at] == values[at - width] ? heights[x] + 1 : 1;
            endings[x + 1] = endings[x] + (at < values.length - width && values[at] == values[at + width] ? 0 : 1);
        }
    }

    private void endingIn(int y, Consumer<PixelRectangle> action) {
        int open = 0;
        for (int x = 0, at = y * width; x <= width; x++, at++) {
            boolean goesOn = x > 0 && x < width && values[at] == values[at - 1];
            int left = x;
            while (open > 0 && (!goesOn || openHeights[open - 1] > heights[x])) {
                left = openLefts[--open];
                if (isLarge(x - left, openHeights[open]) && endings[x] > endings[left]) {
                    action.accept(new PixelRectangle(left, y + 1 - openHeights[open], x, y + 1));
                }
            }
            if (x < width && (open == 0 || openHeights[open - 1] < heights[x])) {
                openLefts[open] = goesOn ? left : x;
                openHeights[open++] = heights[x];
            }
        }
    }

    private boolean isLarge(int columns, int rows) {
        boolean crossesPlane =
                Math.max(columns, rows) > LEAST_SIDE && (columns == width || rows * width == values.length);
        return Math.max(columns, rows) >= SHORTEST_LINE || Math.min(columns, rows) >= LEAST_SIDE || crossesPlane;
    }
}
