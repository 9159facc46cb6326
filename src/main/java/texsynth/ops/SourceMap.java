package texsynth.ops;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.RealType;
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

    SourceMap(Shape input, Shape output, int[] targets, int[] sources) {
        this.input = input;
        this.output = output;
        this.targets = targets;
        this.sources = sources;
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
            if (sources[i] >= 0) {
                visitor.accept(output.locate(target(i), target), input.locate(sources[i], source));
            }
        }
    }

    /** Makes the same copies from another image of the input's size, such as its labels or another stain. */
    public <T extends RealType<T>> Result<T> replayOn(Channels<T> other) {
        if (!other.shape().equals(input) || isFill() && !input.equals(output)) {
            throw new Refusal(
                    "The source map was made from " + input + " pixels, but this image is " + other.shape(),
                    "Replay it on an image of the same size");
        }
        return new Result<>(other, this);
    }

    /** Whether the result is the input with some pixels replaced. */
    boolean isFill() {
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
        return sources[i];
    }
}
