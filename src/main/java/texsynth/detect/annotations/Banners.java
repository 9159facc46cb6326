package texsynth.detect.annotations;

import java.util.Optional;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.detect.annotations.pixels.Tone;

/** Finds a data banner: a band of text on a flat background, which a horizontal edge parts from the specimen. */
final class Banners {
    private static final int LEAST_HEIGHT = 8;
    private static final double LARGEST_SHARE = 0.4;
    private static final int PROBES = 48;
    /** Ticks and tall characters may reach the banner's last row, but not over more than a fifth of it. */
    private static final double EVEN_SHARE = 0.8;
    /** The step across the edge, over the unevenness along it. */
    private static final double LEAST_STEP = 2;
    /** Of the text's contrast. Less is a contour in a smooth specimen. */
    private static final double FAINTEST_EDGE = 0.02;
    /** Even a row through the densest text shows this much background. */
    private static final double LEAST_BACKGROUND = 0.25;
    /** Of the text's contrast: how uneven a ruled line may be after compression. */
    private static final double RULE_UNEVENNESS = 0.1;
    /** Of the banner's height. A thicker band of another tone is specimen. */
    private static final double THICKEST_RULE = 0.25;

    /** The same, for the rule that parts the banner from the specimen. */
    private static final double THICKEST_FRAME = 0.1;

    private static final int LEAST_CHARACTERS = 4;

    private final LazyPlane plane;
    private final SortedValues[] rows;

    private Banners(LazyPlane plane, int deepest) {
        this.plane = plane;
        rows = new SortedValues[deepest + 2];
    }

    /** The rows of the banner along a plane's top, if it has one. */
    static Optional<PixelRectangle> atTop(LazyPlane plane) {
        int deepest = (int) (LARGEST_SHARE * plane.height);
        Banners search = new Banners(plane, deepest);
        // From the inside out, since a banner's own rules are horizontal edges too.
        for (int height = deepest; height >= LEAST_HEIGHT; height--) {
            if (search.hasEdgeAt(height) && search.isBanner(height)) {
                return Optional.of(new PixelRectangle(0, 0, plane.width, height));
            }
        }
        return Optional.empty();
    }

    private SortedValues row(int y) {
        if (rows[y] == null) {
            rows[y] = SortedValues.of(plane, plane.bounds().row(y), PROBES);
        }
        return rows[y];
    }

    private double unevenness(int y) {
        double tail = (1 - EVEN_SHARE) / 2;
        return (row(y).quantile(1 - tail) - row(y).quantile(tail)) / 2;
    }

    private double stepAt(int height) {
        return row(height).distancesFrom(row(height - 1).median()).median();
    }

    private boolean hasEdgeAt(int height) {
        // The same as comparing the step, without a sort for every row.
        return row(height).shareOf(new Tone(row(height - 1).median(), LEAST_STEP * unevenness(height - 1))) < 0.5;
    }

    private boolean isBanner(int height) {
        Panel band = new Panel(plane, new PixelRectangle(0, 0, plane.width, height));
        double contrast = band.contrast;
        if (stepAt(height) < Math.max(FAINTEST_EDGE * contrast, LEAST_STEP * LEAST_STEP * band.unevenness)
                || band.unevenness > FAINTEST_EDGE * contrast) {
            return false;
        }
        return isDrawnThroughout(height, band) && band.characters() >= LEAST_CHARACTERS;
    }

    private boolean isDrawnThroughout(int height, Panel band) {
        for (int y = height - 1, rule = 0; y >= 0; y--) {
            boolean isBackground = row(y).shareOf(band.background) >= LEAST_BACKGROUND;
            boolean isFrame = y == height - 1 - rule && !isBackground;
            boolean mustBeEven = y == height - 1 || isFrame;
            rule = isBackground ? 0 : rule + 1;
            if (rule > (isFrame ? THICKEST_FRAME : THICKEST_RULE) * height
                    || mustBeEven && unevenness(y) > RULE_UNEVENNESS * band.contrast) {
                return false;
            }
        }
        return true;
    }
}
