package texsynth.grid.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * A Gaussian pyramid of a sample; level 0 is the sample itself. Only usable pixels are averaged, so what lies under a
 * mask never reaches a coarser level. Axes that are short, or already coarsely sampled, are not halved.
 */
public final class Pyramid {

    /** A coarse pixel is usable if usable pixels carry this much of its weight. */
    private static final float ENOUGH_SUPPORT = 0.5f;

    /** An axis that is this many times as coarse as the finest waits for the others to catch up. */
    private static final double COARSEST_HALVED_AXIS = 1.5;

    private final List<Sample> levels = new ArrayList<>();
    private final List<int[]> factors = new ArrayList<>();

    /** Builds up to {@code maxLevels} levels: fewer if no axis can be halved any more. */
    public Pyramid(Sample sample, int maxLevels, Job job) {
        levels.add(sample);
        factors.add(sample.shape().onEachAxis(1));
        while (levels.size() < maxLevels) {
            Sample finer = levels.get(levels.size() - 1);
            int[] steps = stepsFor(finer);
            if (finer.shape().reducedBy(steps).equals(finer.shape())) {
                break;
            }
            levels.add(reduce(finer, steps, job));
            int[] total = factors.get(factors.size() - 1).clone();
            for (int axis = 0; axis < steps.length; axis++) {
                total[axis] *= steps[axis];
            }
            factors.add(total);
        }
    }

    public int levels() {
        return levels.size();
    }

    public Sample level(int level) {
        return levels.get(level);
    }

    /** How many pixels of one level span a pixel of a coarser one, on each axis. */
    public int[] factors(int fine, int coarse) {
        int[] ratio = factors.get(coarse).clone();
        for (int axis = 0; axis < ratio.length; axis++) {
            ratio[axis] /= factors.get(fine)[axis];
        }
        return ratio;
    }

    /** For each pixel of a grid, the pixel that covers it in the grid reduced by these factors. */
    public static int[] ancestors(Shape fine, int[] factors) {
        Shape coarse = fine.reducedBy(factors);
        int[] ancestors = new int[fine.count()];
        int width = fine.size(0);
        for (int row = 0; row < ancestors.length; row += width) {
            int start = 0;
            for (int axis = 1; axis < factors.length; axis++) {
                start += fine.coordinate(row, axis) / factors[axis] * coarse.stride(axis);
            }
            for (int x = 0; x < width; x++) {
                ancestors[row + x] = start + x / factors[0];
            }
        }
        return ancestors;
    }

    private static int[] stepsFor(Sample level) {
        int[] steps = new int[level.shape().axes()];
        for (int axis = 0; axis < steps.length; axis++) {
            boolean halve = level.isLong(axis) && level.coarseness(axis) < COARSEST_HALVED_AXIS;
            steps[axis] = halve ? 2 : 1;
        }
        return steps;
    }

    /** Halves the axes whose step is 2. */
    public static Sample reduce(Sample finer, int[] steps, Job job) {
        Raster sums = new Raster(finer.shape(), finer.raster.channels);
        Raster weights = new Raster(finer.shape(), 1);
        for (int pixel = 0; pixel < weights.values.length; pixel++) {
            if (finer.usable.marked[pixel]) {
                sums.copyPixel(pixel, finer.raster, pixel);
                weights.values[pixel] = 1;
            }
        }
        job.checkCancelled();
        sums = Filters.reduce(sums, steps, Edge.MIRROR);
        weights = Filters.reduce(weights, steps, Edge.MIRROR);
        double[] spacing = finer.spacing();
        Arrays.setAll(spacing, axis -> spacing[axis] * steps[axis]);
        Mask usable = new Mask(sums.shape);
        for (int pixel = 0; pixel < weights.values.length; pixel++) {
            usable.marked[pixel] = weights.values[pixel] >= ENOUGH_SUPPORT;
            for (int c = 0; c < sums.channels; c++) {
                sums.set(pixel, c, usable.marked[pixel] ? sums.get(pixel, c) / weights.values[pixel] : 0);
            }
        }
        return new Sample(sums, usable, spacing);
    }
}
