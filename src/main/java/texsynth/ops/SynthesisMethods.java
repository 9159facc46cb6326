package texsynth.ops;

import texsynth.grid.image.Excerpt;
import texsynth.option.ChoosyOptions;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.search.ExhaustiveSearch;
import texsynth.search.Search;
import texsynth.search.tsvq.TsvqFactory;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.choosy.Choosy;
import texsynth.synthesis.choosy.SamplerParameters;
import texsynth.synthesis.coherent.Coherent;
import texsynth.synthesis.directneighbor.ColorLookup;
import texsynth.synthesis.directneighbor.DirectNeighbor;
import texsynth.synthesis.efrosleung.EfrosLeung;
import texsynth.synthesis.graphcut.GraphCutSynthesis;
import texsynth.synthesis.morphological.MorphologicalAnalogy;
import texsynth.synthesis.morphological.NonCausalSweep;
import texsynth.synthesis.morphological.PlanarOnly;
import texsynth.synthesis.morphological.RangeWeight;
import texsynth.synthesis.morphological.Widening;
import texsynth.synthesis.optimization.LayoutSynthesis;
import texsynth.synthesis.optimization.OptimizedSynthesis;
import texsynth.synthesis.patch.PatchParameters;
import texsynth.synthesis.patch.PatchSynthesis;
import texsynth.synthesis.weilevoy.WeiLevoy;

/** Looks up the synthesis that a set of settings asks for, and turns the user's units into the method's. */
final class SynthesisMethods {
    private static final double PERCENT = 100;
    /** Ni and Schneiderman's neighborhoods cover a level and its parent. */
    private static final int MORPHOLOGICAL_SPAN = 2;

    private SynthesisMethods() {}

    static Synthesizer of(SynthesisSettings<?> settings) {
        if (settings instanceof AutomaticSettings) {
            return automatic((AutomaticSettings) settings);
        } else if (settings instanceof ChoosySettings) {
            return choosy((ChoosySettings) settings);
        } else if (settings instanceof CoherentSettings) {
            return coherent((CoherentSettings) settings);
        } else if (settings instanceof DirectNeighborSettings) {
            return directNeighbor((DirectNeighborSettings) settings);
        } else if (settings instanceof EfrosLeungSettings) {
            return efrosLeung((EfrosLeungSettings) settings);
        } else if (settings instanceof HybridSettings) {
            return hybrid((HybridSettings) settings);
        } else if (settings instanceof MorphologicalSettings) {
            return morphological((MorphologicalSettings) settings);
        } else if (settings instanceof QuiltingSettings) {
            return quilting((QuiltingSettings) settings);
        }
        return weiLevoy((WeiLevoySettings) settings);
    }

    static Matching matching(SearchSettings search) {
        Search.Factory factory = search.isExhaustive()
                ? (examples, random, job) -> new ExhaustiveSearch(examples, job)
                : new TsvqFactory(search.training(), search.codebook(), search.backtracking());
        return new Matching(factory, search.coherence(), (float) search.preference());
    }

    static SamplerParameters sampler(SurfaceSettings settings) {
        return settings.accelerate()
                ? SamplerParameters.accelerated(
                        settings.penalty(),
                        ChoosyOptions.COMPONENTS.defaultValue(),
                        ChoosyOptions.LEAVES.defaultValue())
                : SamplerParameters.bruteForce(settings.penalty());
    }

    /** The same, but for a guide, which can only be read once the sample is known. */
    static Synthesizer of(SynthesisSettings<?> settings, Excerpt sample, Job job) {
        AutomaticSettings automatic = settings instanceof AutomaticSettings ? (AutomaticSettings) settings : null;
        return automatic == null || automatic.guide() == null
                ? of(settings)
                : GuideLabels.synthesizer(automatic.guide(), automatic.target(), sample, job);
    }

    private static Synthesizer automatic(AutomaticSettings settings) {
        // In a volume, large patches are too few and too thick to meet well, and their cuts show.
        Synthesizer forStacks = settings.keepLayout() ? new LayoutSynthesis() : new OptimizedSynthesis();
        return (sample, size, random, job) -> {
            if (size.axes() <= 2 && settings.keepLayout()) {
                throw new Refusal(
                        "Only a stack has a layout to keep", "Give a movie, or use Make Tileable on one plane");
            }
            return (size.axes() > 2 ? forStacks : new GraphCutSynthesis()).synthesize(sample, size, random, job);
        };
    }

    private static Synthesizer choosy(ChoosySettings settings) {
        SamplerParameters sampler = settings.accelerated()
                ? SamplerParameters.accelerated(settings.penalty(), settings.components(), settings.leaves())
                : SamplerParameters.bruteForce(settings.penalty());
        return new Choosy(
                settings.levels(),
                settings.neighborhood() / 2,
                settings.rotations(),
                settings.weighted(),
                settings.iterations(),
                sampler);
    }

    private static Synthesizer coherent(CoherentSettings settings) {
        return new Coherent(settings.neighborhood(), settings.candidates(), settings.passes());
    }

    private static Synthesizer directNeighbor(DirectNeighborSettings settings) {
        return new DirectNeighbor(
                settings.neighborhood(),
                lookup(settings),
                settings.grouping() / PERCENT,
                settings.limit(),
                settings.preference(),
                settings.rotatedBand());
    }

    private static ColorLookup lookup(DirectNeighborSettings settings) {
        if (settings.isExact()) {
            return ColorLookup.EXACT;
        }
        if (settings.isRange()) {
            return ColorLookup.range(settings.range() / PERCENT);
        }
        return settings.nearest() == 0
                ? ColorLookup.holding(DirectNeighborSettings.AUTOMATIC_POSITIONS)
                : ColorLookup.nearest(settings.nearest());
    }

    private static Synthesizer efrosLeung(EfrosLeungSettings settings) {
        return new EfrosLeung(settings.neighborhood(), settings.tolerance() / PERCENT, settings.tries());
    }

    private static Synthesizer hybrid(HybridSettings settings) {
        return PatchSynthesis.hybrid(
                patches(settings),
                settings.patchTolerance(),
                settings.smallest(),
                settings.pixelTolerance(),
                settings.candidates());
    }

    private static Synthesizer quilting(QuiltingSettings settings) {
        return settings.feather() ? PatchSynthesis.feathered(patches(settings)) : PatchSynthesis.cut(patches(settings));
    }

    private static PatchParameters patches(PatchSettings<?> settings) {
        return new PatchParameters(
                settings.patch(),
                settings.overlap(),
                settings.variety() / PERCENT,
                settings.rotations(),
                settings.scaling() / PERCENT,
                settings.channelWeights());
    }

    private static Synthesizer morphological(MorphologicalSettings settings) {
        Scales scales = new Scales(settings.levels(), settings.neighborhood(), MORPHOLOGICAL_SPAN).untapered();
        Matching matching = matching(settings.search());
        Synthesizer pyramid = new WeiLevoy(
                scales,
                matching,
                settings.equalize(),
                settings.weighting() ? new RangeWeight(settings.parentWeight()) : WeiLevoy.ParentWeight.EQUAL,
                settings.nonCausal() ? new NonCausalSweep() : WeiLevoy::scan);
        Widening widening = new Widening(settings.outlines().polarity, settings.element());
        return new PlanarOnly(
                settings.morphology() ? new MorphologicalAnalogy(widening, pyramid, scales, matching) : pyramid);
    }

    private static Synthesizer weiLevoy(WeiLevoySettings settings) {
        Scales scales = new Scales(settings.levels(), settings.neighborhood(), settings.span());
        return new WeiLevoy(scales, matching(settings.search()), settings.equalize());
    }
}
