package texsynth.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import texsynth.grid.Box;
import texsynth.grid.Morphology;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Rng;

/** Defect pixels of a plane that lie close together, and are filled together in one box. */
public final class DefectGroup {
    /** Defects this close share their surroundings, and what is learned from those. */
    private static final int REACH = 32;
    /** Boxes up to this size are never split, so that ordinary images have no cuts. */
    private static final int SMALL_BOX = 1 << 20;
    /** A larger box is split while it holds more pixels than this for each defect pixel. */
    private static final int WORST_WASTE = 16;

    /** In ascending order. */
    final int[] pixels;

    private final PixelSet defects;

    private DefectGroup(PixelSet defects, int[] pixels) {
        this.defects = defects;
        this.pixels = pixels;
    }

    /** All the defects, of which there must be one at least, as one group. */
    public static DefectGroup whole(PixelSet defects) {
        return new DefectGroup(defects, defects.toArray());
    }

    /** Groups whose boxes add up to little more than the defects, however large the image is. */
    public static List<DefectGroup> of(PixelSet defects) {
        List<DefectGroup> groups = new ArrayList<>();
        for (int[] cluster : defects.clusters(REACH)) {
            new DefectGroup(defects, cluster).splitInto(groups);
        }
        return groups;
    }

    /** Each connected defect as a group of its own. */
    public static List<DefectGroup> connected(PixelSet defects) {
        return defects.clusters(1).stream()
                .map(part -> new DefectGroup(defects, part))
                .collect(Collectors.toList());
    }

    /** Fills the groups in parallel, and joins the fills in the groups' order. */
    public static FilledPixels fillAll(
            List<DefectGroup> groups, BiFunction<DefectGroup, Job, FilledPixels> filler, Job job) {
        FilledPixels[] fills = new FilledPixels[groups.size()];
        job.share(fills.length, (part, i) -> fills[i] = filler.apply(groups.get(i), part));
        return FilledPixels.join(Arrays.asList(fills));
    }

    public Box bounds() {
        return Box.around(defects.shape, pixels);
    }

    /** About half the width of the thickest defect in the group's box. */
    public int depth() {
        return Morphology.maxDepth(defects.crop(bounds().grownBy(defects.shape.onEachAxis(1))));
    }

    /** The group's pixels, by a box's indices. */
    public int[] pixelsIn(Box box) {
        return Arrays.stream(pixels).map(box::fromWhole).toArray();
    }

    /** A random stream that depends on where the group lies, and not on which other groups there are. */
    Rng fork(Rng random) {
        return random.fork(pixels[0]);
    }

    private void splitInto(List<DefectGroup> groups) {
        Box box = bounds();
        if (box.shape.count() <= Math.max(SMALL_BOX, (long) WORST_WASTE * pixels.length)) {
            groups.add(this);
            return;
        }
        for (int[] half : box.halve(pixels)) {
            new DefectGroup(defects, half).splitInto(groups);
        }
    }
}
