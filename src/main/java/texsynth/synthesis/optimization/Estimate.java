package texsynth.synthesis.optimization;

import texsynth.grid.Mask;
import texsynth.grid.Raster;

/** One level's image as it stands, with its guides as further channels, and how far each pixel can be trusted. */
public final class Estimate {
    public final Raster raster;
    /** The channels that are made; the guides follow them. */
    public final int channels;

    public final Mask known;
    /** A pixel's weight in comparisons: 1 if it is known, and 0 until it has a value. */
    final float[] confidence;

    Estimate(Target target) {
        raster = target.given.raster.joined(target.guides);
        channels = target.given.raster.channels;
        known = target.given.usable;
        confidence = known.indicator().values;
    }

    /** Gives a pixel the made channels of another raster's. */
    void copy(int pixel, Raster from, int source) {
        System.arraycopy(from.values, source * from.channels, raster.values, pixel * raster.channels, channels);
    }
}
