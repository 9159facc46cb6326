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
    /** The whole site counts as this many windows in each cell's fit. */
    private static final double PRIOR = 60;

    private static final int SPARSE_STEP = 3;

    private final Domain site;
    private final Shape cells;
    private final float[][] filters;
    private final float[] unpredictable;

    public LocalFilters(Domain site, float[] plane, Job job) {
        this.site = site;
        cells = site.shape.reducedBy(site.shape.onEachAxis(CELL));
        filters = new float[cells.count()][];
        unpredictable = new float[cells.count()];
        Mask needed = new Mask(cells);
        for (int row : site.rows) {
            needed.marked[cellOf(row)] = true;
        }
        Moments[] moments = new Moments[cells.count()];
        int[] near = Morphology.dilate(needed, cells.onEachAxis(REACH)).pixels();
        job.forEachWith(near.length, () -> {
            double[][] table = new double[site.terms.length][CELL * CELL];
            return i -> moments[near[i]] = measure(plane, near[i], needed.marked[near[i]], table);
        });
        Moments all = new Moments(site.terms.length);
        Arrays.stream(moments).filter(Objects::nonNull).forEach(cell -> all.add(cell, 1));
        int[] fitted = needed.pixels();
        Window around = Window.full(REACH, REACH).within(REACH + 0.5);
        job.forEach(fitted.length, i -> fit(fitted[i], around, moments, all));
    }

    /** A row's coefficients, one for each of the site's terms. They sum to zero, so brightness does not matter. */
    float[] at(int row) {
        return filters[cellOf(row)];
    }

    /** The share of the local contrast that a row's filter cannot predict: near 0 in smooth images, 1 in noise. */
    float unpredictable(int row) {
        return unpredictable[cellOf(row)];
    }

    /** The error of a row's filter at some pixel of some plane, given the terms' steps in that plane. */
    public float error(int row, float[] plane, int pixel, int[] terms) {
        float[] filter = at(row);
        float error = 0;
        for (int k = 0; k < filter.length; k++) {
            error += filter[k] * plane[pixel + terms[k]];
        }
        return error;
    }

    private int cellOf(int pixel) {
        int y = pixel / site.shape.size(0);
        return (y >> CELL_BITS) * cells.size(0) + (pixel - y * site.shape.size(0) >> CELL_BITS);
    }

    /** Neighboring windows say much the same, so cells away from the defect give only a few of theirs. */
    private Moments measure(float[] plane, int cell, boolean touchesDefect, double[][] table) {
        int left = cells.coordinate(cell, 0) * CELL;
        int top = cells.coordinate(cell, 1) * CELL;
        int last = site.terms.length - 1;
        int count = 0;
        for (int i = 0; i < CELL * CELL; i += touchesDefect ? 1 : SPARSE_STEP) {
            int x = left + i % CELL;
            int y = top + i / CELL;
            int pixel = y * site.shape.size(0) + x;
            if (x < site.shape.size(0) && y < site.shape.size(1) && site.clean.marked[pixel] && !readsGhosts(x, y)) {
                double sum = 0;
                for (int k = 0; k < last; k++) {
                    sum += plane[pixel + site.terms[k]];
                }
                double mean = sum / last;
                for (int k = 0; k <= last; k++) {
                    table[k][count] = plane[pixel + site.terms[k]] - mean;
                }
                count++;
            }
        }
        if (count == 0) {
            return null;
        }
        Moments moments = new Moments(site.terms.length);
        moments.addColumns(table, count);
        return moments;
    }

    private boolean readsGhosts(int x, int y) {
        int margin = 2 * site.padding.width;
        return x < margin || y < margin || x >= site.shape.size(0) - margin;
    }

    private void fit(int cell, Window around, Moments[] moments, Moments all) {
        int[] position = cells.locate(cell, new int[2]);
        Moments local = new Moments(site.terms.length);
        local.add(all, PRIOR / Math.max(1, all.count()));
        for (int i = 0; i < around.size(); i++) {
            int[] offset = around.offset(i);
            int other = cells.indexInside(position, offset);
            if (other >= 0 && moments[other] != null) {
                double falloff = 1 + (offset[0] * offset[0] + offset[1] * offset[1]) / 4.0;
                local.add(moments[other], 1 / (falloff * falloff));
            }
        }
        double[] solution = local.solve();
        int last = solution.length - 1;
        double sum = 0;
        for (int k = 0; k < last; k++) {
            sum += solution[k];
        }
        float[] filter = new float[solution.length];
        for (int k = 0; k < last; k++) {
            filter[k] = (float) -(solution[k] + (1 - sum) / last);
        }
        filter[last] = 1;
        filters[cell] = filter;
        unpredictable[cell] = (float) solution[last];
    }
}
