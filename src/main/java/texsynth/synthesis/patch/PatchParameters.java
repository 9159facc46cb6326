package texsynth.synthesis.patch;

/** How patches are sized and chosen, whichever way they are joined. */
public final class PatchParameters {
    final int size;
    final int overlap;
    final double variety;
    final int rotations;
    final double scaling;
    final double[] weights;

    /**
     * @param variety a patch is drawn from those whose error is at most the best one's times 1 plus this
     * @param weights one for each channel, or none for equal ones
     */
    public PatchParameters(int size, int overlap, double variety, int rotations, double scaling, double[] weights) {
        this.size = size;
        this.overlap = overlap;
        this.variety = variety;
        this.rotations = rotations;
        this.scaling = scaling;
        this.weights = weights.clone();
    }
}
