package texsynth.detect.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.detect.spots.Blob;
import texsynth.detect.spots.BlobScale;
import texsynth.detect.spots.StarShape;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.image.Scaling;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/**
 * Finds the shadows of dust in the optics: dark blobs of the median frame that nearly every frame shows, and under
 * which the frames differ no more than elsewhere. An object that is merely in about the same place each time, as a
 * centered one is, fails the last test.
 */
final class FixedDust {
    /** For shadows of up to about 100 pixels. */
    private static final int OCTAVES = 5;

    /** At the middle sensitivity; see {@link Blob}. */
    private static final double LEAST_PROMINENCE = 3;

    private static final double LEAST_CONTRAST = 6;
    private static final double LEAST_ENCLOSURE = 0.6;
    private static final double MOST_ASYMMETRY = 0.1;
    /** Above this prominence, more asymmetry is allowed. */
    private static final double PLAIN = 10;

    /** All but this share of the frames show at least so much of the median depth. */
    private static final double MOST_ABSENT = 0.15;

    private static final double LEAST_DEPTH = 0.3;
    /** The spread of the depth from frame to frame, over the depth. */
    private static final double MOST_VARIATION = 0.45;

    /** The quantile of the differences between frames that counts; a low one disregards what passes by. */
    private static final double CALM_PAIRS = 0.3;

    /** How many times more the frames may differ under a shadow than elsewhere; or else by this share of its depth. */
    private static final double MOST_UNREST = 1.5;

    private static final double MOST_FLICKER = 0.1;
    private static final int PROBES = 4096;

    private final TileSeries series;
    private final Raster median;
    private final double usualUnrest;

    private FixedDust(TileSeries series) {
        this.series = series;
        median = series.median();
        usualUnrest = unrest(Sampling.stratified(median.values.length, PROBES));
    }

    /** @param series has one channel */
    static List<StarShape> find(TileSeries series, double strictness, Job job) {
        FixedDust dust = new FixedDust(series);
        Mask usable = series.usable();
        double[] values = IntStream.range(0, usable.marked.length)
                .mapToDouble(pixel -> dust.median.values[pixel])
                .toArray();
        Scaling scaling = new Scaling(values, usable.pixels());
        Raster scaled = new Raster(series.shape, 1);
        for (int pixel = 0; pixel < values.length; pixel++) {
            scaled.values[pixel] = scaling.apply(values[pixel]);
        }
        List<StarShape> found = new ArrayList<>();
        for (Blob blob : BlobScale.blobs(new Sample(scaled, usable), OCTAVES, job)) {
            if (looksLikeDust(blob, strictness) && dust.staysPut(blob, blob.depth * scaling.spread)) {
                found.add(blob.outline);
            }
        }
        return found;
    }

    /** Whether a blob is as even and as plain as a shadow. The plainer it is, the more it may be disturbed. */
    private static boolean looksLikeDust(Blob blob, double strictness) {
        return blob.prominence >= strictness * LEAST_PROMINENCE
                && blob.contrast >= strictness * LEAST_CONTRAST
                && blob.enclosure >= LEAST_ENCLOSURE
                && strictness * blob.asymmetry <= MOST_ASYMMETRY * Math.max(1, blob.prominence / PLAIN);
    }

    private boolean staysPut(Blob blob, double depth) {
        float[] depths = new float[series.frames.size()];
        for (int k = 0; k < depths.length; k++) {
            float[] levels = blob.coreAndGround(series.frames.get(k), 0);
            depths[k] = levels[1] - levels[0];
        }
        return Quantiles.of(depths, MOST_ABSENT) >= LEAST_DEPTH * depth
                && Quantiles.spread(depths, Quantiles.median(depths)) <= MOST_VARIATION * depth
                && unrest(blob.outline.pixels(series.shape))
                        <= Math.max(MOST_UNREST * usualUnrest, MOST_FLICKER * depth);
    }

    /** How much a frame typically differs from another at these pixels, apart from an offset. */
    private double unrest(int[] pixels) {
        int count = series.frames.size();
        float[] deviations = new float[count * (count - 1) / 2];
        for (int one = 0, pair = 0; one < count; one++) {
            for (int other = 0; other < one; other++) {
                deviations[pair++] = deviation(series.frames.get(one).values, series.frames.get(other).values, pixels);
            }
        }
        return Quantiles.of(deviations, CALM_PAIRS);
    }

    private static float deviation(float[] one, float[] other, int[] pixels) {
        double sum = 0;
        double squares = 0;
        for (int pixel : pixels) {
            double difference = one[pixel] - other[pixel];
            sum += difference / pixels.length;
            squares += difference * difference / pixels.length;
        }
        return (float) Math.sqrt(Math.max(0, squares - sum * sum));
    }
}
