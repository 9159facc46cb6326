package texsynth.detect.spots;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;

/**
 * Finds single hot and dead pixels, also on the steep flank of a bright object. Such a pixel departs from the mean of
 * its two neighbors in all four directions, while those neighbors line up among themselves. Around a point that the
 * optics imaged they do not, since it spills into the nearer ones.
 */
final class BadPixels {
    /** At the middle sensitivity: a pixel's departure over the bends around it. */
    private static final float LEAST_CONTRAST = 12;

    /** Less is asked of a pixel at the end of the range, and least at the dark end: optics make no black points. */
    private static final float LEAST_IF_SATURATED = 6;

    private static final float LEAST_IF_BLACK = 2.8f;

    /** The departure over the median bend of the whole channel; about seven standard deviations of white noise. */
    private static final float LEAST_OVER_NOISE = 8;

    /** Bright objects are noisier than the rest: by up to this share of their height over the median, which is 0. */
    static final float SHOT_NOISE = 0.2f;

    /** In standard deviations of the channel. Keeps rounding in noise-free images from counting. */
    private static final float LEAST_NOISE = 0.02f;

    /** As a share of its departure, a pixel this near the end of the range lies at it. */
    private static final float AT_END = 0.02f;

    /** Where a larger share of the pixels nearly qualify, the image is grainy, and more is asked. */
    private static final double FEW = 2e-4;

    /** By no more than this, since bad pixels that lie close together make near misses of each other. */
    private static final double MOST_RAISE = 2;

    /** In a smaller area, a few near misses say nothing about the image. */
    private static final int SMALLEST_CENSUS = 256 * 256;

    private static final float NEAR_MISS = 0.6f;
    private static final int PROBES = 4096;
    private static final int REACH = 2;

    private final float[] values;
    private final int width;
    private final int[] directions;
    private final float lowest;
    private final float highest;
    private final float noise;

    private BadPixels(Sample plane, int channel, float lowest, float highest) {
        values = plane.raster.channel(channel);
        for (int pixel : plane.usable.inverted().pixels()) {
            values[pixel] = Float.NaN;
        }
        width = plane.shape().size(0);
        directions = new int[] {1, width, width + 1, width - 1};
        this.lowest = lowest;
        // Some pixel is always the brightest; a level of saturation is one that several share.
        this.highest = IntStream.range(0, values.length)
                                .filter(i -> values[i] == highest)
                                .count()
                        > 1
                ? highest
                : Float.POSITIVE_INFINITY;
        int[] probes = Sampling.stratified(Math.max(0, values.length - 2), PROBES);
        float[] bends = new float[probes.length];
        for (int i = 0; i < bends.length; i++) {
            bends[i] = Math.abs(bend(probes[i] + 1, 1));
        }
        noise = Math.max(LEAST_NOISE, Quantiles.median(bends));
    }

    /**
     * Marks the bad pixels of one channel, but none within two pixels of the border or of an unusable one.
     *
     * @param range the lowest and the highest value in the whole channel, of which the sample may be a part
     */
    static void mark(Sample plane, int channel, float[] range, double sensitivity, Mask found) {
        BadPixels pixels = new BadPixels(plane, channel, range[0], range[1]);
        float[] scores = new float[pixels.values.length];
        int[] nearMisses = new int[2];
        for (int y = REACH; y < plane.shape().size(1) - REACH; y++) {
            for (int at = y * pixels.width + REACH; at < (y + 1) * pixels.width - REACH; at++) {
                scores[at] = pixels.score(at);
                float size = Math.abs(scores[at]);
                nearMisses[scores[at] > 0 ? 1 : 0] += size >= NEAR_MISS && size < 1 ? 1 : 0;
            }
        }
        double strictness = StrictMath.pow(2, 1 - sensitivity / 50);
        double few = FEW * Math.max(scores.length, SMALLEST_CENSUS);
        double[] least = Arrays.stream(nearMisses)
                .mapToDouble(count -> strictness * Math.max(1, Math.min(MOST_RAISE, Math.sqrt(count / few))))
                .toArray();
        for (int at = 0; at < scores.length; at++) {
            found.marked[at] |= scores[at] <= -least[0] || scores[at] >= least[1];
        }
    }

    /** A pixel's departure over what is asked of it; negative for a dark one. */
    private float score(int at) {
        float departure = departure(at);
        float size = Math.abs(departure);
        if (2 * size < LEAST_OVER_NOISE * noise || size < SHOT_NOISE * (values[at] - departure)) {
            return 0;
        }
        float contrast;
        if (departure < 0 && values[at] - lowest <= AT_END * size) {
            // On a curved flank, the bend along it is small, and the wider square is rough by itself.
            contrast = -meanBend(at) / (LEAST_IF_BLACK * innerRoughness(at));
        } else {
            boolean isSaturated = departure > 0 && highest - values[at] <= AT_END * size;
            float roughness = Math.max(innerRoughness(at), outerRoughness(at));
            contrast = size / ((isSaturated ? LEAST_IF_SATURATED : LEAST_CONTRAST) * roughness);
        }
        float score = Math.copySign(Math.min(contrast, size / (LEAST_OVER_NOISE * noise)), departure);
        return Float.isNaN(score) ? 0 : score;
    }

    /** The least of the four bends; 0 unless they agree in sign. */
    private float departure(int at) {
        float least = bend(at, 1);
        for (int i = 1; i < directions.length; i++) {
            float bend = bend(at, directions[i]);
            if (!(bend * least > 0)) {
                return 0;
            }
            least = Math.abs(bend) < Math.abs(least) ? bend : least;
        }
        return least;
    }

    private float meanBend(int at) {
        float sum = 0;
        for (int direction : directions) {
            sum += bend(at, direction);
        }
        return sum / directions.length;
    }

    /** The mean bend along the sides of the 3 x 3 square. */
    private float innerRoughness(int at) {
        float sum = 0;
        for (int side = -1; side <= 1; side += 2) {
            sum += Math.abs(bend(at + side * width, 1)) + Math.abs(bend(at + side, width));
        }
        return sum / 4;
    }

    /** The same for the 5 x 5 square. */
    private float outerRoughness(int at) {
        float sum = 0;
        for (int side = -REACH; side <= REACH; side += 2 * REACH) {
            for (int i = -1; i <= 1; i++) {
                sum += Math.abs(bend(at + side * width + i, 1)) + Math.abs(bend(at + side + i * width, width));
            }
        }
        return sum / 12;
    }

    /** How far a pixel lies above the mean of two opposite neighbors. */
    private float bend(int at, int step) {
        return values[at] - 0.5f * (values[at - step] + values[at + step]);
    }
}
