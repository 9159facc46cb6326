package texsynth.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.grid.Raster;
import texsynth.grid.Shape;

class ErrorImagesTest {
    @ParameterizedTest
    @CsvSource({"1,1,1,1", "2,2,2,1", "16,1,5,7", "32,3,13,4", "32,4,32,32", "256,3,9,9"})
    void errorsEqualDirectSums(int side, int channels, int width, int height) {
        Random random = new Random(1);
        Raster image = noise(new Shape(side + 3, side + 2), channels, random);
        Raster template = noise(new Shape(width, height), channels, random);
        float[] weights = Arrays.copyOf(new float[] {0.3f, 0.6f, 0.1f, 0.2f}, channels);
        int[] pixels =
                IntStream.range(0, width * height).map(i -> i % 3 == 1 ? -1 : i).toArray();
        int[] support = Arrays.stream(pixels).filter(i -> i >= 0).toArray();
        ErrorImages images = new ErrorImages(side, weights);
        float[][] errors = new float[side][side];
        images.setTemplate(image, new int[] {0}, 1);
        images.setTemplate(template, pixels, width);
        images.compute(images.transform(image, 3, 2), errors);
        for (int place = 0; place < side * side; place++) {
            double sum = 0;
            for (int i : support) {
                int pixel = image.shape.index(3 + (place + i % width) % side, 2 + (place / side + i / width) % side);
                for (int c = 0; c < channels; c++) {
                    sum += weights[c] * Math.pow(template.get(i, c) - image.get(pixel, c), 2);
                }
            }
            assertEquals(sum / support.length, errors[place / side][place % side], 1e-5);
        }
    }

    private static Raster noise(Shape shape, int channels, Random random) {
        Raster raster = new Raster(shape, channels);
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = (float) random.nextGaussian();
        }
        return raster;
    }
}
