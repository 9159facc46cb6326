package texsynth.ops;

import java.util.Objects;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.option.Labelled;
import texsynth.option.MorphologicalOptions;
import texsynth.option.SharedOptions;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.morphological.MorphologicalAnalogy;
import texsynth.synthesis.morphological.NonCausalSweep;
import texsynth.synthesis.morphological.RangeWeight;
import texsynth.synthesis.morphological.Widening;
import texsynth.synthesis.weilevoy.WeiLevoy;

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

        private final int polarity;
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

    /** The neighborhood's width at every level and in the analogy: odd, from 3 to 41. The default is 9. */
    public MorphologicalSettings neighborhood(int width) {
        neighborhood = SharedOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    /** Whether all levels get the same dynamic range, and the parent level its {@link #parentWeight}. */
    public MorphologicalSettings weighting(boolean on) {
        weighting = on;
        return this;
    }

    /** How many times a pixel of the parent level counts, if weighting is on: from 0.1 to 100. The default is 2. */
    public MorphologicalSettings parentWeight(double weight) {
        parentWeight = MorphologicalOptions.PARENT_WEIGHT.check(weight);
        return this;
    }

    /** Whether each level's bottom rows, and then a second pass over all of it, match whole neighborhoods. */
    public MorphologicalSettings nonCausal(boolean on) {
        nonCausal = on;
        return this;
    }

    /** Whether outlines are widened before synthesis, and narrowed after it by image analogy. */
    public MorphologicalSettings morphology(boolean on) {
        morphology = on;
        return this;
    }

    /** Which outlines to widen. By default the histogram decides, and a note tells the choice. */
    public MorphologicalSettings outlines(Outlines kind) {
        outlines = Objects.requireNonNull(kind);
        return this;
    }

    /**
     * The width of the square that widens the outlines: odd, up to 41. The default, 0, takes the width from 3 to 9
     * with which they come nearest to covering half of the sample.
     */
    public MorphologicalSettings element(int width) {
        element = MorphologicalOptions.ELEMENT.check(width);
        return this;
    }

    /** Whether each coarse level is held to the sample's histogram, which the paper does not do. On by default. */
    public MorphologicalSettings equalize(boolean everyLevel) {
        equalize = everyLevel;
        return this;
    }

    /** How matches are found. The paper's search is exhaustive, without coherence; the default is a tree, with it. */
    public MorphologicalSettings search(SearchSettings settings) {
        search = Objects.requireNonNull(settings);
        return this;
    }

    @Override
    MorphologicalSettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        Scales scales = new Scales(levels, neighborhood, 2).untapered();
        Matching matching = search.matching();
        Synthesizer pyramid = new WeiLevoy(
                scales,
                matching,
                equalize,
                weighting ? new RangeWeight(parentWeight) : WeiLevoy.ParentWeight.EQUAL,
                nonCausal ? new NonCausalSweep() : WeiLevoy::scan);
        return new PlanarOnly(
                morphology
                        ? new MorphologicalAnalogy(new Widening(outlines.polarity, element), pyramid, scales, matching)
                        : pyramid);
    }

    private static final class PlanarOnly implements Synthesizer {
        private final Synthesizer method;

        PlanarOnly(Synthesizer method) {
            this.method = method;
        }

        @Override
        public Canvas synthesize(Sample sample, Shape shape, Rng random, Job job) {
            if (shape.axes() != 2) {
                throw new Refusal(
                        "Morphological analogy works in 2D, but the sample is " + shape.axes() + "D",
                        "Give it one plane, or use Wei-Levoy synthesis");
            }
            return method.synthesize(sample, shape, random, job);
        }

        @Override
        public double bytesPerPixel(int channels) {
            return method.bytesPerPixel(channels);
        }
    }
}
