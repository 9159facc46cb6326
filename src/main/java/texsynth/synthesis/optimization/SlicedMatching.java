package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.List;
import texsynth.grid.Edge;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Moves the estimate's responses to random filters toward their distribution in the exemplars, and then matches the
 * histogram. The histogram alone lets objects merge into a few large ones; the responses also hold their outlines,
 * spacing and grain. This is a descent on the sliced Wasserstein distance between patches (Rabin and others).
 */
public final class SlicedMatching implements Schedule.Correction {
    private static final int RESPONSES_SAMPLED = 6000;
    /** A filter has this many weights, at random places in a window of this side. */
    private static final int TAPS = 8;

    private static final int SIDE = 5;
    /** For each round, from the finest level up. Coarse levels are cheap, and set the layout. */
    private static final int[] FILTERS = {4, 8, 40};

    /** The longest step that cannot diverge, for weights whose sizes sum to 1. */
    private static final float STEP = 2;

    private final Schedule.Correction histogram = new HistogramMatching();
    private final Rng random;

    public SlicedMatching(Rng random) {
        this.random = random;
    }

    @Override
    public void apply(Estimate estimate, List<NeighborField> fields, int level, Job job) {
        for (int c = 0; c < estimate.channels; c++) {
            float[] values = estimate.raster.channel(c);
            for (int i = 0; i < Schedule.at(FILTERS, level); i++) {
                job.checkCancelled();
                Sample exemplar = fields.get(i % fields.size()).exemplar.sample;
                Filter filter = new Filter(exemplar.shape(), random);
                float[] wanted = filter.responses(exemplar, c);
                if (wanted.length > 0) {
                    filter.match(values, estimate.raster.shape, wanted);
                }
            }
            for (int pixel = 0; pixel < values.length; pixel++) {
                estimate.raster.set(pixel, c, values[pixel]);
            }
        }
        histogram.apply(estimate, fields, level, job);
    }

    /** Its weights sum to 0, and their sizes to 1. */
    private static final class Filter {
        private final int[][] offsets = new int[TAPS][];
        private final float[] weights = new float[TAPS];

        Filter(Shape exemplar, Rng random) {
            float mean = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                offsets[tap] = Arrays.stream(exemplar.sizes())
                        .map(size -> random.nextInt(Math.min(SIDE, (size + 1) / 2)))
                        .toArray();
                weights[tap] = (float) random.nextGaussian();
                mean += weights[tap] / TAPS;
            }
            float sum = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                weights[tap] -= mean;
                sum += Math.abs(weights[tap]);
            }
            for (int tap = 0; tap < TAPS; tap++) {
                weights[tap] /= sum;
            }
        }

        /** At some of the places where it reads only usable pixels. */
        float[] responses(Sample sample, int channel) {
            int[] position = new int[sample.shape().axes()];
            float[] responses = new float[RESPONSES_SAMPLED];
            int count = 0;
            for (int pixel : Sampling.stratified(sample.shape().count(), RESPONSES_SAMPLED)) {
                sample.shape().locate(pixel, position);
                float sum = 0;
                for (int tap = 0; tap < TAPS; tap++) {
                    int other = sample.shape().indexInside(position, offsets[tap]);
                    boolean isUsable = other >= 0 && sample.usable.marked[other];
                    sum += isUsable ? weights[tap] * sample.raster.get(other, channel) : Float.NaN;
                }
                responses[count] = sum;
                count += Float.isNaN(sum) ? 0 : 1;
            }
            return Arrays.copyOf(responses, count);
        }

        void match(float[] values, Shape shape, float[] wanted) {
            float[] responses = new float[values.length];
            float[] shifted = new float[values.length];
            for (int tap = 0; tap < TAPS; tap++) {
                roll(values, shape, offsets[tap], 1, shifted);
                Vectors.addScaled(responses, shifted, weights[tap]);
            }
            int[] sampled = Sampling.stratified(values.length, RESPONSES_SAMPLED);
            float[] present = new float[sampled.length];
            for (int i = 0; i < present.length; i++) {
                present[i] = responses[sampled[i]];
            }
            QuantileMap map = new QuantileMap(present, wanted);
            for (int pixel = 0; pixel < values.length; pixel++) {
                responses[pixel] = map.apply(responses[pixel]) - responses[pixel];
            }
            for (int tap = 0; tap < TAPS; tap++) {
                roll(responses, shape, offsets[tap], -1, shifted);
                Vectors.addScaled(values, shifted, STEP * weights[tap]);
            }
        }

        /** Each pixel gets the value at an offset from it, on a torus. */
        private static void roll(float[] values, Shape shape, int[] offset, int sign, float[] rolled) {
            int width = shape.size(0);
            int[] step = Arrays.stream(offset).map(along -> sign * along).toArray();
            int[] position = new int[step.length];
            int cut = Math.floorMod(step[0], width);
            for (int row = 0; row < values.length; row += width) {
                int from = shape.index(shape.locate(row, position), step, Edge.WRAP);
                System.arraycopy(values, from, rolled, row, width - cut);
                System.arraycopy(values, from - cut, rolled, row + width - cut, cut);
            }
        }
    }
}
