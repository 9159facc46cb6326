package texsynth.repair.match;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.repair.solve.Domain;

/**
 * Tells which holes {@link OptimizedCopies} fills better than {@link PatchCopies}. It continues outlines and leaves no
 * joins, but its many small patches give a less true grain, and take longer.
 */
public final class HoleKind {
    /** In pixels from the rim. Deeper than this, the smooth prediction that single patches follow says nothing. */
    private static final int WIDE = 36;
    /** A linear filter carries an outline across anything shallower. */
    private static final int NARROW = 4;

    private static final double SIGMA = 1.5;
    /** Structure outweighs grain where this share of the gradient survives that blur. */
    private static final double STRUCTURED = 0.55;
    /** The median gradient over its root mean square: 0.83 for a Gaussian field, and less with outlines. */
    private static final double OUTLINED = 0.75;

    private static final int FEWEST_PATCHES = 1000;
    private static final int PIXELS_SAMPLED = 4096;

    private HoleKind() {}

    /** @param holes by the indices of the image without its padding */
    public static boolean needsOptimization(Domain domain, SourceImage image, int[] holes) {
        int[] padded = Arrays.stream(holes).map(domain.padding.inner::toWhole).toArray();
        int depth = Morphology.maxDepth(Mask.of(domain.shape, padded));
        if (depth <= NARROW) {
            return false;
        }
        Shape patch = new Shape(OptimizedCopies.PATCH_SIDE, OptimizedCopies.PATCH_SIDE);
        int[] corners = Morphology.corners(domain.known, patch).pixels();
        return corners.length >= FEWEST_PATCHES
                && (depth > WIDE || hasOutlines(domain.shape, image.planes[0], corners));
    }

    private static boolean hasOutlines(Shape shape, float[] plane, int[] corners) {
        float[] blurred = Filters.blurPlanes(new Raster(shape, 1, plane), SIGMA, Edge.MIRROR).values;
        int width = shape.size(0);
        int[] sampled = Sampling.stratified(corners.length, PIXELS_SAMPLED);
        float[] broad = new float[sampled.length];
        double broadSum = 0;
        double fineSum = 0;
        for (int i = 0; i < sampled.length; i++) {
            int center = corners[sampled[i]] + OptimizedCopies.PATCH_SIDE / 2 * (width + 1);
            broad[i] = squaredGradient(blurred, center, width);
            broadSum += broad[i];
            fineSum += squaredGradient(plane, center, width);
        }
        return broadSum > STRUCTURED * STRUCTURED * fineSum
                && Quantiles.median(broad) < OUTLINED * OUTLINED * broadSum / broad.length;
    }

    private static float squaredGradient(float[] plane, int pixel, int width) {
        float x = plane[pixel + 1] - plane[pixel - 1];
        float y = plane[pixel + width] - plane[pixel - width];
        return x * x + y * y;
    }
}
