package texsynth.grid.statistics;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;

/** Histogram matching. */
public final class Histograms {
    private Histograms() {}

    /** Gives each channel of a raster the distribution that it has in a sample, keeping the pixels' ranks. */
    public static void match(Raster raster, Sample sample) {
        int[] all = Mask.full(raster.shape).pixels();
        for (int c = 0; c < raster.channels; c++) {
            int[] wanted = sortedBy(sample.raster.channel(c), sample.usable.pixels());
            float[] values = raster.channel(c);
            int[] ranked = sortedBy(values, all);
            // Equal values stay equal, or their places in the scan would show as a gradient.
            for (int start = 0, end = 0; start < all.length; start = end) {
                while (end < all.length && values[ranked[end]] == values[ranked[start]]) {
                    end++;
                }
                float value =
                        sample.raster.get(wanted[(int) (((long) start + end) * wanted.length / (2L * all.length))], c);
                for (int i = start; i < end; i++) {
                    raster.set(ranked[i], c, value);
                }
            }
        }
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
