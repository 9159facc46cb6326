package texsynth.detect.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import texsynth.detect.Tiling;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;
import texsynth.run.Memory;

/**
 * Finds the missing tiles and bands of one channel: {@link FlatRectangles} whose {@link Surround} shows a cut, and NaN
 * pixels among the data. Any shape that is a union of such rectangles is found, as a grid of seams is.
 */
final class BlankTiles {
    /** At the middle sensitivity. The rest of the outline may border on other gaps, or on a black background. */
    private static final double LEAST_MEASURED = 0.4;

    /** Of the outline, in pixels: fewer can line up by chance. */
    private static final int LEAST_MEASURED_LENGTH = 24;

    private static final double LEAST_ABRUPTNESS = 0.7;
    private static final double LEAST_GRAININESS = 0.1;

    /** Compression and smooth images are flat at any tone but the extremes, so these need more, and a larger size. */
    private static final double PLAINLY_MEASURED = 0.6;

    private static final double PLAINLY_GRAINY = 0.6;

    /** A rectangle up to this long must step by this share of its tone's distance from the median. */
    private static final int SMALL = 32;

    private static final double SMALL_STEP = 0.25;

    /** A step in the slanting edge of a rotated image has one open side. */
    private static final double LEAST_ON_EACH_SIDE = 0.2;

    /** JPEG's ringing in a black or white gap, as a share of that tone's distance from the median. */
    private static final float RINGING = 0.3f;
    /** Ringing is clipped half of the time, so this share of such a gap still has the tone itself. */
    private static final double LEAST_EXACT = 0.35;

    private static final double MEASURED_AROUND_RINGING = 0.75;

    /** Stands for every value that is not finite, since NaN does not equal itself. */
    private static final float MISSING = Float.POSITIVE_INFINITY;

    private static final int ROWS_AT_ONCE = 64;
    private static final int PROBES = 1024;

    private final ImageView channel;
    private final PixelSet excluded;
    private final Shape shape;
    private final double leastMeasured;
    private final float[] values;
    private final BitSet found = new BitSet();
    private final List<BlankRectangle> blanks = new ArrayList<>();
    /** Flat strips along the border that show no cut. */
    private final List<PixelRectangle> margins = new ArrayList<>();

    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    /** Of the values between those two. */
    private float median;

    private BlankTiles(ImageView channel, PixelSet excluded, double sensitivity) {
        this.channel = channel;
        this.excluded = excluded;
        shape = excluded.shape;
        leastMeasured = LEAST_MEASURED * StrictMath.pow(2, 1 - sensitivity / 50);
        Memory.require(5.0 * shape.count(), "Searching " + shape + " pixels for gaps", "Crop the image");
        values = new float[shape.count()];
    }

    static PixelSet find(ImageView channel, PixelSet excluded, boolean keepsPadding, double sensitivity, Job job) {
        BlankTiles tiles = new BlankTiles(channel, excluded, sensitivity);
        tiles.read(job);
        tiles.markMissing(keepsPadding);
        FlatRectangles.forEach(tiles.values, tiles.shape.size(0), job, tiles::judge);
        job.progress(0.5);
        tiles.addCompressed(job);
        return tiles.gaps(keepsPadding).minus(excluded);
    }

    private void read(Job job) {
        Tiling strips = new Tiling(shape, shape.size(0), ROWS_AT_ONCE, 0);
        for (int strip = 0; strip < strips.count(); strip++) {
            Box box = strips.core(strip);
            int at = box.toWhole(0);
            for (double value : channel.read(0, box, job)) {
                values[at] = Float.isFinite((float) value) ? (float) value : MISSING;
                if (values[at] != MISSING && !excluded.contains(at)) {
                    lowest = values[at] < lowest ? values[at] : lowest;
                    highest = values[at] > highest ? values[at] : highest;
                }
                at++;
            }
        }
        int[] pixels = Sampling.stratified(values.length, PROBES);
        float[] probes = new float[pixels.length];
        for (int i = 0; i < probes.length; i++) {
            float value = values[pixels[i]];
            probes[i] = value > lowest && value < highest ? value : Float.NaN;
        }
        median = Quantiles.median(probes);
    }

    /** Marks the NaN pixels; those that a straight run of them joins to the border may be padding. */
    private void markMissing(boolean keepsPadding) {
        for (int at = 0; at < values.length; at++) {
            if (values[at] == MISSING) {
                found.set(at);
            }
        }
        for (int axis = 0; axis < 2 && keepsPadding; axis++) {
            int step = shape.stride(axis);
            for (int line = 0; line < shape.size(1 - axis); line++) {
                int first = line * shape.stride(1 - axis);
                unmarkRun(first, step, shape.size(axis));
                unmarkRun(first + (shape.size(axis) - 1) * step, -step, shape.size(axis));
            }
        }
    }

    private void unmarkRun(int start, int step, int length) {
        for (int i = 0; i < length && values[start + i * step] == MISSING; i++) {
            found.clear(start + i * step);
        }
    }

    private void judge(PixelRectangle area) {
        boolean isExtreme = isExtreme(area);
        if (isExtreme || !isSmall(area)) {
            Surround surround = new Surround(values, excluded, area);
            BlankRectangle blank = new BlankRectangle(area, surround);
            if (isCut(area, surround, isExtreme ? 0 : PLAINLY_MEASURED)
                    && (isExtreme || surround.graininess() >= PLAINLY_GRAINY)) {
                blanks.add(blank);
            } else if (blank.isStrip()) {
                margins.add(area);
            }
        }
    }

    private boolean isCut(PixelRectangle area, Surround surround, double measuredShare) {
        boolean isSmall = isSmall(area);
        return surround.measuredShare() >= Math.max(leastMeasured, measuredShare)
                && surround.measuredLength() >= LEAST_MEASURED_LENGTH
                && surround.graininess() >= LEAST_GRAININESS
                && (!isExtreme(area) || surround.abruptness() >= LEAST_ABRUPTNESS)
                && (!isSmall && !surround.touchesBorder() || surround.weakestSide() >= LEAST_ON_EACH_SIDE)
                && (!isSmall || surround.step() >= SMALL_STEP * Math.abs(median - toneOf(area)));
    }

    /** Whether its tone is at an end of the range, where clipping could have made it. */
    private boolean isExtreme(PixelRectangle area) {
        return toneOf(area) <= lowest || toneOf(area) >= highest;
    }

    private static boolean isSmall(PixelRectangle area) {
        return Math.max(area.width(), area.height()) <= SMALL;
    }

    /** Searches again, with the values near each end of the range set to it. */
    private void addCompressed(Job job) {
        float dark = lowest + RINGING * (median - lowest);
        float bright = highest - RINGING * (highest - median);
        BitSet ringing = new BitSet();
        for (int at = 0; at < values.length; at++) {
            if (values[at] > lowest && values[at] < dark || values[at] < highest && values[at] > bright) {
                values[at] = values[at] < dark ? lowest : highest;
                ringing.set(at);
            }
        }
        List<BlankRectangle> exact = new ArrayList<>(blanks);
        FlatRectangles.forEach(values, shape.size(0), job, area -> {
            if (toneOf(area) == lowest || toneOf(area) == highest) {
                Surround surround = new Surround(values, excluded, area);
                if (isCut(area, surround, MEASURED_AROUND_RINGING)
                        && shareIn(ringing, area) <= 1 - LEAST_EXACT
                        && exact.stream()
                                .noneMatch(blank ->
                                        2 * blank.area.intersection(area).area() > area.area())) {
                    blanks.add(new BlankRectangle(area, surround));
                }
            }
        });
    }

    private double shareIn(BitSet pixels, PixelRectangle area) {
        return Arrays.stream(Sampling.stratified(area.width() * area.height(), PROBES))
                .map(i -> pixels.get(shape.index(area.left + i % area.width(), area.top + i / area.width())) ? 1 : 0)
                .average()
                .getAsDouble();
    }

    private float toneOf(PixelRectangle area) {
        return values[area.left + area.top * shape.size(0)];
    }

    /** A gap that opens into padding ends where the padding begins. */
    private PixelSet gaps(boolean keepsPadding) {
        BitSet padding = new BitSet();
        if (keepsPadding) {
            margins.forEach(area -> add(area, padding));
        }
        blanks.forEach(blank -> add(blank.area, keepsPadding && blank.isPadding(blanks) ? padding : found));
        found.andNot(padding);
        return new PixelSet(shape, found);
    }

    private void add(PixelRectangle area, BitSet pixels) {
        for (int y = area.top; y < area.bottom; y++) {
            pixels.set(y * shape.size(0) + area.left, y * shape.size(0) + area.right);
        }
    }
}
