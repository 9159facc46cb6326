package texsynth.ops;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FilledPixels;
import texsynth.repair.stack.PlaneFill;
import texsynth.run.Refusal;

/** The pixels that an operation made. It refers to the input, which must not change until the result is written. */
public final class Result<T extends RealType<T>> {
    private final Channels<T> input;
    private final SourceMap sourceMap;
    private final int[] channels;
    /**
     * For each of those channels, the made values in the source map's order: NaN for a copy, and null if all are
     * copies.
     */
    private final double[][] values;

    private List<int[]> patches = Collections.emptyList();
    private RepairSettings.Fill fill;

    /** The image that copies are read from, if that is not the input. */
    private Channels<T> donor;

    /** Copies in all channels. */
    Result(Channels<T> input, SourceMap sourceMap) {
        this(input, sourceMap, null);
    }

    Result(Channels<T> input, SourceMap sourceMap, double[][] values) {
        this(input, sourceMap, IntStream.range(0, input.count()).toArray(), values);
    }

    private Result(Channels<T> input, SourceMap sourceMap, int[] channels, double[][] values) {
        this.input = input;
        this.sourceMap = sourceMap;
        this.channels = channels;
        this.values = values;
    }

    /** A fill of all channels. */
    static <T extends RealType<T>> Result<T> ofFill(Channels<T> input, FilledPixels made) {
        return ofFill(input, IntStream.range(0, input.count()).toArray(), made);
    }

    static <T extends RealType<T>> Result<T> ofFill(Channels<T> input, int[] channels, FilledPixels made) {
        SourceMap map = new SourceMap(made.sourceShape, input.shape(), made.targets, made.sources, made.planeSteps);
        return new Result<>(input, map, channels, made.values);
    }

    /**
     * A new image with the input's type and channel layout. A fill lies on the input's interval, and a synthesized
     * texture starts at zero. Copied and untouched pixels are exact in every type; computed ones are rounded to it.
     */
    public RandomAccessibleInterval<T> image() {
        RandomAccessibleInterval<T> image =
                input.allocate(sourceMap.isFill() ? input.channel(0) : new FinalInterval(sourceMap.dimensions()));
        Channels<T> target = input.split(image);
        if (sourceMap.isFill()) {
            input.copyTo(target);
        }
        writeTo(target);
        return image;
    }

    /**
     * Writes the made pixels, and no others, into an image of the result's size. For a fill, that may be the input
     * itself. Each pixel's channels are written together, in ascending order.
     */
    public void writeTo(Channels<T> target) {
        requireSize(target);
        PixelAccess<T> from = new PixelAccess<>(donor == null ? input : donor);
        PixelAccess<T> to = new PixelAccess<>(target);
        for (int i = 0; i < sourceMap.size(); i++) {
            write(i, from, to);
        }
    }

    private void write(int i, PixelAccess<T> from, PixelAccess<T> to) {
        to.moveTo(sourceMap.target(i));
        if (values != null && !Double.isNaN(values[0][i])) {
            for (int k = 0; k < channels.length; k++) {
                T pixel = to.channel(channels[k]);
                pixel.setReal(Math.max(pixel.getMinValue(), Math.min(pixel.getMaxValue(), values[k][i])));
            }
        } else if (sourceMap.source(i) >= 0) {
            from.moveTo(sourceMap.source(i));
            for (int channel : channels) {
                to.channel(channel).set(from.channel(channel));
            }
        }
    }

    /** The made pixels whose values are invented: all but the {@link #corrected} ones. */
    public Region invented() {
        return sourceMap.region().without(corrected());
    }

    /** The made pixels that {@link RepairSettings.Fill#RESTORE} only divided a shadow out of. They have no source. */
    public Region corrected() {
        return new Region(PixelSet.of(
                sourceMap.output,
                IntStream.range(0, sourceMap.size())
                        .filter(i -> sourceMap.source(i) == FilledPixels.CORRECTED)
                        .map(sourceMap::target)));
    }

    /** The fill that {@link Repairs#fill} used, which is labels for a two-valued image; null for any other result. */
    public RepairSettings.Fill fill() {
        return fill;
    }

    Result<T> madeBy(RepairSettings.Fill kind) {
        fill = kind;
        return this;
    }

    /** Where the made pixels came from. Computed ones name the source that they most resemble, if there is one. */
    public SourceMap sourceMap() {
        return sourceMap;
    }

    /** The patches that a patch method laid, which may run over the wrapped border; empty for other methods. */
    public List<Interval> patches() {
        return patches.stream()
                .map(patch -> Intervals.createMinSize(patch[0], patch[1], patch[2], patch[3]))
                .collect(Collectors.toList());
    }

    Result<T> copyingFrom(Channels<T> image) {
        donor = image;
        return this;
    }

    Result<T> withPatches(List<int[]> laid) {
        patches = laid;
        return this;
    }

    PlaneFill asPlaneFill() {
        return new PlaneFill(input.view(), channels, sourceMap.withValues(values));
    }

    private void requireSize(Channels<T> target) {
        if (!target.shape().equals(sourceMap.output) || target.count() != input.count()) {
            throw new Refusal(
                    "The result is " + sourceMap.output + " pixels in " + input.count() + " channels",
                    "Write it to an image of that size");
        }
    }
}
