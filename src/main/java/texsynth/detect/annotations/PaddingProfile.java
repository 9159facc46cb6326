package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.detect.annotations.pixels.Tone;

/** How deep a tone reaches into a plane from its top, column by column, and where that border is a straight cut. */
final class PaddingProfile {
    private static final int MOST_COLUMNS = 128;
    /** In pixels across the cut: rounding and interpolation. */
    private static final double WOBBLE = 1.25;
    /** The specimen may have the padding's tone beside the cut, in the other columns. */
    private static final double LEAST_ON_LINE = 0.75;

    private static final int LEAST_COLUMNS = 4;
    private static final int SHORTEST_CUT = 24;
    /** Of the plane's shorter side. The outline of a large round object stays straight for less. */
    private static final double SHORTEST_CUT_SHARE = 0.15;
    /** One or two flat lines along a border are dead lines. */
    private static final int LEAST_DEPTH = 3;
    /** How far past a cut the specimen is sampled; further than a scratch or a dead line is wide. */
    private static final int BEYOND = 12;
    /** Of the contrast further on, a cut shows this share at once. Clipping sets in gradually. */
    private static final double ABRUPT = 0.6;
    /** The step at a cut, over the unevenness halfway to it. A smooth slope has a ratio of two or three. */
    private static final double LEAST_STEP = 8;
    /** Of the contrast. Along the plane's border, padding is flat even after compression; a dark background is not. */
    private static final double BORDER_UNEVENNESS = 0.005;

    private final LazyPlane plane;
    private final Tone tone;
    private final int stride;
    private final int[] depths;
    /** Each is the first and the last index into the depths. */
    private final List<int[]> cuts = new ArrayList<>();

    PaddingProfile(LazyPlane plane, Tone tone) {
        this.plane = plane;
        this.tone = tone;
        stride = LazyPlane.samples(plane.width, MOST_COLUMNS);
        depths = new int[LazyPlane.samples(plane.width, stride)];
        Arrays.setAll(depths, i -> depthAt(i * stride, plane.height));
        for (int first = 0; first < depths.length; first++) {
            int last = hasBorder(first) ? endOfLine(first) : first;
            if (isLong(first, last) && isAbrupt(first, last)) {
                cuts.add(new int[] {first, last});
                first = last;
            }
        }
    }

    private int depthAt(int x, int limit) {
        return tone.runLength(plane, x, 0, 0, 1, limit);
    }

    /** In rows for each of the plane's columns. */
    private double slope(int first, int last) {
        return (double) (depths[last] - depths[first]) / ((last - first) * stride);
    }

    private static double slack(double slope) {
        return WOBBLE * Math.sqrt(1 + slope * slope);
    }

    private boolean hasBorder(int column) {
        return depths[column] > 0 && depths[column] < plane.height;
    }

    /** The width over which the tone gives way to something else, leaving out what is too shallow to matter. */
    int borderWidth() {
        int count = 0;
        for (int i = 0; i < depths.length; i++) {
            count += hasBorder(i) && depths[i] >= LEAST_DEPTH ? 1 : 0;
        }
        return count * stride;
    }

    /** The part of {@link #borderWidth} where the border is a straight and abrupt cut. */
    int cutWidth() {
        return stride
                * cuts.stream()
                        .mapToInt(cut -> (int) Arrays.stream(depths, cut[0], cut[1] + 1)
                                .filter(depth -> depth >= LEAST_DEPTH)
                                .count())
                        .sum();
    }

    private int endOfLine(int first) {
        int last = first;
        while (last + 1 < depths.length && depths[last + 1] < plane.height && depths[last + 1] > 0) {
            last++;
        }
        while (last > first && !isStraight(first, last)) {
            last--;
        }
        return last;
    }

    private boolean isStraight(int first, int last) {
        double slope = slope(first, last);
        double slack = slack(slope);
        int off = 0;
        for (int i = first; i <= last; i++) {
            double beyond = depths[i] - depths[first] - slope * (i - first) * stride;
            off += Math.abs(beyond) > slack ? 1 : 0;
            if (off > (1 - LEAST_ON_LINE) * (last - first + 1)) {
                return false;
            }
        }
        return Math.abs(depths[first + 1] - depths[first] - slope * stride) <= slack
                && Math.abs(depths[last] - depths[last - 1] - slope * stride) <= slack;
    }

    private boolean isLong(int first, int last) {
        double length = StrictMath.hypot((last - first + 1) * stride, depths[last] - depths[first]);
        return last - first + 1 >= LEAST_COLUMNS
                && length >= Math.max(SHORTEST_CUT, SHORTEST_CUT_SHARE * Math.min(plane.width, plane.height));
    }

    private boolean isAbrupt(int first, int last) {
        double slope = slope(first, last);
        double stretch = Math.sqrt(1 + slope * slope);
        double near = distance(first, last, depth -> depth + (int) Math.round(stretch));
        double far = distance(first, last, depth -> depth + (int) Math.round(BEYOND * stretch));
        return far > tone.tolerance
                && near >= ABRUPT * far
                && distance(first, last, depth -> (depth + 1) / 2) <= near / LEAST_STEP
                && distance(first, last, depth -> 0) <= far * BORDER_UNEVENNESS;
    }

    /** The median difference from the tone, in a row that depends on each column's depth. */
    private double distance(int first, int last, IntUnaryOperator row) {
        double[] values = new double[last - first + 1];
        Arrays.setAll(values, i -> plane.at((first + i) * stride, row.applyAsInt(depths[first + i])));
        return new SortedValues(values).distancesFrom(tone.level).median();
    }

    /** The pixels above each cut, and the outer columns that have the tone throughout, each as few rectangles. */
    List<List<PixelRectangle>> areas() {
        List<List<PixelRectangle>> areas = new ArrayList<>();
        for (int[] cut : cuts) {
            areas.add(rectangles(follow(cut[0], cut[1])));
        }
        for (int direction : new int[] {1, -1}) {
            int[] reach = new int[plane.width];
            int x = direction > 0 ? 0 : plane.width - 1;
            for (; depthAt(x, plane.height) == plane.height; x += direction) {
                reach[x] = plane.height;
            }
            areas.add(rectangles(reach));
        }
        areas.removeIf(List::isEmpty);
        return areas;
    }

    private static List<PixelRectangle> rectangles(int[] reach) {
        List<PixelRectangle> parts = new ArrayList<>();
        for (int left = 0, right = 1; left < reach.length; right++) {
            if (right == reach.length || reach[right] != reach[left]) {
                if (reach[left] > 0) {
                    parts.add(new PixelRectangle(left, 0, right, reach[left]));
                }
                left = right;
            }
        }
        return parts;
    }

    /** A cut's depth for every column, never past its line, where the specimen has the padding's tone. */
    private int[] follow(int first, int last) {
        int[] reach = new int[plane.width];
        double slope = slope(first, last);
        for (int x = Math.max(0, (first - 1) * stride); x < Math.min(plane.width, (last + 1) * stride); x++) {
            double line = depths[first] + slope * (x - first * stride);
            int depth = depthAt(x, (int) Math.ceil(line + slack(slope)));
            boolean isBetweenEnds = x >= first * stride && x <= last * stride;
            boolean isRinging = tone.tolerance > 0 && isBetweenEnds && depth < line - slack(slope);
            reach[x] = isRinging ? (int) line : depth;
        }
        return reach;
    }
}
