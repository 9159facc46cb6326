package texsynth.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Groups a sparse set of pixels, so that each group can be worked on in a small box of its own. */
public final class Clusters {
    private Clusters() {}

    /**
     * Pixels within {@code reach} of each other on every axis always share a cluster, and so may those up to twice as
     * far apart. Each cluster is in ascending order.
     */
    public static List<int[]> of(Shape shape, BitSet pixels, int[] reach) {
        Shape cells = shape.reducedBy(reach);
        int[] all = pixels.stream().toArray();
        int[] cellOf = new int[all.length];
        Mask occupied = new Mask(cells);
        int[] position = new int[shape.axes()];
        for (int i = 0; i < all.length; i++) {
            shape.locate(all[i], position);
            for (int axis = 0; axis < position.length; axis++) {
                cellOf[i] += position[axis] / reach[axis] * cells.stride(axis);
            }
            occupied.marked[cellOf[i]] = true;
        }
        int[] labels = label(occupied);
        for (int i = 0; i < all.length; i++) {
            cellOf[i] = labels[cellOf[i]];
        }
        List<int[]> clusters = Ordering.byRank(cellOf).fronts();
        clusters.forEach(cluster -> Arrays.setAll(cluster, i -> all[cluster[i]]));
        return clusters;
    }

    /** Numbers a mask's connected parts from 0, with diagonal neighbors connected. Unmarked pixels get -1. */
    public static int[] label(Mask mask) {
        Shape shape = mask.shape;
        Window adjacent = Window.around(shape.onEachAxis(1));
        int[] labels = new int[shape.count()];
        Arrays.fill(labels, -1);
        int[] marked = mask.pixels();
        int[] pending = new int[marked.length];
        int[] position = new int[shape.axes()];
        int next = 0;
        for (int seed : marked) {
            int count = 0;
            if (labels[seed] < 0) {
                labels[seed] = next++;
                pending[count++] = seed;
            }
            while (count > 0) {
                shape.locate(pending[--count], position);
                for (int i = 0; i < adjacent.size(); i++) {
                    int neighbor = shape.indexInside(position, adjacent.offset(i));
                    if (neighbor >= 0 && mask.marked[neighbor] && labels[neighbor] < 0) {
                        labels[neighbor] = labels[seed];
                        pending[count++] = neighbor;
                    }
                }
            }
        }
        return labels;
    }
}
