package texsynth.ops;

import texsynth.run.Refusal;

/**
 * Synthesis with nothing to choose; the result wraps on every axis. A plane gets large patches, sized from the sample's
 * features and regularity and joined along minimum cuts, so pixels beside a seam are blends. A stack, and anything that
 * is guided, gets texture optimization, whose pixels are all copies.
 */
public final class AutomaticSettings extends SynthesisSettings<AutomaticSettings> {
    private Channels<?> guide;
    private Channels<?> target;
    private boolean keepLayout;

    /**
     * Makes each pixel a copy of one whose label in {@code guide} is that of {@code target} there. The result then has
     * the target's size, and does not wrap. Labels are up to 12 values or colors.
     *
     * @param guide of the sample's size; null for none
     */
    public AutomaticSettings guide(Channels<?> guide, Channels<?> target) {
        if ((guide == null) != (target == null)) {
            throw new Refusal(
                    "A guide and a target go together",
                    "Give the sample's labels as guide, and the result's as target");
        }
        this.guide = guide;
        this.target = target;
        return this;
    }

    /** Null for none. */
    public Channels<?> guide() {
        return guide;
    }

    /** Null for none. */
    public Channels<?> target() {
        return target;
    }

    /** For a stack: keeps everything at its place in x and y, and wraps only the other axes. A guide overrides it. */
    public AutomaticSettings keepLayout(boolean keep) {
        keepLayout = keep;
        return this;
    }

    public boolean keepLayout() {
        return keepLayout;
    }

    @Override
    public long[] size() {
        return target == null ? super.size() : target.dimensions();
    }

    @Override
    AutomaticSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe().add("guide", guide).add("target", target).add("keepLayout", keepLayout);
    }
}
