package texsynth.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An order in which to visit pixels, as a series of fronts. All pixels of a front are matched against the same state,
 * so they can be matched in parallel without the threads affecting the result.
 */
public final class Ordering {
    /** The pixels, front after front. */
    public final int[] pixels;
    /** Where each front ends in {@link #pixels}; none is empty. */
    public final int[] frontEnds;

    private Ordering(int[] pixels, int[] frontEnds) {
        this.pixels = pixels;
        this.frontEnds = frontEnds;
    }

    /** Sorts pixels into fronts by their rank, a small number from 0 up; a negative rank leaves the pixel out. */
    public static Ordering byRank(int[] ranks) {
        int highest = -1;
        for (int rank : ranks) {
            highest = Math.max(highest, rank);
        }
        int[] next = new int[highest + 2];
        for (int rank : ranks) {
            if (rank >= 0) {
                next[rank + 1]++;
            }
        }
        int[] ends = new int[highest + 1];
        int fronts = 0;
        for (int rank = 1; rank < next.length; rank++) {
            next[rank] += next[rank - 1];
            if (next[rank] > next[rank - 1]) {
                ends[fronts++] = next[rank];
            }
        }
        int[] pixels = new int[next[highest + 1]];
        for (int pixel = 0; pixel < ranks.length; pixel++) {
            if (ranks[pixel] >= 0) {
                pixels[next[ranks[pixel]]++] = pixel;
            }
        }
        return new Ordering(pixels, Arrays.copyOf(ends, fronts));
    }

    /**
     * A raster scan of a torus, plane by plane, for a causal window of this radius along the rows. Each row starts one
     * radius further along than the row above. It then needs only the start of that row, not its wrapped end, and can
     * follow it one window's width behind.
     */
    public static Ordering scan(Shape shape, int radius) {
        int width = shape.size(0);
        int height = shape.axes() > 1 ? shape.size(1) : 1;
        int lag = Math.min(width, 2 * radius + 1);
        int perPlane = width + (height - 1) * lag;
        int[] ranks = new int[shape.count()];
        for (int row = 0; row * width < ranks.length; row++) {
            int y = row % height;
            int firstRank = row / height * perPlane + y * lag;
            for (int k = 0, x = rowStart(y, radius, width); k < width; k++, x = x + 1 == width ? 0 : x + 1) {
                ranks[row * width + x] = firstRank + k;
            }
        }
        return byRank(ranks);
    }

    /** The pixels whose box of these radii spans a place where {@link #scan} both starts and ends. */
    public static Mask scanSeams(Shape shape, int scanRadius, int[] radii) {
        int width = shape.size(0);
        Mask seams = new Mask(shape);
        int[] position = new int[shape.axes()];
        for (int row = 0; row < shape.count(); row += width) {
            shape.locate(row, position);
            int start = rowStart(shape.axes() > 1 ? position[1] : 0, scanRadius, width);
            for (int k = -radii[0]; k < radii[0]; k++) {
                seams.marked[row + Math.floorMod(start + k, width)] = true;
            }
            for (int axis = 1; axis < radii.length; axis++) {
                if (position[axis] < radii[axis] || position[axis] >= shape.size(axis) - radii[axis]) {
                    Arrays.fill(seams.marked, row, row + width, true);
                }
            }
        }
        return seams;
    }

    /** A mask's pixels from its rim inwards, ring by ring. No front holds two pixels that touch. */
    public static Ordering inwards(Mask mask) {
        Shape shape = mask.shape;
        int[] ranks = Morphology.depth(mask);
        for (int pixel = 0; pixel < ranks.length; pixel++) {
            int rank = ranks[pixel] - 1;
            for (int axis = 0; rank >= 0 && axis < shape.axes(); axis++) {
                rank = 2 * rank + shape.coordinate(pixel, axis) % 2;
            }
            ranks[pixel] = rank;
        }
        return byRank(ranks);
    }

    /** This order several times over. */
    public Ordering repeated(int times) {
        int[] allPixels = new int[pixels.length * times];
        int[] allEnds = new int[frontEnds.length * times];
        for (int round = 0; round < times; round++) {
            System.arraycopy(pixels, 0, allPixels, round * pixels.length, pixels.length);
            for (int front = 0; front < frontEnds.length; front++) {
                allEnds[round * frontEnds.length + front] = round * pixels.length + frontEnds[front];
            }
        }
        return new Ordering(allPixels, allEnds);
    }

    /** The pixels of each front. */
    public List<int[]> fronts() {
        List<int[]> fronts = new ArrayList<>();
        for (int front = 0; front < frontEnds.length; front++) {
            fronts.add(Arrays.copyOfRange(pixels, frontStart(front), frontEnds[front]));
        }
        return fronts;
    }

    public int frontStart(int front) {
        return front == 0 ? 0 : frontEnds[front - 1];
    }

    private static int rowStart(int y, int radius, int width) {
        return (int) ((long) y * radius % width);
    }
}
