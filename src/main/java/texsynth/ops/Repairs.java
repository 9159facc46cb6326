package texsynth.ops;

import java.util.Collections;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.repair.BorderBand;
import texsynth.repair.FillArea;
import texsynth.repair.FillMethod;
import texsynth.repair.FilledPixels;
import texsynth.repair.Predictor;
import texsynth.repair.Repair;
import texsynth.repair.RepairMethod;
import texsynth.repair.labels.ValueCensus;
import texsynth.repair.stack.StackFiller;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/**
 * Fills marked pixels from the rest of the image. What the image holds in those pixels has no effect, except with
 * {@link RepairSettings.Fill#RESTORE}.
 *
 * <pre>{@code
 * Channels<UnsignedShortType> image = Channels.of(img);
 * Repairs.fill(image, Region.of(mask), new RepairSettings().seed(7)).writeTo(image);
 * }</pre>
 *
 * <p>The image has up to four axes besides its channels: x, y, z and time. It is only read, within its interval, so it
 * needs no out-of-bounds strategy; only boxes around the defects are converted. A region has the image's size. One
 * seed gives one result on any number of threads.
 */
public final class Repairs {
    private Repairs() {}

    /** Fills on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> fill(Channels<T> image, Region defects, FillSettings<?> settings) {
        return fill(image, defects, settings, Job.unwatched());
    }

    /**
     * Fills by the method that the settings belong to. Values stay within the range of the intact pixels, or of what
     * neighboring planes predict. NaN and infinite pixels outside the region are neither changed nor used. See
     * {@link StackFill} for stacks that do not fit in memory, or whose channels have different defects.
     */
    public static <T extends RealType<T>> Result<T> fill(
            Channels<T> image, Region defects, FillSettings<?> settings, Job job) {
        defects.pixels.requireShape(image.shape(), "mask");
        Region.requireFillable(defects.share());
        ChosenFill chosen = new ChosenFill(new WholeStack<>(image, defects), settings, job);
        FilledPixels made = new StackFiller(chosen.stack, chosen.plan, job).fillAll(image.shape(), job);
        return chosen.result(image, allChannels(image), made);
    }

    /** Extends evenly, on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> extend(
            Channels<T> image, long width, long height, FillSettings<?> settings) {
        return extend(image, width, height, settings, Job.unwatched());
    }

    /** Extends from an anchor, on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> extend(
            Channels<T> image, long width, long height, Anchor anchor, FillSettings<?> settings) {
        return extend(image, width, height, anchor, settings, Job.unwatched());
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
        Shape old = image.requirePlane();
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
        FillArea area = FillArea.ofBand(
                PixelSet.of(inner).complement(),
                Annotations.pixelsToKeep(image, settings.keepAnnotations(), job).moved(size, inner::toWhole),
                Region.protectedIn(settings.protect(), 0, old, 1).moved(size, inner::toWhole));
        Channels<T> extended = image.map(channel -> Views.interval(Views.extendBorder(channel), canvas));
        FillMethod method = FillMethods.of(settings);
        return Result.ofFill(
                extended,
                withValuesOf(
                        image, method.fill(extended.view(), area, Predictor.NONE, new Rng(settings.seed()), job), job));
    }

    /** Makes an image tileable on all cores, without reporting progress. */
    public static <T extends RealType<T>> Result<T> makeTileable(Channels<T> image, int band, long seed) {
        return makeTileable(image, band, seed, Job.unwatched());
    }

    /** The same, with a repair's settings. */
    public static <T extends RealType<T>> Result<T> makeTileable(Channels<T> image, int band, RepairSettings settings) {
        return makeTileable(image, band, settings, Job.unwatched());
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
        BorderBand border = new BorderBand(image.requirePlane(), band);
        Channels<T> rolled = image.map(
                channel -> Views.interval(Views.extendPeriodic(channel), Intervals.translate(channel, border.roll())));
        PixelSet drawn = Annotations.pixelsToKeep(image, settings.keepAnnotations(), job);
        PixelSet kept = Region.protectedIn(settings.protect(), 0, image.shape(), 1);
        if (settings.fill() == RepairSettings.Fill.LABELS) {
            throw new Refusal("Labels cannot be made to join across the borders", "Use the texture fill");
        }
        RepairMethod method = FillMethods.repair(settings);
        FilledPixels made = border.fill(rolled.view(), drawn, kept, method, new Rng(settings.seed()), job);
        return Result.ofFill(image, withValuesOf(image, made, job));
    }

    /** What is made for a two-valued plane has only its two values. */
    private static FilledPixels withValuesOf(Channels<?> plane, FilledPixels made, Job job) {
        ValueCensus census = new ValueCensus(plane.count());
        census.add(plane.view(), Collections.nCopies(plane.count(), PixelSet.empty(plane.shape())), job);
        return census.snap(made, allChannels(plane));
    }

    private static int[] allChannels(Channels<?> image) {
        return IntStream.range(0, image.count()).toArray();
    }
}
