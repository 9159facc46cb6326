package texsynth.detect.marks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import texsynth.detect.learn.Perceptron;
import texsynth.grid.Vectors;

/** Trains a perceptron on weighted cross-entropy, by backpropagation and the optimizer of Kingma and Ba. */
final class Adam {
    /** Features, whether they show damage, and how much that counts. */
    record Example(float[] features, boolean isDamaged, float weight) {}

    private static final int BATCH = 128;
    private static final double FIRST_RATE = 4e-3;

    private final Perceptron model = DamageModel.newRound();
    private final Perceptron gradient = DamageModel.newRound();
    private final Perceptron mean = DamageModel.newRound();
    private final Perceptron meanSquare = DamageModel.newRound();
    private final float[][] activations = newActivations();
    private final float[][] errors = newActivations();

    private Adam() {}

    static Perceptron train(List<Example> examples, int epochs, Random random) {
        Adam adam = new Adam();
        for (float[][] layer : adam.model.weights) {
            for (float[] row : layer) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = (float) (random.nextGaussian() / Math.sqrt(layer.length));
                }
            }
        }
        int steps = epochs * (examples.size() / BATCH);
        double loss = 0;
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < BATCH; i++) {
                loss += 1e-5 * (adam.backpropagate(examples.get(random.nextInt(examples.size()))) - loss);
            }
            adam.update((float) (FIRST_RATE * Math.min(step / 500.0, 1 - (double) step / steps)));
        }
        System.out.println("weighted error " + (float) loss);
        return adam.model;
    }

    /** The input's values, then each layer's. */
    private float[][] newActivations() {
        return Stream.concat(
                        Stream.of(new float[DamageFeatures.COUNT]),
                        Arrays.stream(model.weights).map(layer -> new float[layer[0].length]))
                .toArray(float[][]::new);
    }

    private float forward() {
        for (int layer = 0; layer < model.weights.length; layer++) {
            float[] in = activations[layer];
            float[] out = activations[layer + 1];
            System.arraycopy(model.weights[layer][in.length], 0, out, 0, out.length);
            for (int i = 0; i < in.length; i++) {
                if (layer == 0 || in[i] > 0) {
                    Vectors.addScaled(out, model.weights[layer][i], in[i]);
                }
            }
        }
        return activations[model.weights.length][0];
    }

    private float backpropagate(Example example) {
        activations[0] = example.features;
        int last = model.weights.length;
        float miss = DamageModel.logistic(forward()) - (example.isDamaged ? 1 : 0);
        errors[last][0] = example.weight * miss;
        for (int layer = last - 1; layer >= 0; layer--) {
            float[] in = activations[layer];
            Vectors.addScaled(gradient.weights[layer][in.length], errors[layer + 1], 1);
            for (int i = 0; i < in.length; i++) {
                errors[layer][i] = 0;
                if (layer == 0 || in[i] > 0) {
                    Vectors.addScaled(gradient.weights[layer][i], errors[layer + 1], in[i]);
                    for (int j = 0; layer > 0 && j < errors[layer + 1].length; j++) {
                        errors[layer][i] += model.weights[layer][i][j] * errors[layer + 1][j];
                    }
                }
            }
        }
        return example.weight * miss * miss;
    }

    private void update(float rate) {
        for (int layer = 0; layer < model.weights.length; layer++) {
            for (int row = 0; row < model.weights[layer].length; row++) {
                float[] slope = gradient.weights[layer][row];
                float[] first = mean.weights[layer][row];
                float[] second = meanSquare.weights[layer][row];
                for (int i = 0; i < slope.length; i++) {
                    // The small terms keep dead units' moments from becoming denormal, which is slow.
                    first[i] += 0.1f * (slope[i] + 1e-20f - first[i]);
                    second[i] += 0.002f * (slope[i] * slope[i] + 1e-12f - second[i]);
                    model.weights[layer][row][i] -= rate * first[i] / (float) Math.sqrt(second[i]);
                    slope[i] = 0;
                }
            }
        }
    }
}
