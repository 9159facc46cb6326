package texsynth.detect.fixed;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;

/** One tile in several planes, in the image's own units. What is missing in a plane is interpolated. */
final class TileSeries {
    /** This share of the mean is added before the logarithm, which would magnify the noise of black areas. */
    private static final double STRAY_LIGHT = 0.2;

    final Shape shape;
    final List<Raster> frames = new ArrayList<>();

    private final Box box;
    private final byte[] timesSeen;

    TileSeries(Box box) {
        this.box = box;
        shape = box.shape;
        timesSeen = new byte[shape.count()];
    }

    void add(ImageView plane, PixelSet excluded, Job job) {
        Mask usable = PixelSet.outside(box, excluded);
        Raster frame = new Raster(shape, plane.channels());
        for (int c = 0; c < frame.channels; c++) {
            double[] values = plane.read(c, box, job);
            for (int pixel = 0; pixel < values.length; pixel++) {
                usable.marked[pixel] &= Float.isFinite((float) values[pixel]);
                frame.set(pixel, c, usable.marked[pixel] ? (float) values[pixel] : 0);
            }
        }
        int[] seen = usable.pixels();
        if (seen.length > 0) {
            Diffusion.fill(frame, usable);
            frames.add(frame);
            for (int pixel : seen) {
                timesSeen[pixel]++;
            }
        }
    }

    /** The pixels that most frames show. */
    Mask usable() {
        return Mask.where(shape, pixel -> 2 * timesSeen[pixel] > frames.size());
    }

    /** Each pixel's median, in which what moves has faded. */
    Raster median() {
        Raster median = new Raster(shape, frames.get(0).channels);
        float[][] arrays = frames.stream().map(frame -> frame.values).toArray(float[][]::new);
        float[] series = new float[arrays.length];
        for (int i = 0; i < median.values.length; i++) {
            for (int k = 0; k < series.length; k++) {
                series[k] = arrays[k][i];
            }
            median.values[i] = Quantiles.select(series, series.length, series.length / 2);
        }
        return median;
    }

    /**
     * Replaces the channels of each frame by the logarithm of their sum, less its median. A shadow then has one depth
     * over any scene, and a flicker of the light drops out. Values that can be negative are no light, and stay linear.
     */
    void toBrightness() {
        frames.replaceAll(frame -> new Raster(shape, 1, frame.channelSums()));
        float lowest = Float.POSITIVE_INFINITY;
        double mean = 0;
        for (Raster frame : frames) {
            for (float value : frame.values) {
                lowest = value < lowest ? value : lowest;
                mean += value;
            }
        }
        double stray = STRAY_LIGHT * mean / frames.size() / shape.count();
        for (Raster frame : frames) {
            for (int pixel = 0; pixel < frame.values.length && lowest + stray > 0; pixel++) {
                frame.values[pixel] = (float) StrictMath.log(frame.values[pixel] + stray);
            }
            float level = Quantiles.median(frame.values);
            for (int pixel = 0; pixel < frame.values.length; pixel++) {
                frame.values[pixel] -= level;
            }
        }
    }
}
