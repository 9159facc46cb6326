package texsynth.ops;

import java.util.List;
import net.imglib2.type.numeric.RealType;
import texsynth.run.Job;

/** A stack and its defects, handed over a plane at a time, so that it need not fit in memory. */
public interface DamagedStack<T extends RealType<T>> {
    int slices();

    int frames();

    /** The two-dimensional plane number {@code slice + frame * slices()}, counted from 0. */
    Channels<T> plane(int index);

    /** That plane's defects: one region, which may be empty, for each of its channels. */
    List<Region> defects(int index);

    /** That plane's annotations. A stack that knows them already can spare the search. */
    default Annotations annotations(int index, Job job) {
        return Annotations.find(plane(index), job);
    }

    /** That plane's pixels that are neither changed nor learned from, besides any that the settings name. */
    default Region protectedArea(int index) {
        return new Region.Builder(defects(index).get(0).dimensions()).build();
    }
}
