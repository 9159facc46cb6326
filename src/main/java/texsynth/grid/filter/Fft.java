package texsynth.grid.filter;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A plane of complex floats, and its Fourier transform in place. Butterflies join whole rows, which HotSpot vectorizes.
 * A spectrum is left transposed and in digit-reversed order, since products do not depend on the order; see
 * {@link #frequency}.
 */
public final class Fft {
    private static final float SINE_OF_A_THIRD = (float) Math.sqrt(0.75);

    public final float[][] real;
    public final float[][] imaginary;
    public final int side;

    private final float[] cosines;
    private final float[] sines;

    /** @param side a product of twos and threes */
    public Fft(int side) {
        this.side = side;
        real = new float[side][side];
        imaginary = new float[side][side];
        cosines = new float[side];
        sines = new float[side];
        for (int k = 0; k < side; k++) {
            cosines[k] = (float) StrictMath.cos(2 * Math.PI * k / side);
            sines[k] = (float) StrictMath.sin(2 * Math.PI * k / side);
        }
    }

    /** The least side, no less than this one, that transforms quickly. */
    public static int sideFrom(int least) {
        int best = Integer.MAX_VALUE;
        for (int threes = 1; threes <= 27; threes *= 3) {
            int side = 2 * threes;
            while (side < least) {
                side *= 2;
            }
            best = Math.min(best, side);
        }
        return best;
    }

    /**
     * The cycles per side, from {@code -side / 2} on, that a spectrum holds at an index. Its first index belongs to
     * the plane's x, and its second to y.
     */
    public static int frequency(int index, int side) {
        int cycles = 0;
        for (int rows = side, rest = index, unit = 1; rows > 1; ) {
            int radix = rows % 3 == 0 ? 3 : 2;
            rows /= radix;
            cycles += rest / rows * unit;
            rest %= rows;
            unit *= radix;
        }
        return 2 * cycles < side ? cycles : cycles - side;
    }

    /** For each index of a spectrum, the index of another frequency, given in cycles per side. */
    public static int[] indices(int side, IntUnaryOperator other) {
        int[] indexOf = new int[side];
        for (int index = 0; index < side; index++) {
            indexOf[Math.floorMod(frequency(index, side), side)] = index;
        }
        int[] indices = new int[side];
        Arrays.setAll(indices, index -> indexOf[Math.floorMod(other.applyAsInt(frequency(index, side)), side)]);
        return indices;
    }

    public void clear() {
        for (int y = 0; y < side; y++) {
            Arrays.fill(real[y], 0);
            Arrays.fill(imaginary[y], 0);
        }
    }

    /** Transforms a plane that is zero beyond its first {@code columns}. */
    public void forward(int columns) {
        forwardColumns(0, side, columns);
        transpose(real, columns);
        transpose(imaginary, columns);
        forwardColumns(0, side, side);
    }

    /** Undoes {@link #forward}, but for a factor of the side squared. */
    public void inverse() {
        inverseColumns(0, side);
        transpose(real, side);
        transpose(imaginary, side);
        inverseColumns(0, side);
    }

    /** Adds the spectrum of the correlation of a kernel with an image. */
    public void addCorrelation(Fft kernel, Fft image) {
        for (int y = 0; y < side; y++) {
            addProducts(real[y], kernel.real[y], image.real[y], kernel.imaginary[y], image.imaginary[y], 1);
            addProducts(imaginary[y], kernel.real[y], image.imaginary[y], kernel.imaginary[y], image.real[y], -1);
        }
    }

    private static void addProducts(float[] sum, float[] a, float[] b, float[] c, float[] d, float sign) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += a[x] * b[x] + sign * c[x] * d[x];
        }
    }

    private void forwardColumns(int first, int rows, int columns) {
        if (rows % 3 == 0) {
            forwardThirds(first, rows / 3, columns);
            return;
        }
        int half = rows / 2;
        for (int k = 0; k < half; k++) {
            butterfly(real[first + k], real[first + half + k], columns);
            butterfly(imaginary[first + k], imaginary[first + half + k], columns);
            twiddle(first + half + k, k * (side / rows), -1, columns);
        }
        if (half > 1) {
            forwardColumns(first, half, columns);
            forwardColumns(first + half, half, columns);
        }
    }

    private void inverseColumns(int first, int rows) {
        if (rows % 3 == 0) {
            inverseThirds(first, rows / 3);
            return;
        }
        int half = rows / 2;
        if (half > 1) {
            inverseColumns(first, half);
            inverseColumns(first + half, half);
        }
        for (int k = 0; k < half; k++) {
            twiddle(first + half + k, k * (side / rows), 1, side);
            butterfly(real[first + k], real[first + half + k], side);
            butterfly(imaginary[first + k], imaginary[first + half + k], side);
        }
    }

    private void forwardThirds(int first, int third, int columns) {
        for (int k = 0; k < third; k++) {
            joinThirds(first + k, first + k + third, first + k + 2 * third, columns);
            twiddle(first + k + third, k * (side / third / 3), -1, columns);
            twiddle(first + k + 2 * third, 2 * k * (side / third / 3), -1, columns);
        }
        for (int part = 0; part < 3 && third > 1; part++) {
            forwardColumns(first + part * third, third, columns);
        }
    }

    private void inverseThirds(int first, int third) {
        for (int part = 0; part < 3 && third > 1; part++) {
            inverseColumns(first + part * third, third);
        }
        for (int k = 0; k < third; k++) {
            twiddle(first + k + third, k * (side / third / 3), 1, side);
            twiddle(first + k + 2 * third, 2 * k * (side / third / 3), 1, side);
            // The inverse transform of three values is the forward one with the last two exchanged.
            joinThirds(first + k, first + k + third, first + k + 2 * third, side);
            exchange(real, first + k + third, first + k + 2 * third);
            exchange(imaginary, first + k + third, first + k + 2 * third);
        }
    }

    /** The transform of three rows, in loops that are short enough to be vectorized. */
    private void joinThirds(int a, int b, int c, int columns) {
        sumAndDifference(real[a], real[b], real[c], columns);
        sumAndDifference(imaginary[a], imaginary[b], imaginary[c], columns);
        butterfly(real[b], imaginary[c], columns);
        butterfly(imaginary[b], real[c], columns);
        // Each result lies in the array that its second term came from.
        float[] realOfThird = imaginary[c];
        imaginary[c] = imaginary[b];
        imaginary[b] = real[c];
        real[c] = realOfThird;
    }

    private static void sumAndDifference(float[] a, float[] b, float[] c, int columns) {
        for (int x = 0; x < columns; x++) {
            float first = a[x];
            float sum = b[x] + c[x];
            float difference = b[x] - c[x];
            a[x] = first + sum;
            b[x] = first - 0.5f * sum;
            c[x] = SINE_OF_A_THIRD * difference;
        }
    }

    private static void exchange(float[][] rows, int a, int b) {
        float[] row = rows[a];
        rows[a] = rows[b];
        rows[b] = row;
    }

    private static void butterfly(float[] upper, float[] lower, int columns) {
        for (int x = 0; x < columns; x++) {
            float a = upper[x];
            float b = lower[x];
            upper[x] = a + b;
            lower[x] = a - b;
        }
    }

    private void twiddle(int row, int angle, int direction, int columns) {
        if (angle != 0) {
            multiply(real[row], imaginary[row], cosines[angle], direction * sines[angle], columns);
        }
    }

    private static void multiply(float[] re, float[] im, float cosine, float sine, int columns) {
        for (int x = 0; x < columns; x++) {
            float a = re[x];
            float b = im[x];
            re[x] = a * cosine - b * sine;
            im[x] = a * sine + b * cosine;
        }
    }

    private void transpose(float[][] plane, int columns) {
        for (int y = 0; y < columns; y++) {
            float[] row = plane[y];
            for (int x = y + 1; x < side; x++) {
                float value = row[x];
                row[x] = plane[x][y];
                plane[x][y] = value;
            }
        }
    }
}
