package texsynth.ops;

import java.util.Objects;
import texsynth.option.Labelled;

/** The settings of a repair. Sizes follow from the defect and the image. */
public final class RepairSettings extends FillSettings<RepairSettings> {
    /** What a repair puts in the gap. */
    public enum Fill implements Labelled {
        /** Structure and grain like the surroundings'. Hard to see, but further from the truth. */
        TEXTURE("structure and grain"),
        /** The most likely value of each pixel. Nearer to the truth, but visibly smooth. */
        ESTIMATE("most likely values, smooth"),
        /** For shadows and ink: divides them out, keeps the real detail, and fills only where too little is left. */
        RESTORE("what shows through a shadow or ink"),
        /**
         * For segmentations: only values that the image has, with smooth boundaries. Two-valued images always get it.
         */
        LABELS("only values that exist");

        private final String meaning;

        Fill(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    private Fill fill = Fill.TEXTURE;
    private Channels<?> donorImage;
    private Region donorRegion;

    public RepairSettings fill(Fill kind) {
        fill = Objects.requireNonNull(kind);
        return this;
    }

    public Fill fill() {
        return fill;
    }

    /** Takes texture only from this two-dimensional region, of the donor image or else of each damaged plane. */
    public RepairSettings donor(Region region) {
        donorRegion = region;
        return this;
    }

    /** Null for none. */
    public Region donorRegion() {
        return donorRegion;
    }

    /** Takes texture only from this two-dimensional image, which has as many channels as the damaged one. */
    public RepairSettings donor(Channels<?> image) {
        donorImage = image;
        return this;
    }

    /** Null for none. */
    public Channels<?> donorImage() {
        return donorImage;
    }

    boolean hasDonor() {
        return donorImage != null || donorRegion != null;
    }

    @Override
    RepairSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("fill", fill)
                .add("donorRegion", donorRegion)
                .add("donorImage", donorImage);
    }
}
