package texsynth.search;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.Vectors;
import texsynth.grid.filter.Fft;

/**
 * The weighted mean squared difference between a masked template and every place in a square of an image, by Fourier
 * transforms: Nealen and Alexa's equation 2. The terms are one for each channel and one for the squares. They go in
 * pairs, since the real part of a complex correlation is the sum of two real ones. One instance serves one thread.
 */
public final class ErrorImages {
    /** Standardized values are clamped to this, or a hot pixel's rounding error would drown all other differences. */
    private static final float LIMIT = 30;

    private final int side;
    private final float[] weights;
    private final Fft[] template;
    private final Fft sum;
    private float templateSquares;

    /** The transforms of one square of an image. Threads can share it. */
    public static final class Spectrum {
        private final Fft[] pairs;

        private Spectrum(Fft[] pairs) {
            this.pairs = pairs;
        }
    }

    /** @param side the square's side, a power of two */
    public ErrorImages(int side, float[] channelWeights) {
        this.side = side;
        weights = channelWeights.clone();
        template = blankPairs();
        sum = new Fft(side);
    }

    /** The memory that a spectrum takes. */
    public static double bytes(int side, int channels) {
        return 2.0 * Float.BYTES * side * side * (channels / 2 + 1);
    }

    /** Transforms the square with this corner. It may reach beyond the image's right and lower edge. */
    public Spectrum transform(Raster image, int left, int top) {
        Fft[] pairs = blankPairs();
        int width = Math.min(side, image.shape.size(0) - left);
        for (int y = 0; y < Math.min(side, image.shape.size(1) - top); y++) {
            for (int x = 0, pixel = image.shape.index(left, top + y); x < width; x++, pixel++) {
                for (int c = 0; c < weights.length; c++) {
                    float value = clamped(image.get(pixel, c));
                    term(pairs, c)[y][x] = value;
                    term(pairs, weights.length)[y][x] += weights[c] * value * value;
                }
            }
        }
        for (Fft pair : pairs) {
            pair.forward(width);
        }
        return new Spectrum(pairs);
    }

    /** Sets the template: some pixels of a raster, as rows of this width, with -1 where nothing must match. */
    public void setTemplate(Raster raster, int[] pixels, int width) {
        int support = 0;
        for (int pixel : pixels) {
            support += pixel < 0 ? 0 : 1;
        }
        for (Fft pair : template) {
            pair.clear();
        }
        float scale = 1f / Math.max(1, support) / side / side;
        double squares = 0;
        for (int i = 0; i < pixels.length; i++) {
            for (int c = 0; pixels[i] >= 0 && c < weights.length; c++) {
                float value = clamped(raster.get(pixels[i], c));
                term(template, c)[i / width][i % width] = -2 * weights[c] * value * scale;
                term(template, weights.length)[i / width][i % width] = scale;
                squares += weights[c] * value * value;
            }
        }
        templateSquares = (float) (squares / Math.max(1, support));
        for (Fft pair : template) {
            pair.forward(width);
        }
    }

    /** Writes the error for each place of the template's corner, by row and column. The square wraps. */
    public void compute(Spectrum image, float[][] errors) {
        sum.clear();
        for (int pair = 0; pair < template.length; pair++) {
            sum.addCorrelation(template[pair], image.pairs[pair]);
        }
        sum.inverse();
        for (int y = 0; y < side; y++) {
            Arrays.fill(errors[y], templateSquares);
            Vectors.addScaled(errors[y], sum.real[y], 1);
        }
    }

    private Fft[] blankPairs() {
        Fft[] pairs = new Fft[weights.length / 2 + 1];
        Arrays.setAll(pairs, pair -> new Fft(side));
        return pairs;
    }

    private static float[][] term(Fft[] pairs, int term) {
        return term % 2 == 0 ? pairs[term / 2].real : pairs[term / 2].imaginary;
    }

    private static float clamped(float value) {
        return Math.max(-LIMIT, Math.min(LIMIT, value));
    }
}
