package texsynth.search;

import java.util.Arrays;

/** The k nearest of the items met so far, for a small k, kept in order by insertion. For one thread. */
public final class NearestList {
    private final int[] items;
    private final float[] distances;
    private int size;

    /** @param capacity one at least */
    public NearestList(int capacity) {
        items = new int[capacity];
        distances = new float[capacity];
    }

    public void clear() {
        size = 0;
    }

    /** The distance of the item that the next one would displace; infinite while there is room. */
    public float bound() {
        return size < items.length ? Float.POSITIVE_INFINITY : distances[size - 1];
    }

    /** Inserts an item that is no further than {@link #bound}, behind those that are as near. */
    public void add(int item, float distance) {
        size = Math.min(items.length, size + 1);
        int at = size - 1;
        for (; at > 0 && distances[at - 1] > distance; at--) {
            items[at] = items[at - 1];
            distances[at] = distances[at - 1];
        }
        items[at] = item;
        distances[at] = distance;
    }

    public boolean contains(int item) {
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                return true;
            }
        }
        return false;
    }

    /** The items, nearest first. */
    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
