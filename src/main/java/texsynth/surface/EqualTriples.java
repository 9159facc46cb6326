package texsynth.surface;

import java.util.function.IntToLongFunction;

/** Finds equal triples: vertices in one place, or faces on the same vertices. */
final class EqualTriples {
    private EqualTriples() {}

    /** For each triple, the first that equals it. Triple {@code i} is values {@code 3 * i} to {@code 3 * i + 2}. */
    static int[] firsts(int count, IntToLongFunction values) {
        int[] table = new int[Integer.highestOneBit(Math.min(count, 1 << 28) | 1) * 4];
        int[] firsts = new int[count];
        for (int i = 0; i < count; i++) {
            long a = values.applyAsLong(3 * i);
            long b = values.applyAsLong(3 * i + 1);
            long c = values.applyAsLong(3 * i + 2);
            int slot = (int) mix(mix(mix(a) + b) + c) & table.length - 1;
            while (table[slot] != 0 && !matches(values, 3 * (table[slot] - 1), a, b, c)) {
                slot = slot + 1 & table.length - 1;
            }
            if (table[slot] == 0) {
                table[slot] = i + 1;
            }
            firsts[i] = table[slot] - 1;
        }
        return firsts;
    }

    private static boolean matches(IntToLongFunction values, int at, long a, long b, long c) {
        return values.applyAsLong(at) == a && values.applyAsLong(at + 1) == b && values.applyAsLong(at + 2) == c;
    }

    private static long mix(long value) {
        long z = (value ^ value >>> 32) * 0x9e3779b97f4a7c15L;
        return z ^ z >>> 32;
    }
}
