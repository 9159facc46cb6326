package texsynth.repair;

import texsynth.grid.Raster;
import texsynth.grid.Shape;

/** What a repair puts in the pixels that it was asked for, in their order. */
public final class Filling {
    public final Raster values;
    /** The pixel of the image, or of the donor, that each was mainly taken from; -1 if none. */
    public final int[] sources;

    Filling(int pixels, int channels) {
        values = new Raster(new Shape(pixels), channels);
        sources = new int[pixels];
    }
}
