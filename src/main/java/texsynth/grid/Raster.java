package texsynth.grid;

/** Float values on a grid. A pixel's channels lie side by side, so a row of a window is one run of floats. */
public final class Raster {
    public final Shape shape;
    public final int channels;
    public final float[] values;

    public Raster(Shape shape, int channels) {
        this(shape, channels, new float[Math.multiplyExact(shape.count(), channels)]);
    }

    public Raster(Shape shape, int channels, float[] values) {
        this.shape = shape;
        this.channels = channels;
        this.values = values;
    }

    public float get(int pixel, int channel) {
        return values[pixel * channels + channel];
    }

    public void set(int pixel, int channel, float value) {
        values[pixel * channels + channel] = value;
    }

    /** Copies all channels of one pixel from a raster with as many. */
    public void copyPixel(int pixel, Raster from, int source) {
        for (int c = 0; c < channels; c++) {
            values[pixel * channels + c] = from.values[source * channels + c];
        }
    }

    /** A copy of one channel. */
    public float[] channel(int channel) {
        float[] plane = new float[shape.count()];
        for (int pixel = 0; pixel < plane.length; pixel++) {
            plane[pixel] = values[pixel * channels + channel];
        }
        return plane;
    }

    /** For each pixel, the sum of its channels. */
    public float[] channelSums() {
        float[] sums = new float[shape.count()];
        for (int c = 0; c < channels; c++) {
            Vectors.addScaled(sums, channel(c), 1);
        }
        return sums;
    }

    /** A new raster of {@code this + weight * other}. */
    public Raster plus(Raster other, float weight) {
        Raster sum = copy();
        Vectors.addScaled(sum.values, other.values, weight);
        return sum;
    }

    /** A new raster with this one's channels, and then another's. */
    public Raster joined(Raster other) {
        Raster both = new Raster(shape, channels + other.channels);
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            System.arraycopy(values, pixel * channels, both.values, pixel * both.channels, channels);
            System.arraycopy(
                    other.values,
                    pixel * other.channels,
                    both.values,
                    pixel * both.channels + channels,
                    other.channels);
        }
        return both;
    }

    public Raster copy() {
        return new Raster(shape, channels, values.clone());
    }
}
