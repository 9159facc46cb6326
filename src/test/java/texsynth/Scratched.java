package texsynth;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** A generated specimen of cells on a noisy ground, and damage to lay over it. Values are floats, row by row. */
public record Scratched(int width, int height, float[] truth, float[] values) {
    /** From about 60 to 200. */
    public static Scratched specimen(int width, int height, long seed) {
        Random random = new Random(seed);
        float[] values = new float[width * height];
        for (int cell = 0; cell < values.length / 1200; cell++) {
            int x = random.nextInt(width);
            int y = random.nextInt(height);
            double radius = 5 + 9 * random.nextDouble();
            for (int v = Math.max(0, y - 20); v < Math.min(height, y + 20); v++) {
                for (int u = Math.max(0, x - 20); u < Math.min(width, x + 20); u++) {
                    double inside = 110 / (1 + Math.exp(Math.hypot(u - x, v - y) - radius));
                    values[v * width + u] = (float) Math.max(values[v * width + u], inside);
                }
            }
        }
        for (int i = 0; i < values.length; i++) {
            values[i] += (float) (75 + 3 * random.nextGaussian());
        }
        return new Scratched(width, height, values, values);
    }

    /** Parallel lines with a standard deviation of one, about so many pixels wide. */
    public static DoubleBinaryOperator lines(double degrees, double width, long seed) {
        Random random = new Random(seed);
        double[] knots = random.doubles(8192).map(any -> random.nextGaussian()).toArray();
        // Scratches have lips, and so no mean: broad changes of brightness are the specimen's.
        for (int i = 0; i + 5 < knots.length; i++) {
            knots[i] = (knots[i] - (knots[i + 1] + knots[i + 2] + knots[i + 3] + knots[i + 4]) / 4) / 1.12;
        }
        double sine = Math.sin(Math.toRadians(degrees));
        double cosine = Math.cos(Math.toRadians(degrees));
        return (x, y) -> {
            double at = 4096 + (x * sine + y * cosine) / width;
            double share = Math.pow(Math.sin(Math.PI / 2 * (at % 1)), 2);
            return 1.15 * ((1 - share) * knots[(int) at] + share * knots[(int) at + 1]);
        };
    }

    /** One along an arc that crosses an image of 256 x 256, and a half at half this width from it. */
    public static DoubleBinaryOperator arc(double width) {
        return (x, y) -> Math.pow(16, -Math.pow((Math.hypot(x + 350, y + 250) - 610) / width, 2));
    }

    public Scratched plus(double amount, DoubleBinaryOperator layer) {
        return changed((value, i) -> value + amount * layer.applyAsDouble(i % width, (int) i / width));
    }

    public Scratched scaledBy(double share, DoubleBinaryOperator layer) {
        return changed((value, i) -> value * (1 + share * layer.applyAsDouble(i % width, (int) i / width)));
    }

    /** @param change takes a value and its index */
    public Scratched changed(DoubleBinaryOperator change) {
        float[] changed = new float[values.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = (float) change.applyAsDouble(values[i], i);
        }
        return new Scratched(width, height, truth, changed);
    }

    /** The image as it is now, as an undamaged one. */
    public Scratched asTruth() {
        return new Scratched(width, height, values, values);
    }

    public Img<FloatType> img() {
        return ArrayImgs.floats(values.clone(), width, height);
    }

    /** The root mean square of a result's error, over that of the damage. */
    public double errorLeft(double[] result) {
        double left = 0;
        double before = 0;
        for (int i = 0; i < truth.length; i++) {
            if (Float.isFinite(values[i])) {
                left += Math.pow(result[i] - truth[i], 2);
                before += Math.pow(values[i] - truth[i], 2);
            }
        }
        return Math.sqrt(left / before);
    }
}
