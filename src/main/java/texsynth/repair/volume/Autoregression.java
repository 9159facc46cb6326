package texsynth.repair.volume;

import java.util.Arrays;
import java.util.List;
import texsynth.grid.DistanceTransform;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Vectors;
import texsynth.repair.solve.Moments;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * For each channel, a linear filter that predicts a voxel from those before it, fitted to intact voxels near a hole.
 * It carries the volume's blur, grain and direction along all three axes, whatever their spacing. A hole is
 * interpolated with the values for which the filter errs least.
 */
final class Autoregression {
    private static final int WIDEST_RADIUS = 3;
    /** A window is narrowed until this many are intact for each of its terms. */
    private static final int WINDOWS_PER_TERM = 20;

    private static final int MOST_WINDOWS = 12_000;
    /** Windows are summed in batches of this many. */
    private static final int COLUMNS = 64;
    /** In voxels. A window this far from the hole counts a quarter. */
    private static final double FALLOFF = 8;

    private static final int MOST_ITERATIONS = 200;
    /** The solver stops once the residual's square has fallen to this share. */
    private static final double SETTLED = 1e-6;

    private final PaddedWindows windows;
    /** By channel, each term's coefficient in the error. They sum to zero, so brightness does not matter. */
    private final float[][] filters;

    private final int[] unknown;
    /** The places that show an unknown voxel, and which of them each shows. */
    private final int[] places;

    private final int[] unknownAt;
    private final List<Equations> equations;

    Autoregression(Sample image, Mask hole, Job job) {
        PaddedWindows tried = new PaddedWindows(image.shape(), WIDEST_RADIUS);
        int[] intact = tried.intact(image.usable);
        while (tried.radius > 1 && intact.length < WINDOWS_PER_TERM * tried.terms.length) {
            tried = new PaddedWindows(image.shape(), tried.radius - 1);
            intact = tried.intact(image.usable);
        }
        windows = tried;
        filters = fit(image.raster, intact, DistanceTransform.to(hole), job);

        // Other defects are solved for as far as they bear on the hole.
        Mask open = Morphology.dilate(hole, hole.shape.onEachAxis(2 * windows.radius))
                .and(image.usable.inverted());
        unknown = open.pixels();
        places = windows.placesOf(open);
        unknownAt = Arrays.stream(places)
                .map(place -> Arrays.binarySearch(unknown, windows.shown[place]))
                .toArray();
        equations = Equations.involving(places, windows);
    }

    /**
     * A copy in which the hole's values are changed so that the filters err least.
     *
     * @param stiffness the weight of a voxel's squared change, beside 1 for a squared error
     */
    Raster interpolate(Raster start, float stiffness, Job job) {
        Raster solved = start.copy();
        job.forEach(start.channels, c -> {
            float[] change = solve(start.channel(c), filters[c], stiffness, job);
            for (int i = 0; i < unknown.length; i++) {
                solved.set(unknown[i], c, start.get(unknown[i], c) + change[i]);
            }
        });
        return solved;
    }

    /** Windows are drawn in proportion to their weight; one that is sure to be drawn carries the rest as a factor. */
    private float[][] fit(Raster image, int[] intact, float[] distances, Job job) {
        double[] weights = new double[distances.length];
        for (int place : intact) {
            double distance = distances[windows.shown[place]] / FALLOFF;
            double falloff = 1 + distance * distance;
            weights[windows.shown[place]] = 1 / (falloff * falloff);
        }
        double rate = MOST_WINDOWS / Arrays.stream(weights).sum();
        Rng random = new Rng(0);
        int[] drawn = Arrays.stream(intact)
                .filter(place -> random.nextDouble() < rate * weights[windows.shown[place]])
                .toArray();
        double[] factors = Arrays.stream(drawn)
                .mapToDouble(place -> Math.sqrt(Math.max(1, rate * weights[windows.shown[place]])))
                .toArray();
        float[][] fitted = new float[image.channels][];
        job.aside()
                .forEach(
                        fitted.length,
                        c -> fitted[c] = Moments.errorFilter(
                                moments(image.channel(c), drawn, factors, job).solve()));
        return fitted;
    }

    /** Of windows less the mean of their predicting voxels. */
    private Moments moments(float[] channel, int[] drawn, double[] factors, Job job) {
        int last = windows.terms.length - 1;
        Moments moments = new Moments(last + 1);
        double[][] table = new double[last + 1][COLUMNS];
        for (int start = 0; start < drawn.length; start += COLUMNS) {
            job.checkCancelled();
            int count = Math.min(COLUMNS, drawn.length - start);
            for (int i = 0; i < count; i++) {
                double sum = 0;
                for (int k = 0; k <= last; k++) {
                    table[k][i] = channel[windows.shown[drawn[start + i] + windows.terms[k]]];
                    sum += table[k][i];
                }
                double mean = (sum - table[last][i]) / last;
                for (int k = 0; k <= last; k++) {
                    table[k][i] = (table[k][i] - mean) * factors[start + i];
                }
            }
            moments.addColumns(table, count);
        }
        return moments;
    }

    /** The change of each unknown voxel, by conjugate gradients on the normal equations. */
    private float[] solve(float[] channel, float[] filter, float stiffness, Job job) {
        float[] padded = new float[windows.shown.length];
        for (int place = 0; place < padded.length; place++) {
            padded[place] = -channel[windows.shown[place]];
        }
        float[] sums = new float[padded.length];
        float[] residual = gradient(padded, filter, sums);
        Arrays.fill(padded, 0);
        float[] change = new float[unknown.length];
        float[] direction = residual.clone();
        float norm = Vectors.dot(residual, residual);
        double enough = SETTLED * norm;
        for (int iteration = 0; iteration < MOST_ITERATIONS && norm > enough; iteration++) {
            job.checkCancelled();
            for (int i = 0; i < places.length; i++) {
                padded[places[i]] = direction[unknownAt[i]];
            }
            float[] product = gradient(padded, filter, sums);
            Vectors.addScaled(product, direction, stiffness);
            float curvature = Vectors.dot(direction, product);
            if (!(curvature > 0)) {
                break;
            }
            Vectors.addScaled(change, direction, norm / curvature);
            Vectors.addScaled(residual, product, -norm / curvature);
            float before = norm;
            norm = Vectors.dot(residual, residual);
            for (int i = 0; i < direction.length; i++) {
                direction[i] = residual[i] + norm / before * direction[i];
            }
        }
        return change;
    }

    /** Half the gradient of the squared errors, by unknown voxel. */
    private float[] gradient(float[] padded, float[] filter, float[] sums) {
        for (int place : places) {
            sums[place] = 0;
        }
        for (Equations some : equations) {
            some.addGradient(padded, filter, sums);
        }
        float[] gradient = new float[unknown.length];
        for (int i = 0; i < places.length; i++) {
            gradient[unknownAt[i]] += sums[places[i]];
        }
        return gradient;
    }
}
