package texsynth.detect.annotations;

import java.util.Optional;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.detect.annotations.pixels.Tone;

/** A rectangle whose outline has one tone, and stands out from what surrounds it: a bar, or a box around one. */
final class FlatRectangle {
    /** The rest of a row may be crossed by a scratch, or spoiled by compression. */
    private static final double WHOLE_ROW = 0.85;
    /** The specimen may happen to have the tone along this share of a side, and ticks always do. */
    private static final double MOST_ALIKE = 0.4;
    /** A drawn edge makes most of its step within one pixel; optics spread it over more. */
    private static final double SHARP = 0.55;
    /** Of the plane's height. */
    private static final double TALLEST = 0.4;

    /** Height over width. A bar or its box is no taller. */
    private static final double TALLEST_ASPECT = 1.5;

    final LazyPlane plane;
    final PixelRectangle area;
    final Tone tone;

    private FlatRectangle(LazyPlane plane, PixelRectangle area, Tone tone) {
        this.plane = plane;
        this.area = area;
        this.tone = tone;
    }

    /** Follows both ends of a run down to the last whole row, which has something else beneath it. */
    static Optional<FlatRectangle> below(LazyPlane plane, PixelRectangle run, Tone tone) {
        if (!standsOut(plane, run.row(run.top - Annotation.RIM), tone)) {
            return Optional.empty();
        }
        int bottom = -1;
        int last = run.top + (int) Math.min(TALLEST * plane.height, TALLEST_ASPECT * run.width());
        for (int y = run.top; y <= last && hasSide(plane, run, y, tone); y++) {
            if (tone.shareOf(plane, run.row(y)) >= WHOLE_ROW
                    && tone.shareOf(plane, run.row(y + 1)) < WHOLE_ROW
                    && standsOut(plane, run.row(y + Annotation.RIM), tone)) {
                bottom = y + 1;
            }
        }
        return bottom < 0
                ? Optional.empty()
                : Optional.of(new FlatRectangle(plane, new PixelRectangle(run.left, run.top, run.right, bottom), tone));
    }

    private static boolean hasSide(LazyPlane plane, PixelRectangle run, int y, Tone tone) {
        return tone.matches(plane.at(run.left, y))
                || tone.matches(plane.at(run.left + 1, y))
                || tone.matches(plane.at(run.right - 1, y))
                || tone.matches(plane.at(run.right - 2, y));
    }

    private static boolean standsOut(LazyPlane plane, PixelRectangle line, Tone tone) {
        return tone.shareOf(plane, line) <= MOST_ALIKE;
    }

    /** How many of its left and right sides are straight and upright. */
    int squareEnds() {
        return (isSide(area.left + 1, area.left - Annotation.RIM) ? 1 : 0)
                + (isSide(area.right - 2, area.right - 1 + Annotation.RIM) ? 1 : 0);
    }

    private boolean isSide(int inside, int outside) {
        double along = Math.max(
                tone.shareOf(plane, area.column(inside)),
                tone.shareOf(plane, area.column(inside + Integer.signum(outside - inside))));
        return along >= 1 - MOST_ALIKE && standsOut(plane, area.column(outside), tone);
    }

    /**
     * The share of its length along which both long edges are sharp and horizontal.
     */
    double sharpShare() {
        int sharp = 0;
        for (int x = area.left; x < area.right; x++) {
            sharp += isSharp(x, area.top, -1) && isSharp(x, area.bottom - 1, 1) ? 1 : 0;
        }
        return (double) sharp / area.width();
    }

    private boolean isSharp(int x, int y, int outwards) {
        double inside = Math.abs(plane.at(x, y) - tone.level);
        double beside = Math.abs(plane.at(x, y + outwards) - tone.level);
        double further = Math.abs(plane.at(x, y + Annotation.RIM * outwards) - tone.level);
        return beside - inside > SHARP * further;
    }

    boolean isSolid() {
        for (int y = area.top; y < area.bottom; y++) {
            if (tone.shareOf(plane, area.row(y)) < WHOLE_ROW) {
                return false;
            }
        }
        return true;
    }

    /** The median difference from the pixels just above and below it. */
    double contrast() {
        return Math.min(contrastWith(area.top - Annotation.RIM), contrastWith(area.bottom - 1 + Annotation.RIM));
    }

    private double contrastWith(int y) {
        double contrast = new SortedValues(plane.values(area.row(y), 1))
                .distancesFrom(tone.level)
                .median();
        return Double.isNaN(contrast) ? Double.POSITIVE_INFINITY : contrast;
    }

    /** The median difference of its middle row from that row's own median. */
    double unevenness() {
        SortedValues middle = new SortedValues(plane.values(area.row((area.top + area.bottom) / 2), 1));
        return middle.distancesFrom(middle.median()).median();
    }
}
