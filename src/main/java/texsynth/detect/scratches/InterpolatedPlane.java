package texsynth.detect.scratches;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;

/** A plane's brightness at any position. It is NaN outside the plane and wherever an unusable pixel would count. */
final class InterpolatedPlane {
    final int width;
    final int height;
    final float[] values;

    private InterpolatedPlane(Raster raster) {
        width = raster.shape.size(0);
        height = raster.shape.size(1);
        values = raster.values;
    }

    /** The mean of a plane's channels. */
    static InterpolatedPlane of(Sample plane) {
        Raster mean = new Raster(plane.shape(), 1);
        int channels = plane.raster.channels;
        for (int pixel = 0; pixel < mean.values.length; pixel++) {
            float sum = 0;
            for (int c = 0; c < channels; c++) {
                sum += plane.raster.get(pixel, c);
            }
            mean.values[pixel] = plane.usable.marked[pixel] ? sum / channels : Float.NaN;
        }
        return new InterpolatedPlane(mean);
    }

    InterpolatedPlane blurred(double sigma) {
        return new InterpolatedPlane(
                Filters.blurPlanes(new Raster(new Shape(width, height), 1, values), sigma, Edge.MIRROR));
    }

    float at(float x, float y) {
        if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) {
            return Float.NaN;
        }
        int column = (int) x;
        int row = (int) y;
        int i = row * width + column;
        float right = x - column;
        float top = values[i] + right * (values[i + 1] - values[i]);
        float bottom = values[i + width] + right * (values[i + width + 1] - values[i + width]);
        return top + (y - row) * (bottom - top);
    }
}
