package texsynth.search.tsvq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A binary heap of items with float costs, which allocates nothing once it has grown. */
final class MinQueue<T> {
    private final List<T> items = new ArrayList<>();
    /** A cost's bits above the item's place in {@link #items}; costs are not negative, so their bits sort. */
    private long[] heap = new long[64];

    private int size;

    void clear() {
        items.clear();
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(T item, float cost) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) Float.floatToRawIntBits(cost) << Integer.SIZE | items.size();
        items.add(item);
        int at = size++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    float leastCost() {
        return Float.intBitsToFloat((int) (heap[0] >> Integer.SIZE));
    }

    /** Removes the item of least cost. */
    T remove() {
        T least = items.get((int) heap[0]);
        long entry = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            int lesser = child + 1 < size && heap[child + 1] < heap[child] ? child + 1 : child;
            if (heap[lesser] >= entry) {
                break;
            }
            heap[at] = heap[lesser];
            at = lesser;
        }
        heap[at] = entry;
        return least;
    }
}
