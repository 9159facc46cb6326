package texsynth.surface.paint;

import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Pyramid;
import texsynth.run.Job;

/** A sample as the triangular grids see it: shrunk by a factor, but interpolated only once, at their faces. */
public final class ScaledSample {
    /** The pixels that a face covers when the sample is not shrunk. */
    private static final double FACE_AREA = 1 / Math.sqrt(3);

    /** A view of a surface shows about a third of it clearly, and that third should hold a whole sample. */
    private static final double SAMPLES_PER_SURFACE = 3.5;

    /** Beyond this, faces would skip pixels, and lines one pixel wide are lost. */
    private static final double MOST_UNFILTERED = 2;

    /** Leaves room for three levels. */
    private static final double SHORTEST_SIDE = 64;

    final Sample pixels;
    private final double factor;

    /** @param shrink positive; below 1, it enlarges */
    public ScaledSample(Sample sample, double shrink, Job job) {
        Sample reduced = sample;
        double rest = shrink;
        for (; rest > MOST_UNFILTERED; rest /= 2) {
            reduced = Pyramid.reduce(reduced, new int[] {2, 2}, job);
        }
        pixels = reduced;
        factor = rest;
    }

    /** The factor, in tenths from 1 to 2, at which a view of so many faces shows most nearly the whole sample. */
    public static double shrinkToFit(Sample sample, int faces) {
        double wanted = Math.sqrt(SAMPLES_PER_SURFACE * sample.usable.count() / (FACE_AREA * faces));
        double room = Math.min(sample.shape().size(0), sample.shape().size(1)) / SHORTEST_SIDE;
        return Math.max(1, Math.rint(10 * Math.min(MOST_UNFILTERED, Math.min(wanted, room))) / 10);
    }

    /** The size after shrinking. */
    Shape shape() {
        Shape whole = pixels.shape();
        return new Shape((int) Math.ceil(whole.size(0) / factor), (int) Math.ceil(whole.size(1) / factor));
    }

    /** From a coordinate after shrinking to one in {@link #pixels}. */
    double toPixels(double coordinate) {
        return coordinate * factor;
    }
}
