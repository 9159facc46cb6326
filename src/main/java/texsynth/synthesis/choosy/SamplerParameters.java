package texsynth.synthesis.choosy;

/** How a {@link ChoosySampler} searches, and how hard it avoids examples that it has used. */
public final class SamplerParameters {
    final double penalty;
    final boolean accelerated;
    final int components;
    final int leaves;
    final float discount;

    private SamplerParameters(double penalty, boolean accelerated, int components, int leaves, float discount) {
        this.discount = discount;
        this.penalty = penalty;
        this.accelerated = accelerated;
        this.components = components;
        this.leaves = leaves;
    }

    /**
     * @param penalty from 1 to 4: each use multiplies an example's Euclidean distance by this
     * @param components how many principal components to compare
     * @param leaves how many leaves of the kd-trees a query may visit
     */
    public static SamplerParameters accelerated(double penalty, int components, int leaves) {
        return new SamplerParameters(penalty, true, components, leaves, 1);
    }

    /** Compares every value of every vector. */
    public static SamplerParameters bruteForce(double penalty) {
        return new SamplerParameters(penalty, false, 0, 0, 1);
    }

    /**
     * Favors the examples that continue a site's neighbors, as in Hertzmann et al.'s image analogies. The best match of
     * a neighborhood without its center tends to be a smooth one, so without this, each pass wears detail away.
     *
     * @param factor up to 1: what their squared distances are multiplied by
     */
    public SamplerParameters favoringContinuations(float factor) {
        return new SamplerParameters(penalty, accelerated, components, leaves, factor);
    }
}
