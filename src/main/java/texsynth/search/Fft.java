package texsynth.search;

import java.util.Arrays;

/**
 * A plane of complex floats, and its Fourier transform in place. Butterflies join whole rows, which HotSpot vectorizes.
 * A spectrum is left transposed and in bit-reversed order, since products do not depend on the order.
 */
final class Fft {
    final float[][] real;
    final float[][] imaginary;
    private final int side;
    private final float[] cosines;
    private final float[] sines;

    /** @param side a power of two */
    Fft(int side) {
        this.side = side;
        real = new float[side][side];
        imaginary = new float[side][side];
        cosines = new float[side / 2];
        sines = new float[side / 2];
        for (int k = 0; k < side / 2; k++) {
            cosines[k] = (float) StrictMath.cos(2 * Math.PI * k / side);
            sines[k] = (float) StrictMath.sin(2 * Math.PI * k / side);
        }
    }

    void clear() {
        for (int y = 0; y < side; y++) {
            Arrays.fill(real[y], 0);
            Arrays.fill(imaginary[y], 0);
        }
    }

    /** Transforms a plane that is zero beyond its first {@code columns}. */
    void forward(int columns) {
        forwardColumns(0, side, columns);
        transpose(real, columns);
        transpose(imaginary, columns);
        forwardColumns(0, side, side);
    }

    /** Undoes {@link #forward}, but for a factor of the side squared. */
    void inverse() {
        inverseColumns(0, side);
        transpose(real, side);
        transpose(imaginary, side);
        inverseColumns(0, side);
    }

    /** Adds the spectrum of the correlation of a kernel with an image. */
    void addCorrelation(Fft kernel, Fft image) {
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
        int half = rows / 2;
        for (int k = 0; k < half; k++) {
            butterfly(real[first + k], real[first + half + k], columns);
            butterfly(imaginary[first + k], imaginary[first + half + k], columns);
            turn(first + half + k, k * (side / rows), -1, columns);
        }
        if (half > 1) {
            forwardColumns(first, half, columns);
            forwardColumns(first + half, half, columns);
        }
    }

    private void inverseColumns(int first, int rows) {
        int half = rows / 2;
        if (half > 1) {
            inverseColumns(first, half);
            inverseColumns(first + half, half);
        }
        for (int k = 0; k < half; k++) {
            turn(first + half + k, k * (side / rows), 1, side);
            butterfly(real[first + k], real[first + half + k], side);
            butterfly(imaginary[first + k], imaginary[first + half + k], side);
        }
    }

    private static void butterfly(float[] upper, float[] lower, int columns) {
        for (int x = 0; x < columns; x++) {
            float a = upper[x];
            float b = lower[x];
            upper[x] = a + b;
            lower[x] = a - b;
        }
    }

    private void turn(int row, int angle, int direction, int columns) {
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
