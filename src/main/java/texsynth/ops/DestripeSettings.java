package texsynth.ops;

import texsynth.destripe.plane.DamageCriteria;
import texsynth.option.DamageOptions;
import texsynth.option.SharedOptions;
import texsynth.run.Refusal;

/** How boldly scratches and stripes are removed, and where. The defaults suit most images. */
public final class DestripeSettings {
    public static final double DEFAULT_STRENGTH = DamageOptions.STRENGTH.defaultValue();

    double strength = DamageOptions.STRENGTH.defaultValue();
    double angle = Double.NaN;
    boolean color;
    boolean keepAnnotations = SharedOptions.ANNOTATIONS.defaultValue();
    Region protect;

    /** From 0, which removes nothing, to 100, which takes fainter lines too, and more of the specimen with them. */
    public DestripeSettings strength(double level) {
        strength = DamageOptions.STRENGTH.check(level);
        return this;
    }

    /**
     * Treats only lines within ten degrees of this direction. By default, directions are found from the image.
     *
     * @param degrees counterclockwise from the x axis, with y pointing down: 0 is along rows, and 90 along columns
     */
    public DestripeSettings angle(double degrees) {
        angle = Refusal.unlessInRange("angle", degrees, -360, 360);
        return this;
    }

    /**
     * Whether the channels are the colors of one photograph, which all show the same scratches. By default each channel
     * is taken to have its own, as in fluorescence.
     */
    public DestripeSettings color(boolean sharedByChannels) {
        color = sharedByChannels;
        return this;
    }

    /** Whether scale bars, banners and padding are found and left alone. They are by default. */
    public DestripeSettings keepAnnotations(boolean keep) {
        keepAnnotations = keep;
        return this;
    }

    /** Pixels that are neither changed nor used: of one plane, for all, or of the whole image. Null for none. */
    public DestripeSettings protect(Region region) {
        protect = region;
        return this;
    }

    DamageCriteria caution() {
        return new DamageCriteria(DEFAULT_STRENGTH / strength, angle);
    }
}
