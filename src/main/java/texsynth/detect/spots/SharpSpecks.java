package texsynth.detect.spots;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;

/**
 * Finds clumps of bad pixels, and grit on the sensor. Such a spot is a small peak or pit that stands far out of the
 * ring around it, and has a sharp edge: what the optics imaged is blurred, and what sits on the sensor mostly is not.
 * Where many peaks nearly qualify, they are taken for a trait of the image, and a spot has to stand out further.
 */
final class SharpSpecks {
    private static final int[] RADII = {1, 2, 3, 5, 7};
    private static final int REACH = 8;
    private static final int SIDE = 2 * REACH + 1;

    /** In standard deviations of the channel. Keeps rounding in noise-free images from counting as spots. */
    private static final double LEAST_ROUGHNESS = 0.02;

    /** At most this share of the steps between pixels is expected to be due to spots that are not known yet. */
    private static final double WILD_SHARE = 0.001;

    /** Contrast is a peak's rise over the roughness of its ring. Peaks between these two are near misses. */
    private static final double NOTABLE = 4;

    private static final double PLAIN = 8;

    /** The share of near misses among the pixels at which they begin to count. */
    private static final double FEW = 3e-4;

    /** In a smaller area, a few near misses say nothing about the image. */
    private static final int SMALLEST_CENSUS = 128 * 128;

    /** What a spot needs at sensitivity 50 where there are no near misses. */
    private static final double LEAST_CONTRAST = 5.5;

    private static final double NOTABLE_SHARPNESS = 0.35;

    /** A bright speck of more pixels must be this much sharper: a small diffraction disk has a steep edge too. */
    private static final int LARGEST_CLUMP = 4;

    private static final double CRISPER = 0.25;

    /** Bright or dark, and one pixel or more: an image can be rich in one kind and free of the others. */
    private static final int KINDS = 4;

    private final int width;
    private final int height;
    private final int stride;
    private final int[] sides;
    private final int[][] rings = new int[RADII.length][];
    private final double strictness;
    private final double leastSharpness;

    /** One channel with a margin, and NaN wherever there is no usable pixel. */
    private final float[] values;

    private final boolean[] inSpeck;
    private final int[] speck = new int[SIDE * SIDE];
    private int size;
    private double contrast;
    private double sharpness;
    private double leastRoughness;

    private SharpSpecks(Shape shape, double sensitivity) {
        width = shape.size(0);
        height = shape.size(1);
        stride = width + 2 * REACH;
        sides = new int[] {-1, 1, -stride, stride};
        Arrays.setAll(rings, i -> ring(RADII[i]));
        strictness = StrictMath.pow(2, 1 - sensitivity / 50);
        leastSharpness = 0.8 - 0.006 * sensitivity;
        values = new float[Math.multiplyExact(stride, height + 2 * REACH)];
        inSpeck = new boolean[values.length];
        Arrays.fill(values, Float.NaN);
    }

    /**
     * The known pixels, and the usable ones that belong to a spot, up to about 11 pixels across, in any channel.
     *
     * @param known bad pixels that were found before, which are no part of the image's grain
     * @param sensitivity from 0 to 100; a higher one marks all that a lower one does
     */
    static Mask find(Sample plane, Mask known, double sensitivity, Job job) {
        Mask found = known.copy();
        SharpSpecks spots = new SharpSpecks(plane.shape(), sensitivity);
        int channels = plane.raster.channels;
        for (int c = 0; c < channels; c++) {
            spots.read(plane, c, job);
            spots.measureGrain(known);
            Job part = job.part((double) c / channels, (c + 1.0) / channels);
            double[] thresholds = spots.thresholds(plane.usable.count(), part.part(0, 0.5));
            spots.mark(thresholds, found, part.part(0.5, 1));
        }
        return found;
    }

    private int[] ring(int radius) {
        return IntStream.range(0, SIDE * SIDE)
                .filter(i -> Math.round(StrictMath.hypot(i % SIDE - REACH, i / SIDE - REACH)) == radius)
                .map(i -> i % SIDE - REACH + (i / SIDE - REACH) * stride)
                .toArray();
    }

    private int index(int x, int y) {
        return x + REACH + (y + REACH) * stride;
    }

    private void read(Sample plane, int channel, Job job) {
        for (int y = 0; y < height; y++) {
            job.checkCancelled();
            for (int x = 0; x < width; x++) {
                int at = index(x, y);
                int pixel = x + y * width;
                values[at] = plane.usable.marked[pixel] ? plane.raster.get(pixel, channel) : Float.NaN;
            }
        }
    }

    private void measureGrain(Mask known) {
        float[] squares = new float[width * height];
        for (int pixel = 0; pixel < squares.length; pixel++) {
            int at = index(pixel % width, pixel / width);
            float step = 2 * values[at] - values[at - 1] - values[at - stride];
            // In the first row and column, the step is NaN.
            boolean counts = !Float.isNaN(step)
                    && !(known.marked[pixel] || known.marked[pixel - 1] || known.marked[pixel - width]);
            squares[pixel] = counts ? step * step : Float.NaN;
        }
        // A quiet corner of a grainy image is no reason to take its grain for spots.
        leastRoughness = Math.max(LEAST_ROUGHNESS, 0.2 * Math.sqrt(winsorizedMean(squares)));
    }

    /** The mean of the numbers, in which the spots themselves count no more than the steepest of the rest. */
    private static double winsorizedMean(float[] squares) {
        float most = Quantiles.of(squares, 1 - WILD_SHARE);
        double sum = 0;
        int count = 0;
        for (float square : squares) {
            if (!Float.isNaN(square)) {
                sum += square < most ? square : most;
                count++;
            }
        }
        // A single row has no grain to judge a spot by.
        return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
    }

    /** The contrast that each kind of spot needs in this channel. */
    private double[] thresholds(int area, Job job) {
        double[] misses = new double[KINDS];
        forEachExtreme(job, (peak, sign) -> {
            double best = 0;
            int kind = 0;
            for (int scale = 0; scale < rings.length; scale++) {
                if (measure(peak, sign, scale, NOTABLE) && sharpness >= NOTABLE_SHARPNESS && contrast > best) {
                    best = contrast;
                    kind = kind(sign);
                }
            }
            misses[kind] += best > 0 && best < PLAIN ? 1 : 0;
        });
        double few = FEW * Math.max(area, SMALLEST_CENSUS);
        return Arrays.stream(misses)
                .map(count -> strictness * LEAST_CONTRAST * StrictMath.pow(1 + count / few, 0.3))
                .toArray();
    }

    private void mark(double[] thresholds, Mask found, Job job) {
        double lowest = Arrays.stream(thresholds).min().getAsDouble();
        forEachExtreme(job, (peak, sign) -> {
            for (int scale = 0; scale < rings.length; scale++) {
                if (measure(peak, sign, scale, lowest)
                        && sharpness >= leastSharpness + (sign > 0 && size > LARGEST_CLUMP ? CRISPER : 0)
                        && contrast >= thresholds[kind(sign)]) {
                    for (int i = 0; i < size; i++) {
                        found.marked[speck[i] % stride - REACH + (speck[i] / stride - REACH) * width] = true;
                    }
                }
            }
        });
    }

    private int kind(int sign) {
        return (sign > 0 ? 2 : 0) + (size > 1 ? 1 : 0);
    }

    private void forEachExtreme(Job job, ExtremeVisitor visitor) {
        for (int y = 0; y < height; y++) {
            job.progress((double) y / height);
            for (int at = index(0, y); at < index(width, y); at++) {
                int sign = extremeness(at);
                if (sign != 0) {
                    visitor.visit(at, sign);
                }
            }
        }
    }

    /** 1 at a peak and -1 at a pit, or on the rim of a flat one; otherwise 0. */
    private int extremeness(int at) {
        boolean isAbove = false;
        boolean isBelow = false;
        for (int side : sides) {
            isAbove |= values[at] > values[at + side];
            isBelow |= values[at] < values[at + side];
        }
        return (isAbove ? 1 : 0) - (isBelow ? 1 : 0);
    }

    /** Whether a peak has this contrast and lies inside a ring. If so, the fields describe its speck. */
    private boolean measure(int peak, int sign, int scale, double leastContrast) {
        int[] ring = rings[scale];
        float sum = 0;
        int count = 0;
        for (int offset : ring) {
            if (!Float.isNaN(values[peak + offset])) {
                sum += values[peak + offset];
                count++;
            }
        }
        float ground = sum / count;
        float rise = sign * (values[peak] - ground);
        // What a missing part of the ring hides may be the rest of a larger object.
        double trusted = rise * count / ring.length;
        if (4 * count < ring.length
                || trusted < leastContrast * leastRoughness
                || rise < BadPixels.SHOT_NOISE * ground) {
            return false;
        }
        float deviations = 0;
        for (int offset : ring) {
            // Averaging with the opposite pixel discounts a slope of the ground.
            float own = values[peak + offset] - ground;
            float opposite = values[peak - offset] - ground;
            if (!Float.isNaN(own)) {
                deviations +=
                        Float.isNaN(opposite) ? Math.abs(own) : 0.25f * Math.abs(own) + 0.5f * Math.abs(own + opposite);
            }
        }
        contrast = trusted / Math.max(leastRoughness, deviations / count);
        if (contrast < leastContrast) {
            return false;
        }
        boolean isCompact = grow(peak, sign, sign * ground + rise / 2, RADII[scale]);
        sharpness = isCompact ? sharpness(sign, rise) : 0;
        for (int i = 0; i < size; i++) {
            inSpeck[speck[i]] = false;
        }
        return isCompact;
    }

    /** Collects the pixels joined to a peak above a level. Returns false if they reach the ring or a hole. */
    private boolean grow(int peak, int sign, float level, int radius) {
        speck[0] = peak;
        inSpeck[peak] = true;
        size = 1;
        for (int i = 0; i < size; i++) {
            for (int neighbor = 0; neighbor < 9; neighbor++) {
                int at = speck[i] + neighbor % 3 - 1 + (neighbor / 3 - 1) * stride;
                if (Float.isNaN(values[at]) && isInImage(at)) {
                    return false;
                }
                if (!inSpeck[at] && sign * values[at] > level) {
                    int dx = at % stride - peak % stride;
                    int dy = at / stride - peak / stride;
                    if (dx * dx + dy * dy > radius * (radius - 1)) {
                        return false;
                    }
                    inSpeck[at] = true;
                    speck[size++] = at;
                }
            }
        }
        return true;
    }

    private boolean isInImage(int at) {
        return at >= index(0, 0) && at < index(0, height) && at % stride >= REACH && at % stride < REACH + width;
    }

    /** The share of the rise that happens in the one step across the speck's edge. */
    private double sharpness(int sign, float rise) {
        double drops = 0;
        int count = 0;
        for (int i = 0; i < size; i++) {
            for (int side : sides) {
                int outside = speck[i] + side;
                if (!inSpeck[outside] && !Float.isNaN(values[outside])) {
                    // On the flank of a dome the fall goes on.
                    float onward = values[outside] - values[outside + side];
                    boolean goesOn = !Float.isNaN(onward) && !inSpeck[outside + side];
                    drops += sign * (values[speck[i]] - values[outside] - (goesOn ? onward / 2 : 0));
                    count++;
                }
            }
        }
        // Even a blurred point drops by half in one step if it is one pixel wide, so more is asked of those.
        double share = drops / (rise * Math.max(count, 1));
        return size == 1 ? 2 * share - 1 : share;
    }

    private interface ExtremeVisitor {
        void visit(int peak, int sign);
    }
}
