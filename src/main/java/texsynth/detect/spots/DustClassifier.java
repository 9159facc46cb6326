package texsynth.detect.spots;

import texsynth.detect.learn.Perceptron;
import texsynth.detect.learn.WeightFile;

/**
 * Tells dust from a specimen's own dark blobs: a perceptron with one hidden layer of rectified units. The tests'
 * {@code DustFitter} writes its weights.
 */
final class DustClassifier {
    static final String WEIGHTS = "dust-weights.txt";

    private final Perceptron perceptron = new Perceptron(WeightFile.read(DustClassifier.class, WEIGHTS));

    /** The log-odds that a blob with these features is dust. */
    double logOdds(double[] features) {
        float[] input = new float[features.length];
        for (int i = 0; i < input.length; i++) {
            input[i] = (float) features[i];
        }
        return perceptron.evaluate(input);
    }
}
