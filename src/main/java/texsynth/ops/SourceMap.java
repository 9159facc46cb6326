package texsynth.ops;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FilledPixels;
import texsynth.run.Refusal;

/** Which pixels of a result were made, and the input's pixel that each came from. Immutable. */
public final class SourceMap {
    final Shape input;
    final Shape output;
    /** The pixels that were made, or null for all of them. */
    private final int[] targets;

    private final int[] sources;
    /** In the map of one plane of a stack, how many planes further on each source lies; null for 0 throughout. */
    private final int[] planeSteps;

    SourceMap(Shape input, Shape output, int[] targets, int[] sources) {
        this(input, output, targets, sources, null);
    }

    SourceMap(Shape input, Shape output, int[] targets, int[] sources, int[] planeSteps) {
        this.planeSteps = planeSteps;
        this.input = input;
        this.output = output;
        this.targets = targets;
        this.sources = sources;
    }

    /**
     * A map from images of its coordinates, as they are saved. One with a source for every pixel makes a new texture,
     * and any other is a fill of the pixels that have one.
     *
     * @param coordinates of the result's size, with a channel for each axis of the input; NaN where there is no source
     * @param sourceDimensions the size of the input
     */
    public static SourceMap of(Channels<?> coordinates, long... sourceDimensions) {
        return SavedSources.read(coordinates, Shape.refusingHuge(sourceDimensions, 1));
    }

    /** The size of the result. */
    public long[] dimensions() {
        return output.dimensions();
    }

    /** The size of the input. */
    public long[] sourceDimensions() {
        return input.dimensions();
    }

    /** The pixels that were made. */
    public Region region() {
        return new Region(PixelSet.of(output, IntStream.range(0, size()).map(this::target)));
    }

    /**
     * Visits each made pixel that has a source, and that source. Positions count from the minimum; arrays are reused.
     */
    public void forEach(BiConsumer<int[], int[]> visitor) {
        int[] target = new int[output.axes()];
        int[] source = new int[input.axes()];
        for (int i = 0; i < size(); i++) {
            if (source(i) >= 0) {
                visitor.accept(output.locate(target(i), target), input.locate(sources[i], source));
            }
        }
    }

    /**
     * In a plane from a {@link StackFill}, visits the pixels whose source lies in another plane, which count as having
     * none elsewhere in this class. A source is x, y, and how many planes further on it lies.
     */
    public void forEachFromOtherPlanes(BiConsumer<int[], int[]> visitor) {
        int[] target = new int[output.axes()];
        for (int i = 0; planeSteps != null && i < size(); i++) {
            if (planeSteps[i] != 0) {
                int[] source = {input.coordinate(sources[i], 0), input.coordinate(sources[i], 1), planeSteps[i]};
                visitor.accept(output.locate(target(i), target), source);
            }
        }
    }

    /**
     * Makes the same copies from another image of the input's size, such as its labels or another stain. A fill leaves
     * the pixels without a source as they are, and takes sources with fewer axes than the image from each pixel's own
     * plane. The map of an extended canvas extends the image; a new pixel without a source repeats the nearest old one.
     */
    public <T extends RealType<T>> Result<T> replayOn(Channels<T> other) {
        if (!isFill()) {
            requireSize(input, other, "image");
            return new Result<>(other, this);
        }
        Channels<T> canvas = onCanvas(other);
        if (!Arrays.equals(input.sizes(), Arrays.copyOf(output.sizes(), input.axes()))) {
            throw new Refusal(
                    "The map's sources lie in a donor image of " + input + " pixels",
                    "Give that image's counterpart as donor");
        }
        if (canvas != other) {
            return new Result<>(canvas, aroundImage(other.shape()));
        }
        int[] inOwnPlane = new int[size()];
        Arrays.setAll(
                inOwnPlane, i -> source(i) < 0 ? source(i) : sources[i] + targets[i] - targets[i] % input.count());
        return new Result<>(other, new SourceMap(output, output, targets, inOwnPlane));
    }

    /** The same for a fill that took its texture from a donor image: copies from this donor into the other image. */
    public <T extends RealType<T>> Result<T> replayOn(Channels<T> other, Channels<T> donor) {
        if (!isFill()) {
            throw new Refusal("The source map is of a new texture, which has no donor", "Leave the donor out");
        }
        Channels<T> canvas = onCanvas(other);
        requireSize(input, donor, "donor");
        if (donor.count() != other.count()) {
            throw new Refusal(
                    "The donor has " + donor.count() + " channels, and the image " + other.count(),
                    "Give a donor with the image's channels");
        }
        return new Result<>(canvas, this).copyingFrom(donor);
    }

    /** Where a plane of this size lay, if this is the map of its extended canvas. The made pixels show that. */
    public Optional<Anchor> anchorOf(int width, int height) {
        return SavedSources.anchor(this, new Shape(width, height));
    }

    /** The image itself if it has the result's size, or else a view of it on its extended canvas. */
    private <T extends RealType<T>> Channels<T> onCanvas(Channels<T> image) {
        Optional<Anchor> anchor = SavedSources.anchor(this, image.shape());
        if (!anchor.isPresent()) {
            requireSize(output, image, "image");
            return image;
        }
        Box old = SavedSources.place(image.shape(), output, anchor.get());
        Interval canvas = Intervals.createMinSize(
                image.channel(0).min(0) - old.min(0),
                image.channel(0).min(1) - old.min(1),
                output.size(0),
                output.size(1));
        return image.map(channel -> Views.interval(Views.extendBorder(channel), canvas));
    }

    /** With every pixel outside the image as a target. One without a source keeps what {@link #onCanvas} shows. */
    private SourceMap aroundImage(Shape image) {
        Box old = SavedSources.place(
                image, output, SavedSources.anchor(this, image).get());
        int[] sourceOf = IntStream.range(0, output.count()).toArray();
        for (int i = 0; i < size(); i++) {
            sourceOf[targets[i]] = sources[i] < 0 ? targets[i] : sources[i];
        }
        int[] added = PixelSet.of(old).complement().toArray();
        return new SourceMap(
                output,
                output,
                added,
                Arrays.stream(added).map(pixel -> sourceOf[pixel]).toArray());
    }

    private static void requireSize(Shape wanted, Channels<?> given, String role) {
        if (!given.shape().equals(wanted)) {
            throw new Refusal(
                    "The source map is for " + wanted + " pixels, but this " + role + " is " + given.shape(),
                    "Give one of the same size as the " + role + " that the map was made with");
        }
    }

    /** Whether the result is the input with some pixels replaced or added, and not a new texture. */
    public boolean isFill() {
        return targets != null;
    }

    /** A fill's pixels, with these values. */
    FilledPixels withValues(double[][] values) {
        return new FilledPixels(targets, input, sources, values);
    }

    int size() {
        return sources.length;
    }

    int target(int i) {
        return targets == null ? i : targets[i];
    }

    int source(int i) {
        return planeSteps != null && planeSteps[i] != 0 ? FilledPixels.NO_SOURCE : sources[i];
    }
}
