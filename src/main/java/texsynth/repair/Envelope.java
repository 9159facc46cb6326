package texsynth.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.grid.filter.Pyramid;
import texsynth.grid.statistics.Sampling;

/**
 * Holds a fill, at each of several blurs, above the darkest intact values nearby, in channels that show
 * bright objects on a background. Dark objects on a bright background are the mirror image; other channels are left
 * alone.
 *
 * <p>Linear filters overshoot: beside a bright object, a fill swings below the background, and shows as a dark blotch.
 * Clipping single pixels does not help, since noise lets those go much lower than the background's mean. Blurred values
 * have a tight bound, and moving the fill by a smooth amount keeps its grain.
 */
final class Envelope {
    /** In pixels, from the blur that takes out blotches to that which takes out the thin moat around an object. */
    private static final double[] SIGMAS = {4, 2, 2, 1};
    /** Bounds are kept for square cells of this side, and hold for this many cells beyond a hole's depth. */
    private static final int CELL = 16;

    private static final int REACH = 1;
    /**
     * A channel has a background if its values reach this much farther from the median on one side than on the other.
     */
    private static final double SKEW = 2.5;

    private static final double TAIL = 0.005;
    private static final int PIXELS_SAMPLED = 4096;

    private final Shape cells;
    private final int[] cellOf;
    private final int[] holes;
    private final int reach;

    private Envelope(Mask usable, int[] holes) {
        this.holes = holes;
        cells = usable.shape.reducedBy(usable.shape.onEachAxis(CELL));
        cellOf = Pyramid.ancestors(usable.shape, usable.shape.onEachAxis(CELL));
        reach = REACH + Morphology.maxDepth(Mask.of(usable.shape, holes)) / CELL;
    }

    /**
     * @param filled a value for each hole; changed in place
     * @param predicted what other planes show, which widens the bounds; or null
     */
    static void hold(Raster filled, Sample image, int[] holes, Raster predicted, Edge edge) {
        int[] signs = IntStream.range(0, filled.channels)
                .map(c -> sideOfObjects(image, c))
                .toArray();
        if (Arrays.stream(signs).allMatch(sign -> sign == 0)) {
            return;
        }
        Envelope envelope = new Envelope(image.usable, holes);
        Raster whole = image.raster.copy();
        Mask known = image.usable.copy();
        for (int i = 0; i < holes.length; i++) {
            whole.copyPixel(holes[i], filled, i);
            known.marked[holes[i]] = true;
        }
        Diffusion.fill(whole, known);
        int[] clearance = Morphology.depth(image.usable);
        for (double sigma : SIGMAS) {
            // Nearer to a hole, the blur would hold too much of the fill.
            int[] clear = Mask.where(image.shape(), pixel -> clearance[pixel] > 2 * sigma)
                    .pixels();
            if (clear.length >= image.usable.count() / 4) {
                Raster blurred = Filters.blurPlanes(whole, sigma, edge);
                Raster shown = predicted == null ? null : Filters.blurPlanes(predicted, sigma, edge);
                for (int c = 0; c < whole.channels; c++) {
                    envelope.hold(whole, blurred, clear, shown, c, signs[c]);
                }
            }
        }
        for (int i = 0; i < holes.length; i++) {
            filled.copyPixel(i, whole, holes[i]);
        }
    }

    /** 1 for bright objects on a background, -1 for dark ones, and 0 for a channel without a background. */
    private static int sideOfObjects(Sample image, int channel) {
        int[] usable = image.usable.pixels();
        double[] sorted = Arrays.stream(Sampling.stratified(usable.length, PIXELS_SAMPLED))
                .mapToDouble(i -> image.raster.get(usable[i], channel))
                .sorted()
                .toArray();
        int tail = (int) (TAIL * sorted.length);
        double below = sorted[sorted.length / 2] - sorted[tail];
        double above = sorted[sorted.length - 1 - tail] - sorted[sorted.length / 2];
        return above > SKEW * below ? 1 : below > SKEW * above ? -1 : 0;
    }

    /** @param sign 1 for a floor, -1 for a ceiling, and 0 for neither */
    private void hold(Raster whole, Raster blurred, int[] clear, Raster shown, int channel, int sign) {
        float[] least = new float[cells.count()];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        for (int pixel : clear) {
            least[cellOf[pixel]] = Math.min(least[cellOf[pixel]], sign * blurred.get(pixel, channel));
        }
        float[] floor = lowestAlong(1, lowestAlong(0, least));
        for (int pixel : holes) {
            float bound = floor[cellOf[pixel]];
            if (bound < Float.POSITIVE_INFINITY) {
                bound = shown == null ? bound : Math.min(bound, sign * shown.get(pixel, channel));
                whole.values[pixel * whole.channels + channel] +=
                        sign * Math.max(0, bound - sign * blurred.get(pixel, channel));
            }
        }
    }

    private float[] lowestAlong(int axis, float[] values) {
        float[] lowest = values.clone();
        for (int cell = 0; cell < values.length; cell++) {
            int at = cells.coordinate(cell, axis);
            for (int step = -Math.min(reach, at); step <= Math.min(reach, cells.size(axis) - 1 - at); step++) {
                lowest[cell] = Math.min(lowest[cell], values[cell + step * cells.stride(axis)]);
            }
        }
        return lowest;
    }
}
