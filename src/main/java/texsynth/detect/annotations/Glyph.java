package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;

/** A connected component of ink, which may be a character. */
final class Glyph {
    /** No font is legible below this height. */
    private static final int LEAST_HEIGHT = 4;
    /** Small characters run together, up to a whole unit such as "mm". */
    private static final int WIDEST = 4;

    final PixelRectangle bounds;
    final int area;
    /** Whether rows or columns cross it more than once, as they do with most characters and no round particle. */
    final boolean hasStrokes;

    private Glyph(Mask ink, int[] labels, int[] pixels) {
        Box box = Box.around(ink.shape, pixels);
        bounds = new PixelRectangle(
                box.min(0), box.min(1), box.min(0) + box.shape.size(0), box.min(1) + box.shape.size(1));
        area = pixels.length;
        int width = ink.shape.size(0);
        int runs = 0;
        for (int pixel : pixels) {
            runs += pixel % width == 0 || labels[pixel - 1] < 0 ? 1 : 0;
            runs += pixel < width || labels[pixel - width] < 0 ? 1 : 0;
        }
        hasStrokes = 4 * runs >= 5 * (bounds.width() + bounds.height());
    }

    /** The components of a mask, from left to right. */
    static List<Glyph> in(Mask ink) {
        int[] labels = Clusters.label(ink);
        List<Glyph> glyphs = new ArrayList<>();
        for (int[] pixels : Ordering.byRank(labels).fronts()) {
            if (pixels.length >= LEAST_HEIGHT) {
                glyphs.add(new Glyph(ink, labels, pixels));
            }
        }
        glyphs.sort(Comparator.comparingInt(glyph -> glyph.bounds.left));
        return glyphs;
    }

    boolean couldBeCharacter() {
        return bounds.height() >= LEAST_HEIGHT && bounds.width() <= WIDEST * bounds.height();
    }
}
