package texsynth.ops;

import texsynth.option.ChoosyOptions;
import texsynth.option.SharedOptions;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.choosy.Choosy;
import texsynth.synthesis.choosy.SamplerParameters;

/**
 * Castellanos and Williams's choosy sampling, for 2D samples. It uses the sample's pixels about equally often, and so
 * keeps its histogram. The result wraps on both axes, and each of its pixels is a copy.
 */
public final class ChoosySettings extends SynthesisSettings<ChoosySettings> {
    private int levels = SharedOptions.LEVELS.defaultValue();
    private int neighborhood = ChoosyOptions.NEIGHBORHOOD.defaultValue();
    private int iterations = ChoosyOptions.ITERATIONS.defaultValue();
    private int rotations = ChoosyOptions.ROTATIONS.defaultValue();
    private boolean weighted = ChoosyOptions.WEIGHTED.defaultValue();
    private double penalty = ChoosyOptions.PENALTY.defaultValue();
    private boolean accelerated = true;
    private int components = ChoosyOptions.COMPONENTS.defaultValue();
    private int leaves = ChoosyOptions.LEAVES.defaultValue();

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, if the sample is too small. */
    public ChoosySettings levels(int count) {
        levels = SharedOptions.LEVELS.check(count);
        return this;
    }

    /** The round neighborhood's width: odd, from 3 to 41. It shrinks, with a note, to fit the sample and 512 values. */
    public ChoosySettings neighborhood(int width) {
        neighborhood = ChoosyOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    /** How often each level is sampled, from 1 to 100. */
    public ChoosySettings iterations(int count) {
        iterations = ChoosyOptions.ITERATIONS.check(count);
        return this;
    }

    /** In how many evenly spaced rotations the sample is offered, from 1 (the default: as it is) to 24. */
    public ChoosySettings rotations(int count) {
        rotations = ChoosyOptions.ROTATIONS.check(count);
        return this;
    }

    /** Whether near neighbors count more than far ones. On by default. */
    public ChoosySettings weighted(boolean byDistance) {
        weighted = byDistance;
        return this;
    }

    /**
     * What each use of a pixel multiplies its distance by, from 1 (greedy sampling) to 4. The default is 1.35; the
     * paper
     * has 2.
     */
    public ChoosySettings penalty(double factor) {
        penalty = ChoosyOptions.PENALTY.check(factor);
        return this;
    }

    /** Whether to search kd-trees of principal components (the default), or every whole neighborhood. */
    public ChoosySettings accelerated(boolean useTrees) {
        accelerated = useTrees;
        return this;
    }

    /** The most principal components that the trees compare, from 1 to 512. */
    public ChoosySettings components(int count) {
        components = ChoosyOptions.COMPONENTS.check(count);
        return this;
    }

    /** How many leaves of the trees a search may visit, from 1 to 1000. */
    public ChoosySettings leaves(int count) {
        leaves = ChoosyOptions.LEAVES.check(count);
        return this;
    }

    @Override
    ChoosySettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        SamplerParameters parameters = accelerated
                ? SamplerParameters.accelerated(penalty, components, leaves)
                : SamplerParameters.bruteForce(penalty);
        return new Choosy(levels, neighborhood / 2, rotations, weighted, iterations, parameters);
    }
}
