package texsynth.surface.paint;

import java.util.Arrays;
import java.util.stream.IntStream;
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
        wanted = new float[gaussian.length / usable.length][faces.length];
        for (int c = 0; c < wanted.length; c++) {
            for (int i = 0; i < faces.length; i++) {
                wanted[c][i] = gaussian[faces[i] * wanted.length + c];
            }
            Arrays.sort(wanted[c]);
        }
    }

    /** Equal values share their middle rank, so that the faces' numbering leaves no trace. */
    void apply(float[] values, Job job) {
        int channels = wanted.length;
        int[] all = IntStream.range(0, values.length / channels).toArray();
        job.forEach(channels, c -> {
            float[] channel = new float[all.length];
            for (int face : all) {
                channel[face] = values[face * channels + c];
            }
            int[] order = Histograms.sortedBy(channel, all);
            for (int first = 0, end = 0; first < order.length; first = end) {
                do {
                    end++;
                } while (end < order.length && channel[order[end]] == channel[order[first]]);
                float value = wanted[c][(int) ((long) (first + end) * wanted[c].length / (2L * order.length))];
                for (int rank = first; rank < end; rank++) {
                    values[order[rank] * channels + c] = value;
                }
            }
        });
    }
}
