package texsynth.repair.restore;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;

/**
 * Finds the pixels under a mark in which too little of the specimen is left. A shadow keeps the contrast of the
 * logarithms. So what has far less is opaque, and what has far more is an edge that was not followed.
 */
final class Loss {
    /** The logarithm of a gain below which stray light outweighs a channel: 1 / 20. */
    private static final double OPAQUE = -3;
    /** The same for gains that are low enough to doubt what they bring out: 0.4, and for gains that count as none. */
    private static final double DEEP = -0.9;

    private static final double FAINT = -0.1;
    /** What is brighter than its surroundings by this logarithm is no shadow. */
    private static final double BRIGHT = 0.2;
    /** The change of the logarithm from pixel to pixel at a sharp edge. */
    private static final double STEEP = 0.06;
    /** A channel is rounded away if its magnified step is this many of the specimen's standard deviations. */
    private static final double COARSE = 2;

    /** The window of a local contrast, in pixels. */
    private static final double SIGMA = 1.5;
    /**
     * Squared contrasts: the share of the specimen's quiet parts' that is blank, and the multiple of its busy parts'.
     */
    private static final double BLANK = 0.02;

    private static final double WILD = 3;
    /** A fold, or a blank core, takes up this share of its mark; the specimen has smaller ones of its own. */
    private static final double LEAST_SHARE = 0.25;

    /** A fold's color and the specimen's have a cosine above the first; the specimen's and gray, below the second. */
    private static final double SAME_COLOR = 0.98;

    private static final double OTHER_COLOR = 0.96;
    /** In pixels. */
    private static final int FLANK = 5;

    private final Mark mark;
    private final Light[] light;
    private final Raster[] shadows;
    private final int[] around;
    /** The shadow in the channel that it spares most. */
    private final Raster least;

    Loss(Mark mark, Light[] light, Raster[] shadows) {
        this.mark = mark;
        this.light = light;
        this.shadows = shadows;
        around = Fields.some(mark.outside.pixels());
        least = shadows[0].copy();
        for (Raster shadow : shadows) {
            for (int i = 0; i < least.values.length; i++) {
                least.values[i] = Math.max(least.values[i], shadow.values[i]);
            }
        }
    }

    /** The pixels in which no channel is of use. */
    Mask total() {
        int[] inside = mark.inside.pixels();
        if (Arrays.stream(shadows).allMatch(shadow -> Fields.mean(inside, i -> shadow.values[i]) > BRIGHT)
                && Arrays.stream(light).allMatch(channel -> outshines(channel, inside))) {
            return mark.inside;
        }
        Mask gone = mark.inside;
        for (int c = 0; c < light.length; c++) {
            gone = gone.and(channel(c));
        }
        Mask core = either(either(gone, blank()), fold());
        // The flanks of what is opaque cannot be trusted either.
        Mask shaded = Mask.where(mark.shape, i -> core.marked[i] || least.values[i] < FAINT);
        Mask flanks = Morphology.dilate(core, mark.shape.onEachAxis(FLANK)).and(shaded);
        return Morphology.dilate(either(flanks, wild()), mark.shape.onEachAxis(1))
                .and(mark.inside);
    }

    /** The pixels in which one channel is dimmed beyond use, or rounded away. */
    Mask channel(int c) {
        double[] values = light[c].values;
        double mean = Fields.mean(around, i -> values[i]);
        double deviation = Math.sqrt(Fields.mean(around, i -> (values[i] - mean) * (values[i] - mean)));
        double rounded = Math.min(DEEP, StrictMath.log(light[c].step / (COARSE * deviation + 8 * light[c].step)));
        double limit = Math.max(OPAQUE, rounded);
        float[] shadow = shadows[c].values;
        return Mask.where(
                        mark.shape,
                        i -> shadow[i] < limit
                                || shadow[i] < DEEP
                                        && values[i] <= light[c].dark
                                        && mean - light[c].dark > 2 * deviation)
                .and(mark.inside);
    }

    /** Whether the mark is mostly brighter than nearly all around it. */
    private boolean outshines(Light channel, int[] inside) {
        float[] logs = channel.logs.values;
        return Fields.quantile(inside, 0.6, i -> logs[i]) >= Fields.quantile(around, 0.95, i -> logs[i]);
    }

    /** Flat, where the specimen would show even after rounding. */
    private Mask blank() {
        float[] contrast = contrast(c -> light[c].logs, SIGMA / 2).values;
        double quiet = Fields.quantile(around, 0.1, i -> contrast[i]);
        Mask flat = Mask.where(mark.shape, i -> contrast[i] < BLANK * quiet && rounding(i) < quiet)
                .and(mark.inside);
        Mask whole = Morphology.dilate(flat, mark.shape.onEachAxis(FLANK)).and(mark.inside);
        return whole.count() > LEAST_SHARE * mark.inside.count() && flat.count() > FLANK ? whole : new Mask(mark.shape);
    }

    private double rounding(int pixel) {
        double sum = 0;
        for (Light channel : light) {
            sum += channel.rounding.values[pixel];
        }
        return sum;
    }

    /** At a sharp edge of the shadow, and far busier than the specimen beside the mark. */
    private Mask wild() {
        Raster contrast = contrast(
                c -> Fields.of(
                        mark.shape, i -> (light[c].without(i, shadows[c].values[i]) - light[c].dark) / light[c].range),
                SIGMA);
        int[] near = Morphology.dilate(mark.inside, mark.shape.onEachAxis(2 * FLANK))
                .and(mark.outside)
                .pixels();
        double busy = Math.min(
                Fields.quantile(near, 0.95, i -> contrast.values[i]),
                4 * Fields.quantile(near, 0.75, i -> contrast.values[i]));
        float[] slope = Filters.blurPlanes(Fields.squaredSlope(least), SIGMA, Edge.MIRROR).values;
        return Mask.where(
                mark.shape,
                i -> contrast.values[i] > WILD * (busy + rounding(i))
                        && slope[i] > Math.max(STEEP * STEEP, contrast.values[i] / light.length));
    }

    /** Darker than the specimen gets, and in the specimen's own color: further layers of it, with their own detail. */
    private Mask fold() {
        Mask dim = mark.inside;
        float[][] logs = new float[light.length][];
        for (int c = 0; c < light.length; c++) {
            float[] blurred = Filters.blurWithin(light[c].logs, mark.valid, SIGMA).values;
            double limit = Fields.quantile(around, 0.02, i -> blurred[i]);
            dim = dim.and(Mask.where(mark.shape, i -> blurred[i] < limit));
            logs[c] = blurred;
        }
        int[] pixels = dim.pixels();
        RealVector stain = new ArrayRealVector(light.length);
        RealVector added = new ArrayRealVector(light.length);
        for (int c = 0; c < light.length; c++) {
            float[] channel = logs[c];
            double usual = Fields.mean(around, i -> channel[i]);
            stain.setEntry(c, Fields.quantile(around, 1, i -> channel[i]) - usual);
            added.setEntry(c, usual - Fields.mean(pixels, i -> channel[i]));
        }
        boolean isFold = pixels.length > LEAST_SHARE * mark.inside.count()
                && added.getL1Norm() > -DEEP * light.length
                && stain.getMinValue() > 0
                && stain.cosine(new ArrayRealVector(light.length, 1)) < OTHER_COLOR
                && stain.cosine(added) > SAME_COLOR;
        return isFold ? dim : new Mask(mark.shape);
    }

    /** The local mean of the squared slope, summed over the channels. */
    private Raster contrast(IntFunction<Raster> channels, double sigma) {
        Raster sum = new Raster(mark.shape, 1);
        for (int c = 0; c < light.length; c++) {
            sum = sum.plus(Fields.squaredSlope(Fields.filled(channels.apply(c), mark.valid)), 1);
        }
        return Filters.blurPlanes(sum, sigma, Edge.MIRROR);
    }

    private static Mask either(Mask a, Mask b) {
        return Mask.where(a.shape, i -> a.marked[i] || b.marked[i]);
    }
}
