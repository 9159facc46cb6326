package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.detect.annotations.pixels.Tone;
import texsynth.run.Job;

/**
 * Scans a few of a plane's columns for the top edges of flat rectangles, and hands those to {@link ScaleBars}. An edge
 * is where four neighboring columns step to one level.
 */
final class HorizontalEdges {
    private static final int LEAST_STRIDE = 5;
    /** A larger plane is scanned more sparsely, since its bars are longer. */
    private static final int MOST_COLUMNS = 200;

    private static final int COLUMNS_IN_EDGE = 4;
    /** In pixels, along an edge that it crosses. */
    private static final int WIDEST_SCRATCH = 12;

    private static final int PROBES = 2048;
    /** The share of the plane's values on each side that do not count toward its range. */
    private static final double TAIL = 0.02;
    /** Of the plane's range. */
    private static final double LEAST_CONTRAST = 0.12;
    /** The same, for an edge of exactly one value, as a black box on a dark specimen has. */
    private static final double LEAST_EXACT_CONTRAST = 0.02;
    /** The same, for a bar that stands out enough to need no label, though the specimen has its tone too. */
    private static final double STRIKING_CONTRAST = 0.35;
    /** Of the step: how far compression may take a drawn pixel from its tone. */
    private static final double RINGING = 0.25;

    private final LazyPlane plane;
    private final List<Annotation> found;
    private final boolean needsLabels;
    private final int known;
    private final int stride;
    private final double low;
    private final double high;

    private HorizontalEdges(LazyPlane plane, List<Annotation> known, boolean needsLabels) {
        this.plane = plane;
        this.needsLabels = needsLabels;
        this.known = known.size();
        found = new ArrayList<>(known);
        stride = Math.max(LEAST_STRIDE, Math.max(plane.width, plane.height) / MOST_COLUMNS);
        SortedValues values = SortedValues.of(plane, plane.bounds(), PROBES);
        low = values.quantile(TAIL);
        high = values.quantile(1 - TAIL);
    }

    /** The horizontal scale bars and boxes that lie outside those known already. */
    static List<Annotation> find(LazyPlane plane, List<Annotation> known, boolean needsLabels, Job job) {
        HorizontalEdges scan = new HorizontalEdges(plane, known, needsLabels);
        double[] above = null;
        double[] last = null;
        for (int y = 0; y < plane.height; y++) {
            job.checkCancelled();
            double[] row = plane.values(plane.bounds().row(y), scan.stride);
            if (y != 1) {
                scan.scanRow(y, row, above);
            }
            above = last;
            last = row;
        }
        return scan.found.subList(known.size(), scan.found.size());
    }

    /** @param above the row before last, since an edge may be two pixels wide; null on the plane's border */
    private void scanRow(int y, double[] row, double[] above) {
        for (int i = 1; i + 2 < row.length; i++) {
            double spread = Math.abs(row[i - 1] - row[i])
                    + Math.max(Math.abs(row[i + 1] - row[i]), Math.abs(row[i + 2] - row[i]));
            double step = above == null
                    ? spread == 0 ? high - low : 0
                    : Math.abs(row[i] - (above[i - 1] + above[i] + above[i + 1]) / 3);
            if (step > (spread == 0 ? LEAST_EXACT_CONTRAST : LEAST_CONTRAST) * (high - low)
                    && spread <= RINGING * step) {
                double level = spread == 0 ? row[i] : (row[i - 1] + row[i] + row[i + 1]) / 3;
                int end = spread == 0 ? follow(i * stride, y, new Tone(level, 0)) : 0;
                if (step > LEAST_CONTRAST * (high - low)) {
                    end = Math.max(end, follow(i * stride, y, new Tone(level, RINGING * step)));
                }
                i = Math.max(i, end / stride);
            }
        }
    }

    /** Examines the run of a tone through a pixel, and returns where it ends. */
    private int follow(int x, int y, Tone tone) {
        int right = x + tone.runLength(plane, x, y, 1, 0, plane.width);
        int left = x - tone.runLength(plane, x - 1, y, -1, 0, plane.width);
        if (right - left >= COLUMNS_IN_EDGE * stride) {
            if (tone.tolerance == 0) {
                int from = pastScratch(left - 1, y, -1, tone) + 1;
                int to = pastScratch(right, y, 1, tone);
                if (to - from > right - left) {
                    examine(new PixelRectangle(from, y, to, y + 1), x, tone);
                }
            }
            examine(new PixelRectangle(left, y, right, y + 1), x, tone);
        }
        return right;
    }

    /** Where a run ends if it goes on after a short gap that starts at this pixel; otherwise that pixel. */
    private int pastScratch(int x, int y, int direction, Tone tone) {
        for (int gap = 1; gap <= WIDEST_SCRATCH; gap++) {
            int length = tone.runLength(plane, x + gap * direction, y, direction, 0, plane.width);
            if (length >= stride) {
                return x + (gap + length) * direction;
            }
        }
        return x;
    }

    private void examine(PixelRectangle run, int x, Tone tone) {
        if (!isKnown(x, run.top)) {
            FlatRectangle.below(plane, run, tone).ifPresent(this::classify);
        }
    }

    private boolean isKnown(int x, int y) {
        return found.stream().flatMap(one -> one.opaque.stream()).anyMatch(area -> area.contains(x, y));
    }

    private void classify(FlatRectangle rectangle) {
        double leastContrast = LEAST_CONTRAST * (high - low);
        Optional<Annotation> box = ScaleBars.boxed(rectangle, leastContrast);
        if (box.isPresent()) {
            // The soft rim of a box can pass for a thin bar.
            PixelRectangle bounds = box.get().bounds();
            found.subList(known, found.size())
                    .removeIf(part -> bounds.contains(
                            part.bounds().centerX(), part.bounds().centerY()));
            found.add(box.get());
        } else if (rectangle.contrast() > leastContrast) {
            boolean isExtreme = rectangle.tone.level <= low
                    || rectangle.tone.level >= high
                    || rectangle.contrast() > STRIKING_CONTRAST * (high - low);
            found.addAll(ScaleBars.bare(rectangle, needsLabels || !isExtreme));
        }
    }
}
