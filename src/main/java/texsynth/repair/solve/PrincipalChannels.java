package texsynth.repair.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Sampling;
import texsynth.search.PrincipalAxes;

/** A raster's channels, turned to their principal axes, which can be predicted one by one. */
public final class PrincipalChannels {
    private static final int MOST_VECTORS = 4096;
    /** An axis with less variance only holds rounding errors, as when one channel is a multiple of another. */
    private static final double NEGLIGIBLE_VARIANCE = 1e-10;

    private final float[] mean;
    private final float[][] axes;

    public PrincipalChannels(List<Sample> samples) {
        int channels = samples.get(0).raster.channels;
        if (channels == 1) {
            mean = new float[1];
            axes = new float[][] {{1}};
            return;
        }
        List<float[]> vectors = new ArrayList<>();
        for (Sample sample : samples) {
            int[] pixels = sample.usable.pixels();
            for (int i : Sampling.stratified(pixels.length, MOST_VECTORS)) {
                vectors.add(Arrays.copyOfRange(sample.raster.values, pixels[i] * channels, (pixels[i] + 1) * channels));
            }
        }
        PrincipalAxes principal = new PrincipalAxes(vectors.toArray(new float[0][]));
        int count = 1;
        while (count < channels && principal.variance(count) > NEGLIGIBLE_VARIANCE) {
            count++;
        }
        mean = principal.mean();
        axes = new float[count][];
        Arrays.setAll(axes, principal::axis);
    }

    /** One padded plane for each component. */
    public float[][] split(Raster raster, Padding padding) {
        float[][] planes = new float[axes.length][];
        float[] plane = new float[raster.shape.count()];
        for (int k = 0; k < axes.length; k++) {
            Arrays.fill(plane, -Vectors.dot(axes[k], mean));
            for (int c = 0; c < mean.length; c++) {
                float weight = axes[k][c];
                for (int pixel = 0; pixel < plane.length; pixel++) {
                    plane[pixel] += weight * raster.get(pixel, c);
                }
            }
            planes[k] = padding.pad(plane);
        }
        return planes;
    }

    /** One channel of one pixel, put together again. */
    public float channel(float[][] planes, int pixel, int channel) {
        float value = mean[channel];
        for (int k = 0; k < axes.length; k++) {
            value += axes[k][channel] * planes[k][pixel];
        }
        return value;
    }
}
