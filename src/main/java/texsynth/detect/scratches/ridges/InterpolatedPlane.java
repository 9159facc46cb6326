package texsynth.detect.scratches.ridges;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;

/** A plane's brightness at any position. It is NaN outside the plane and wherever an unusable pixel would count. */
public final class InterpolatedPlane {
    public final int width;
    public final int height;
    public final float[] values;

    public InterpolatedPlane(Raster raster) {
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

    /** Half the size, rounded up. Each pixel is the mean of the usable ones among its four. */
    public InterpolatedPlane halved() {
        Raster half = new Raster(new Shape((width + 1) / 2, (height + 1) / 2), 1);
        for (int y = 0, i = 0; y < height; y += 2) {
            for (int x = 0; x < width; x += 2) {
                float sum = 0;
                int count = 0;
                for (int corner = 0; corner < 4; corner++) {
                    float value = nearest(x + corner % 2, y + corner / 2);
                    if (!Float.isNaN(value)) {
                        sum += value;
                        count++;
                    }
                }
                half.values[i++] = sum / count;
            }
        }
        return new InterpolatedPlane(half);
    }

    /** A copy of a rectangle. Where it juts out, the border's pixels are repeated. */
    public InterpolatedPlane window(int left, int top, Shape shape) {
        Raster part = new Raster(shape, 1);
        for (int y = 0, i = 0; y < shape.size(1); y++) {
            for (int x = 0; x < shape.size(0); x++) {
                part.values[i++] = nearest(left + x, top + y);
            }
        }
        return new InterpolatedPlane(part);
    }

    /** The pixel of the plane that lies nearest to this one. */
    float nearest(int x, int y) {
        return values[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    public float at(float x, float y) {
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
