package texsynth.detect.fixed;

import java.util.ArrayList;
import java.util.List;
import texsynth.detect.Tiling;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * How alike the scenes of some planes are, whatever their noise and exposure. Each plane gives two sketches of its
 * edges, from the two colors of a checkerboard. They share the scene but not the noise, so the correlation between
 * planes can be corrected for attenuation, as Spearman's is.
 */
final class SceneChange {
    private static final int BLOCK = 4;
    private static final int MOST_STRIPS = 64;

    /** In standard errors: sketches that agree less than this show only noise. */
    private static final double LEAST_AGREEMENT = 5;

    /** For each plane that shows a scene, its two sketches, scaled so that their product is 1. */
    private final List<float[][]> sketches = new ArrayList<>();

    void add(ImageView plane, PixelSet excluded, Job job) {
        Shape shape = plane.shape();
        Tiling strips = new Tiling(shape, shape.size(0), BLOCK, 0);
        int count = Math.min(MOST_STRIPS, strips.count());
        int columns = shape.size(0) / BLOCK;
        float[][] halves = new float[2][count * columns];
        for (int i = 0; i < count; i++) {
            double[][] sums = blockSums(plane, excluded, strips.core(i * strips.count() / count), job);
            for (int half = 0; half < 2; half++) {
                for (int x = 1; x < columns; x++) {
                    double step = sums[half][x] - sums[half][x - 1];
                    // The root keeps a few strong edges, such as the dust's own, from outweighing the scene.
                    halves[half][i * columns + x] =
                            Double.isFinite(step) ? (float) Math.copySign(Math.sqrt(Math.abs(step)), step) : 0;
                }
            }
        }
        double shared = dot(halves[0], halves[1]);
        if (shared > LEAST_AGREEMENT * dot(halves[0], halves[0]) / Math.sqrt(halves[0].length)) {
            for (float[] half : halves) {
                for (int i = 0; i < half.length; i++) {
                    half[i] /= (float) Math.sqrt(shared);
                }
            }
            sketches.add(halves);
        }
    }

    private static double[][] blockSums(ImageView plane, PixelSet excluded, Box strip, Job job) {
        int width = strip.shape.size(0);
        boolean[] usable = PixelSet.outside(strip, excluded).marked;
        double[][] sums = new double[2][width / BLOCK + 1];
        for (int c = 0; c < plane.channels(); c++) {
            double[] values = plane.read(c, strip, job);
            for (int at = 0; at < values.length; at++) {
                sums[(at % width + at / width) % 2][at % width / BLOCK] += usable[at] ? values[at] : Double.NaN;
            }
        }
        return sums;
    }

    /** The mean correlation between two planes' scenes: 1 if they stand still, and 0 if there are none. */
    double likeness() {
        double sum = 0;
        for (float[][] one : sketches) {
            for (float[][] other : sketches) {
                sum += one == other ? 0 : dot(one[0], other[1]);
            }
        }
        return sum / Math.max(1, sketches.size() * (sketches.size() - 1));
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }
}
