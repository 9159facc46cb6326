package texsynth.synthesis.choosy;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Pyramid;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;

/** The steps of the Laplacian pyramid transform, for images whose levels come from {@link Pyramid}. */
final class Laplacian {
    /** The binomial kernel's weights on the coarse pixels before, at and after an even or an odd fine pixel. */
    private static final float[][] PHASES = {{1 / 8f, 6 / 8f, 1 / 8f}, {0, 1 / 2f, 1 / 2f}};

    private Laplacian() {}

    /** What a level has that the next coarser one lacks; zero where it is not usable. */
    static Raster detail(Sample fine, Raster coarse) {
        Raster detail = fine.raster.plus(project(coarse, fine.shape(), Edge.MIRROR), -1);
        for (int pixel : fine.usable.inverted().pixels()) {
            Arrays.fill(detail.values, pixel * detail.channels, (pixel + 1) * detail.channels, 0);
        }
        return detail;
    }

    /** One step of the inverse transform. */
    static Raster invert(Raster coarse, Raster detail, Edge edge) {
        Raster fine = project(coarse, detail.shape, edge);
        Vectors.addScaled(fine.values, detail.values, 1);
        return fine;
    }

    private static Raster project(Raster coarse, Shape fine, Edge edge) {
        return expand(expand(coarse, 0, fine.size(0), edge), 1, fine.size(1), edge);
    }

    private static Raster expand(Raster in, int axis, int size, Edge edge) {
        Raster out = new Raster(in.shape.withSize(axis, size), in.channels);
        int coarseSize = in.shape.size(axis);
        int run = in.shape.stride(axis) * in.channels;
        for (int from = 0, to = 0; from < in.values.length; from += coarseSize * run) {
            for (int i = 0; i < size; i++, to += run) {
                for (int tap = 0; tap < 3; tap++) {
                    int start = from + edge.apply(i / 2 + tap - 1, coarseSize) * run;
                    for (int j = 0; j < run; j++) {
                        out.values[to + j] += PHASES[i % 2][tap] * in.values[start + j];
                    }
                }
            }
        }
        return out;
    }
}
