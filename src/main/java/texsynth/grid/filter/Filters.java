package texsynth.grid.filter;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;

/** Separable linear filters. */
public final class Filters {
    /** Close to a Gaussian with a standard deviation of one pixel. */
    private static final float[] BINOMIAL = {1 / 16f, 4 / 16f, 6 / 16f, 4 / 16f, 1 / 16f};

    private Filters() {}

    /** Smooths and thins out each axis whose factor is 2. */
    public static Raster reduce(Raster in, int[] factors, Edge edge) {
        Raster out = in;
        // The last axis goes first: its runs are the longest, and it halves the work for the others.
        for (int axis = factors.length - 1; axis >= 0; axis--) {
            out = factors[axis] > 1 ? convolve(out, axis, BINOMIAL, factors[axis], edge) : out;
        }
        return out;
    }

    /** Interpolates a plane that {@link #reduce} halved on both axes back to its fine shape. */
    public static Raster expand(Raster coarse, Shape fine, Edge edge) {
        return expand(expand(coarse, 0, fine.size(0), edge), 1, fine.size(1), edge);
    }

    /** An even fine pixel takes the binomial kernel's even taps, and an odd one its odd taps. */
    private static Raster expand(Raster in, int axis, int size, Edge edge) {
        Raster out = new Raster(in.shape.withSize(axis, size), in.channels);
        int coarseSize = in.shape.size(axis);
        int run = in.shape.stride(axis) * in.channels;
        float[] line = new float[(coarseSize + 2) * run];
        for (int from = 0, to = 0; from < in.values.length; from += coarseSize * run, to += size * run) {
            extend(in.values, from, coarseSize, run, edge, line);
            interpolate(line, run, out.values, to, size);
        }
        return out;
    }

    private static void interpolate(float[] line, int run, float[] out, int start, int size) {
        if (run == 1) {
            for (int i = 0; i < size; i += 2) {
                out[start + i] = line[i / 2] * 0.125f + line[i / 2 + 1] * 0.75f + line[i / 2 + 2] * 0.125f;
            }
            for (int i = 1; i < size; i += 2) {
                out[start + i] = line[i / 2 + 1] * 0.5f + line[i / 2 + 2] * 0.5f;
            }
            return;
        }
        for (int i = 0; i < size; i++) {
            float before = i % 2 == 0 ? 0.125f : 0;
            float at = i % 2 == 0 ? 0.75f : 0.5f;
            float after = 1 - before - at;
            for (int j = i / 2 * run, to = start + i * run, end = to + run; to < end; j++, to++) {
                out[to] = line[j] * before + line[j + run] * at + line[j + 2 * run] * after;
            }
        }
    }

    /** A Gaussian blur of the first two axes. */
    public static Raster blurPlanes(Raster in, double sigma, Edge edge) {
        float[] kernel = gaussian(sigma);
        Raster out = convolve(in, 0, kernel, 1, edge);
        return in.shape.axes() > 1 ? convolve(out, 1, kernel, 1, edge) : out;
    }

    /** A Gaussian blur of each plane that reads only some pixels (normalized convolution); zero far from those. */
    public static Raster blurWithin(Raster in, Mask within, double sigma) {
        Raster masked = new Raster(in.shape, in.channels);
        for (int i = 0; i < in.values.length; i++) {
            masked.values[i] = within.marked[i / in.channels] ? in.values[i] : 0;
        }
        Raster out = blurPlanes(masked, sigma, Edge.MIRROR);
        float[] weights = blurPlanes(within.indicator(), sigma, Edge.MIRROR).values;
        for (int i = 0; i < out.values.length; i++) {
            float weight = weights[i / in.channels];
            out.values[i] = weight > 0 ? out.values[i] / weight : 0;
        }
        return out;
    }

    /** For each pixel of a one-channel raster, the mean of the box that starts there; beyond the border lie zeros. */
    public static Raster boxMeans(Raster in, Shape box) {
        float[] values = in.values;
        for (int axis = 0; axis < box.axes(); axis++) {
            int stride = in.shape.stride(axis);
            int slab = stride * in.shape.size(axis);
            int length = stride * box.size(axis);
            float[] means = new float[values.length];
            for (int end = slab; end <= values.length; end += slab) {
                for (int i = end - 1; i >= end - slab; i--) {
                    float change = values[i] - (i + length < end ? values[i + length] : 0);
                    means[i] = (i + stride < end ? means[i + stride] : 0) + change / box.size(axis);
                }
            }
            values = means;
        }
        return new Raster(in.shape, 1, values);
    }

    public static float[] gaussian(double sigma) {
        int radius = (int) Math.ceil(2.5 * sigma);
        double[] weights = new double[2 * radius + 1];
        Arrays.setAll(weights, i -> StrictMath.exp(-0.5 * (i - radius) * (i - radius) / (sigma * sigma)));
        double sum = Arrays.stream(weights).sum();
        float[] kernel = new float[weights.length];
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] = (float) (weights[i] / sum);
        }
        return kernel;
    }

    /** Correlates along one axis with a centered kernel, and keeps every {@code step}-th pixel. */
    public static Raster convolve(Raster in, int axis, float[] kernel, int step, Edge edge) {
        int size = in.shape.size(axis);
        int outSize = (size + step - 1) / step;
        Raster out = new Raster(in.shape.withSize(axis, outSize), in.channels);
        int run = in.shape.stride(axis) * in.channels;
        int radius = kernel.length / 2;
        boolean alongRows = axis == 0;
        float[] line = new float[alongRows ? (size + 2 * radius) * run : 0];
        float[] term = new float[alongRows ? size * run : run];
        float[] sum = new float[term.length];
        for (int from = 0, to = 0; from < in.values.length; from += size * run, to += outSize * run) {
            if (alongRows) {
                extend(in.values, from, size, run, edge, line);
            }
            // Copying each term to the start of an array lets HotSpot vectorize the sum, which more than repays it.
            for (int i = 0; i < (alongRows ? 1 : outSize); i++) {
                Arrays.fill(sum, 0);
                for (int k = 0; k < kernel.length; k++) {
                    int start = alongRows ? k * run : from + edge.apply(i * step + k - radius, size) * run;
                    System.arraycopy(alongRows ? line : in.values, start, term, 0, term.length);
                    Vectors.addScaled(sum, term, kernel[k]);
                }
                thin(sum, run, step, out.values, to + i * run);
            }
        }
        return out;
    }

    private static void extend(float[] values, int from, int size, int run, Edge edge, float[] line) {
        int radius = (line.length / run - size) / 2;
        System.arraycopy(values, from, line, radius * run, size * run);
        for (int i = 0; i < radius; i++) {
            System.arraycopy(values, from + edge.apply(i - radius, size) * run, line, i * run, run);
            System.arraycopy(values, from + edge.apply(size + i, size) * run, line, (radius + size + i) * run, run);
        }
    }

    /** Copies every {@code step}-th run. */
    private static void thin(float[] runs, int run, int step, float[] out, int start) {
        if (step == 1 || runs.length == run) {
            System.arraycopy(runs, 0, out, start, runs.length);
            return;
        }
        for (int c = 0; c < run; c++) {
            for (int from = c, to = start + c; from < runs.length; from += step * run, to += run) {
                out[to] = runs[from];
            }
        }
    }
}
