package texsynth.ops;

import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.graphcut.GraphCutSynthesis;

/**
 * Synthesis with nothing to choose; the result wraps on every axis. A plane gets large patches, sized from the sample's
 * features and regularity and joined along minimum cuts, so pixels beside a seam are blends. A stack gets {@link
 * WeiLevoySettings#forStacks}.
 */
public final class AutomaticSettings extends SynthesisSettings<AutomaticSettings> {
    @Override
    AutomaticSettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        // In a volume, patches are too few and too thick to meet well, and their cuts show.
        Synthesizer forStacks = WeiLevoySettings.forStacks().method();
        return (sample, size, random, job) ->
                (size.axes() > 2 ? forStacks : new GraphCutSynthesis()).synthesize(sample, size, random, job);
    }
}
