package texsynth.detect.scratches;

import java.util.List;
import texsynth.detect.learn.Perceptron;
import texsynth.detect.learn.WeightFile;

/**
 * The log odds that a line is a scratch rather than a part of the specimen, from its {@link LineTraits}: a perceptron
 * with one hidden layer of rectified units. {@code ScratchFitter}, among the tests, writes the weights; see
 * docs/scratch-detection.md.
 */
final class ScratchClassifier {
    static final String WEIGHTS = "scratch-weights.txt";

    /** The range of each trait in the fit. Beyond it, nothing is known. */
    private final float[] lowest;

    private final float[] highest;
    private final Perceptron perceptron;

    /** @param matrices one of the least and the greatest traits, then the perceptron's layers */
    ScratchClassifier(List<float[][]> matrices) {
        lowest = matrices.get(0)[0];
        highest = matrices.get(0)[1];
        perceptron = new Perceptron(matrices.subList(1, matrices.size()));
    }

    /** The classifier that ships. */
    static ScratchClassifier fitted() {
        return new ScratchClassifier(WeightFile.read(ScratchClassifier.class, WEIGHTS));
    }

    float logOdds(float[] traits) {
        float[] known = new float[traits.length];
        for (int i = 0; i < traits.length; i++) {
            known[i] = Math.max(lowest[i], Math.min(highest[i], traits[i]));
        }
        return perceptron.evaluate(known);
    }
}
