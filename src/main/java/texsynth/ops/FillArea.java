package texsynth.ops;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.run.Refusal;

/** The pixels of a plane to fill, and those that the fill must not learn from. */
final class FillArea {
    /** A square of 11 x 11, as a donor needs. */
    private static final int FEWEST_PIXELS = 121;

    final Region defects;
    /** The defects, and whatever is excluded. */
    final Region unusable;
    /** False for a mark on an annotation, which is filled from that annotation and never from a donor. */
    final boolean isSpecimen;

    /** Ends where only excluded rows and columns are left, so that a banner acts as the image's border. */
    private final Box limits;

    FillArea(Region defects, Region excluded, boolean isSpecimen) {
        this.defects = defects;
        this.isSpecimen = isSpecimen;
        boolean excludes = !excluded.pixels.isEmpty();
        unusable = excludes ? defects.with(excluded) : defects;
        limits = excludes ? boundsOf(excluded.without(defects).inverted()) : Box.all(defects.shape);
    }

    /** Splits marks into those to fill from the specimen, which come first, and those on each opaque annotation. */
    static List<FillArea> split(Region marks, Annotations annotations, Region kept) {
        List<FillArea> areas = new ArrayList<>();
        if (!leavesEnough(marks.with(annotations.region()).with(kept))) {
            return Collections.singletonList(ofSpecimen(marks, annotations.region(), kept));
        }
        Region rest = marks;
        for (Region opaque : annotations.mendedBy(marks)) {
            Region intact = opaque.without(marks).without(kept);
            if (rest.within(opaque).size() > 0 && intact.size() > 0) {
                areas.add(new FillArea(rest.within(opaque), intact.inverted(), false));
                rest = rest.without(opaque);
            }
        }
        if (rest.size() > 0) {
            areas.add(0, ofSpecimen(rest, marks.without(rest).with(annotations.region()), kept));
        }
        return areas;
    }

    /** Annotations are learned from after all if there is nothing else. */
    static FillArea ofSpecimen(Region defects, Region annotations, Region kept) {
        if (defects.with(kept).share() == 1) {
            throw new Refusal(
                    "The marks and the protected area cover a whole plane, which leaves nothing to learn from",
                    "Protect less");
        }
        Region excluded = annotations.with(kept);
        return new FillArea(defects, leavesEnough(defects.with(excluded)) ? excluded : kept, true);
    }

    private static boolean leavesEnough(Region unusable) {
        return unusable.shape.count() - unusable.size() >= FEWEST_PIXELS;
    }

    /** A box around some of the defects, wider by a margin as far as there is anything to learn from. */
    Box around(int[] pixels, int margin) {
        Box wide = Box.around(defects.shape, pixels).grownBy(defects.shape.onEachAxis(margin));
        int[] min = new int[2];
        int[] sizes = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            min[axis] = Math.max(wide.min(axis), limits.min(axis));
            sizes[axis] = Math.min(wide.min(axis) + wide.shape.size(axis), limits.min(axis) + limits.shape.size(axis))
                    - min[axis];
        }
        return new Box(defects.shape, min, new Shape(sizes));
    }

    boolean isWidest(Box box) {
        return box.shape.equals(limits.shape);
    }

    Mask usableIn(Box box) {
        return box.crop(unusable.pixels).inverted();
    }

    private static Box boundsOf(Region region) {
        BitSet pixels = region.pixels;
        int width = region.shape.size(0);
        int top = pixels.nextSetBit(0) / width;
        int bottom = (pixels.length() - 1) / width;
        int left = width;
        int right = 0;
        for (int row = top * width; row <= bottom * width; row += width) {
            left = Math.min(left, pixels.nextSetBit(row) - row);
            right = Math.max(right, pixels.previousSetBit(row + width - 1) - row);
        }
        return new Box(region.shape, new int[] {left, top}, new Shape(right - left + 1, bottom - top + 1));
    }
}
