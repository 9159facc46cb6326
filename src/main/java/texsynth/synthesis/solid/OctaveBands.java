package texsynth.synthesis.solid;

import java.util.function.ObjIntConsumer;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;

/**
 * One channel of a solid as a sum of bands, by the undecimated wavelet transform on a torus. Each octave has a band for
 * each axis: what smoothing along that axis takes away. The last band is what remains. Bands are made anew for each
 * use, so that only one is in memory.
 */
final class OctaveBands {
    static final int AXES = 3;
    /** Beyond these, a coarser level has seen to the solid. */
    static final int OCTAVES = 5;

    static final int COUNT = AXES * OCTAVES + 1;

    private final Raster solid;
    private final int channel;

    OctaveBands(Raster solid, int channel) {
        this.solid = solid;
        this.channel = channel;
    }

    /** Visits each band's values and number, from fine to coarse. The arrays are reused. */
    void forEach(Job job, ObjIntConsumer<float[]> visitor) {
        float[] rest = solid.channel(channel);
        float[] smooth = new float[rest.length];
        for (int band = 0; band < COUNT - 1; band++) {
            job.checkCancelled();
            smooth(rest, smooth, band % AXES, 1 << band / AXES);
            Vectors.addScaled(rest, smooth, -1);
            visitor.accept(rest, band);
            float[] spare = rest;
            rest = smooth;
            smooth = spare;
        }
        visitor.accept(rest, COUNT - 1);
    }

    /** Changes the solid to the sum of its bands, each times its gain. */
    void weigh(double[] gains, Job job) {
        float[] sum = new float[solid.shape.count()];
        forEach(job, (values, band) -> Vectors.addScaled(sum, values, (float) gains[band]));
        for (int voxel = 0; voxel < sum.length; voxel++) {
            solid.set(voxel, channel, sum[voxel]);
        }
    }

    /** By the kernel 1, 2, 1, with its taps some voxels apart. */
    private void smooth(float[] in, float[] out, int axis, int gap) {
        Shape shape = solid.shape;
        int slab = shape.stride(axis) * shape.size(axis);
        int step = gap % shape.size(axis) * shape.stride(axis);
        for (int start = 0; start < in.length; start += slab) {
            for (int i = 0; i < slab; i++) {
                float before = in[start + (i < step ? i - step + slab : i - step)];
                float after = in[start + (i + step < slab ? i + step : i + step - slab)];
                out[start + i] = 0.5f * in[start + i] + 0.25f * (before + after);
            }
        }
    }
}
