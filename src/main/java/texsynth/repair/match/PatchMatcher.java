package texsynth.repair.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.repair.solve.Domain;
import texsynth.run.Rng;
import texsynth.search.PatchDistances;

/** Finds sources for patches: among all positions of a window at half resolution, then to the pixel. */
public final class PatchMatcher {
    /** In feature pixels. */
    public static final int WIDEST_SEARCH = 34;

    private static final int NARROWEST_SEARCH = 5;
    /** Far from the rim, a window is put on the nearest of this many random intact pixels. */
    private static final int DRAWS = 4;

    /** The search radius grows by this much with the side of a square of the missing pixels. */
    private static final int SEARCH_PER_SIDE = 3;

    /** A patch spans about half of the source image at most. */
    private static final int IMAGE_SIDE_PER_RADIUS = 8;

    /** Adds up the distances from a patch to the features of one source image. */
    interface Comparison {
        void addTo(PatchDistances distances, PatchFeatures source);
    }

    private final Domain domain;
    private final boolean isDonor;
    private final SourceImage[] orientations;
    private final int[] intact;

    public PatchMatcher(Domain domain, SourceImage upright, boolean isDonor) {
        this.domain = domain;
        this.isDonor = isDonor;
        orientations = new SourceImage[] {upright, new SourceImage(upright)};
        intact = upright.known.pixels();
    }

    /** The radius, in feature pixels, up to which a patch leaves some choice of sources. */
    int largestRadius() {
        Shape real = orientations[0].padding.inner.shape;
        return Math.max(1, Math.min(real.size(0), real.size(1)) / IMAGE_SIDE_PER_RADIUS);
    }

    /**
     * Up to {@code count} sources from each orientation. The effort follows the number of missing pixels in the patch.
     *
     * @param needed one of the patch's pixels, by its place in it, whose source must be intact
     * @param first the first component as the patch sees it
     */
    List<Match> find(Patch patch, int needed, float[] first, Comparison comparison, int count, Rng random) {
        float[] values = patch.valuesOf(first);
        int missing = patch.count(domain.missing);
        int radius = Math.min(WIDEST_SEARCH, NARROWEST_SEARCH + (int) (SEARCH_PER_SIDE * Math.sqrt(missing - 1)));
        int center = windowCenter(patch.pixels[needed], radius, random);
        int[] steps = new Box(orientations[0].shape, new int[2], patch.fine.shape).pixels();
        List<Match> matches = new ArrayList<>();
        for (SourceImage origin : orientations) {
            int[] position = origin.features.shape.locate(origin.toCoarse(origin.orient(center)), new int[2]);
            int reach = radius + Math.max(patch.coarse.shape.size(0), patch.coarse.shape.size(1)) / 2;
            Box window = new Box(origin.features.shape, position, new Shape(1, 1)).grownBy(new int[] {reach, reach});
            if (window.shape.size(0) >= patch.coarse.shape.size(0)
                    && window.shape.size(1) >= patch.coarse.shape.size(1)) {
                PatchDistances distances = new PatchDistances(patch.coarse, window);
                comparison.addTo(distances, origin.features);
                Refinement refinement = new Refinement(patch, values, steps, needed, origin);
                for (int corner : distances.nearest(count, refinement::isPossible)) {
                    refinement.best(corner, distances.distance(corner)).ifPresent(matches::add);
                }
            }
        }
        return matches;
    }

    private int windowCenter(int pixel, int radius, Rng random) {
        if (!isDonor && domain.thicknessAt(pixel) <= 2 * radius) {
            return pixel;
        }
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < (isDonor ? 1 : DRAWS); draw++) {
            int other = intact[random.nextInt(intact.length)];
            double dx = domain.shape.coordinate(other, 0) - domain.shape.coordinate(pixel, 0);
            double dy = domain.shape.coordinate(other, 1) - domain.shape.coordinate(pixel, 1);
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = other;
            }
        }
        return nearest;
    }

    /** Tries the nine positions at full resolution around one of the features' positions. */
    private static final class Refinement {
        private final Patch patch;
        private final float[] values;
        private final int[] steps;
        private final int needed;
        private final SourceImage origin;

        Refinement(Patch patch, float[] values, int[] steps, int needed, SourceImage origin) {
            this.patch = patch;
            this.values = values;
            this.steps = steps;
            this.needed = needed;
            this.origin = origin;
        }

        boolean isPossible(int coarseCorner) {
            return corner(start(coarseCorner, 0), start(coarseCorner, 1)) >= 0;
        }

        Optional<Match> best(int coarseCorner, float coarseError) {
            int best = -1;
            float least = Float.POSITIVE_INFINITY;
            for (int i = 0; i < 9; i++) {
                int corner = corner(start(coarseCorner, 0) + i % 3 - 1, start(coarseCorner, 1) + i / 3 - 1);
                float error = corner < 0 ? least : Match.error(values, patch.weights, origin.planes[0], corner, steps);
                if (error < least) {
                    least = error;
                    best = corner;
                }
            }
            return best < 0 ? Optional.empty() : Optional.of(new Match(origin, best, steps, least, coarseError));
        }

        private int start(int coarseCorner, int axis) {
            return origin.fromCoarse(origin.features.shape.coordinate(coarseCorner, axis), axis)
                    + patch.fine.min(axis)
                    - 2 * patch.coarse.min(axis);
        }

        /** The pixel at a position, if a source can start there; otherwise -1. */
        private int corner(int x, int y) {
            int margin = origin.padding.width;
            boolean inside = Math.min(x, y) >= margin
                    && x + patch.fine.shape.size(0) <= origin.shape.size(0) - margin
                    && y + patch.fine.shape.size(1) <= origin.shape.size(1) - margin;
            int corner = y * origin.shape.size(0) + x;
            return inside && origin.known.marked[corner + steps[needed]] ? corner : -1;
        }
    }
}
