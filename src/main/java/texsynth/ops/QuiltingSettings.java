package texsynth.ops;

import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.patch.PatchSynthesis;

/** Patches of one size, joined by Efros and Freeman's minimum-error cut or by feathering. */
public final class QuiltingSettings extends PatchSettings<QuiltingSettings> {
    private boolean feather;

    /** Whether overlaps are blended. By default they are cut, which keeps every pixel a copy. */
    public QuiltingSettings feather(boolean blend) {
        feather = blend;
        return this;
    }

    @Override
    QuiltingSettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        return feather ? PatchSynthesis.feathered(patching()) : PatchSynthesis.cut(patching());
    }
}
