package texsynth.repair.solve;

import java.util.Arrays;
import java.util.Objects;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;

/**
 * Filters that give the error of predicting a pixel from its causal window. Each cell of a grid has its own, fitted
 * mostly to the intact pixels near it, so it carries the image's blur, direction and periodicity at that place.
 */
public final class LocalFilters {
    private static final int CELL_BITS = 3;
    private static final int CELL = 1 << CELL_BITS;
    /** In cells. */
    private static final int REACH = 4;
    /** The whole domain counts as this many windows in each cell's fit. */
    private static final double PRIOR = 60;

    /** Cells away from the defect give one window in this many. */
    private static final int SPARSE_STEP = 3;

    /** A cell's weight in a fit is 1 / (1 + d^2 / this)^2 at a distance of d cells: a quarter at two. */
    private static final double FALLOFF_SQUARED_RADIUS = 4;

    private final Domain domain;
    private final Shape cells;
    private final float[][] filters;
    private final float[] unexplainedVariance;

    public LocalFilters(Domain domain, float[] plane, Job job) {
        this.domain = domain;
        cells = domain.shape.reducedBy(domain.shape.onEachAxis(CELL));
        filters = new float[cells.count()][];
        unexplainedVariance = new float[cells.count()];
        Mask needed = new Mask(cells);
        for (int equation : domain.equations) {
            needed.marked[cellOf(equation)] = true;
        }
        Moments[] moments = new Moments[cells.count()];
        int[] near = Morphology.dilate(needed, cells.onEachAxis(REACH)).pixels();
        job.forEachWith(near.length, () -> {
            double[][] table = new double[domain.terms.length][CELL * CELL];
            return i -> moments[near[i]] = measure(plane, near[i], needed.marked[near[i]], table);
        });
        Moments all = new Moments(domain.terms.length);
        Arrays.stream(moments).filter(Objects::nonNull).forEach(cell -> all.add(cell, 1));
        int[] fitted = needed.pixels();
        Window around = Window.full(REACH, REACH).within(REACH + 0.5);
        job.forEach(fitted.length, i -> fit(fitted[i], around, moments, all));
    }

    /** An equation's coefficients, one for each term. They sum to zero, so brightness does not matter. */
    float[] at(int equation) {
        return filters[cellOf(equation)];
    }

    /** The share of the local variance that an equation's filter leaves: near 0 in smooth images, 1 in noise. */
    float unexplainedVariance(int equation) {
        return unexplainedVariance[cellOf(equation)];
    }

    /** The error of an equation's filter at some pixel of some plane, given the terms' steps in that plane. */
    public float error(int equation, float[] plane, int pixel, int[] terms) {
        float[] filter = at(equation);
        float error = 0;
        for (int k = 0; k < filter.length; k++) {
            error += filter[k] * plane[pixel + terms[k]];
        }
        return error;
    }

    private int cellOf(int pixel) {
        int y = pixel / domain.shape.size(0);
        return (y >> CELL_BITS) * cells.size(0) + (pixel - y * domain.shape.size(0) >> CELL_BITS);
    }

    /** Neighboring windows say much the same, so cells away from the defect give only a few of theirs. */
    private Moments measure(float[] plane, int cell, boolean touchesDefect, double[][] table) {
        int left = cells.coordinate(cell, 0) * CELL;
        int top = cells.coordinate(cell, 1) * CELL;
        int last = domain.terms.length - 1;
        int count = 0;
        for (int i = 0; i < CELL * CELL; i += touchesDefect ? 1 : SPARSE_STEP) {
            int x = left + i % CELL;
            int y = top + i / CELL;
            int pixel = y * domain.shape.size(0) + x;
            if (x < domain.shape.size(0)
                    && y < domain.shape.size(1)
                    && domain.training.marked[pixel]
                    && !readsGhosts(x, y)) {
                double sum = 0;
                for (int k = 0; k < last; k++) {
                    sum += plane[pixel + domain.terms[k]];
                }
                double mean = sum / last;
                for (int k = 0; k <= last; k++) {
                    table[k][count] = plane[pixel + domain.terms[k]] - mean;
                }
                count++;
            }
        }
        if (count == 0) {
            return null;
        }
        Moments moments = new Moments(domain.terms.length);
        moments.addColumns(table, count);
        return moments;
    }

    private boolean readsGhosts(int x, int y) {
        int margin = 2 * domain.padding.width;
        return x < margin || y < margin || x >= domain.shape.size(0) - margin;
    }

    private void fit(int cell, Window around, Moments[] moments, Moments all) {
        int[] position = cells.locate(cell, new int[2]);
        Moments local = new Moments(domain.terms.length);
        local.add(all, PRIOR / Math.max(1, all.count()));
        for (int i = 0; i < around.size(); i++) {
            int[] offset = around.offset(i);
            int other = cells.indexInside(position, offset);
            if (other >= 0 && moments[other] != null) {
                double falloff = 1 + (offset[0] * offset[0] + offset[1] * offset[1]) / FALLOFF_SQUARED_RADIUS;
                local.add(moments[other], 1 / (falloff * falloff));
            }
        }
        double[] solution = local.solve();
        filters[cell] = Moments.errorFilter(solution);
        unexplainedVariance[cell] = (float) solution[solution.length - 1];
    }
}
