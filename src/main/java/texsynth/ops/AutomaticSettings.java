package texsynth.ops;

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
}
