package texsynth.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Keeps the last few values of a function, such as the planes of a virtual stack. */
public final class Recent<V> implements IntFunction<V> {
    private final int capacity;
    private final IntFunction<V> source;
    private final Map<Integer, V> kept = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity, IntFunction<V> source) {
        this.capacity = capacity;
        this.source = source;
    }

    @Override
    public V apply(int key) {
        V value = kept.get(key);
        if (value == null) {
            if (kept.size() == capacity) {
                kept.remove(kept.keySet().iterator().next());
            }
            value = source.apply(key);
            kept.put(key, value);
        }
        return value;
    }
}
