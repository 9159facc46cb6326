package texsynth.ops;

import texsynth.run.Refusal;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.choosy.Choosiness;
import texsynth.synthesis.choosy.Choosy;

/**
 * Castellanos and Williams's choosy sampling, for 2D samples. It uses the sample's pixels about equally often, and so
 * keeps its histogram. The result wraps on both axes, and each of its pixels is a copy.
 */
public final class ChoosySettings extends SynthesisSettings<ChoosySettings> {
    private int levels = 4;
    private int neighborhood = 7;
    private int iterations = 2;
    private int rotations = 1;
    private boolean weighted = true;
    private double penalty = Choosiness.DEFAULT_PENALTY;
    private boolean accelerated = true;
    private int components = Choosiness.DEFAULT_COMPONENTS;
    private int leaves = Choosiness.DEFAULT_LEAVES;

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, if the sample is too small. */
    public ChoosySettings levels(int count) {
        levels = ScaleLimits.levels(count, 1);
        return this;
    }

    /** The round neighborhood's width: odd, from 3 to 41. It shrinks, with a note, to fit the sample and 512 values. */
    public ChoosySettings neighborhood(int width) {
        neighborhood = ScaleLimits.neighborhood(width);
        return this;
    }

    /** How often each level is sampled, from 1 to 100. */
    public ChoosySettings iterations(int count) {
        iterations = Refusal.unlessInRange("iterations", count, 1, 100);
        return this;
    }

    /** In how many evenly spaced rotations the sample is offered, from 1 (the default: as it is) to 24. */
    public ChoosySettings rotations(int count) {
        rotations = Refusal.unlessInRange("rotations", count, 1, 24);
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
        penalty = Refusal.unlessInRange("penalty", factor, 1, 4);
        return this;
    }

    /** Whether to search kd-trees of principal components (the default), or every whole neighborhood. */
    public ChoosySettings accelerated(boolean useTrees) {
        accelerated = useTrees;
        return this;
    }

    /** The most principal components that the trees compare, from 1 to 512. */
    public ChoosySettings components(int count) {
        components = Refusal.unlessInRange("components", count, 1, 512);
        return this;
    }

    /** How many leaves of the trees a search may visit, from 1 to 1000. */
    public ChoosySettings leaves(int count) {
        leaves = Refusal.unlessInRange("leaves", count, 1, 1000);
        return this;
    }

    @Override
    ChoosySettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        Choosiness choosiness =
                accelerated ? Choosiness.accelerated(penalty, components, leaves) : Choosiness.bruteForce(penalty);
        return new Choosy(levels, neighborhood / 2, rotations, weighted, iterations, choosiness);
    }
}
