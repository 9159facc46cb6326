package texsynth.detect.scratches;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import texsynth.grid.Vectors;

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
    private final float[] biases;
    private final float[] outputs;
    private final float offset;
    /** For each trait, its weight in each unit. */
    private final float[][] weights;

    /** @param rows the least and the greatest traits, the units' biases and outputs, the offset, then the weights */
    ScratchClassifier(float[][] rows) {
        lowest = rows[0];
        highest = rows[1];
        biases = rows[2];
        outputs = rows[3];
        offset = rows[4][0];
        weights = Arrays.copyOfRange(rows, 5, rows.length);
    }

    /** The classifier that ships. */
    static ScratchClassifier fitted() {
        try (BufferedReader reader = new BufferedReader(
                new InputStreamReader(ScratchClassifier.class.getResourceAsStream(WEIGHTS), StandardCharsets.UTF_8))) {
            return parse(reader.lines());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ScratchClassifier parse(Stream<String> lines) {
        return new ScratchClassifier(lines.filter(line -> !line.startsWith("#"))
                .map(ScratchClassifier::numbers)
                .toArray(float[][]::new));
    }

    private static float[] numbers(String line) {
        String[] words = line.split(" ");
        float[] numbers = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Float.parseFloat(words[i]);
        }
        return numbers;
    }

    float logOdds(float[] traits) {
        float[] units = biases.clone();
        for (int i = 0; i < traits.length; i++) {
            Vectors.addScaled(units, weights[i], Math.max(lowest[i], Math.min(highest[i], traits[i])));
        }
        float sum = offset;
        for (int unit = 0; unit < units.length; unit++) {
            sum += outputs[unit] * Math.max(0, units[unit]);
        }
        return sum;
    }
}
