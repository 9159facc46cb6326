package texsynth.ops;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Shape;

/** Reaches an image's pixels by flat index, whatever its origin. For one thread. */
final class PixelAccess<T extends RealType<T>> {
    private final Shape shape;
    private final long[] min;
    private final int[] position;
    private final long[] absolute;
    private final List<RandomAccess<T>> channels = new ArrayList<>();

    PixelAccess(Channels<T> image) {
        shape = image.shape();
        min = image.channel(0).minAsLongArray();
        position = new int[shape.axes()];
        absolute = new long[shape.axes()];
        for (int c = 0; c < image.count(); c++) {
            channels.add(image.channel(c).randomAccess());
        }
    }

    void moveTo(int pixel) {
        shape.locate(pixel, position);
        for (int axis = 0; axis < min.length; axis++) {
            absolute[axis] = min[axis] + position[axis];
        }
    }

    T channel(int index) {
        RandomAccess<T> access = channels.get(index);
        access.setPosition(absolute);
        return access.get();
    }
}
