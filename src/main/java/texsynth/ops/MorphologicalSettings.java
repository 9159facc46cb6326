package texsynth.ops;

import java.util.Objects;
import texsynth.option.Labelled;
import texsynth.option.MorphologicalOptions;
import texsynth.option.SharedOptions;

/**
 * Ni and Schneiderman's synthesis for outlined objects such as stones and cells. The sample must be 2D. The result
 * wraps, and holds only copies of the sample's pixels. The paper's three changes to Wei and Levoy's method are {@link
 * #weighting}, {@link #nonCausal} and {@link #morphology}; all are on by default.
 */
public final class MorphologicalSettings extends SynthesisSettings<MorphologicalSettings> {

    private int levels = SharedOptions.LEVELS.defaultValue();
    private int neighborhood = SharedOptions.NEIGHBORHOOD.defaultValue();
    private boolean weighting = MorphologicalOptions.WEIGHTING.defaultValue();
    private double parentWeight = MorphologicalOptions.PARENT_WEIGHT.defaultValue();
    private boolean nonCausal = MorphologicalOptions.NON_CAUSAL.defaultValue();
    private boolean morphology = MorphologicalOptions.MORPHOLOGY.defaultValue();
    private Outlines outlines = Outlines.AUTO;
    private int element = MorphologicalOptions.ELEMENT.defaultValue();
    private boolean equalize = SharedOptions.EQUALIZE.defaultValue();
    private SearchSettings search = SearchSettings.tsvq();

    /** How the outlines differ from the objects that they enclose. */
    public enum Outlines implements Labelled {
        /** The sample is eroded. */
        DARK(-1, "erodes the sample"),
        /** The outlines are the rarer of the two classes that Otsu's threshold finds. */
        AUTO(0, "the rarer of dark and bright"),
        /** The sample is dilated. */
        BRIGHT(1, "dilates the sample");

        final int polarity;
        private final String meaning;

        Outlines(int polarity, String meaning) {
            this.polarity = polarity;
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, if the sample is too small. */
    public MorphologicalSettings levels(int count) {
        levels = SharedOptions.LEVELS.check(count);
        return this;
    }

    public int levels() {
        return levels;
    }

    /** The neighborhood's width at every level and in the analogy: odd, from 3 to 41. The default is 9. */
    public MorphologicalSettings neighborhood(int width) {
        neighborhood = SharedOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    public int neighborhood() {
        return neighborhood;
    }

    /** Whether all levels get the same dynamic range, and the parent level its {@link #parentWeight}. */
    public MorphologicalSettings weighting(boolean on) {
        weighting = on;
        return this;
    }

    public boolean weighting() {
        return weighting;
    }

    /** How many times a pixel of the parent level counts, if weighting is on: from 0.1 to 100. The default is 2. */
    public MorphologicalSettings parentWeight(double weight) {
        parentWeight = MorphologicalOptions.PARENT_WEIGHT.check(weight);
        return this;
    }

    public double parentWeight() {
        return parentWeight;
    }

    /** Whether each level's bottom rows, and then a second pass over all of it, match whole neighborhoods. */
    public MorphologicalSettings nonCausal(boolean on) {
        nonCausal = on;
        return this;
    }

    public boolean nonCausal() {
        return nonCausal;
    }

    /** Whether outlines are widened before synthesis, and narrowed after it by image analogy. */
    public MorphologicalSettings morphology(boolean on) {
        morphology = on;
        return this;
    }

    public boolean morphology() {
        return morphology;
    }

    /** Which outlines to widen. By default the histogram decides, and a note tells the choice. */
    public MorphologicalSettings outlines(Outlines kind) {
        outlines = Objects.requireNonNull(kind);
        return this;
    }

    public Outlines outlines() {
        return outlines;
    }

    /**
     * The width of the square that widens the outlines: odd, up to 41. The default, 0, takes the width from 3 to 9
     * with which they come nearest to covering half of the sample.
     */
    public MorphologicalSettings element(int width) {
        element = MorphologicalOptions.ELEMENT.check(width);
        return this;
    }

    public int element() {
        return element;
    }

    /** Whether each coarse level is held to the sample's histogram, which the paper does not do. On by default. */
    public MorphologicalSettings equalize(boolean everyLevel) {
        equalize = everyLevel;
        return this;
    }

    public boolean equalize() {
        return equalize;
    }

    /** How matches are found. The paper's search is exhaustive, without coherence; the default is a tree, with it. */
    public MorphologicalSettings search(SearchSettings settings) {
        search = Objects.requireNonNull(settings);
        return this;
    }

    public SearchSettings search() {
        return search;
    }

    @Override
    MorphologicalSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("levels", levels)
                .add("neighborhood", neighborhood)
                .add("weighting", weighting)
                .add("parentWeight", parentWeight)
                .add("nonCausal", nonCausal)
                .add("morphology", morphology)
                .add("outlines", outlines)
                .add("element", element)
                .add("equalize", equalize)
                .add("search", search);
    }
}
