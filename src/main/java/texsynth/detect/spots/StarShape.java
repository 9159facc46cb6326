package texsynth.detect.spots;

import java.util.BitSet;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Shape;

/** A star-shaped area: a center, and how far it reaches in evenly spaced directions. */
public final class StarShape {
    public final double x;
    public final double y;

    private final double[] reaches;

    StarShape(double x, double y, double[] reaches) {
        this.x = x;
        this.y = y;
        this.reaches = reaches;
    }

    /** The same area of a box, in the coordinates of the whole plane. */
    public StarShape inWhole(Box box) {
        return new StarShape(x + box.min(0), y + box.min(1), reaches);
    }

    /** Whether the center lies in a box, or so near that another tile's view of it might. */
    public boolean isCenteredIn(Box box) {
        double slack = reaches[0] / 2;
        return x >= box.min(0) - slack
                && x <= box.min(0) + box.shape.size(0) + slack
                && y >= box.min(1) - slack
                && y <= box.min(1) + box.shape.size(1) + slack;
    }

    public boolean contains(double column, double row) {
        double turns = StrictMath.atan2(row - y, column - x) / (2 * Math.PI) + 1;
        int ray = (int) (turns * reaches.length);
        double onward = turns * reaches.length - ray;
        double reach = (1 - onward) * reaches[ray % reaches.length] + onward * reaches[(ray + 1) % reaches.length];
        return (column - x) * (column - x) + (row - y) * (row - y) <= reach * reach;
    }

    /** Its flat indices in a plane. */
    public int[] pixels(Shape plane) {
        double farthest = 0;
        for (double reach : reaches) {
            farthest = Math.max(farthest, reach);
        }
        IntStream.Builder pixels = IntStream.builder();
        for (int row = (int) Math.max(0, y - farthest); row < plane.size(1) && row <= y + farthest; row++) {
            for (int column = (int) Math.max(0, x - farthest);
                    column < plane.size(0) && column <= x + farthest;
                    column++) {
                if (contains(column, row)) {
                    pixels.add(column + row * plane.size(0));
                }
            }
        }
        return pixels.build().toArray();
    }

    public void addTo(BitSet pixels, Shape plane) {
        for (int pixel : pixels(plane)) {
            pixels.set(pixel);
        }
    }
}
