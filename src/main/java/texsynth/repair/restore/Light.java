package texsynth.repair.restore;

import java.util.Arrays;
import texsynth.grid.Raster;

/** One channel of a box around a mark, as the light above a dark level. */
final class Light {
    /** Values that are not whole are taken to be as fine as this share of their range. */
    private static final double FINEST_STEP = 1.0 / 1024;
    /** Light is not told apart below this share of the bright parts', where the dark level is too uncertain. */
    private static final double DIMMEST = 0.01;
    /** The variance of a uniform error, over the square of its bound. */
    private static final double ERROR_SHARE = 0.33;

    final double[] values;
    /** What a pixel shows without any light: zero, unless there are negative values. */
    final double dark;
    /** The difference between successive values. */
    final double step;

    /** From the dark level to that of the bright parts. */
    final double range;

    final Raster logs;
    /** The variance of each logarithm that comes of the step and of the dark level. */
    final Raster rounding;

    static Light[] of(double[][] channels, Mark mark) {
        return Arrays.stream(channels).map(values -> new Light(values, mark)).toArray(Light[]::new);
    }

    private Light(double[] values, Mark mark) {
        this.values = values;
        int[] valid = mark.valid.pixels();
        double lowest = Arrays.stream(valid).mapToDouble(i -> values[i]).min().orElse(0);
        dark = Math.min(0, lowest);
        int[] around = Fields.some(mark.outside.pixels());
        double[] sorted =
                Arrays.stream(around).mapToDouble(i -> values[i]).sorted().toArray();
        double bright = sorted[(int) (0.99 * (sorted.length - 1))];
        boolean isWhole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
        step = isWhole ? 1 : Math.max(Double.MIN_NORMAL, FINEST_STEP * (bright - sorted[0]));
        double least = Math.max(step / 2, FINEST_STEP * (bright - dark));
        double doubt = step / 2 + (dark < 0 ? DIMMEST * (bright - dark) : 0);
        range = Math.max(least, bright - dark);
        logs = Fields.of(
                mark.shape, i -> mark.valid.marked[i] ? StrictMath.log(Math.max(least, values[i] - dark) / range) : 0);
        rounding = Fields.of(mark.shape, i -> {
            double error = mark.valid.marked[i] ? doubt / Math.max(least, values[i] - dark) : 0;
            return error * error * ERROR_SHARE;
        });
    }

    /** A pixel's value without a shadow of this logarithm. */
    double without(int pixel, double shadow) {
        return shadow == 0 ? values[pixel] : dark + (values[pixel] - dark) * StrictMath.exp(-shadow);
    }
}
