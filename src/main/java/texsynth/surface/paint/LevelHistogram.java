package texsynth.surface.paint;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Gives a level's guess the histogram of the sample's level before a pass. The penalty cannot do that alone: coarse
 * examples come from the sample's middle only, and at fine levels it is too late to move large areas.
 */
final class LevelHistogram {
    private static final int MOST_FACES = 1 << 16;

    /** The sorted values of each channel. */
    private final float[][] wanted;

    LevelHistogram(float[] gaussian, boolean[] usable, Rng random) {
        int[] faces = random.choose(
                IntStream.range(0, usable.length).filter(face -> usable[face]).toArray(), MOST_FACES);
        wanted = new float[gaussian.length / usable.length][];
        Raster level = asRaster(gaussian);
        Arrays.setAll(wanted, c -> Histograms.sortedValues(level, c, faces));
    }

    void apply(float[] values, Job job) {
        Raster level = asRaster(values);
        job.forEach(wanted.length, c -> Histograms.match(level, c, wanted[c]));
    }

    private Raster asRaster(float[] faceValues) {
        return new Raster(new Shape(faceValues.length / wanted.length), wanted.length, faceValues);
    }
}
