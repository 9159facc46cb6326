package texsynth.grid;

/** Separable linear filters. */
public final class Filters {
    private Filters() {}

    /** Convolves along one axis with a centered kernel, and keeps every {@code step}-th pixel. */
    public static Raster convolve(Raster in, int axis, float[] kernel, int step, Edge edge) {
        int size = in.shape.size(axis);
        int outSize = (size + step - 1) / step;
        Raster out = new Raster(in.shape.withSize(axis, outSize), in.channels);
        int run = in.shape.stride(axis) * in.channels;
        int radius = kernel.length / 2;
        for (int from = 0, to = 0; from < in.values.length; from += size * run) {
            for (int i = 0; i < outSize; i++, to += run) {
                for (int k = 0; k < kernel.length; k++) {
                    int source = from + edge.apply(i * step + k - radius, size) * run;
                    addScaled(in.values, source, kernel[k], out.values, to, run);
                }
            }
        }
        return out;
    }

    private static void addScaled(float[] in, int from, float weight, float[] out, int to, int count) {
        for (int i = 0; i < count; i++) {
            out[to + i] += weight * in[from + i];
        }
    }
}
