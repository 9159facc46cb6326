package texsynth.grid;

import java.util.Arrays;

/** Histogram matching. */
public final class Histograms {
    private Histograms() {}

    /** Gives each channel of a raster the distribution that it has in a sample, keeping the pixels' ranks. */
    public static void match(Raster raster, Sample sample) {
        int[] usable = sample.usable.pixels();
        int count = raster.shape.count();
        float[] wanted = new float[usable.length];
        long[] ranked = new long[count];
        for (int c = 0; c < raster.channels; c++) {
            for (int i = 0; i < usable.length; i++) {
                wanted[i] = sample.raster.get(usable[i], c);
            }
            Arrays.sort(wanted);
            for (int pixel = 0; pixel < count; pixel++) {
                int bits = Float.floatToIntBits(raster.get(pixel, c));
                ranked[pixel] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | pixel;
            }
            Arrays.sort(ranked);
            // Equal values stay equal, or their places in the scan would show as a gradient.
            for (int start = 0, end = 0; start < count; start = end) {
                while (end < count && ranked[end] >> Integer.SIZE == ranked[start] >> Integer.SIZE) {
                    end++;
                }
                float value = wanted[(int) ((long) (start + end) * wanted.length / (2L * count))];
                for (int i = start; i < end; i++) {
                    raster.set((int) ranked[i], c, value);
                }
            }
        }
    }
}
