package texsynth.repair.restore;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;

/**
 * The Laplacian pyramid of a plane, in which a texture's coefficients are nearly independent. The last level is what is
 * left of the plane.
 */
final class Bands {
    private Bands() {}

    static Raster[] of(Raster plane, int levels) {
        Raster[] bands = blurred(plane, levels);
        for (int level = 0; level + 1 < levels; level++) {
            bands[level] = bands[level].plus(Filters.expand(bands[level + 1], bands[level].shape, Edge.MIRROR), -1);
        }
        return bands;
    }

    /** The Gaussian pyramid. */
    static Raster[] blurred(Raster plane, int levels) {
        Raster[] pyramid = new Raster[levels];
        pyramid[0] = plane;
        for (int level = 1; level < levels; level++) {
            pyramid[level] = halved(pyramid[level - 1]);
        }
        return pyramid;
    }

    static Raster halved(Raster plane) {
        return Filters.reduce(plane, plane.shape.onEachAxis(2), Edge.MIRROR);
    }

    /** The local mean of the squares. */
    static Raster energy(Raster band, double sigma) {
        return Filters.blurPlanes(Fields.of(band.shape, i -> band.values[i] * band.values[i]), sigma, Edge.MIRROR);
    }
}
