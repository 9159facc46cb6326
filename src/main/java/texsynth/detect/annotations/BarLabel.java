package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.Mask;
import texsynth.grid.Shape;

/** Finds the text that belongs to a bare scale bar: in the bar's tone, and just above, below or beside it. */
final class BarLabel {
    /**
     * A pixel is ink if it differs from the tone by at most this share of what the specimen around it does. Strict
     * ones suit a busy specimen, and lax ones thin strokes.
     */
    private static final double[] THRESHOLDS = {0, 0.15, 0.3, 0.45, 0.6};
    /** In samples. Closing by this much removes the strokes, and leaves the specimen. */
    private static final int STROKE_RADIUS = 3;
    /** Of the bar's contrast: a pixel this near to the tone is ink even inside a thicker stroke. */
    private static final double LEAST_GROUND = 0.4;
    /** How far from the shortest bar text is sought, which leaves room for a font of 36 points. */
    private static final int LEAST_REACH = 56;
    /** A longer reach is covered in steps. */
    private static final int MOST_SAMPLES = 112;
    /** In heights of the text. */
    private static final double FARTHEST = 2;
    /** A number and a unit. */
    private static final int LEAST_CHARACTERS = 3;

    private static final int LEAST_HEIGHT = 6;
    /** A line with a capital or a descender, over one with neither. */
    private static final double HEIGHT_RATIO = 1.7;
    /** Of the ink in and around a line, other things may make up this share. Blobs in a texture have many more. */
    private static final double MOST_CLUTTER = 0.35;
    /** The threshold for a stroke's core. */
    private static final double SOLID = 0.1;
    /** Of a line's ink; thin antialiased text has a little more core, and a texture's blobs next to none. */
    private static final double LEAST_SOLID = 0.17;
    /** In heights of the text: about one character, which may have merged with the specimen. */
    private static final double LARGEST_OFFSET = 0.9;

    private final FlatRectangle bar;
    private final PixelRectangle window;
    private final int step;
    private final double[] distances;
    private final double[] ground;

    private BarLabel(FlatRectangle bar, PixelRectangle around, int step) {
        this.bar = bar;
        this.step = step;
        window = around.intersection(bar.plane.bounds());
        double[] pixels = bar.plane.values(window, step);
        int columns = LazyPlane.samples(window.width(), step);
        double contrast = bar.contrast();
        distances = new double[pixels.length];
        Arrays.setAll(
                distances,
                i -> bar.area.contains(window.left + i % columns * step, window.top + i / columns * step)
                        ? contrast
                        : Math.abs(pixels[i] - bar.tone.level));
        ground = GrayMorphology.close(distances, columns, STROKE_RADIUS);
        Arrays.setAll(ground, i -> Math.max(ground[i], LEAST_GROUND * contrast));
    }

    /** Rectangles that hold the label and other words on its line, with room for what merges with the specimen. */
    static List<PixelRectangle> of(FlatRectangle bar) {
        int reach = Math.max(LEAST_REACH, Math.min(bar.area.width(), bar.plane.height / 8));
        int step = LazyPlane.samples(reach, MOST_SAMPLES);
        BarLabel near = new BarLabel(bar, bar.area.grownBy(3 * reach, reach), step);
        List<PixelRectangle> found = new ArrayList<>();
        for (double threshold : THRESHOLDS) {
            Optional<PixelRectangle> first = near.lines(threshold).stream()
                    .filter(line -> near.isLabel(line, reach))
                    .max((one, other) -> one.width() - other.width());
            if (first.isPresent()) {
                PixelRectangle label = first.get();
                found.add(near.withRoom(label));
                BarLabel row = new BarLabel(bar, label.grownBy(bar.plane.width, label.height()), step);
                row.wordsLevelWith(label).forEach(word -> found.add(near.withRoom(word)));
                break;
            }
        }
        return found;
    }

    /** For a label that cannot be made out against the specimen: the pixels near a bar that have its very value. */
    static List<PixelRectangle> exactInkBeside(FlatRectangle bar) {
        List<PixelRectangle> found = new ArrayList<>();
        PixelRectangle area = bar.area;
        int reach = Math.max(LEAST_REACH / 2, area.width() / 4);
        for (int top : new int[] {area.top - Annotation.RIM - reach, area.bottom + Annotation.RIM}) {
            PixelRectangle zone = new PixelRectangle(area.left - reach, top, area.right + reach, top + reach);
            double[] pixels = bar.plane.values(zone, 1);
            List<PixelRectangle> ink = IntStream.range(0, pixels.length)
                    .filter(i -> pixels[i] == bar.tone.level)
                    .mapToObj(i -> new PixelRectangle(0, 0, 1, 1)
                            .movedBy(zone.left + i % zone.width(), top + i / zone.width()))
                    .collect(Collectors.toList());
            if (bar.tone.tolerance == 0 && ink.size() >= LEAST_HEIGHT * LEAST_CHARACTERS) {
                found.add(PixelRectangle.around(ink).grownBy(LEAST_HEIGHT, LEAST_HEIGHT));
            }
        }
        return found;
    }

    private List<PixelRectangle> wordsLevelWith(PixelRectangle label) {
        return Arrays.stream(THRESHOLDS)
                .boxed()
                .flatMap(threshold -> lines(threshold).stream()
                        // Far from the bar, only what is plainly in its tone counts.
                        .filter(word -> threshold <= THRESHOLDS[2] || word.gapX(label) <= label.height()))
                .filter(word -> word.height() <= HEIGHT_RATIO * label.height()
                        && label.height() <= HEIGHT_RATIO * word.height()
                        && -word.gapY(label) * HEIGHT_RATIO >= label.height())
                .collect(Collectors.toList());
    }

    private List<PixelRectangle> lines(double threshold) {
        Mask ink = Mask.where(window.sampledEvery(step), pixel -> isInk(pixel, threshold));
        return TextLine.among(Glyph.in(ink)).stream()
                // Two glyphs will do if characters have run together.
                .filter(line -> line.length() >= LEAST_CHARACTERS
                        || line.bounds().width() >= 2 * line.bounds().height())
                .filter(line -> isUncluttered(line, ink) && isSolid(line, ink.shape))
                .map(line -> inPlane(line.bounds()))
                .collect(Collectors.toList());
    }

    private PixelRectangle inPlane(PixelRectangle sampled) {
        return new PixelRectangle(sampled.left * step, sampled.top * step, sampled.right * step, sampled.bottom * step)
                .movedBy(window.left, window.top);
    }

    private boolean isLabel(PixelRectangle line, int reach) {
        int gapX = line.gapX(bar.area);
        int gapY = line.gapY(bar.area);
        return line.height() >= Math.max(LEAST_HEIGHT, bar.area.height() / 2)
                && line.height() <= Math.min(reach, bar.area.width())
                && Math.max(gapX, gapY) <= FARTHEST * line.height()
                && Math.min(gapX, gapY) <= 0
                && offset(line) <= LARGEST_OFFSET * line.height();
    }

    private static boolean isUncluttered(TextLine line, Mask ink) {
        int margin = line.bounds().height() / 2;
        long all = pixelsOf(line.bounds().grownBy(margin, margin), ink.shape)
                .filter(pixel -> ink.marked[pixel])
                .count();
        return line.area() >= (1 - MOST_CLUTTER) * all;
    }

    /** Drawn strokes reach the bar's tone; blobs of specimen only tend toward it. */
    private boolean isSolid(TextLine line, Shape shape) {
        PixelRectangle around = line.bounds().grownBy(Annotation.RIM, Annotation.RIM);
        long solid =
                pixelsOf(around, shape).filter(pixel -> isInk(pixel, SOLID)).count();
        long any = pixelsOf(around, shape)
                .filter(pixel -> isInk(pixel, THRESHOLDS[THRESHOLDS.length - 1]))
                .count();
        return solid >= LEAST_SOLID * any;
    }

    private boolean isInk(int pixel, double threshold) {
        return distances[pixel] <= threshold * ground[pixel];
    }

    private static IntStream pixelsOf(PixelRectangle area, Shape shape) {
        int width = shape.size(0);
        PixelRectangle inside = area.intersection(new PixelRectangle(0, 0, width, shape.size(1)));
        return IntStream.range(inside.top, inside.bottom)
                .flatMap(y -> IntStream.range(y * width + inside.left, y * width + inside.right));
    }

    /** How far a line is from being centered on the bar, or flush with one of its ends. */
    private int offset(PixelRectangle line) {
        PixelRectangle area = bar.area;
        if (line.gapX(area) >= 0) {
            return Math.abs(line.centerY() - area.centerY());
        }
        int toEnd = Math.min(Math.abs(line.left - area.left), Math.abs(line.right - area.right));
        return Math.min(Math.abs(line.centerX() - area.centerX()), toEnd);
    }

    /** Text over or under a bar is mostly centered on it, so what was seen on one side is kept on the other too. */
    private PixelRectangle withRoom(PixelRectangle line) {
        PixelRectangle text = line;
        if (line.gapX(bar.area) < 0 && line.gapY(bar.area) >= 0) {
            int axis = bar.area.left + bar.area.right;
            text = line.union(new PixelRectangle(axis - line.right, line.top, axis - line.left, line.bottom));
        }
        return text.grownBy(line.height(), Annotation.RIM + line.height() / 3);
    }
}
