package texsynth.ops;

import java.util.Objects;
import texsynth.option.DamageOptions;
import texsynth.option.Labelled;
import texsynth.option.SharedOptions;

/** What kind of defect to look for, and how eagerly. */
public final class DetectSettings {
    public static final double DEFAULT_SENSITIVITY = DamageOptions.SENSITIVITY.defaultValue();

    /** The kinds of defect that can be found. */
    public enum Kind implements Labelled {
        /** Long thin lines, straight or curved, bright or dark, that disregard the texture they cross. */
        SCRATCHES("long thin lines"),
        /** The scars of scanning probe microscopes, and dropped rows or columns. */
        SCANLINES("AFM scars, dropped rows or columns"),
        /** Hot and dead pixels, and dust. */
        SPOTS("hot or dead pixels, dust"),
        /** Blank or saturated frames, tiles and bands, and NaN pixels, but not the padding around an image. */
        GAPS("blank frames, tiles or bands"),
        /** Dust and bad pixels that stay put through a stack of three planes or more while its scene changes. */
        FIXED("dust that stays put through a stack");

        private final String meaning;

        Kind(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    private Kind kind = Kind.SCRATCHES;
    private double sensitivity = DamageOptions.SENSITIVITY.defaultValue();
    private boolean keepAnnotations = SharedOptions.ANNOTATIONS.defaultValue();
    private Region protect;

    public DetectSettings kind(Kind defects) {
        kind = Objects.requireNonNull(defects);
        return this;
    }

    public Kind kind() {
        return kind;
    }

    /** From 0, which finds only the plainest defects, to 100, which marks doubtful ones too. */
    public DetectSettings sensitivity(double level) {
        sensitivity = DamageOptions.SENSITIVITY.check(level);
        return this;
    }

    public double sensitivity() {
        return sensitivity;
    }

    /** Whether to search for {@link Annotations} and pass over them, as is the default. */
    public DetectSettings keepAnnotations(boolean keep) {
        keepAnnotations = keep;
        return this;
    }

    public boolean keepAnnotations() {
        return keepAnnotations;
    }

    /** Further pixels to pass over; null for none. */
    public DetectSettings protect(Region region) {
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
                .add("kind", kind)
                .add("sensitivity", sensitivity)
                .add("keepAnnotations", keepAnnotations)
                .add("protect", protect)
                .toString();
    }
}
