package texsynth.ops;

import texsynth.option.ChoosyOptions;
import texsynth.option.SharedOptions;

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
    private boolean accelerated = ChoosyOptions.SEARCH.defaultValue() == ChoosyOptions.Index.KDTREE;
    private int components = ChoosyOptions.COMPONENTS.defaultValue();
    private int leaves = ChoosyOptions.LEAVES.defaultValue();

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, if the sample is too small. */
    public ChoosySettings levels(int count) {
        levels = SharedOptions.LEVELS.check(count);
        return this;
    }

    public int levels() {
        return levels;
    }

    /** The round neighborhood's width: odd, from 3 to 41. It shrinks, with a note, to fit the sample and 512 values. */
    public ChoosySettings neighborhood(int width) {
        neighborhood = ChoosyOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    public int neighborhood() {
        return neighborhood;
    }

    /** How often each level is sampled, from 1 to 100. */
    public ChoosySettings iterations(int count) {
        iterations = ChoosyOptions.ITERATIONS.check(count);
        return this;
    }

    public int iterations() {
        return iterations;
    }

    /** In how many evenly spaced rotations the sample is offered, from 1 (the default: as it is) to 24. */
    public ChoosySettings rotations(int count) {
        rotations = ChoosyOptions.ROTATIONS.check(count);
        return this;
    }

    public int rotations() {
        return rotations;
    }

    /** Whether near neighbors count more than far ones. On by default. */
    public ChoosySettings weighted(boolean byDistance) {
        weighted = byDistance;
        return this;
    }

    public boolean weighted() {
        return weighted;
    }

    /**
     * What each use of a pixel multiplies its distance by, from 1 (greedy sampling) to 4. The default is 1.35; the
     * paper has 2.
     */
    public ChoosySettings penalty(double factor) {
        penalty = ChoosyOptions.PENALTY.check(factor);
        return this;
    }

    public double penalty() {
        return penalty;
    }

    /** Whether to search kd-trees of principal components (the default), or every whole neighborhood. */
    public ChoosySettings accelerated(boolean useTrees) {
        accelerated = useTrees;
        return this;
    }

    public boolean accelerated() {
        return accelerated;
    }

    /** The most principal components that the trees compare, from 1 to 512. */
    public ChoosySettings components(int count) {
        components = ChoosyOptions.COMPONENTS.check(count);
        return this;
    }

    public int components() {
        return components;
    }

    /** How many leaves of the trees a search may visit, from 1 to 1000. */
    public ChoosySettings leaves(int count) {
        leaves = ChoosyOptions.LEAVES.check(count);
        return this;
    }

    public int leaves() {
        return leaves;
    }

    @Override
    ChoosySettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("levels", levels)
                .add("neighborhood", neighborhood)
                .add("iterations", iterations)
                .add("rotations", rotations)
                .add("weighted", weighted)
                .add("penalty", penalty)
                .add("accelerated", accelerated)
                .add("components", components)
                .add("leaves", leaves);
    }
}
