package texsynth.repair;

import java.util.function.Function;
import texsynth.grid.Morphology;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Where a repair takes its texture from, if not from around each defect. */
public final class Donor {
    /** Each defect's own surroundings. */
    public static final Donor NONE = new Donor(null, null, null);

    /** The side of the intact square that a donor must hold, to offer one whole patch. */
    static final int SQUARE = 11;

    private final ImageView image;
    private final PixelSet region;
    private final Function<Job, PixelSet> annotations;

    private Donor(ImageView image, PixelSet region, Function<Job, PixelSet> annotations) {
        this.image = image;
        this.region = region;
        this.annotations = annotations;
    }

    /** A region of each plane that is filled. */
    public static Donor ofRegion(PixelSet region) {
        return new Donor(null, region, null);
    }

    /**
     * Another image.
     *
     * @param region null for all of it
     * @param annotations finds the image's pixels to leave out
     */
    public static Donor ofImage(ImageView image, PixelSet region, Function<Job, PixelSet> annotations) {
        return new Donor(image, region, annotations);
    }

    boolean isAnotherImage() {
        return image != null;
    }

    /** The texture to fill an area of a plane from, or null for the defects' surroundings. */
    Excerpt read(ImageView plane, FillArea area, Job job) {
        if (this == NONE || !area.isSpecimen) {
            return null;
        }
        ImageView source = isAnotherImage() ? plane.selectAlike(image) : plane;
        if (source.channels() != plane.channels() || source.shape().axes() != 2) {
            throw new Refusal(
                    "The donor has " + source.channels() + " channels of " + source.shape() + " pixels",
                    "Give a single plane with " + plane.channels() + ", like the image");
        }
        if (region != null) {
            region.requireShape(source.shape(), "donor region");
        }
        PixelSet usable = isAnotherImage() ? outside(annotations.apply(job)) : area.usableOf(region);
        Excerpt excerpt = usable != null && usable.isEmpty() ? null : Excerpt.ofSample(source, usable, job);
        int[] radii = {SQUARE / 2, SQUARE / 2};
        if (excerpt == null || Morphology.erode(excerpt.sample.usable, radii).count() == 0) {
            throw new Refusal(
                    "The donor holds no intact square of " + SQUARE + " x " + SQUARE + " pixels",
                    "Choose a larger area, outside the defects, annotations and protected areas");
        }
        return excerpt;
    }

    /** Null for the whole image. */
    private PixelSet outside(PixelSet drawn) {
        if (drawn.isEmpty()) {
            return region;
        }
        return region == null ? drawn.complement() : region.minus(drawn);
    }
}
