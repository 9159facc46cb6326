package texsynth.repair.detect;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * Finds hot and dead pixels, and dust. A spot is a small peak or pit that stands far out of the ring around it, and
 * has a sharp edge: what the optics imaged is blurred, and what sits on the sensor mostly is not.
 */
public final class Spots {
    private static final int[] RADII = {2, 3, 5, 7};
    private static final int REACH = 7;
    private static final int SIDE = 2 * REACH + 1;

    /** In standard deviations of the channel. Keeps rounding in noise-free images from counting as spots. */
    private static final double LEAST_ROUGHNESS = 0.02;

    private final int width;
    private final int height;
    private final int stride;
    private final int[] sides;
    private final int[][] rings = new int[RADII.length][];
    private final double leastContrast;
    private final double leastSharpness;

    /** One channel with a margin, and NaN wherever there is no usable pixel. */
    private final float[] values;

    private final boolean[] inSpeck;
    private final int[] speck = new int[SIDE * SIDE];
    private int size;
    private double leastRoughness;

    private Spots(Shape shape, double sensitivity) {
        width = shape.size(0);
        height = shape.size(1);
        stride = width + 2 * REACH;
        sides = new int[] {-1, 1, -stride, stride};
        Arrays.setAll(rings, i -> ring(RADII[i]));
        leastContrast = 8 * StrictMath.pow(2, 1 - sensitivity / 50);
        leastSharpness = 0.85 - 0.005 * sensitivity;
        values = new float[Math.multiplyExact(stride, height + 2 * REACH)];
        inSpeck = new boolean[values.length];
        Arrays.fill(values, Float.NaN);
    }

    /**
     * The usable pixels of a 2D sample that belong to a spot, up to about 11 pixels across, in any channel.
     *
     * @param sensitivity from 0 to 100; a higher one marks all that a lower one does
     */
    public static Mask find(Sample plane, double sensitivity, Job job) {
        Mask found = new Mask(plane.shape());
        Spots spots = new Spots(plane.shape(), sensitivity);
        int channels = plane.raster.channels;
        for (int c = 0; c < channels; c++) {
            spots.read(plane, c, job);
            spots.mark(found, job.part((double) c / channels, (c + 1.0) / channels));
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
        double squares = 0;
        long count = 0;
        for (int y = 0; y < height; y++) {
            job.checkCancelled();
            for (int x = 0; x < width; x++) {
                int at = index(x, y);
                int pixel = x + y * width;
                values[at] = plane.usable.marked[pixel] ? plane.raster.get(pixel, channel) : Float.NaN;
                float step = 2 * values[at] - values[at - 1] - values[at - stride];
                if (!Float.isNaN(step)) {
                    squares += step * step;
                    count++;
                }
            }
        }
        // A quiet corner of a grainy image is no reason to take its grain for spots.
        leastRoughness = Math.max(LEAST_ROUGHNESS, 0.2 * Math.sqrt(squares / Math.max(count, 1)));
    }

    private void mark(Mask found, Job job) {
        for (int y = 0; y < height; y++) {
            job.progress((double) y / height);
            for (int x = 0; x < width; x++) {
                int at = index(x, y);
                int sign = extremeness(at);
                for (int i = 0; sign != 0 && i < rings.length; i++) {
                    examine(at, sign, i, found);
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

    private void examine(int peak, int sign, int scale, Mask found) {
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
        if (4 * count < ring.length || rise < leastContrast * leastRoughness) {
            return;
        }
        float deviations = 0;
        for (int offset : ring) {
            float deviation = Math.abs(values[peak + offset] - ground);
            deviations += Float.isNaN(deviation) ? 0 : deviation;
        }
        if (rise < leastContrast * deviations / count) {
            return;
        }
        boolean isSpot = grow(peak, sign, sign * ground + rise / 2, RADII[scale]) && isSharp(sign, rise);
        for (int i = 0; i < size; i++) {
            inSpeck[speck[i]] = false;
            found.marked[speck[i] % stride - REACH + (speck[i] / stride - REACH) * width] |= isSpot;
        }
    }

    /** Collects the pixels joined to a peak above a level. Returns false if they reach the ring. */
    private boolean grow(int peak, int sign, float level, int radius) {
        speck[0] = peak;
        inSpeck[peak] = true;
        size = 1;
        for (int i = 0; i < size; i++) {
            for (int neighbor = 0; neighbor < 9; neighbor++) {
                int at = speck[i] + neighbor % 3 - 1 + (neighbor / 3 - 1) * stride;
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

    /** Whether enough of the rise happens in the one step across the speck's edge. */
    private boolean isSharp(int sign, float rise) {
        double drops = 0;
        int count = 0;
        for (int i = 0; i < size; i++) {
            for (int side : sides) {
                int outside = speck[i] + side;
                if (!inSpeck[outside] && !Float.isNaN(values[outside])) {
                    drops += sign * (values[speck[i]] - values[outside]);
                    count++;
                }
            }
        }
        // Even a blurred point drops by half in one step if it is one pixel wide, so more is asked of those.
        double needed = size == 1 ? (1 + leastSharpness) / 2 : leastSharpness;
        return count > 0 && drops >= needed * rise * count;
    }
}
