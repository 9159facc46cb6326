package texsynth.detect.annotations;

import java.util.Collections;
import java.util.List;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.detect.annotations.pixels.Tone;
import texsynth.grid.Mask;

/** What a rectangle holds, taken as ink on a flat background: the inside of a banner or of a scale bar's box. */
final class Panel {
    /** A taller panel is read in steps; its characters are then still several samples high. */
    private static final int MOST_ROWS = 96;

    private static final int PROBES = 2048;
    /** Ink covers more than one pixel in 200. */
    private static final double INK_QUANTILE = 0.995;
    /** Of the ink's contrast: the ringing of a JPEG of ordinary quality mostly stays below it. */
    private static final double RINGING = 0.08;

    private static final double LEAST_BACKGROUND = 0.5;
    /** Of the ink's contrast; below a half, so that thin antialiased strokes hold together. */
    private static final double INK_THRESHOLD = 0.4;

    private final LazyPlane plane;
    private final PixelRectangle area;
    private final int step;
    private final boolean isFlat;
    private List<Glyph> glyphs;

    final Tone background;
    final double contrast;
    /** The median difference from the background's level. */
    final double unevenness;

    Panel(LazyPlane plane, PixelRectangle area) {
        this.plane = plane;
        this.area = area;
        step = LazyPlane.samples(area.height(), MOST_ROWS);
        SortedValues values = SortedValues.of(plane, area, PROBES);
        SortedValues distances = values.distancesFrom(values.median());
        contrast = distances.quantile(INK_QUANTILE);
        unevenness = distances.median();
        background = new Tone(values.median(), RINGING * contrast);
        isFlat = values.shareOf(background) >= LEAST_BACKGROUND;
    }

    /** The number of characters on baselines; 0 if the background is not flat. */
    int characters() {
        return TextLine.among(glyphs()).stream().mapToInt(TextLine::aligned).sum();
    }

    /** Whether it holds a horizontal stroke, with or without ticks, over a quarter of its width. */
    boolean hasBar() {
        return glyphs().stream()
                .map(glyph -> glyph.bounds)
                .anyMatch(ink -> 4 * step * ink.width() >= area.width() && ink.width() >= 3 * ink.height());
    }

    private List<Glyph> glyphs() {
        if (!isFlat || contrast == 0) {
            return Collections.emptyList();
        }
        if (glyphs == null) {
            double[] pixels = plane.values(area, step);
            glyphs = Glyph.in(Mask.where(
                    area.sampledEvery(step),
                    pixel -> Math.abs(pixels[pixel] - background.level) > INK_THRESHOLD * contrast));
        }
        return glyphs;
    }
}
