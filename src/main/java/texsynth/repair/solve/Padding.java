package texsynth.repair.solve;

import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Shape;

/** A plane with a border of ghost pixels, each standing for a real one, so that filters never test for the edge. */
public final class Padding {
    public final Shape shape;
    public final int width;
    /** The real pixels. */
    public final Box inner;

    private final int[] ghosts;
    private final int[] originals;

    public Padding(Shape real, int width, Edge edge) {
        this.width = width;
        shape = new Shape(real.size(0) + 2 * width, real.size(1) + 2 * width);
        inner = new Box(shape, shape.onEachAxis(width), real);
        ghosts = new int[shape.count() - real.count()];
        originals = new int[ghosts.length];
        for (int y = -width, i = 0; y < real.size(1) + width; y++) {
            boolean realRow = y >= 0 && y < real.size(1);
            for (int x = -width; x < real.size(0) + width; x += realRow && x == -1 ? real.size(0) + 1 : 1) {
                ghosts[i] = shape.index(x + width, y + width);
                originals[i++] = shape.index(edge.apply(x, real.size(0)) + width, edge.apply(y, real.size(1)) + width);
            }
        }
    }

    /** No ghost is marked. */
    public Mask pad(Mask mask) {
        Mask padded = new Mask(shape);
        copyRows(mask.marked, padded.marked);
        return padded;
    }

    float[] pad(float[] plane) {
        float[] padded = new float[shape.count()];
        copyRows(plane, padded);
        updateGhosts(padded);
        return padded;
    }

    public void updateGhosts(float[] plane) {
        for (int i = 0; i < ghosts.length; i++) {
            plane[ghosts[i]] = plane[originals[i]];
        }
    }

    /** The ghosts of the marked pixels, each followed by its original. */
    int[] ghostPairsOf(boolean[] marked) {
        IntStream.Builder ghostPairs = IntStream.builder();
        for (int i = 0; i < ghosts.length; i++) {
            if (marked[originals[i]]) {
                ghostPairs.add(ghosts[i]).add(originals[i]);
            }
        }
        return ghostPairs.build().toArray();
    }

    private void copyRows(Object from, Object to) {
        for (int y = 0; y < inner.shape.size(1); y++) {
            System.arraycopy(from, y * inner.shape.size(0), to, shape.index(width, y + width), inner.shape.size(0));
        }
    }
}
