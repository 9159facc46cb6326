package texsynth.destripe.rays;

import texsynth.destripe.plane.Field;
import texsynth.grid.filter.Fft;

/**
 * A second look in small windows, with the layer found so far as the pilot of an empirical Wiener filter. Scratches
 * swell, fade and bend; where the layer is strong, what is left at the same frequencies is more of it.
 */
final class LocalWiener {
    private static final int SIDE = 24;

    /** Each neighbor's weight in smoothing the two power spectra. */
    private static final float LAYER_SMOOTHING = 0.2f;

    private static final float REST_SMOOTHING = 0.3f;

    private final Fft transform = new Fft(SIDE);
    private final float[] window = new float[SIDE];
    /** For each index of the transform, that of the opposite frequency, and of the next higher and lower one. */
    private final int[] opposite = Fft.indices(SIDE, cycles -> -cycles);

    private final int[] higher = Fft.indices(SIDE, cycles -> cycles + 1);
    private final int[] lower = Fft.indices(SIDE, cycles -> cycles - 1);
    private final float[][] layerPower = new float[SIDE][SIDE];
    private final float[][] restPower = new float[SIDE][SIDE];
    private final float[][] scratch = new float[SIDE][SIDE];

    private LocalWiener() {
        for (int i = 0; i < SIDE; i++) {
            window[i] = (float) StrictMath.sin(Math.PI * (i + 0.5) / SIDE);
        }
    }

    /**
     * The part of the rest that belongs to the layer.
     *
     * @param strength how many times its pilot's power the layer is taken to have
     */
    static Field missedBy(Field layer, Field rest, float strength) {
        LocalWiener filter = new LocalWiener();
        Field missed = layer.constant(0);
        int step = SIDE / 2;
        for (int top = -step; top < layer.height; top += step) {
            for (int left = -step; left < layer.width; left += step) {
                filter.load(rest, layer, left, top);
                filter.shrink(strength);
                filter.addTo(missed, left, top);
            }
        }
        return missed;
    }

    /** Both planes are real, so one complex transform serves. */
    private void load(Field rest, Field layer, int left, int top) {
        transform.clear();
        for (int y = Math.max(0, -top); y < Math.min(SIDE, rest.height - top); y++) {
            float[] real = transform.real[y];
            float[] imaginary = transform.imaginary[y];
            int start = (top + y) * rest.width + left;
            for (int x = Math.max(0, -left); x < Math.min(SIDE, rest.width - left); x++) {
                real[x] = rest.values[start + x] * window[x] * window[y];
                imaginary[x] = layer.values[start + x] * window[x] * window[y];
            }
        }
        transform.forward(SIDE);
    }

    private void shrink(float strength) {
        for (int i = 0; i < SIDE; i++) {
            separate(i);
        }
        smooth(layerPower, LAYER_SMOOTHING);
        smooth(restPower, REST_SMOOTHING);
        for (int i = 0; i < SIDE; i++) {
            float[] layer = layerPower[i];
            float[] rest = restPower[i];
            float[] real = transform.real[i];
            float[] imaginary = transform.imaginary[i];
            for (int j = 0; j < SIDE; j++) {
                float gain = strength * layer[j] / (strength * layer[j] + rest[j] + Float.MIN_NORMAL);
                real[j] *= gain;
                imaginary[j] *= gain;
            }
        }
        transform.inverse();
    }

    private void separate(int i) {
        float[] real = transform.real[i];
        float[] imaginary = transform.imaginary[i];
        float[] mirroredReal = transform.real[opposite[i]];
        float[] mirroredImaginary = transform.imaginary[opposite[i]];
        for (int j = 0; j < SIDE; j++) {
            float a = mirroredReal[opposite[j]];
            float b = mirroredImaginary[opposite[j]];
            restPower[i][j] = (real[j] + a) * (real[j] + a) + (imaginary[j] - b) * (imaginary[j] - b);
            layerPower[i][j] = (real[j] - a) * (real[j] - a) + (imaginary[j] + b) * (imaginary[j] + b);
        }
    }

    /** Gives each frequency this share of each neighbor's power, along both axes. */
    private void smooth(float[][] power, float share) {
        for (int i = 0; i < SIDE; i++) {
            float[] row = power[i];
            float[] above = power[higher[i]];
            float[] below = power[lower[i]];
            float[] out = scratch[i];
            for (int j = 0; j < SIDE; j++) {
                out[j] = (1 - 2 * share) * row[j] + share * (above[j] + below[j]);
            }
        }
        for (int i = 0; i < SIDE; i++) {
            float[] row = scratch[i];
            float[] out = power[i];
            for (int j = 0; j < SIDE; j++) {
                out[j] = (1 - 2 * share) * row[j] + share * (row[higher[j]] + row[lower[j]]);
            }
        }
    }

    private void addTo(Field sum, int left, int top) {
        for (int y = Math.max(0, -top); y < Math.min(SIDE, sum.height - top); y++) {
            float[] real = transform.real[y];
            float weight = window[y] / (SIDE * SIDE);
            int start = (top + y) * sum.width + left;
            for (int x = Math.max(0, -left); x < Math.min(SIDE, sum.width - left); x++) {
                sum.values[start + x] += real[x] * window[x] * weight;
            }
        }
    }
}
