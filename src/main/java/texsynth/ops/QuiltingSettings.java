package texsynth.ops;

import texsynth.option.PatchOptions;

/** Patches of one size, joined by Efros and Freeman's minimum-error cut or by feathering. */
public final class QuiltingSettings extends PatchSettings<QuiltingSettings> {
    private boolean feather = PatchOptions.SEAMS.defaultValue() == PatchOptions.Seams.FEATHER;

    /** Whether overlaps are blended. By default they are cut, which keeps every pixel a copy. */
    public QuiltingSettings feather(boolean blend) {
        feather = blend;
        return this;
    }

    public boolean feather() {
        return feather;
    }

    @Override
    QuiltingSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe().add("feather", feather);
    }
}
