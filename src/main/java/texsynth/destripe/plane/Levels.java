package texsynth.destripe.plane;

import java.util.Arrays;

/** The range and the mean of each channel of a plane. */
public final class Levels {
    public final float[] lowest;
    public final float[] highest;
    public final float[] mean;
    /** The value that stands for no signal. */
    public final float black;

    private long known;

    public Levels(Plane plane) {
        int channels = plane.channels();
        lowest = new float[channels];
        highest = new float[channels];
        mean = new float[channels];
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
                lowest[channel] = value < lowest[channel] ? value : lowest[channel];
                highest[channel] = value > highest[channel] ? value : highest[channel];
                sum += value;
                known += channel == 0 ? 1 : 0;
            }
        }
        return sum;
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
