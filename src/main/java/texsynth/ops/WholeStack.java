package texsynth.ops;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Shape;
import texsynth.run.Recent;
import texsynth.run.Refusal;

/** An image of one to four dimensions, as a stack of planes. */
final class WholeStack<T extends RealType<T>> implements DamagedStack<T> {
    private final Channels<T> image;
    private final IntFunction<Region> planeDefects;
    private final Shape shape;

    WholeStack(Channels<T> image, Region defects) {
        this.image = image;
        Shape whole = defects.pixels.shape;
        if (whole.axes() > 4) {
            throw new Refusal(
                    "The image has " + whole.axes() + " axes besides its channels", "Give at most x, y, z and time");
        }
        int[] sizes = {1, 1, 1, 1};
        System.arraycopy(whole.sizes(), 0, sizes, 0, whole.axes());
        shape = new Shape(sizes);
        Shape plane = new Shape(sizes[0], sizes[1]);
        planeDefects = new Recent<>(1, index -> new Region(defects.pixels.plane(index, plane)));
    }

    @Override
    public int slices() {
        return shape.size(2);
    }

    @Override
    public int frames() {
        return shape.size(3);
    }

    @Override
    public Channels<T> plane(int index) {
        return image.plane(index);
    }

    @Override
    public List<Region> defects(int index) {
        return Collections.nCopies(image.count(), planeDefects.apply(index));
    }
}
