package texsynth.repair.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import texsynth.grid.Mask;
import texsynth.grid.Vectors;
import texsynth.run.Job;

/** Improves the unknown pixels of large holes by a fixed number of iterations, in time linear in their area. */
final class ConjugateGradients {
    private static final int ITERATIONS = 40;

    private final Domain site;
    private final Equations equations;
    private final int[] pixels;
    private final int[] rows;
    private final int[] aliases;
    private final float[] direction;
    private final float[] gathered;

    ConjugateGradients(Domain site, int[] pixels, Equations equations) {
        this.site = site;
        this.equations = equations;
        this.pixels = pixels;
        Mask involved = Mask.of(site.shape, pixels);
        aliases = site.padding.aliasesOf(involved.marked);
        for (int i = 0; i < aliases.length; i += 2) {
            involved.marked[aliases[i]] = true;
        }
        rows = site.rowsOf(involved.pixels());
        direction = new float[site.shape.count()];
        gathered = new float[site.shape.count()];
    }

    void run(Job job) {
        float[] residual = new float[pixels.length];
        float[] product = new float[pixels.length];
        transposed(equations::gap, residual);
        double norm = squaredNorm(residual);
        float keep = 0;
        for (int iteration = 0; iteration < ITERATIONS && norm > 0; iteration++) {
            job.checkCancelled();
            for (int i = 0; i < pixels.length; i++) {
                direction[pixels[i]] = residual[i] + keep * direction[pixels[i]];
            }
            double curvature = normalProduct(product);
            if (!(curvature > 0)) {
                break;
            }
            float step = (float) (norm / curvature);
            for (int pixel : pixels) {
                equations.plane[pixel] += step * direction[pixel];
            }
            Vectors.addScaled(residual, product, -step);
            double before = norm;
            norm = squaredNorm(residual);
            keep = (float) (norm / before);
        }
        site.padding.updateGhosts(equations.plane);
    }

    /** Applies the normal equations' matrix to the direction, and returns the direction's product with the result. */
    private double normalProduct(float[] product) {
        for (int i = 0; i < aliases.length; i += 2) {
            direction[aliases[i]] = direction[aliases[i + 1]];
        }
        transposed(row -> equations.filters.error(row, direction, row, site.terms), product);
        double curvature = 0;
        for (int i = 0; i < pixels.length; i++) {
            product[i] += equations.tether * equations.filters.unpredictable(pixels[i]) * direction[pixels[i]];
            curvature += (double) direction[pixels[i]] * product[i];
        }
        return curvature;
    }

    /** Hands each row's value back to the pixels of its window. */
    private void transposed(IntToDoubleFunction ofRow, float[] result) {
        for (int row : rows) {
            float value = (float) ofRow.applyAsDouble(row);
            float[] filter = equations.filters.at(row);
            for (int k = 0; k < filter.length; k++) {
                gathered[row + site.terms[k]] += filter[k] * value;
            }
        }
        for (int i = 0; i < aliases.length; i += 2) {
            gathered[aliases[i + 1]] += gathered[aliases[i]];
        }
        for (int i = 0; i < pixels.length; i++) {
            result[i] = gathered[pixels[i]];
        }
        Arrays.fill(gathered, 0);
    }

    private static double squaredNorm(float[] vector) {
        double sum = 0;
        for (float value : vector) {
            sum += (double) value * value;
        }
        return sum;
    }
}
