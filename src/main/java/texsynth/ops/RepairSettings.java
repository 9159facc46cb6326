package texsynth.ops;

import java.util.Objects;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.option.Labelled;
import texsynth.run.Job;
import texsynth.run.Rng;

/** The settings of a repair. Sizes follow from the defect and the image. */
public final class RepairSettings extends FillSettings<RepairSettings> {
    /** What a repair puts in the gap. */
    public enum Fill implements Labelled {
        /** Structure and grain like the surroundings'. Hard to see, but further from the truth. */
        TEXTURE("structure and grain"),
        /** The most likely value of each pixel. Nearer to the truth, but visibly smooth. */
        ESTIMATE("most likely values, smooth");

        private final String meaning;

        Fill(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    Fill fill = Fill.TEXTURE;
    Channels<?> donorImage;
    Region donorRegion;

    public RepairSettings fill(Fill kind) {
        fill = Objects.requireNonNull(kind);
        return this;
    }

    /** Takes texture only from this two-dimensional region, of the donor image or else of each damaged plane. */
    public RepairSettings donor(Region region) {
        donorRegion = region;
        return this;
    }

    /** Takes texture only from this two-dimensional image, which has as many channels as the damaged one. */
    public RepairSettings donor(Channels<?> image) {
        donorImage = image;
        return this;
    }

    @Override
    RepairSettings self() {
        return this;
    }

    @Override
    <T extends RealType<T>> Result<T> fillPlane(Channels<T> plane, FillArea area, Guides guides, Rng random, Job job) {
        return new RepairPlane<>(plane, area, guides, this).fill(random, job);
    }

    @Override
    boolean hasDonorImage() {
        return donorImage != null;
    }

    /** The grain is what the model plane has beyond its own prediction. */
    @Override
    double[][] rebuild(LostPlane plane, Rng random, Job job) {
        Raster grain = Diffusion.fill(plane.model.sample).plus(plane.modelPrediction, -1);
        // Anything broader than grain is the model's own structure, and would show as a ghost.
        grain = grain.plus(Filters.blurPlanes(grain, 1.5, Edge.MIRROR), -1);
        return plane.restore(plane.prediction.plus(grain, fill == Fill.TEXTURE ? 1 : 0));
    }
}
