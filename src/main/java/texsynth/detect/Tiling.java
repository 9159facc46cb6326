package texsynth.detect;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Memory;

/** A plane cut into tiles of nearly equal size. Each is read with a margin, and answers for its core only. */
public final class Tiling {
    private final Shape plane;
    private final Shape tiles;
    private final int[] margins;

    /** The cores are at most this wide and high. */
    public Tiling(Shape plane, int width, int height, int margin) {
        this.plane = plane;
        tiles = plane.reducedBy(new int[] {width, height});
        margins = plane.onEachAxis(margin);
    }

    public int count() {
        return tiles.count();
    }

    public Box core(int tile) {
        int[] min = new int[2];
        int[] sizes = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            long position = tiles.coordinate(tile, axis);
            min[axis] = (int) (position * plane.size(axis) / tiles.size(axis));
            sizes[axis] = (int) ((position + 1) * plane.size(axis) / tiles.size(axis)) - min[axis];
        }
        return new Box(plane, min, new Shape(sizes));
    }

    /** The core with its margin. */
    public Box box(int tile) {
        return core(tile).grownBy(margins);
    }

    /** How many tiles fit in half of the free memory; refuses if not even one fits. */
    public int fitting(double bytesPerPixel) {
        double bytes = bytesPerPixel * box(count() / 2).shape.count();
        Memory.require(bytes, "Searching " + plane + " pixels for defects", "Crop the image");
        return (int) Math.max(1, Math.min(count(), Memory.available() / 2 / bytes));
    }

    /** Visits the tiles in parallel, as many at once as the memory allows. */
    public void forEach(double bytesPerPixel, Job job, IntConsumer task) {
        job.withThreads(Math.min(job.threads(), fitting(bytesPerPixel))).forEach(count(), task);
    }

    /** What a search of each tile's {@link #box} marks in its core. */
    public PixelSet search(double bytesPerPixel, Job job, Function<Box, Mask> search) {
        BitSet found = new BitSet();
        forEach(bytesPerPixel, job, tile -> addCore(tile, search.apply(box(tile)), found));
        return new PixelSet(plane, found);
    }

    /** Adds the marks of a tile's box that lie in its core to a set of the plane's pixels, from any thread. */
    public void addCore(int tile, Mask marks, BitSet found) {
        Box box = box(tile);
        Box core = core(tile);
        synchronized (found) {
            for (int pixel : marks.pixels()) {
                if (core.contains(box.toWhole(pixel))) {
                    found.set(box.toWhole(pixel));
                }
            }
        }
    }
}
