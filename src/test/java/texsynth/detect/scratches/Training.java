package texsynth.detect.scratches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Fits the rows of a {@link ScratchClassifier} to examples. Several small perceptrons each minimize the weighted cross
 * entropy by Adam with decoupled weight decay; side by side they are one perceptron, whose log odds are their mean.
 */
final class Training {
    private static final int MEMBERS = 4;
    private static final int UNITS = 48;
    private static final int BATCH = 128;
    private static final float RATE = 0.006f;
    private static final float DECAY = 0.03f;
    /** Noise on the standardized traits, which keeps the fit from leaning on fine distinctions. */
    private static final float JITTER = 0.13f;
    /** Lines of the specimen abound. One that is plainly none is learned from only so often, and then counts more. */
    private static final int THINNING = 12;

    private static final float PLAINLY_NONE = -6;

    private final List<Example> examples;
    private final int count;
    private final float[] lowest;
    private final float[] highest;
    private final float[] means;
    private final float[] deviations;
    private final float[][] inputs;

    private Training(List<Example> examples) {
        this.examples = examples;
        count = examples.get(0).traits().length;
        lowest = new float[count];
        highest = new float[count];
        means = new float[count];
        deviations = new float[count];
        inputs = new float[examples.size()][count];
        float[] column = new float[inputs.length];
        for (int i = 0; i < count; i++) {
            for (int e = 0; e < column.length; e++) {
                column[e] = examples.get(e).traits()[i];
            }
            lowest[i] = Quantiles.of(column, 0.0002);
            highest[i] = Quantiles.of(column, 0.9998);
            for (int e = 0; e < column.length; e++) {
                column[e] = Math.max(lowest[i], Math.min(highest[i], column[e]));
            }
            means[i] = Mean.of(column).get();
            deviations[i] = Mean.of(column).deviation() + 1e-3f;
            for (int e = 0; e < column.length; e++) {
                inputs[e][i] = (column[e] - means[i]) / deviations[i];
            }
        }
    }

    static float[][] fit(List<Example> examples, int epochs, Rng random, Job job) {
        Training training = new Training(examples);
        float[][][] members = new float[MEMBERS][][];
        job.forEach(MEMBERS, m -> members[m] = training.new Member(random.fork(m)).fit(epochs));
        return training.merged(members);
    }

    /** The members as one, for traits as they come. */
    private float[][] merged(float[][][] members) {
        float[] biases = new float[MEMBERS * UNITS];
        float[][] outputs = new float[biases.length][1];
        float[] offset = new float[1];
        float[][] weights = new float[count][biases.length];
        for (int unit = 0; unit < biases.length; unit++) {
            float[][] member = members[unit / UNITS];
            biases[unit] = member[count][unit % UNITS];
            outputs[unit][0] = member[count + 1][unit % UNITS] / MEMBERS;
            offset[0] += member[count + 2][unit % UNITS] / MEMBERS;
            for (int i = 0; i < count; i++) {
                weights[i][unit] = member[i][unit % UNITS] / deviations[i];
                biases[unit] -= weights[i][unit] * means[i];
            }
        }
        List<float[]> rows = new ArrayList<>(List.of(lowest, highest));
        rows.addAll(Arrays.asList(weights));
        rows.add(biases);
        rows.addAll(Arrays.asList(outputs));
        rows.add(offset);
        return rows.toArray(float[][]::new);
    }

    /** One perceptron: a row of weights for each trait, then one each for the biases, outputs and offset. */
    private final class Member {
        private final float[][] rows = new float[count + 3][UNITS];
        private final float[][] gradient = new float[count + 3][UNITS];
        private final float[][] momentum = new float[count + 3][UNITS];
        private final float[][] energy = new float[count + 3][UNITS];
        private final float[] units = new float[UNITS];
        private final float[] input = new float[count];
        private final Rng random;

        Member(Rng random) {
            this.random = random;
            for (int i = 0; i < count + 2; i++) {
                for (int unit = 0; unit < UNITS; unit++) {
                    rows[i][unit] = (float) (random.nextGaussian() / Math.sqrt(count));
                    energy[i][unit] = 1;
                }
            }
        }

        float[][] fit(int epochs) {
            float[] lastOdds = new float[inputs.length];
            long draws = (long) epochs * inputs.length;
            int inBatch = 0;
            for (long draw = 0; draw < draws; draw++) {
                int e = random.nextInt(inputs.length);
                boolean plain = lastOdds[e] < PLAINLY_NONE && !examples.get(e).scratch();
                if (!plain || random.nextInt(THINNING) == 0) {
                    lastOdds[e] = learn(e, plain ? THINNING : 1);
                    if (++inBatch % BATCH == 0) {
                        step(RATE * (1 - (float) draw / draws));
                    }
                }
            }
            return rows;
        }

        /** Adds an example's gradient, and returns its log odds. */
        private float learn(int e, int times) {
            System.arraycopy(rows[count], 0, units, 0, UNITS);
            for (int i = 0; i < count; i++) {
                // Uniform noise spans the root of twelve standard deviations.
                input[i] = inputs[e][i] + JITTER * 3.46f * ((float) random.nextDouble() - 0.5f);
                Vectors.addScaled(units, rows[i], input[i]);
            }
            float odds = rows[count + 2][0];
            for (int unit = 0; unit < UNITS; unit++) {
                units[unit] = Math.max(0, units[unit]);
                odds += rows[count + 1][unit] * units[unit];
            }
            Example example = examples.get(e);
            float chance = (float) (1 / (1 + StrictMath.exp(-odds)));
            float error = times * example.weight() * (chance - (example.scratch() ? 1 : 0));
            gradient[count + 2][0] += error;
            Vectors.addScaled(gradient[count + 1], units, error);
            for (int unit = 0; unit < UNITS; unit++) {
                units[unit] = Math.signum(units[unit]) * rows[count + 1][unit];
            }
            for (int i = 0; i <= count; i++) {
                Vectors.addScaled(gradient[i], units, i < count ? error * input[i] : error);
            }
            return odds;
        }

        private void step(float rate) {
            for (int i = 0; i < rows.length; i++) {
                for (int unit = 0; unit < UNITS; unit++) {
                    // The tiny term keeps the averages of an idle unit from becoming subnormal, which is slow.
                    float slope = gradient[i][unit] + 1e-15f;
                    momentum[i][unit] += 0.1f * (slope - momentum[i][unit]);
                    energy[i][unit] += 0.005f * (slope * slope - energy[i][unit]);
                    float direction = momentum[i][unit] / ((float) Math.sqrt(energy[i][unit]) + 1e-4f);
                    rows[i][unit] -= rate * (direction + DECAY * rows[i][unit]);
                    gradient[i][unit] = 0;
                }
            }
        }
    }
}
