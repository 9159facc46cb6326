package texsynth.synthesis.optimization;

import java.util.Arrays;

/** The rising function that gives values of one distribution those of another, as a table for speed. */
final class QuantileMap {
    private static final int ENTRIES = 1024;

    private final float lowest;
    private final float scale;
    private final float[] table = new float[ENTRIES + 2];

    /** Takes a sample of each distribution, with one value at least, and sorts them. */
    QuantileMap(float[] from, float[] to) {
        Arrays.sort(from);
        Arrays.sort(to);
        lowest = from[0];
        float range = from[from.length - 1] - lowest;
        scale = range > 0 ? ENTRIES / range : 0;
        for (int i = 0, below = 0, upTo = 0; i < table.length; i++) {
            // Equal values share their middle rank.
            while (below < from.length && (from[below] - lowest) * scale < i - 0.5f) {
                below++;
            }
            while (upTo < from.length && (from[upTo] - lowest) * scale < i + 0.5f) {
                upTo++;
            }
            table[i] = to[(int) Math.min(to.length - 1, ((long) below + upTo) * to.length / (2L * from.length))];
        }
    }

    float apply(float value) {
        float at = (value - lowest) * scale;
        at = at < 0 ? 0 : at > ENTRIES ? ENTRIES : at;
        int entry = (int) at;
        return table[entry] + (at - entry) * (table[entry + 1] - table[entry]);
    }
}
