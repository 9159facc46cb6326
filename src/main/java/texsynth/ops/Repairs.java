package texsynth.ops;

import java.util.function.IntUnaryOperator;
import net.imglib2.Interval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Shape;
import texsynth.repair.Repair;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/** Fills marked pixels from the rest of the image. What the image holds in those pixels has no effect. */
public final class Repairs {
    private Repairs() {}

    /** Fills on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> fill(Channels<T> image, Region defects, FillSettings<?> settings) {
        return fill(image, defects, settings, Job.unwatched());
    }

    /**
     * Fills by the method that the settings belong to. Values stay within the range of the intact pixels, or of what
     * neighboring planes predict. NaN and
     * infinite pixels outside the region are neither changed nor used. See {@link StackFill} for stacks that do not
     * fit in memory, or whose channels have different defects.
     */
    public static <T extends RealType<T>> Result<T> fill(
            Channels<T> image, Region defects, FillSettings<?> settings, Job job) {
        defects.requireSizeOf(image, "mask");
        Region.requireFillable(defects.share());
        return new WholeStack<>(image, defects).fill(settings, job);
    }

    /**
     * Grows a two-dimensional image to a larger size, evenly on opposite sides, and fills the new border. The old
     * pixels keep their coordinates, so the result starts before the input's minimum.
     */
    public static <T extends RealType<T>> Result<T> extend(
            Channels<T> image, long width, long height, FillSettings<?> settings, Job job) {
        return extend(image, width, height, Anchor.CENTER, settings, job);
    }

    /** The same, with the image at a side or in a corner of the canvas. */
    public static <T extends RealType<T>> Result<T> extend(
            Channels<T> image, long width, long height, Anchor anchor, FillSettings<?> settings, Job job) {
        Shape old = requirePlane(image);
        if (width < old.size(0) || height < old.size(1) || width == old.size(0) && height == old.size(1)) {
            throw new Refusal(
                    "A canvas of " + width + " x " + height + " does not extend an image of " + old,
                    "Give a width and height no smaller than the image's, and one of them larger");
        }
        Shape size = Shape.refusingHuge(new long[] {width, height}, image.count());
        Memory.require(
                Repair.bytesPerPixel(image.count()) * size.count(), "A canvas of " + size, "Ask for a smaller one");
        int left = anchor.left(size.size(0) - old.size(0));
        int top = anchor.top(size.size(1) - old.size(1));
        Interval canvas = Intervals.createMinSize(
                image.channel(0).min(0) - left, image.channel(0).min(1) - top, width, height);
        Box inner = new Box(size, new int[] {left, top}, old);
        FillArea area = areaOf(Region.of(inner).inverted(), image, inner::toWhole, settings, job);
        Channels<T> extended = image.map(channel -> Views.interval(Views.extendBorder(channel), canvas));
        return settings.fillPlane(extended, area, Guides.NONE, new Rng(settings.seed), job);
    }

    /**
     * Reworks a band along the borders of a two-dimensional image, so that opposite sides join.
     *
     * @param band the band's width on each side, in pixels, up to a quarter of the shorter side; 0 picks one
     */
    public static <T extends RealType<T>> Result<T> makeTileable(Channels<T> image, int band, long seed, Job job) {
        return makeTileable(image, band, new RepairSettings().seed(seed), job);
    }

    /** The same, with a repair's settings, except a donor. Annotations and protected pixels in the band stay. */
    public static <T extends RealType<T>> Result<T> makeTileable(
            Channels<T> image, int band, RepairSettings settings, Job job) {
        Shape shape = requirePlane(image);
        int shorter = Math.min(shape.size(0), shape.size(1));
        if (shorter < 8) {
            throw new Refusal("An image of " + shape + " is too small to make tileable", "Give one of at least 8 x 8");
        }
        Refusal.unlessInRange("band", band, 0, shorter / 4);
        int width = band > 0 ? band : Math.max(1, Math.min(32, shorter / 20));
        // Rolled by half, the band is a cross with intact texture on both sides.
        int[] roll = {shape.size(0) / 2, shape.size(1) / 2};
        int[] back = {-roll[0], -roll[1]};
        Channels<T> rolled = image.map(channel -> Views.interval(
                Views.extendPeriodic(channel), Intervals.translate(channel, new long[] {roll[0], roll[1]})));
        Shape inner = new Shape(shape.size(0) - 2 * width, shape.size(1) - 2 * width);
        int[] position = new int[2];
        IntUnaryOperator toRolled = pixel -> shape.index(shape.locate(pixel, position), back, Edge.WRAP);
        Region cross = Region.of(new Box(shape, new int[] {width, width}, inner))
                .inverted()
                .moved(shape, toRolled);
        FillArea area = areaOf(cross, image, toRolled, settings, job);
        Result<T> made =
                new RepairPlane<>(rolled, area, Guides.NONE, settings).fillWrapping(new Rng(settings.seed), job);
        SourceMap unrolled =
                made.sourceMap().moved(pixel -> shape.index(shape.locate(pixel, position), roll, Edge.WRAP));
        return new Result<>(image, unrolled, made.values);
    }

    /** The marks on a canvas, less the annotations and protected pixels of the image that is laid on it. */
    private static FillArea areaOf(
            Region marks, Channels<?> image, IntUnaryOperator toCanvas, FillSettings<?> settings, Job job) {
        Region none = new Region.Builder(image.dimensions()).build();
        Region drawn = Annotations.leftAlone(image, settings.keepAnnotations, null, job)
                .moved(marks.shape, toCanvas);
        Region kept = (settings.protect == null ? none : settings.protect.inPlane(0, none.shape, 1))
                .moved(marks.shape, toCanvas);
        Region free = marks.without(drawn).without(kept);
        if (free.size() == 0) {
            throw new Refusal(
                    "The whole band is padding, or is protected", "Crop the image to the specimen, or widen the band");
        }
        return FillArea.ofSpecimen(free, drawn, kept);
    }

    static Shape requirePlane(Channels<?> image) {
        if (image.dimensions().length != 2) {
            throw new Refusal("This works on single planes, and the image is " + image.shape(), "Give one plane");
        }
        return image.shape();
    }
}
