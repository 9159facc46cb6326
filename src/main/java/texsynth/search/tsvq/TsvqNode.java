package texsynth.search.tsvq;

/**
 * A node of a TSVQ codebook. To ask which of two child codewords is nearer is to ask on which side of their bisecting
 * plane a vector lies, so a branch stores that plane: one dot product instead of two distances.
 */
final class TsvqNode {
    /** The plane's unit normal, or null in a leaf. */
    float[] normal;

    float threshold;
    TsvqNode below;
    TsvqNode above;
    /** In a leaf, the example nearest to its codeword: real pixels are copied, never averages. */
    int pixel;
}
