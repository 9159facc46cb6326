package texsynth.ops;

import java.util.Objects;
import texsynth.grid.Shape;
import texsynth.option.Labelled;
import texsynth.option.SharedOptions;
import texsynth.run.Refusal;

/** What {@link Solids} is told beside its sections. */
public final class SolidSettings {
    public static final int DEFAULT_SIDE = 128;

    private long[] size = {DEFAULT_SIDE, DEFAULT_SIDE, DEFAULT_SIDE};
    private long seed = SharedOptions.SEED.defaultValue();
    private Values values = Values.AUTO;
    private boolean annotations = SharedOptions.ANNOTATIONS.defaultValue();

    /** What the sections' values mean. */
    public enum Values implements Labelled {
        /** Labels if every section has only two values, or consists of flat areas that meet in steps. */
        AUTO("labels if the image looks segmented"),
        INTENSITIES("measurements, as in a micrograph"),
        /** Up to 16 are phases, and more are objects. */
        LABELS("names of phases or objects");

        private final String meaning;

        Values(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    /** In voxels, which are cubes as wide as the sections' pixels. */
    public SolidSettings size(long width, long height, long depth) {
        long[] dimensions = {width, height, depth};
        for (long dimension : dimensions) {
            Refusal.unlessInRange("size", dimension, 1, Integer.MAX_VALUE);
        }
        size = dimensions;
        return this;
    }

    public long[] size() {
        return size.clone();
    }

    /** Fixes the random choices. The default is 1. */
    public SolidSettings seed(long value) {
        seed = value;
        return this;
    }

    public long seed() {
        return seed;
    }

    public SolidSettings values(Values meaning) {
        values = Objects.requireNonNull(meaning);
        return this;
    }

    public Values values() {
        return values;
    }

    /** Whether scale bars, banners and padding are found and left out of the sections, as they are by default. */
    public SolidSettings annotations(boolean areLeftOut) {
        annotations = areLeftOut;
        return this;
    }

    public boolean annotations() {
        return annotations;
    }

    @Override
    public String toString() {
        return new SettingsText(this)
                .add("size", Shape.describe(size))
                .add("seed", seed)
                .add("values", values)
                .add("annotations", annotations)
                .toString();
    }
}
