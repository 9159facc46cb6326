package texsynth.detect.learn;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads matrices of weights from text. A line is a row of numbers with spaces between them, or a comment that starts
 * with {@code #}. A matrix ends where the length of the rows changes, so successive ones must differ in width.
 */
public final class WeightFile {
    private WeightFile() {}

    /** The matrices of a resource in the package of a class. */
    public static List<float[][]> read(Class<?> owner, String name) {
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(owner.getResourceAsStream(name), StandardCharsets.UTF_8))) {
            return parse(text.lines());
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    public static List<float[][]> parse(Stream<String> lines) {
        float[][] rows = lines.filter(line -> !line.startsWith("#"))
                .map(WeightFile::numbers)
                .toArray(float[][]::new);
        List<float[][]> matrices = new ArrayList<>();
        for (int first = 0, end = 1; end <= rows.length; end++) {
            if (end == rows.length || rows[end].length != rows[first].length) {
                matrices.add(Arrays.copyOfRange(rows, first, end));
                first = end;
            }
        }
        return matrices;
    }

    private static float[] numbers(String line) {
        String[] words = line.split(" ");
        float[] numbers = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Float.parseFloat(words[i]);
        }
        return numbers;
    }
}
