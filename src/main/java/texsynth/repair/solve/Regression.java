package texsynth.repair.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;

/** Predicts one channel of a plane from windows on other planes: neighboring slices and frames, or other channels. */
public final class Regression {
    private static final int MOST_WINDOWS = 12_000;
    private static final int WINDOWS_PER_TERM = 8;
    private static final int COLUMNS = 64;

    private final double[] coefficients;

    /** The planes to predict from, all of one shape. */
    public static final class Inputs {
        private final List<float[]> planes = new ArrayList<>();
        private final List<int[]> steps = new ArrayList<>();
        private final Padding padding;
        /** The constant term is the first. */
        private int terms = 1;

        public Inputs(Shape shape) {
            padding = new Padding(shape, 2, Edge.MIRROR);
        }

        /** @param radius of the window, up to 2 */
        public void add(Raster raster, int channel, int radius) {
            planes.add(padding.pad(raster.channel(channel)));
            steps.add(Window.full(radius, radius).within(radius + 0.5).steps(padding.shape));
            terms += steps.get(steps.size() - 1).length;
        }

        private void read(int pixel, double[][] table, int column) {
            int center = padding.inner.toWhole(pixel);
            int term = 0;
            table[term++][column] = 1;
            for (int i = 0; i < planes.size(); i++) {
                float[] plane = planes.get(i);
                for (int step : steps.get(i)) {
                    table[term++][column] = plane[center + step];
                }
            }
        }
    }

    private Regression(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** Fits by least squares, unless there are too few training pixels. */
    public static Optional<Regression> fit(Inputs inputs, float[] target, int[] training, Job job) {
        if (training.length < WINDOWS_PER_TERM * inputs.terms) {
            return Optional.empty();
        }
        int[] chosen = new Rng(0).choose(training, MOST_WINDOWS);
        Moments moments = new Moments(inputs.terms + 1);
        double[][] table = new double[inputs.terms + 1][COLUMNS];
        for (int start = 0; start < chosen.length; start += COLUMNS) {
            job.checkCancelled();
            int count = Math.min(COLUMNS, chosen.length - start);
            for (int i = 0; i < count; i++) {
                inputs.read(chosen[start + i], table, i);
                table[inputs.terms][i] = target[chosen[start + i]];
            }
            moments.addColumns(table, count);
        }
        return Optional.of(new Regression(moments.solve()));
    }

    /** Writes the prediction from inputs that are laid out like the fitted ones. */
    public void predict(Inputs inputs, Raster prediction, int channel) {
        Shape padded = inputs.padding.shape;
        int margin = padded.index(2, 2);
        float[] sum = new float[padded.count() - 2 * margin];
        float[] shifted = new float[sum.length];
        Arrays.fill(sum, (float) coefficients[0]);
        int term = 1;
        for (int i = 0; i < inputs.planes.size(); i++) {
            for (int step : inputs.steps.get(i)) {
                System.arraycopy(inputs.planes.get(i), margin + step, shifted, 0, shifted.length);
                Vectors.addScaled(sum, shifted, (float) coefficients[term++]);
            }
        }
        int width = prediction.shape.size(0);
        for (int pixel = 0; pixel < prediction.shape.count(); pixel++) {
            prediction.set(pixel, channel, sum[pixel / width * padded.size(0) + pixel % width]);
        }
    }
}
