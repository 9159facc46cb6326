package texsynth.ops;

import texsynth.option.DamageOptions;
import texsynth.option.SharedOptions;
import texsynth.run.Refusal;

/** How boldly scratches and stripes are removed, and where. The defaults suit most images. */
public final class DestripeSettings {
    public static final double DEFAULT_STRENGTH = DamageOptions.STRENGTH.defaultValue();

    private static final double FULL_TURN = 360;

    private double strength = DamageOptions.STRENGTH.defaultValue();
    private double angle = Double.NaN;
    private boolean color;
    private boolean keepAnnotations = SharedOptions.ANNOTATIONS.defaultValue();
    private Region protect;

    /** From 0, which removes nothing, to 100, which takes fainter lines too, and more of the specimen with them. */
    public DestripeSettings strength(double level) {
        strength = DamageOptions.STRENGTH.check(level);
        return this;
    }

    public double strength() {
        return strength;
    }

    /**
     * Treats only lines within ten degrees of this direction. By default, directions are found from the image.
     *
     * @param degrees counterclockwise from the x axis, with y pointing down: 0 is along rows, and 90 along columns
     */
    public DestripeSettings angle(double degrees) {
        angle = Refusal.unlessInRange("angle", degrees, -FULL_TURN, FULL_TURN);
        return this;
    }

    /** NaN if directions are found from the image. */
    public double angle() {
        return angle;
    }

    /**
     * Whether the channels are the colors of one photograph, which all show the same scratches. By default each channel
     * is taken to have its own, as in fluorescence.
     */
    public DestripeSettings color(boolean sharedByChannels) {
        color = sharedByChannels;
        return this;
    }

    public boolean color() {
        return color;
    }

    /** Whether scale bars, banners and padding are found and left alone. They are by default. */
    public DestripeSettings keepAnnotations(boolean keep) {
        keepAnnotations = keep;
        return this;
    }

    public boolean keepAnnotations() {
        return keepAnnotations;
    }

    /** Pixels that are neither changed nor used: of one plane, for all, or of the whole image. Null for none. */
    public DestripeSettings protect(Region region) {
        protect = region;
        return this;
    }

    /** Null for none. */
    public Region protect() {
        return protect;
    }

    @Override
    public String toString() {
        return new SettingsText(this)
                .add("strength", strength)
                .add("angle", Double.isNaN(angle) ? null : angle)
                .add("color", color)
                .add("keepAnnotations", keepAnnotations)
                .add("protect", protect)
                .toString();
    }
}
