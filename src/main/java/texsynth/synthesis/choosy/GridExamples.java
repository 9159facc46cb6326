package texsynth.synthesis.choosy;

import texsynth.grid.Raster;
import texsynth.grid.Shape;

/** The neighborhoods of one level of a sample. Rotations other than quarter turns are interpolated bilinearly. */
final class GridExamples extends CenteredExamples {
    final Raster gaussian;
    final Stencil stencil;

    private final int width;

    GridExamples(Raster gaussian, Stencil stencil, int[] centers) {
        super(centers, gaussian.shape.count());
        this.gaussian = gaussian;
        this.stencil = stencil;
        width = gaussian.shape.size(0);
    }

    @Override
    public int rotations() {
        return stencil.rotations;
    }

    @Override
    public int length() {
        return stencil.xs.length * gaussian.channels;
    }

    @Override
    public void read(int vector, float[] into) {
        int rotation = vector % stencil.rotations;
        int center = pixel(vector);
        for (int i = 0, at = 0; i < stencil.xs.length; i++) {
            double x = stencil.turnedX(rotation, stencil.xs[i], stencil.ys[i]);
            double y = stencil.turnedY(rotation, stencil.xs[i], stencil.ys[i]);
            for (int c = 0; c < gaussian.channels; c++) {
                into[at++] = stencil.weights[i] * interpolate(gaussian, center, x, y, c);
            }
        }
    }

    int pixel(int vector) {
        return center(vector / stencil.rotations);
    }

    /** The pixel at the same place in the next finer level. */
    int finerPixel(int vector, Shape finer) {
        int pixel = pixel(vector);
        return 2 * (pixel / width * finer.size(0) + pixel % width);
    }

    /** The vector one step from a pixel, in a rotation's own directions; -1 if that is no example. */
    int vectorBeside(int pixel, int rotation, int x, int y) {
        int step = rotation == 0
                ? y * width + x
                : (int) (Math.rint(stencil.turnedY(rotation, x, y)) * width
                        + Math.rint(stencil.turnedX(rotation, x, y)));
        int example = exampleAt(pixel + step);
        return example < 0 ? -1 : example * stencil.rotations + rotation;
    }

    /** A channel's value at an offset from a pixel. Pixels of zero weight are not read. */
    static float interpolate(Raster raster, int pixel, double x, double y, int channel) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        int corner = pixel + top * raster.shape.size(0) + left;
        float upper = alongRow(raster, corner, (float) (x - left), channel);
        if (y == top) {
            return upper;
        }
        float lower = alongRow(raster, corner + raster.shape.size(0), (float) (x - left), channel);
        return upper + (float) (y - top) * (lower - upper);
    }

    private static float alongRow(Raster raster, int pixel, float share, int channel) {
        float value = raster.get(pixel, channel);
        return share == 0 ? value : value + share * (raster.get(pixel + 1, channel) - value);
    }
}
