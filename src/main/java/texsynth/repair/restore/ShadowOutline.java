package texsynth.repair.restore;

import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;

/** The pixels that a shadow may lie on, with their distances from the rim. */
final class ShadowOutline {
    /** Takes the grid's steps out of the rim. */
    private static final double RIM_SIGMA = 1.2;
    /** A shadow's edge is sought where a first estimate is between these shares of its height, and this far around. */
    private static final double FOOT = 0.25;

    private static final double SHOULDER = 0.75;
    private static final int SLACK = 2;
    /** The weight of a pixel's own side beside its neighbors' votes. */
    private static final double TIE = 0.15;

    final Mask region;
    /** About 1 on the outermost pixels. */
    final Raster distance;

    final float depth;

    /** @param sound the pixels beyond the rim. Under any others, such as an annotation's, the shadow may go on. */
    ShadowOutline(Mask region, Mask sound) {
        this.region = region;
        float[] in = distances(sound.inverted());
        float[] out = distances(sound);
        distance = Filters.blurPlanes(
                Fields.of(region.shape, i -> sound.marked[i] ? 1 - out[i] : in[i]), RIM_SIGMA, Edge.MIRROR);
        depth = Math.max(1, Fields.quantile(region.pixels(), 1, i -> distance.values[i]));
    }

    /**
     * Where a shadow lies under a generous mark. The specimen is interpolated across the edge of a first estimate, and
     * the pixels that are darker than that by half the shadow's height lie in it.
     *
     * @param sigma how much the pixels are blurred first
     * @param flank how far the result reaches beyond that half height
     */
    static ShadowOutline traced(Specimen specimen, Raster shadow, double sigma, double flank) {
        Mark mark = specimen.mark;
        Shape shape = mark.shape;
        float[] depth = shadow.values;
        float deepest = Fields.quantile(mark.inside.pixels(), 0.1, i -> depth[i]);
        Mask plateau = Mask.where(shape, i -> depth[i] <= SHOULDER * deepest);
        Mask edge = Morphology.dilate(Mask.where(shape, i -> depth[i] < FOOT * deepest), shape.onEachAxis(SLACK))
                .and(Morphology.dilate(plateau.inverted(), shape.onEachAxis(SLACK / 2)));
        float[] height = Fields.filled(
                        shadow, plateau.and(edge.inverted()).count() > 0 ? plateau.and(edge.inverted()) : plateau)
                .values;
        Raster ground = Fields.filled(specimen.values.plus(shadow, -1), edge.inverted());
        float[] darkness = Filters.blurPlanes(specimen.values.plus(ground, -1), sigma, Edge.MIRROR).values;
        Mask found = Mask.where(shape, i -> edge.marked[i] ? darkness[i] < height[i] / 2 : plateau.marked[i]);
        float[] votes = Filters.blurPlanes(found.indicator(), Math.max(1, sigma), Edge.MIRROR).values;
        // The pixel itself breaks a near tie, so that a sharp edge keeps its own steps.
        float[] away = distances(Mask.where(shape, i -> votes[i] + (found.marked[i] ? TIE : -TIE) < 0.5));
        Mask region = Mask.where(shape, i -> away[i] <= flank).and(mark.inside);
        return new ShadowOutline(region, mark.valid.and(region.inverted()));
    }

    /** The number of pixels on the rim. */
    int length() {
        return region.and(Morphology.dilate(region.inverted(), region.shape.onEachAxis(1)))
                .count();
    }

    /** The distance to the nearest unmarked pixel, by passing that pixel on to neighbors (Danielsson, 1980). */
    private static float[] distances(Mask mask) {
        int width = mask.shape.size(0);
        int count = mask.marked.length;
        int[] nearest =
                IntStream.range(0, count).map(i -> mask.marked[i] ? -1 : i).toArray();
        float[] distance = Fields.of(mask.shape, i -> mask.marked[i] ? count : 0).values;
        for (int step : new int[] {1, -1, 1}) {
            for (int i = step > 0 ? 0 : count - 1; i >= 0 && i < count; i += step) {
                for (int k = 0; k < 4 && mask.marked[i]; k++) {
                    int other = i - step * (k == 0 ? 1 : width + k - 2);
                    int source = other >= 0 && other < count ? nearest[other] : -1;
                    long x = source % width - i % width;
                    long y = source / width - i / width;
                    float length = (float) Math.sqrt(x * x + y * y);
                    if (source >= 0 && length < distance[i]) {
                        distance[i] = length;
                        nearest[i] = source;
                    }
                }
            }
        }
        return distance;
    }
}
