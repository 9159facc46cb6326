package texsynth.detect.spots;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Tells dust from a specimen's own dark blobs: a perceptron with one hidden layer of rectified units. The tests'
 * {@code DustFitter} writes its weights.
 */
final class DustClassifier {
    static final String WEIGHTS = "dust-weights.txt";

    /** For each hidden unit: the weight of each feature, its bias, and its weight in the output. */
    private final double[][] units;

    DustClassifier(double[][] units) {
        this.units = units;
    }

    static DustClassifier fitted() {
        try (BufferedReader text = new BufferedReader(
                new InputStreamReader(DustClassifier.class.getResourceAsStream(WEIGHTS), StandardCharsets.UTF_8))) {
            return new DustClassifier(text.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The log-odds that a blob with these features is dust. */
    double logOdds(double[] features) {
        double sum = 0;
        for (double[] unit : units) {
            sum += unit[features.length + 1] * activation(unit, features);
        }
        return sum;
    }

    static double activation(double[] unit, double[] features) {
        double sum = unit[features.length];
        for (int i = 0; i < features.length; i++) {
            sum += unit[i] * features[i];
        }
        return Math.max(0, sum);
    }
}
