package texsynth.ops;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FilledPixels;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Turns images of source coordinates back into a {@link SourceMap}, and finds what they leave unsaid. */
final class SavedSources {
    private SavedSources() {}

    /** See {@link SourceMap#of}. */
    static SourceMap read(Channels<?> coordinates, Shape input) {
        if (coordinates.count() != input.axes()) {
            throw new Refusal(
                    "A source map of " + input + " pixels needs " + input.axes() + " channels, and this one has "
                            + coordinates.count(),
                    "Give the map with all its channels, as it was saved");
        }
        Shape output = coordinates.shape();
        Memory.require(3.0 * Integer.BYTES * output.count(), "Reading the source map", "Close other images");
        int[] sources = new int[output.count()];
        for (int axis = 0; axis < input.axes(); axis++) {
            Cursor<? extends RealType<?>> cursor = coordinates.cursor(axis, Box.all(output));
            for (int pixel = 0; pixel < sources.length; pixel++) {
                double coordinate = cursor.next().getRealDouble();
                sources[pixel] = sources[pixel] < 0 || Double.isNaN(coordinate)
                        ? FilledPixels.NO_SOURCE
                        : sources[pixel] + checked(coordinate, input, axis) * input.stride(axis);
            }
        }
        if (Arrays.stream(sources).allMatch(source -> source >= 0)) {
            return new SourceMap(input, output, null, sources);
        }
        int[] targets =
                IntStream.range(0, sources.length).filter(i -> sources[i] >= 0).toArray();
        return new SourceMap(
                input,
                output,
                targets,
                Arrays.stream(targets).map(i -> sources[i]).toArray());
    }

    private static int checked(double coordinate, Shape input, int axis) {
        if (coordinate != (int) coordinate || coordinate < 0 || coordinate >= input.size(axis)) {
            throw new Refusal(
                    "The source map holds " + (float) coordinate + " in channel " + (axis + 1)
                            + ", which names no pixel of " + input,
                    "Give the map as it was saved, not scaled or filtered");
        }
        return (int) coordinate;
    }

    /** See {@link SourceMap#anchorOf}. */
    static Optional<Anchor> anchor(SourceMap map, Shape image) {
        boolean isSmallerPlane = image.axes() == 2
                && map.output.axes() == 2
                && !image.equals(map.output)
                && image.size(0) <= map.output.size(0)
                && image.size(1) <= map.output.size(1);
        if (!map.isFill() || !isSmallerPlane) {
            return Optional.empty();
        }
        PixelSet made = map.region().pixels;
        return Arrays.stream(Anchor.values())
                .filter(anchor -> isFramedBy(made, place(image, map.output, anchor)))
                .findFirst();
    }

    static Box place(Shape image, Shape canvas, Anchor anchor) {
        int[] corner = {anchor.left(canvas.size(0) - image.size(0)), anchor.top(canvas.size(1) - image.size(1))};
        return new Box(canvas, corner, image);
    }

    /** Whether no pixel of the box is made, and some pixel is along each of its sides that the canvas goes beyond. */
    private static boolean isFramedBy(PixelSet made, Box box) {
        if (made.countShared(PixelSet.of(box)) > 0) {
            return false;
        }
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int[] corner = {box.min(0), box.min(1)};
            corner[axis] += side % 2 == 0 ? -1 : box.shape.size(axis);
            if (corner[axis] >= 0
                    && corner[axis] < box.whole.size(axis)
                    && made.countShared(PixelSet.of(new Box(box.whole, corner, box.shape.withSize(axis, 1)))) == 0) {
                return false;
            }
        }
        return true;
    }
}
