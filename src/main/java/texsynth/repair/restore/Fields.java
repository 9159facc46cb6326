package texsynth.repair.restore;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;

/** Arithmetic on planes of one channel. */
final class Fields {
    private static final int ENOUGH = 2000;

    private Fields() {}

    static Raster of(Shape shape, IntToDoubleFunction value) {
        Raster field = new Raster(shape, 1);
        for (int pixel = 0; pixel < field.values.length; pixel++) {
            field.values[pixel] = (float) value.applyAsDouble(pixel);
        }
        return field;
    }

    /** Enough of some pixels for a statistic, spread evenly. */
    static int[] some(int[] pixels) {
        return Arrays.stream(Sampling.stratified(pixels.length, ENOUGH))
                .map(i -> pixels[i])
                .toArray();
    }

    /** Zero for no pixels. */
    static double mean(int[] pixels, IntToDoubleFunction value) {
        double sum = 0;
        for (int pixel : pixels) {
            sum += value.applyAsDouble(pixel);
        }
        return sum / Math.max(1, pixels.length);
    }

    static float quantile(int[] pixels, double share, IntToDoubleFunction value) {
        return Quantiles.of(
                of(new Shape(Math.max(1, pixels.length)), i -> i < pixels.length ? value.applyAsDouble(pixels[i]) : 0)
                        .values,
                share);
    }

    /** A copy with the other pixels interpolated from the known ones. */
    static Raster filled(Raster field, Mask known) {
        return Diffusion.fill(new Sample(field, known));
    }

    /** The squared gradient, by central differences. */
    static Raster squaredSlope(Raster field) {
        float[] difference = {-0.5f, 0, 0.5f};
        float[] x = Filters.convolve(field, 0, difference, 1, Edge.MIRROR).values;
        float[] y = Filters.convolve(field, 1, difference, 1, Edge.MIRROR).values;
        return of(field.shape, i -> x[i] * x[i] + y[i] * y[i]);
    }
}
