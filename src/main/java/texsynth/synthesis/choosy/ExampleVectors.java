package texsynth.synthesis.choosy;

/**
 * The neighborhoods that a {@link ChoosySampler} picks from. Each example comes in the same number of rotations, which
 * share one usage count: vector {@code example * rotations() + rotation}.
 */
public interface ExampleVectors {
    /** The number of examples, not of vectors; one at least. */
    int count();

    int rotations();

    /** The number of values in a vector. */
    int length();

    /** Writes a vector's finite values, with any distance weights applied. Called from many threads, at any time. */
    void read(int vector, float[] into);
}
