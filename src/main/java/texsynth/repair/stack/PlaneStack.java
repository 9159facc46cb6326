package texsynth.repair.stack;

import java.util.List;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.AnnotationAreas;
import texsynth.run.Job;

/** A stack and what is marked in it, a plane at a time. Plane number {@code slice + frame * slices()} counts from 0. */
public interface PlaneStack {
    int slices();

    int frames();

    ImageView plane(int index);

    /** One set, which may be empty, for each of the plane's channels. */
    List<PixelSet> defects(int index);

    AnnotationAreas annotations(int index, Job job);

    /** The pixels that are neither changed nor learned from. */
    PixelSet protectedArea(int index);
}
