package texsynth.grid.filter;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Vectors;

/** The steps of the Laplacian pyramid transform, for images whose levels come from {@link Pyramid}. */
public final class LaplacianPyramid {
    private LaplacianPyramid() {}

    /** What a level has that the next coarser one lacks; zero where it is not usable. */
    public static Raster detail(Sample fine, Raster coarse) {
        Raster detail = fine.raster.plus(Filters.expand(coarse, fine.shape(), Edge.MIRROR), -1);
        for (int pixel : fine.usable.inverted().pixels()) {
            Arrays.fill(detail.values, pixel * detail.channels, (pixel + 1) * detail.channels, 0);
        }
        return detail;
    }

    /** One step of the inverse transform. */
    public static Raster invert(Raster coarse, Raster detail, Edge edge) {
        Raster fine = Filters.expand(coarse, detail.shape, edge);
        Vectors.addScaled(fine.values, detail.values, 1);
        return fine;
    }
}
