package texsynth.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** The pixels of a plane to fill, and those that the fill must not learn from. */
public final class FillArea {
    /** Less than one donor square is too little to learn from. */
    private static final int FEWEST_PIXELS = Donor.SQUARE * Donor.SQUARE;

    public final PixelSet defects;
    /** False for a mark on an annotation, which is filled from that annotation and never from a donor. */
    public final boolean isSpecimen;

    private final PixelSet excluded;
    /** Ends where only excluded rows and columns are left, so that a banner acts as the image's border. */
    private final Box limits;

    public FillArea(PixelSet defects, PixelSet excluded, boolean isSpecimen) {
        this.defects = defects;
        this.excluded = excluded;
        this.isSpecimen = isSpecimen;
        limits = excluded.minus(defects).boundsOfComplement();
    }

    /** Refuses a mask that marks this share of an image, if that is nothing or everything. */
    public static void requireFillable(double share) {
        if (share == 0) {
            throw new Refusal("The mask is empty", "Mark the pixels to fill with a value other than zero");
        }
        if (share == 1) {
            throw new Refusal(
                    "The mask covers the whole image, which leaves nothing to learn from", "Mark only the defects");
        }
    }

    /**
     * Splits marks into those to fill from the specimen, which come first, and those on each opaque annotation.
     *
     * @param kept the protected pixels
     * @param excluded those, and the annotations' pixels
     */
    public static List<FillArea> split(PixelSet marks, AnnotationAreas annotations, PixelSet kept, PixelSet excluded) {
        if (marks.countOutside(excluded) < FEWEST_PIXELS) {
            return Collections.singletonList(ofSpecimen(marks, kept, excluded));
        }
        List<FillArea> areas = new ArrayList<>();
        PixelSet rest = marks;
        for (PixelSet opaque : annotations.mendedBy(marks)) {
            PixelSet intact = opaque.minus(marks).minus(kept);
            PixelSet onIt = rest.intersection(opaque);
            if (!onIt.isEmpty() && !intact.isEmpty()) {
                areas.add(new FillArea(onIt, intact.complement(), false));
                rest = rest.minus(opaque);
            }
        }
        if (!rest.isEmpty()) {
            areas.add(0, ofSpecimen(rest, kept, excluded.union(marks.minus(rest))));
        }
        return areas;
    }

    /** A band along an image's border, or around it, less its annotations and protected pixels. */
    public static FillArea ofBand(PixelSet band, PixelSet annotations, PixelSet kept) {
        PixelSet excluded = annotations.union(kept);
        PixelSet free = band.minus(excluded);
        if (free.isEmpty()) {
            throw new Refusal(
                    "The whole band is padding, or is protected", "Crop the image to the specimen, or widen the band");
        }
        return ofSpecimen(free, kept, excluded);
    }

    /** Annotations are learned from after all if there is nothing else. */
    private static FillArea ofSpecimen(PixelSet defects, PixelSet kept, PixelSet excluded) {
        if (defects.countOutside(kept) == 0) {
            throw new Refusal(
                    "The marks and the protected area cover a whole plane, which leaves nothing to learn from",
                    "Protect less");
        }
        return new FillArea(defects, defects.countOutside(excluded) >= FEWEST_PIXELS ? excluded : kept, true);
    }

    /** A box around a group, wider by a margin as far as there is anything to learn from. */
    public Box around(DefectGroup group, int margin) {
        Box wide = group.bounds().grownBy(defects.shape.onEachAxis(margin));
        int[] min = new int[2];
        int[] sizes = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            min[axis] = Math.max(wide.min(axis), limits.min(axis));
            sizes[axis] = Math.min(wide.min(axis) + wide.shape.size(axis), limits.min(axis) + limits.shape.size(axis))
                    - min[axis];
        }
        return new Box(defects.shape, min, new Shape(sizes));
    }

    /** Whether a box holds all that there is to learn from. */
    public boolean isWidest(Box box) {
        return box.shape.equals(limits.shape);
    }

    /** Converts a box of the plane; the defects and the excluded pixels are not usable. */
    Excerpt read(ImageView plane, Box box, Job job) {
        return new Excerpt(plane, box, usableIn(box), job);
    }

    /** A box's pixels that are neither defects nor excluded. */
    public Mask usableIn(Box box) {
        return PixelSet.outside(box, defects, excluded);
    }

    /** The same area with only some of its defects, so that the others can be learned from. */
    public FillArea narrowedTo(PixelSet some) {
        return new FillArea(some, excluded, isSpecimen);
    }

    /** Those of some pixels that the fill may learn from. */
    PixelSet usableOf(PixelSet pixels) {
        return pixels.minus(defects).minus(excluded);
    }
}
