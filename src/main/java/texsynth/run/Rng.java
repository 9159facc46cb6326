package texsynth.run;

/**
 * A SplitMix64 random stream, the same on every JDK. Give each piece of work its own {@link #fork}, so that results do
 * not depend on threads. Not thread-safe, except for forking.
 */
public final class Rng {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long seed;
    private long state;

    public Rng(long seed) {
        this.seed = mix(seed + GOLDEN_GAMMA);
        this.state = this.seed;
    }

    /** An independent stream, fixed by this one's seed and the label, however many numbers have been drawn. */
    public Rng fork(long label) {
        return new Rng(seed ^ mix(label + 1));
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** Uniform from 0 up to, but not including, {@code bound}. */
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** Uniform from 0 up to, but not including, 1. */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    public double nextGaussian() {
        return Math.sqrt(-2 * StrictMath.log(1 - nextDouble())) * StrictMath.cos(2 * Math.PI * nextDouble());
    }

    /** Up to {@code count} of the values, drawn without replacement, in their original order. */
    public int[] choose(int[] values, int count) {
        int[] chosen = new int[Math.min(count, values.length)];
        for (int i = 0, taken = 0; taken < chosen.length; i++) {
            if (nextInt(values.length - i) < chosen.length - taken) {
                chosen[taken++] = values[i];
            }
        }
        return chosen;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
