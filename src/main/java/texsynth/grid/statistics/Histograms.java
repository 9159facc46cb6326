package texsynth.grid.statistics;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;

/** Histogram matching by rank: a pixel takes the wanted distribution's value at its own quantile. */
public final class Histograms {
    private Histograms() {}

    /** Gives each channel of a raster the distribution that it has in a sample, keeping the pixels' ranks. */
    public static void match(Raster raster, Sample sample) {
        int[] usable = sample.usable.pixels();
        for (int c = 0; c < raster.channels; c++) {
            match(raster, c, sortedValues(sample.raster, c, usable));
        }
    }

    /**
     * Gives one channel the distribution of some values. Equal pixels share their middle rank, or their order in the
     * raster would show as a gradient.
     *
     * @param wanted in ascending order; one at least
     */
    public static void match(Raster raster, int channel, float[] wanted) {
        float[] values = raster.channel(channel);
        int[] ranked = sortedBy(values, Mask.full(raster.shape).pixels());
        for (int start = 0, end = 0; start < ranked.length; start = end) {
            do {
                end++;
            } while (end < ranked.length && values[ranked[end]] == values[ranked[start]]);
            float value = wanted[(int) (((long) start + end) * wanted.length / (2L * ranked.length))];
            for (int rank = start; rank < end; rank++) {
                raster.set(ranked[rank], channel, value);
            }
        }
    }

    /** One channel's values at some pixels, in ascending order. */
    public static float[] sortedValues(Raster raster, int channel, int[] pixels) {
        float[] sorted = new float[pixels.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = raster.get(pixels[i], channel);
        }
        Arrays.sort(sorted);
        return sorted;
    }

    /** The pixels in ascending order of their values, which are finite. */
    public static int[] sortedBy(float[] values, int[] pixels) {
        long[] keys = new long[pixels.length];
        for (int i = 0; i < keys.length; i++) {
            int bits = Float.floatToIntBits(values[pixels[i]]);
            keys[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | pixels[i];
        }
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        Arrays.setAll(sorted, i -> (int) keys[i]);
        return sorted;
    }
}
