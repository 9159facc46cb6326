package texsynth.destripe.plane;

import java.util.Arrays;

/** The range and the mean of each channel of a plane. */
public final class ChannelRanges {
    private static final int FEWEST_CLIPPED = 16;

    public final float[] lowest;
    public final float[] highest;
    public final float[] mean;
    /** The value that stands for no signal. */
    public final float black;

    private final long[] atLowest;
    private final long[] atHighest;
    private long known;

    public ChannelRanges(LayeredPlane plane) {
        int channels = plane.channels();
        lowest = new float[channels];
        highest = new float[channels];
        mean = new float[channels];
        atLowest = new long[channels];
        atHighest = new long[channels];
        black = plane.black();
        Arrays.fill(lowest, Float.POSITIVE_INFINITY);
        Arrays.fill(highest, Float.NEGATIVE_INFINITY);
        double[] sums = new double[channels];
        for (int y = 0; y < plane.shape().size(1); y++) {
            float[][] row = plane.read(0, y, plane.shape().size(0), 1);
            for (int c = 0; c < channels; c++) {
                sums[c] += add(row[c], c);
            }
        }
        for (int c = 0; c < channels; c++) {
            mean[c] = (float) (sums[c] / known);
        }
    }

    private double add(float[] row, int channel) {
        double sum = 0;
        for (float value : row) {
            if (!Float.isNaN(value)) {
                if (value <= lowest[channel]) {
                    atLowest[channel] = value < lowest[channel] ? 1 : atLowest[channel] + 1;
                    lowest[channel] = value;
                }
                if (value >= highest[channel]) {
                    atHighest[channel] = value > highest[channel] ? 1 : atHighest[channel] + 1;
                    highest[channel] = value;
                }
                sum += value;
                known += channel == 0 ? 1 : 0;
            }
        }
        return sum;
    }

    /** Whether a value is the lowest or the highest of a channel, and too common for that to be chance. */
    public boolean isClipped(int channel, float value) {
        return value == lowest[channel] && atLowest[channel] >= FEWEST_CLIPPED
                || value == highest[channel] && atHighest[channel] >= FEWEST_CLIPPED;
    }

    /** What to assume until the damage tells more: half way between adding and scaling, if a channel has a black. */
    public Response[] priors() {
        Response[] priors = new Response[mean.length];
        for (int c = 0; c < priors.length; c++) {
            float light = mean[c] - black;
            float slope = lowest[c] >= black && light > 0 ? 0.5f / light : 0;
            priors[c] = new Response(1, slope, mean[c], 1 / (mean[c] - lowest[c] + 1e-3f));
        }
        return priors;
    }
}
