package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import texsynth.detect.annotations.Annotation.Kind;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.Tone;

/** Tells whether a flat rectangle is a box with a scale bar or text in it, or a bare scale bar, or neither. */
final class ScaleBars {
    private static final int LEAST_BOX_HEIGHT = 9;
    /** A frame around a box lies within this many pixels. */
    private static final int BOX_RIM = Annotation.RIM + 1;

    /** In characters. A box with more text is an inset banner. */
    private static final int LONGEST_LABEL = 12;

    private static final int LEAST_ASPECT = 3;
    /** Of the plane's width. A longer line is a dead row, or a gap between tiles. */
    private static final double LONGEST = 0.75;
    /** Of a bar's contrast: what compression leaves. Nothing in a specimen is as even. */
    private static final double MOST_UNEVENNESS = 0.05;
    /** The rest of a bar's length may have ticks, or specimen of the same tone beside it. */
    private static final double LEAST_SHARP = 0.7;
    /** Shorter streaks that are only roughly even occur in many specimens. */
    private static final int SHORTEST_INEXACT = 26;
    /** A thinner bar without a label could as well be the scar of a scan line. */
    private static final int LEAST_UNLABELED_HEIGHT = 3;

    private static final int SHORTEST_TICK = 3;
    /** Of the plane's size: how near to a corner a bar without a label must come. */
    private static final double CORNER = 0.15;

    private ScaleBars() {}

    /** @param leastContrast of the ink in the box */
    static Optional<Annotation> boxed(FlatRectangle box, double leastContrast) {
        PixelRectangle area = box.area;
        if (area.height() < LEAST_BOX_HEIGHT || box.squareEnds() < 2 || area.width() == box.plane.width) {
            return Optional.empty();
        }
        Panel panel = new Panel(box.plane, area.grownBy(-1, -1));
        if (panel.contrast < leastContrast
                || panel.unevenness > MOST_UNEVENNESS * Math.min(2 * box.contrast(), panel.contrast)) {
            return Optional.empty();
        }
        int characters = panel.characters();
        boolean hasBar = panel.hasBar();
        if (characters == 0 && !(hasBar && (box.tone.tolerance == 0 || box.sharpShare() >= LEAST_SHARP))) {
            return Optional.empty();
        }
        Kind kind = characters > LONGEST_LABEL ? Kind.BANNER : hasBar ? Kind.SCALE_BAR : Kind.LABEL;
        return Optional.of(Annotation.solid(kind, area, BOX_RIM));
    }

    /**
     * The bar and its label, or nothing.
     *
     * @param needsLabel false if the tone stands out so far that a bar in a corner, or with ticks, can do without
     */
    static List<Annotation> bare(FlatRectangle bar, boolean needsLabel) {
        PixelRectangle area = bar.area;
        List<Annotation> found = new ArrayList<>();
        if (area.width() < LEAST_ASPECT * area.height()
                || area.width() > LONGEST * bar.plane.width
                || bar.squareEnds() == 0
                || !bar.isSolid()
                || bar.sharpShare() < LEAST_SHARP
                || bar.tone.tolerance > 0 && area.width() < SHORTEST_INEXACT
                || bar.unevenness() > MOST_UNEVENNESS * bar.contrast()) {
            return found;
        }
        List<PixelRectangle> label = BarLabel.of(bar);
        if (!label.isEmpty() || !needsLabel && (standsAlone(bar) || hasEndTicks(bar))) {
            label = label.isEmpty() ? BarLabel.exactInkBeside(bar) : label;
            found.add(new Annotation(Kind.SCALE_BAR, withTicks(bar), Collections.singletonList(area)));
        }
        if (!label.isEmpty()) {
            found.add(new Annotation(Kind.LABEL, label, Collections.emptyList()));
        }
        return found;
    }

    private static boolean standsAlone(FlatRectangle bar) {
        PixelRectangle area = bar.area;
        int toSide = Math.min(area.left, bar.plane.width - area.right);
        int toEnd = Math.min(area.top, bar.plane.height - area.bottom);
        return area.height() >= LEAST_UNLABELED_HEIGHT
                && bar.squareEnds() == 2
                && 2 * area.width() <= bar.plane.width
                && Math.min(toSide, toEnd) > 0
                && toSide <= CORNER * bar.plane.width
                && toEnd <= CORNER * bar.plane.height;
    }

    /** Whether both ends have the same tick, as an I or a bracket has. */
    private static boolean hasEndTicks(FlatRectangle bar) {
        PixelRectangle area = bar.area;
        int longest = area.width() / 2;
        int up = bar.tone.runLength(bar.plane, area.left, area.top - 1, 0, -1, longest);
        int down = bar.tone.runLength(bar.plane, area.left, area.bottom, 0, 1, longest);
        return Math.max(up, down) >= SHORTEST_TICK
                && Math.max(up, down) < longest
                && up == bar.tone.runLength(bar.plane, area.right - 1, area.top - 1, 0, -1, longest)
                && down == bar.tone.runLength(bar.plane, area.right - 1, area.bottom, 0, 1, longest);
    }

    private static List<PixelRectangle> withTicks(FlatRectangle bar) {
        PixelRectangle area = bar.area;
        Tone ink = new Tone(bar.tone.level, bar.contrast() / 3);
        int longest = area.width() / 3;
        List<PixelRectangle> parts = new ArrayList<>();
        parts.add(area.grownBy(Annotation.RIM, Annotation.RIM));
        for (int x = area.left - 1; x <= area.right; x++) {
            int up = ink.runLength(bar.plane, x, area.top - 1, 0, -1, longest);
            int down = ink.runLength(bar.plane, x, area.bottom, 0, 1, longest);
            if (up + down > 0) {
                parts.add(new PixelRectangle(x, area.top - up, x + 1, area.bottom + down)
                        .grownBy(Annotation.RIM, Annotation.RIM));
            }
        }
        return parts;
    }
}
