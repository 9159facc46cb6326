package texsynth.ops;

import java.util.Objects;
import texsynth.run.Refusal;

/** What kind of defect to look for, and how eagerly. */
public final class DetectSettings {
    public static final double DEFAULT_SENSITIVITY = 50;

    /** The kinds of defect that can be found. */
    public enum Kind {
        /** Long thin lines, straight or curved, bright or dark, that disregard the texture they cross. */
        SCRATCHES,
        /** The scars of scanning probe microscopes, and dropped rows or columns. */
        SCANLINES,
        /** Hot and dead pixels, and dust. */
        SPOTS
    }

    Kind kind = Kind.SCRATCHES;
    double sensitivity = DEFAULT_SENSITIVITY;
    boolean keepAnnotations = true;
    Region protect;

    public DetectSettings kind(Kind defects) {
        kind = Objects.requireNonNull(defects);
        return this;
    }

    /** From 0, which finds only the plainest defects, to 100, which marks doubtful ones too. */
    public DetectSettings sensitivity(double level) {
        sensitivity = Refusal.unlessInRange("sensitivity", level, 0, 100);
        return this;
    }

    /** Whether to search for {@link Annotations} and pass over them, as is the default. */
    public DetectSettings keepAnnotations(boolean keep) {
        keepAnnotations = keep;
        return this;
    }

    /** Further pixels to pass over; null for none. */
    public DetectSettings protect(Region region) {
        protect = region;
        return this;
    }
}
