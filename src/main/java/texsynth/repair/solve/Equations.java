package texsynth.repair.solve;

/**
 * The least-squares problem of one component. The prediction errors of the rows should equal wanted ones, and a weak
 * tether holds each unknown pixel to its starting value, so that a mismatch at the rim is made up for nearby.
 */
public final class Equations {
    final LocalFilters filters;
    /** Changed in place by the solvers. */
    final float[] plane;

    final float tether;

    private final int[] terms;
    private final float[] wanted;
    private final float[] start;

    /** @param wanted the prediction error for each row, by its pixel */
    public Equations(Domain site, LocalFilters filters, float[] plane, float[] wanted, float tether) {
        this.filters = filters;
        this.plane = plane;
        this.tether = tether;
        this.terms = site.terms;
        this.wanted = wanted;
        site.padding.updateGhosts(plane);
        this.start = plane.clone();
    }

    /** By how much a row's prediction error falls short of the wanted one. */
    float gap(int row) {
        return wanted[row] - filters.error(row, plane, row, terms);
    }

    /** The tether's force on an unknown pixel. */
    float pull(int pixel) {
        return tether * filters.unpredictable(pixel) * (start[pixel] - plane[pixel]);
    }
}
