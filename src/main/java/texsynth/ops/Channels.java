package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.imglib2.Cursor;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import net.imglib2.util.Util;
import net.imglib2.view.Views;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.run.Refusal;

/** An image as one or more channels on the same grid. Every other axis is space or time. */
public final class Channels<T extends RealType<T>> {
    private static final int NO_AXIS = -1;

    private final List<RandomAccessibleInterval<T>> channels;
    private final int channelAxis;
    private final long firstChannel;
    private final double[] spacing;

    private Channels(List<RandomAccessibleInterval<T>> channels, int channelAxis, long firstChannel, double[] spacing) {
        this.channels = channels;
        this.channelAxis = channelAxis;
        this.firstChannel = firstChannel;
        this.spacing = spacing;
    }

    /** An image with one channel. */
    public static <T extends RealType<T>> Channels<T> of(RandomAccessibleInterval<T> image) {
        return checked(Collections.singletonList(image), NO_AXIS, 0);
    }

    /** An image whose channels lie along one of its axes. */
    public static <T extends RealType<T>> Channels<T> of(RandomAccessibleInterval<T> image, int channelAxis) {
        Refusal.unlessInRange("channelAxis", channelAxis, 0, image.numDimensions() - 1);
        List<RandomAccessibleInterval<T>> channels = new ArrayList<>();
        for (long c = image.min(channelAxis); c <= image.max(channelAxis); c++) {
            channels.add(Views.hyperSlice(image, channelAxis, c));
        }
        return checked(channels, channelAxis, image.min(channelAxis));
    }

    /** Separate channels on one interval. As a single image, they lie along a new last axis. */
    public static <T extends RealType<T>> Channels<T> of(List<? extends RandomAccessibleInterval<T>> channels) {
        return checked(
                new ArrayList<>(channels),
                channels.isEmpty() ? 0 : channels.get(0).numDimensions(),
                0);
    }

    private static <T extends RealType<T>> Channels<T> checked(
            List<RandomAccessibleInterval<T>> channels, int channelAxis, long firstChannel) {
        if (channels.isEmpty() || channels.get(0).numDimensions() == 0 || Intervals.isEmpty(channels.get(0))) {
            throw new Refusal("The image has no pixels", "Give one with at least one channel and one other axis");
        }
        for (RandomAccessibleInterval<T> channel : channels) {
            if (!Intervals.equals(channel, channels.get(0))) {
                throw new Refusal("The channels lie on different intervals", "Give them the same size and origin");
            }
        }
        double[] spacing = new double[channels.get(0).numDimensions()];
        Arrays.fill(spacing, 1);
        return new Channels<>(channels, channelAxis, firstChannel, spacing);
    }

    /** The same image with these distances between pixels, in any one unit. Only their ratios matter. */
    public Channels<T> withSpacing(double... distances) {
        if (distances.length != spacing.length
                || !Arrays.stream(distances).allMatch(d -> d > 0 && Double.isFinite(d))) {
            throw new Refusal(
                    "The spacing " + Arrays.toString(distances) + " does not suit this image",
                    "Give " + spacing.length + " positive distances");
        }
        return new Channels<>(channels, channelAxis, firstChannel, distances.clone());
    }

    public int count() {
        return channels.size();
    }

    public RandomAccessibleInterval<T> channel(int index) {
        return channels.get(index);
    }

    /** The size of each channel. */
    public long[] dimensions() {
        return channels.get(0).dimensionsAsLongArray();
    }

    public double[] spacing() {
        return spacing.clone();
    }

    @Override
    public String toString() {
        return count() + (count() == 1 ? " channel" : " channels") + " of " + Shape.describe(dimensions());
    }

    /** The image as the lower layers read it. */
    ImageView view() {
        return new ChannelsView(this);
    }

    Channels<T> select(int... indices) {
        return of(Arrays.stream(indices).mapToObj(channels::get).collect(Collectors.toList()));
    }

    /** One x-y plane, counted in flat order. A signal is a plane of one row. */
    Channels<T> plane(int index) {
        Shape shape = shape();
        List<RandomAccessibleInterval<T>> planes = new ArrayList<>();
        for (RandomAccessibleInterval<T> channel : channels) {
            RandomAccessibleInterval<T> view = channel;
            for (int axis = shape.axes() - 1; axis >= 2; axis--) {
                view = Views.hyperSlice(view, axis, view.min(axis) + shape.coordinate(index * shape.stride(2), axis));
            }
            planes.add(view.numDimensions() == 1 ? Views.addDimension(view, 0, 0) : view);
        }
        return of(planes);
    }

    /** The shape, if it is a plane's. */
    Shape requirePlane() {
        if (dimensions().length != 2) {
            throw new Refusal("This works on single planes, and the image is " + shape(), "Give one plane");
        }
        return shape();
    }

    /** The same layout, with other views as channels. */
    Channels<T> map(UnaryOperator<RandomAccessibleInterval<T>> view) {
        return new Channels<>(
                channels.stream().map(view).collect(Collectors.toList()), channelAxis, firstChannel, spacing);
    }

    /** The same layout, for channels that have a further last axis. Channels that came last still do. */
    Channels<T> withAxisAdded(List<RandomAccessibleInterval<T>> views) {
        return checked(views, channelAxis == spacing.length ? channelAxis + 1 : channelAxis, firstChannel);
    }

    /** Copies pixel by pixel, each one's channels in ascending order. */
    void copyTo(Channels<T> target) {
        Box all = Box.all(shape());
        List<Cursor<T>> from = new ArrayList<>();
        List<Cursor<T>> to = new ArrayList<>();
        for (int c = 0; c < count(); c++) {
            from.add(cursor(c, all));
            to.add(target.cursor(c, all));
        }
        for (int pixel = 0; pixel < all.shape.count(); pixel++) {
            for (int c = 0; c < count(); c++) {
                to.get(c).next().set(from.get(c).next());
            }
        }
    }

    Shape shape() {
        return Shape.refusingHuge(dimensions(), 1);
    }

    /** A new image of this type, laid out as this one was given, whose channels lie on the interval. */
    RandomAccessibleInterval<T> allocate(Interval interval) {
        Interval whole = channelAxis == NO_AXIS
                ? interval
                : Intervals.moveAxis(
                        Intervals.addDimension(interval, firstChannel, firstChannel + count() - 1),
                        interval.numDimensions(),
                        channelAxis);
        T type = channel(0).getAt(channel(0).minAsLongArray()).createVariable();
        return Views.translate(Util.getSuitableImgFactory(whole, type).create(whole), whole.minAsLongArray());
    }

    /** A view of the channels as one image, laid out as it was given. */
    RandomAccessibleInterval<T> joined() {
        if (channelAxis == NO_AXIS) {
            return channel(0);
        }
        int last = channel(0).numDimensions();
        long[] origin = Arrays.copyOf(channel(0).minAsLongArray(), last + 1);
        origin[last] = firstChannel;
        return Views.moveAxis(Views.translate(Views.zeroMin(Views.stack(channels)), origin), last, channelAxis);
    }

    /** Splits an image that is laid out as this one was given. */
    Channels<T> split(RandomAccessibleInterval<T> image) {
        return channelAxis == NO_AXIS ? of(image) : of(image, channelAxis);
    }

    /** One channel's part of a box, in the order of the box's flat indices. */
    Cursor<T> cursor(int channel, Box box) {
        long[] min = channel(channel).minAsLongArray();
        for (int axis = 0; axis < min.length; axis++) {
            min[axis] += box.min(axis);
        }
        Interval part = FinalInterval.createMinSize(min, box.shape.dimensions());
        return Views.flatIterable(Views.interval(channel(channel), part)).cursor();
    }
}
