package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.synthesis.Canvas;

/**
 * A texture that wraps may start anywhere. It is turned to start at a quiet plane of each axis, from which its
 * brightness runs most like the sample's: a movie of growing cells then grows too, and shrinks only near its end.
 */
final class TorusOrigin {
    private TorusOrigin() {}

    static Canvas choose(Canvas canvas, Sample sample) {
        Shape shape = canvas.shape();
        int[] origin = new int[shape.axes()];
        float[] made = canvas.raster.channelSums();
        float[] given = Diffusion.fill(sample).channelSums();
        Arrays.setAll(origin, axis -> start(made, shape, axis, means(given, sample.shape(), axis)));
        Canvas turned = new Canvas(canvas.sample, shape);
        int[] position = new int[origin.length];
        for (int pixel = 0; pixel < made.length; pixel++) {
            turned.copy(pixel, canvas.sources[shape.index(shape.locate(pixel, position), origin, Edge.WRAP)]);
        }
        return turned;
    }

    private static int start(float[] values, Shape shape, int axis, double[] wanted) {
        int size = shape.size(axis);
        int stride = shape.stride(axis);
        float[] changes = new float[values.length];
        for (int pixel = 0; pixel < values.length; pixel++) {
            int before = shape.coordinate(pixel, axis) == 0 ? pixel + (size - 1) * stride : pixel - stride;
            changes[pixel] = Math.abs(values[pixel] - values[before]);
        }
        double[] steps = means(changes, shape, axis);
        double usual = Arrays.stream(steps).average().orElse(0);
        double[] present = means(values, shape, axis);
        return IntStream.range(0, size)
                .filter(start -> steps[start] <= usual)
                .boxed()
                .max(Comparator.comparingDouble(start -> IntStream.range(0, size)
                        .mapToDouble(i -> present[(start + i) % size] * wanted[(int) ((long) i * wanted.length / size)])
                        .sum()))
                .orElse(0);
    }

    /** Of each plane across an axis. */
    private static double[] means(float[] values, Shape shape, int axis) {
        double[] means = new double[shape.size(axis)];
        double share = (double) means.length / values.length;
        for (int pixel = 0; pixel < values.length; pixel++) {
            means[shape.coordinate(pixel, axis)] += share * values[pixel];
        }
        return means;
    }
}
