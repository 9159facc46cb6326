package texsynth.detect;

import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;

/** A stack as a detector reads it: a plane at a time, from one thread. */
public interface DetectionStack {
    /** Slices by frames; a plane's number is its flat index. */
    Shape planes();

    ImageView plane(int index);

    /** That plane's pixels that are to be passed over. */
    PixelSet excluded(int index);
}
