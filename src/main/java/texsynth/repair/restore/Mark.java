package texsynth.repair.restore;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;

/** One connected mark in a box around it, on every level of the {@link Bands}. */
final class Mark {
    private static final int FEWEST_LEVELS = 3;
    /** Beyond those that a mark's depth spans: the specimen's mean is known best at a larger scale. */
    private static final int EXTRA_LEVELS = 1;

    final Shape shape;
    final Mask inside;
    /** The sound pixels around it. */
    final Mask outside;
    /** Those of both. The others lie under other marks or annotations, or are not finite. */
    final Mask valid;

    final ShadowOutline outline;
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
        outline = new ShadowOutline(inside, outside);
        levels = Math.max(
                FEWEST_LEVELS, Integer.SIZE - Integer.numberOfLeadingZeros((int) outline.depth) + EXTRA_LEVELS);
        covered = Bands.blurred(inside.indicator(), levels);
        sound = Bands.blurred(outside.indicator(), levels);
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
}
