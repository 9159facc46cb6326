package texsynth.destripe.lines;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.grid.statistics.Quantiles;

/**
 * A random offset or gain on every line. Its spectrum is white, so the finest changes from line to line tell its power
 * at all frequencies. What exceeds that is specimen, and a Wiener filter in short windows leaves it.
 */
final class RandomOffsets {
    /** The finest changes must be this many times their own error. Clean images reach two. */
    private static final double LEAST_EVIDENCE = 2.5;
    /** In spreads of the image. Anything less is rounding. */
    private static final float FAINTEST = 1e-4f;
    /** Slower changes than a blur of so many lines leaves are the specimen's. */
    private static final double SLOWEST = 16;

    private static final int WINDOW = 128;
    private static final int HOP = WINDOW / 4;
    /** How many times its mean a power may be by chance. */
    private static final float CHANCE = 3;

    private RandomOffsets() {}

    /** Each line's offset; all zero if the lines have none. */
    static float[] of(LineSteps steps, DamageCriteria criteria) {
        float[] offsets = new float[steps.levels.length];
        float total = whiteSpread(steps.levels);
        float chance = whiteSpread(steps.errors);
        if (total > Math.max(2, LEAST_EVIDENCE * criteria.factor) * chance && total > FAINTEST && !steps.isEnlarged()) {
            float[] levels = Series.detail(steps.levels, SLOWEST);
            float[] errors = Series.detail(steps.errors, SLOWEST);
            for (int start = HOP - WINDOW; start < offsets.length; start += HOP) {
                double[][] spectrum = spectrumOf(levels, start);
                shrink(
                        spectrum,
                        spectrumOf(errors, start),
                        (total * total - chance * chance),
                        inside(start, offsets),
                        criteria);
                FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
                for (int i = Math.max(0, -start); i < Math.min(WINDOW, offsets.length - start); i++) {
                    offsets[start + i] += (float) (spectrum[0][i] * window(i) * 2 * HOP / WINDOW);
                }
            }
        }
        return offsets;
    }

    /** The standard deviation of white noise with the same sixth differences, which smooth structure hardly has. */
    private static float whiteSpread(float[] values) {
        float[] differences = values;
        for (int order = 0; order < 6; order++) {
            differences = Series.differences(differences);
        }
        // The squares of the sixth row of Pascal's triangle add up to 924.
        return Quantiles.spread(differences, 0) / (float) Math.sqrt(924);
    }

    private static double window(int i) {
        return StrictMath.sin(Math.PI * (i + 0.5) / WINDOW);
    }

    /** The energy of the part of a window that lies on the lines. */
    private static double inside(int start, float[] lines) {
        double energy = 0;
        for (int i = Math.max(0, -start); i < Math.min(WINDOW, lines.length - start); i++) {
            energy += window(i) * window(i);
        }
        return energy;
    }

    private static double[][] spectrumOf(float[] values, int start) {
        double[][] spectrum = new double[2][WINDOW];
        for (int i = Math.max(0, -start); i < Math.min(WINDOW, values.length - start); i++) {
            spectrum[0][i] = window(i) * values[start + i];
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        return spectrum;
    }

    private static void shrink(
            double[][] spectrum, double[][] errors, float variance, double energy, DamageCriteria criteria) {
        float[] power = Series.smoothed(powerOf(spectrum), 1);
        float[] error = Series.smoothed(powerOf(errors), 2);
        for (int k = 0; k < WINDOW; k++) {
            double phase = 2 * Math.PI * Math.min(k, WINDOW - k) / WINDOW * SLOWEST;
            double passed = 1 - StrictMath.exp(-phase * phase / 2);
            double signal = variance * energy * passed * passed;
            double specimen = Math.max(CHANCE * error[k], power[k] - CHANCE * signal);
            double gain = signal / (signal + criteria.factor * specimen + Field.TINY);
            spectrum[0][k] *= gain;
            spectrum[1][k] *= gain;
        }
    }

    private static float[] powerOf(double[][] spectrum) {
        float[] power = new float[WINDOW];
        for (int k = 0; k < WINDOW; k++) {
            power[k] = (float) (spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k]);
        }
        return power;
    }
}
