package texsynth.repair.restore;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;

/**
 * One plane of logarithms around a mark, and how much its specimen varies in each of the {@link Bands}: a Gaussian
 * scale mixture, as in Portilla et al., "Image denoising using scale mixtures of Gaussians in the wavelet domain"
 * (2003).
 */
final class Specimen {
    /** The variance of a pixel that was only interpolated: far more than any logarithm's. */
    private static final float UNKNOWN = 4;
    /** Keeps weights finite where an image is flat. */
    private static final float LEAST_VARIANCE = 1e-9f;
    /** In coefficients. */
    private static final double WINDOW = 1.2;
    /** The weight of the typical variance in a coefficient's, and that of the finer level's local one. */
    private static final double TYPICAL_SHARE = 0.05;

    private static final double FINER_SHARE = 0.4;

    private static final double ROUGH_SIGMA = 4;

    final Mark mark;
    /** Less their mean around the mark. */
    final Raster values;
    /** For each level, the variance that rounding and unknown pixels add to each coefficient. */
    final Raster[] noise;
    /** For each level, the mean variance around the mark. */
    final double[] variance;
    /** For each level, the local variance around the mark, continued under it. */
    final Raster[] continued;

    /** The geometric mean of the local variances, which a few objects do not raise. */
    private final double[] typical;

    /** @param rounding the variance of each pixel's rounding error */
    Specimen(Mark mark, Raster logs, Raster rounding) {
        this.mark = mark;
        double mean = Fields.mean(mark.outside.pixels(), i -> logs.values[i]);
        values = Fields.filled(Fields.of(mark.shape, i -> logs.values[i] - mean), mark.valid);
        noise = Bands.blurred(Fields.of(mark.shape, i -> mark.valid.marked[i] ? rounding.values[i] : 0), mark.levels);
        Raster[] unknown = Bands.blurred(mark.valid.inverted().indicator(), mark.levels);
        Raster[] around = Bands.of(Fields.filled(values, mark.outside), mark.levels);
        variance = new double[mark.levels];
        typical = new double[mark.levels];
        continued = new Raster[mark.levels];
        for (int level = 0; level < mark.levels; level++) {
            measure(level, around[level]);
            float[] share = unknown[level].values;
            float[] rounded = noise[level].values;
            noise[level] = Fields.of(
                    noise[level].shape,
                    i -> LEAST_VARIANCE + rounded[i] + UNKNOWN * share[i] * share[i] * share[i] * share[i]);
        }
    }

    private void measure(int level, Raster band) {
        float[] sound = mark.sound[level].values;
        float enough = 0.8f * Fields.quantile(Mask.full(band.shape).pixels(), 1, i -> sound[i]);
        Mask clear = Mask.where(band.shape, i -> sound[i] >= enough);
        Raster local =
                Filters.blurWithin(Fields.of(band.shape, i -> band.values[i] * band.values[i]), clear, 2 * WINDOW);
        int[] pixels = clear.pixels();
        // Not even white noise fades faster than by a quarter for each level.
        variance[level] = Math.max(
                level == 0 ? LEAST_VARIANCE : variance[level - 1] / 4, Fields.mean(pixels, i -> local.values[i]));
        double floor = variance[level] / 100;
        typical[level] = Math.max(
                level == 0 ? 0 : typical[level - 1] / 4,
                StrictMath.exp(Fields.mean(Fields.some(pixels), i -> StrictMath.log(local.values[i] + floor))));
        continued[level] = Fields.filled(local, clear);
    }

    /** The bands of what is left once a shadow is taken away. */
    Raster[] without(Raster shadow) {
        return Bands.of(values.plus(shadow, -1), mark.levels);
    }

    /** The negative log-likelihood of the specimen that a shadow leaves, but for a constant. */
    double surprise(Raster shadow) {
        double sum = 0;
        for (float weight : weights(shadow)) {
            sum -= StrictMath.log(weight) / 2;
        }
        return LayerRegression.INDEPENDENT_SHARE * sum;
    }

    /** All that is broad under the mark, and that the rim does not explain. */
    Raster roughShadow() {
        return Filters.blurPlanes(values.plus(Fields.filled(values, mark.outside), -1), ROUGH_SIGMA, Edge.MIRROR);
    }

    /** One over the variance of each touched coefficient: quiet places tell most about a shadow. */
    float[] weights(Raster shadow) {
        Raster[] bands = without(shadow);
        Raster[] weights = new Raster[bands.length];
        Raster[] energy = new Raster[bands.length];
        Arrays.setAll(energy, level -> Bands.energy(bands[level], WINDOW));
        Arrays.setAll(weights, level -> {
            float[] own = energy[level].values;
            float[] finer = level == 0 ? own : Bands.halved(energy[level - 1]).values;
            double growth = level == 0 ? 1 : typical[level] / typical[level - 1];
            return Fields.of(
                    bands[level].shape,
                    i -> 1
                            / (TYPICAL_SHARE * typical[level]
                                    + FINER_SHARE * growth * finer[i]
                                    + (1 - FINER_SHARE) * own[i]
                                    + noise[level].values[i]));
        });
        return mark.gather(weights);
    }
}
