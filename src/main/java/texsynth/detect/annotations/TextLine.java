package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import texsynth.detect.annotations.pixels.PixelRectangle;

/** Glyphs of like height that follow each other closely on one baseline. */
final class TextLine {
    /** In heights of a character; a space is about half of one. */
    private static final double WIDEST_GAP = 1.3;
    /** A capital or a digit over a small letter. */
    private static final double HEIGHT_RATIO = 1.8;
    /** Of the lower of two neighbors; a descender takes it down to two thirds. */
    private static final double LEAST_OVERLAP = 0.6;
    /** Round characters overshoot the baseline by up to this share of their height. */
    private static final double OVERSHOOT = 0.06;
    /** The rest may have descenders. */
    private static final double LEAST_ALIGNED = 0.6;

    /** Of a line's bounds; even a light font covers more, and a net of grain boundaries less. */
    private static final double LEAST_INK = 0.1;

    private final List<Glyph> glyphs = new ArrayList<>();
    private PixelRectangle bounds;

    private TextLine(Glyph first) {
        glyphs.add(first);
        bounds = first.bounds;
    }

    /** @param glyphs from left to right */
    static List<TextLine> among(List<Glyph> glyphs) {
        List<TextLine> lines = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            if (glyph.couldBeCharacter() && lines.stream().noneMatch(line -> line.append(glyph))) {
                lines.add(new TextLine(glyph));
            }
        }
        lines.removeIf(line -> !line.isText());
        return lines;
    }

    PixelRectangle bounds() {
        return bounds;
    }

    int length() {
        return glyphs.size();
    }

    int area() {
        return glyphs.stream().mapToInt(glyph -> glyph.area).sum();
    }

    /** How many glyphs stand on the baseline. Text beside an upright bar is seen mirrored, so it may be on top. */
    int aligned() {
        return Math.max(alignedBy(glyph -> glyph.bounds.bottom), alignedBy(glyph -> glyph.bounds.top));
    }

    private int alignedBy(ToIntFunction<Glyph> edge) {
        int slack = (int) Math.round(OVERSHOOT * bounds.height());
        int most = 0;
        for (Glyph one : glyphs) {
            int count = 0;
            for (Glyph other : glyphs) {
                count += Math.abs(edge.applyAsInt(one) - edge.applyAsInt(other)) <= slack ? 1 : 0;
            }
            most = Math.max(most, count);
        }
        return most;
    }

    private boolean isText() {
        return length() >= 2
                && area() >= LEAST_INK * bounds.width() * bounds.height()
                && aligned() >= LEAST_ALIGNED * length()
                && 2 * glyphs.stream().filter(glyph -> glyph.hasStrokes).count() >= length();
    }

    private boolean append(Glyph glyph) {
        PixelRectangle last = glyphs.get(glyphs.size() - 1).bounds;
        int lower = Math.min(last.height(), glyph.bounds.height());
        int higher = Math.max(last.height(), glyph.bounds.height());
        boolean follows = last.gapX(glyph.bounds) <= WIDEST_GAP * higher
                && -last.gapY(glyph.bounds) >= LEAST_OVERLAP * lower
                && higher <= HEIGHT_RATIO * lower;
        if (follows) {
            glyphs.add(glyph);
            bounds = bounds.union(glyph.bounds);
        }
        return follows;
    }
}
