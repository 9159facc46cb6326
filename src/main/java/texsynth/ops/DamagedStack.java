package texsynth.ops;

import java.util.List;
import net.imglib2.type.numeric.RealType;

/** A stack and its defects, handed over a plane at a time, so that it need not fit in memory. */
public interface DamagedStack<T extends RealType<T>> {
    int slices();

    int frames();

    /** The two-dimensional plane number {@code slice + frame * slices()}, counted from 0. */
    Channels<T> plane(int index);

    /** That plane's defects: one region, which may be empty, for each of its channels. */
    List<Region> defects(int index);
}
