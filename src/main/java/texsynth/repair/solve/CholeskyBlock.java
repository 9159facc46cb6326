package texsynth.repair.solve;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Shape;

/** Some unknown pixels that are solved for together and exactly, while the others stay as they are. */
final class CholeskyBlock {
    private final Domain site;
    private final int[] pixels;
    private final int[] aliases;
    private final int[] rows;
    /** For each row and each of its terms that lies in the block: the term's number, and its pixel's place here. */
    private final int[] terms;

    private final int[] places;
    private final int[] rowStarts;
    private final int[] firstCoupled;

    /**
     * @param siteAliases the ghosts of all unknown pixels, each followed by its original
     * @param placeOf scratch with one entry for each pixel of the site, which is -1 before and after
     */
    CholeskyBlock(Domain site, int[] members, int[] siteAliases, int[] placeOf) {
        this.site = site;
        pixels = alongLongerAxis(site.shape, members);
        for (int i = 0; i < pixels.length; i++) {
            placeOf[pixels[i]] = i;
        }
        int[] copies = withGhosts(siteAliases, placeOf);
        aliases = new int[2 * (copies.length - pixels.length)];
        Arrays.setAll(
                aliases,
                i -> i % 2 == 0 ? copies[pixels.length + i / 2] : pixels[placeOf[copies[pixels.length + i / 2]]]);
        rows = site.rowsOf(copies);
        terms = new int[copies.length * site.terms.length];
        places = new int[terms.length];
        rowStarts = new int[rows.length + 1];
        firstCoupled = new int[pixels.length];
        Arrays.setAll(firstCoupled, i -> i);
        for (int row = 0; row < rows.length; row++) {
            link(row, placeOf);
        }
        for (int pixel : copies) {
            placeOf[pixel] = -1;
        }
    }

    /** The work grows with the square of the number of pixels across, so the order runs along a scratch. */
    private static int[] alongLongerAxis(Shape shape, int[] members) {
        Shape extent = Box.around(shape, members).shape;
        // A causal window is twice as wide as it is high, which favors going row by row.
        if (2 * extent.size(0) < 3 * extent.size(1)) {
            return members;
        }
        long[] byColumn = new long[members.length];
        Arrays.setAll(byColumn, i -> (long) shape.coordinate(members[i], 0) << Integer.SIZE | members[i]);
        Arrays.sort(byColumn);
        int[] ordered = new int[members.length];
        Arrays.setAll(ordered, i -> (int) byColumn[i]);
        return ordered;
    }

    private int[] withGhosts(int[] siteAliases, int[] placeOf) {
        int[] copies = Arrays.copyOf(pixels, pixels.length + siteAliases.length / 2);
        int count = pixels.length;
        for (int i = 0; i < siteAliases.length; i += 2) {
            if (placeOf[siteAliases[i + 1]] >= 0) {
                placeOf[siteAliases[i]] = placeOf[siteAliases[i + 1]];
                copies[count++] = siteAliases[i];
            }
        }
        return Arrays.copyOf(copies, count);
    }

    /** Lists a row's terms in the order of their places. */
    private void link(int row, int[] placeOf) {
        int start = rowStarts[row];
        int end = start;
        for (int term = 0; term < site.terms.length; term++) {
            int place = placeOf[rows[row] + site.terms[term]];
            if (place >= 0) {
                int at = end++;
                for (; at > start && places[at - 1] > place; at--) {
                    places[at] = places[at - 1];
                    terms[at] = terms[at - 1];
                }
                places[at] = place;
                terms[at] = term;
            }
        }
        rowStarts[row + 1] = end;
        for (int i = start; i < end; i++) {
            firstCoupled[places[i]] = Math.min(firstCoupled[places[i]], places[start]);
        }
    }

    /** The factored normal equations. */
    Skyline factor(LocalFilters filters, float tether) {
        Skyline matrix = new Skyline(firstCoupled);
        double[] values = new double[site.terms.length];
        for (int row = 0; row < rows.length; row++) {
            float[] filter = filters.at(rows[row]);
            int count = rowStarts[row + 1] - rowStarts[row];
            for (int i = 0; i < count; i++) {
                values[i] = filter[terms[rowStarts[row] + i]];
            }
            matrix.addOuterProduct(places, rowStarts[row], values, count);
        }
        for (int i = 0; i < pixels.length; i++) {
            matrix.addDiagonal(i, tether * filters.unpredictable(pixels[i]));
        }
        matrix.factor();
        return matrix;
    }

    void solve(Equations equations, Skyline factor) {
        double[] change = new double[pixels.length];
        for (int row = 0; row < rows.length; row++) {
            float[] filter = equations.filters.at(rows[row]);
            double gap = equations.gap(rows[row]);
            for (int i = rowStarts[row]; i < rowStarts[row + 1]; i++) {
                change[places[i]] += gap * filter[terms[i]];
            }
        }
        for (int i = 0; i < pixels.length; i++) {
            change[i] += equations.pull(pixels[i]);
        }
        factor.solve(change);
        float[] plane = equations.plane;
        for (int i = 0; i < pixels.length; i++) {
            plane[pixels[i]] += (float) change[i];
        }
        for (int i = 0; i < aliases.length; i += 2) {
            plane[aliases[i]] = plane[aliases[i + 1]];
        }
    }
}
