package texsynth.repair.restore;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;

/** One connected mark in a box around it, on every level of the {@link Bands}. */
final class Mark {
    private static final int FEWEST_LEVELS = 3;
    /** Beyond those that a mark's depth spans: the specimen's mean is known best at a larger scale. */
    private static final int EXTRA_LEVELS = 1;
    /** Takes the grid's steps out of the rim. */
    private static final double RIM_SIGMA = 1.2;

    final Shape shape;
    final Mask inside;
    /** The sound pixels around it. */
    final Mask outside;
    /** Those of both. The others lie under other marks or annotations, or are not finite. */
    final Mask valid;
    /** The distance from the rim, which is about 1 on the outermost pixels. */
    final Raster distance;

    final float depth;
    final int levels;
    /** For each level, the share of each coefficient that lies on the mark, and that on sound pixels. */
    final Raster[] covered;

    final Raster[] sound;
    /** For each level, the coefficients that a shadow under the mark can change. */
    final int[][] touched;

    Mark(Mask inside, Mask outside) {
        shape = inside.shape;
        this.inside = inside;
        this.outside = outside;
        valid = inside.inverted().and(outside.inverted()).inverted();
        // The shadow may go on under an annotation or another mark, so those are no rim.
        float[] in = distances(outside.inverted());
        float[] out = distances(outside);
        distance = Filters.blurPlanes(
                Fields.of(shape, i -> outside.marked[i] ? 1 - Math.min(out[i], in.length) : in[i]),
                RIM_SIGMA,
                Edge.MIRROR);
        depth = Math.max(1, Fields.quantile(inside.pixels(), 1, i -> distance.values[i]));
        levels = Math.max(FEWEST_LEVELS, Integer.SIZE - Integer.numberOfLeadingZeros((int) depth) + EXTRA_LEVELS);
        covered = Bands.blurred(Fields.of(inside), levels);
        sound = Bands.blurred(Fields.of(outside), levels);
        touched = new int[levels][];
        Arrays.setAll(
                touched,
                level -> Morphology.dilate(
                                Mask.where(covered[level].shape, i -> covered[level].values[i] > 0.01),
                                shape.onEachAxis(2))
                        .pixels());
    }

    /** The touched coefficients of all levels, as one vector. */
    float[] gather(Raster[] bands) {
        float[] vector = new float
                [Arrays.stream(touched).mapToInt(pixels -> pixels.length).sum()];
        for (int level = 0, at = 0; level < levels; level++) {
            for (int pixel : touched[level]) {
                vector[at++] = bands[level].values[pixel];
            }
        }
        return vector;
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
