package texsynth.ops;

import net.imglib2.Cursor;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.run.Refusal;

/** The pixels that an operation made. It refers to the input, which must not change until the result is written. */
public final class Result<T extends RealType<T>> {
    private final Channels<T> input;
    private final SourceMap sourceMap;

    Result(Channels<T> input, SourceMap sourceMap) {
        this.input = input;
        this.sourceMap = sourceMap;
    }

    /**
     * A new image with the input's type and channel layout. A fill lies on the input's interval, and a synthesized
     * texture starts at zero. Copied pixels are exact in every type.
     */
    public RandomAccessibleInterval<T> image() {
        RandomAccessibleInterval<T> image =
                input.allocate(sourceMap.isFill() ? input.channel(0) : new FinalInterval(sourceMap.dimensions()));
        Channels<T> target = input.split(image);
        for (int c = 0; sourceMap.isFill() && c < input.count(); c++) {
            Cursor<T> from = input.cursor(c, Box.all(sourceMap.input));
            Cursor<T> to = target.cursor(c, Box.all(sourceMap.input));
            while (to.hasNext()) {
                to.next().set(from.next());
            }
        }
        writeTo(target);
        return image;
    }

    /**
     * Writes the made pixels, and no others, into an image of the result's size. For a fill, that may be the input
     * itself. Each pixel's channels are written together, in ascending order.
     */
    public void writeTo(Channels<T> target) {
        if (!target.shape().equals(sourceMap.output) || target.count() != input.count()) {
            throw new Refusal(
                    "The result is " + sourceMap.output + " pixels in " + input.count() + " channels",
                    "Write it to an image of that size");
        }
        PixelAccess<T> from = new PixelAccess<>(input);
        PixelAccess<T> to = new PixelAccess<>(target);
        for (int i = 0; i < sourceMap.size(); i++) {
            from.moveTo(sourceMap.source(i));
            to.moveTo(sourceMap.target(i));
            for (int c = 0; c < input.count(); c++) {
                to.channel(c).set(from.channel(c));
            }
        }
    }

    public SourceMap sourceMap() {
        return sourceMap;
    }
}
