package texsynth.detect.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.detect.learn.Perceptron;
import texsynth.detect.learn.WeightFile;
import texsynth.run.Job;

/**
 * The probability that each pixel near some marks is damaged. It starts from the marks, and each round's perceptron
 * improves on the last one's guess: the auto-context of Tu and Bai. {@code MarkFitter} in the tests makes the weights.
 */
final class DamageModel {
    static final int ROUNDS = 3;
    static final String WEIGHTS = "damage-model.txt";
    private static final int PIXELS_PER_TASK = 1024;
    /** A pixel that one round is this sure of is not judged again. */
    private static final float SETTLED = 0.004f;

    private final List<Perceptron> rounds;

    DamageModel(List<Perceptron> rounds) {
        this.rounds = rounds;
    }

    static DamageModel fitted() {
        return Fitted.MODEL;
    }

    static Perceptron newRound() {
        return new Perceptron(DamageFeatures.COUNT, 48, 16, 1);
    }

    float[] probabilities(MarkedArea area, Job job) {
        float[] guess = area.marks.indicator().values;
        for (Perceptron round : rounds) {
            job.checkCancelled();
            guess = improve(area, guess, round, job);
        }
        return guess;
    }

    static float[] improve(MarkedArea area, float[] guess, Perceptron round, Job job) {
        DamageFeatures features = new DamageFeatures(area, guess);
        float[] better = guess.clone();
        int[] open = undecided(area, guess);
        job.aside().forEach((open.length + PIXELS_PER_TASK - 1) / PIXELS_PER_TASK, task -> {
            int start = task * PIXELS_PER_TASK;
            int[] pixels = Arrays.copyOfRange(open, start, Math.min(open.length, start + PIXELS_PER_TASK));
            float[] logits = round.evaluate(features.of(pixels));
            for (int i = 0; i < pixels.length; i++) {
                better[pixels[i]] = logistic(logits[i]);
            }
        });
        return better;
    }

    /** Only the marks themselves give exactly 0 or 1. */
    static int[] undecided(MarkedArea area, float[] guess) {
        return Arrays.stream(area.band)
                .filter(pixel -> guess[pixel] == 0 || guess[pixel] == 1 || Math.abs(guess[pixel] - 0.5) < 0.5 - SETTLED)
                .toArray();
    }

    /** Never quite 0 or 1. The powers of tiny numbers would be denormal, and slow. */
    static float logistic(float logit) {
        return (float) (1 / (1 + StrictMath.exp(Math.max(-12, Math.min(-logit, 12)))));
    }

    /** Read when it is first used: the layers of each round in turn. */
    private static final class Fitted {
        static final DamageModel MODEL = read();

        private static DamageModel read() {
            List<float[][]> layers = WeightFile.read(DamageModel.class, WEIGHTS);
            int depth = layers.size() / ROUNDS;
            List<Perceptron> rounds = new ArrayList<>();
            for (int first = 0; first < layers.size(); first += depth) {
                rounds.add(new Perceptron(layers.subList(first, first + depth)));
            }
            return new DamageModel(rounds);
        }
    }
}
