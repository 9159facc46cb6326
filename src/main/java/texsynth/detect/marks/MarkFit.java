package texsynth.detect.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.DistanceTransform;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Fits rough marks to the defect under them: takes in its flanks, lips and halo, and gives back sound pixels. Where no
 * defect shows, the marks stay. Time and memory follow the marks, not the image.
 */
public final class MarkFit {
    /** Above a half, because the model was fitted with missed pixels counting up to three times. */
    private static final float LIKELY = 0.65f;
    /** Room for the reach, and for a strip of specimen beyond it. */
    private static final int MARGIN = MarkedArea.REACH + 20;
    /** Bounds the memory for long marks. */
    private static final int LARGEST_BOX = 256 * 256;
    /** Damage must come this near to the marks, or it is something else. */
    private static final float TOUCHING = 2;

    private MarkFit() {}

    /** @param excluded pixels that are not looked at, and stay marked or unmarked as they are */
    public static PixelSet of(ImageView plane, PixelSet marks, PixelSet excluded, Job job) {
        List<Box> boxes = new ArrayList<>();
        marks.clusters(MARGIN).forEach(cluster -> split(marks.shape, cluster, boxes));
        int[][] fitted = new int[boxes.size()][];
        job.share(fitted.length, (part, i) -> fitted[i] = inBox(plane, marks, excluded, boxes.get(i), part));
        return PixelSet.of(marks.shape, Arrays.stream(fitted).flatMapToInt(Arrays::stream));
    }

    private static void split(Shape shape, int[] pixels, List<Box> boxes) {
        Box box = Box.around(shape, pixels);
        if (box.shape.count() <= LARGEST_BOX) {
            boxes.add(box);
        } else {
            Arrays.stream(box.halve(pixels)).forEach(half -> split(shape, half, boxes));
        }
    }

    private static int[] inBox(ImageView plane, PixelSet marks, PixelSet excluded, Box box, Job job) {
        Box own = box.grownBy(marks.shape.onEachAxis(MarkedArea.REACH));
        Box read = own.grownBy(marks.shape.onEachAxis(MARGIN));
        // A cut through wide marks would hide their far side.
        if (!marks.minus(PixelSet.of(own)).intersection(PixelSet.of(read)).isEmpty()) {
            read = read.grownBy(marks.shape.onEachAxis(MarkedArea.DEEPEST));
        }
        Sample sample = new Excerpt(plane, read, PixelSet.outside(read, excluded), job).sample;
        Mask given = marks.crop(read);
        Mask fitted = MarkedArea.of(sample, given)
                .map(area -> decide(area, DamageModel.fitted().probabilities(area, job)))
                .orElse(given);
        return Arrays.stream(fitted.pixels())
                .map(read::toWhole)
                .filter(own::contains)
                .toArray();
    }

    static Mask decide(MarkedArea area, float[] probabilities) {
        Mask damage = partsWith(
                Mask.where(area.shape, pixel -> probabilities[pixel] > LIKELY),
                pixel -> area.distances[pixel] < TOUCHING);
        float[] fromDamage = DistanceTransform.to(damage);
        int[] strokes = Clusters.label(area.marks);
        float[] depths = new float[strokes.length];
        for (int pixel : area.marks.pixels()) {
            depths[strokes[pixel]] = Math.max(depths[strokes[pixel]], -area.distances[pixel]);
        }
        // Marks are given back only beside a defect. An island in the damage is not to be trusted.
        Mask sound = Mask.where(
                area.shape,
                pixel -> !damage.marked[pixel]
                        && (!area.marks.marked[pixel]
                                || depths[strokes[pixel]] <= MarkedArea.DEEPEST
                                        && fromDamage[pixel] <= 2 * depths[strokes[pixel]] + 1));
        Mask open = partsWith(sound, pixel -> area.distances[pixel] > TOUCHING);
        return Mask.where(
                area.shape, pixel -> area.usable.marked[pixel] ? !open.marked[pixel] : area.marks.marked[pixel]);
    }

    /** The connected parts of a mask that have a pixel of some kind. */
    private static Mask partsWith(Mask mask, IntPredicate isOfKind) {
        int[] parts = Clusters.label(mask);
        BitSet chosen = new BitSet();
        Arrays.stream(mask.pixels()).filter(isOfKind).forEach(pixel -> chosen.set(parts[pixel]));
        return Mask.where(mask.shape, pixel -> parts[pixel] >= 0 && chosen.get(parts[pixel]));
    }
}
