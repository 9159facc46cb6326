package texsynth.repair.check;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;

/**
 * Predicts the error of one channel's filled pixels from their depth in the hole and the contrast of the repaired image
 * around them. It is calibrated on trials whose truth is known.
 */
public final class ErrorModel {
    /** The greatest depth in each class. */
    private static final int[] DEPTHS = {1, 2, 3, 5, 8, 13, 21, Integer.MAX_VALUE};

    private static final int FEWEST_TRIALS = 40;
    private static final double CONTRAST_SIGMA = 3;
    private static final double COVERAGE = 0.9;
    /** So many standard deviations of a normal distribution hold that share of it. */
    private static final double DEVIATIONS = 1.645;

    private final DoubleStream.Builder[] trials = new DoubleStream.Builder[DEPTHS.length];

    public ErrorModel() {
        Arrays.setAll(trials, i -> DoubleStream.builder());
    }

    /** The local standard deviation of a plane, kept above zero. */
    public static float[] contrast(Raster plane) {
        Raster detail = plane.plus(Filters.blurPlanes(plane, CONTRAST_SIGMA, Edge.MIRROR), -1);
        for (int pixel = 0; pixel < detail.values.length; pixel++) {
            detail.values[pixel] *= detail.values[pixel];
        }
        float[] contrast = Filters.blurPlanes(detail, CONTRAST_SIGMA, Edge.MIRROR).values;
        for (int pixel = 0; pixel < contrast.length; pixel++) {
            contrast[pixel] = (float) Math.sqrt(contrast[pixel]) + 1e-3f;
        }
        return contrast;
    }

    public void add(int depth, double contrast, double error) {
        trials[classOf(depth)].add(Math.abs(error) / contrast);
    }

    /** Ends the trials. Gives, for a depth, the expected error over the contrast; NaN if there was no trial. */
    public IntToDoubleFunction calibrate() {
        double[] factors = new double[DEPTHS.length];
        for (int i = 0; i < factors.length; i++) {
            double[] sorted = trials[i].build().sorted().toArray();
            boolean enough = sorted.length >= (i == 0 ? 1 : FEWEST_TRIALS);
            factors[i] = enough
                    ? sorted[(int) (COVERAGE * sorted.length)] / DEVIATIONS
                    : i == 0 ? Double.NaN : factors[i - 1];
        }
        return depth -> factors[classOf(depth)];
    }

    private static int classOf(int depth) {
        int index = 0;
        while (depth > DEPTHS[index]) {
            index++;
        }
        return index;
    }
}
