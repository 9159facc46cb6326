package texsynth.detect.marks;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Sampling;

/** Tells whether a defect goes on beyond its marks, from a few pixels across their outline. */
public final class RimCheck {
    /**
     * Where each section reads, in pixels outward: two inside, the rim, and two on the specimen. Then the same again
     * further out, as a control, since any smooth specimen goes on beyond marks too.
     */
    private static final int[] SECTION = {-4, -2, 1, 5, 7, 7, 9, 12, 16, 18};

    private static final int CONTROL = SECTION.length / 2;

    private static final int MOST_MARKS = 4096;
    /** Fewer sections than this say nothing. */
    private static final int FEWEST_SECTIONS = 12;
    /** A fill visibly continues a rim that keeps this share of the defect's contrast. */
    private static final double VISIBLE = 0.12;
    /** In standard errors. Neighboring sections are alike, so the usual two would be too few. */
    private static final double SIGNIFICANT = 4;

    /** A defect has this many times the specimen's variance. */
    private static final double STANDS_OUT = 2;

    private RimCheck() {}

    /** The slope of the rim's contrast over the defect's is 0 for exact marks. */
    public static boolean isDamaged(ImageView plane, PixelSet marks) {
        int[] pixels = sections(marks);
        double[] product = new double[pixels.length / SECTION.length];
        double square = 0;
        double specimen = 0;
        for (int c = 0; c < plane.channels(); c++) {
            double[] values = plane.read(c, pixels);
            for (int i = 0, at = 0; i < product.length; i++, at += SECTION.length) {
                double defect = inside(values, at);
                double control = inside(values, at + CONTROL);
                double excess = defect * rim(values, at) - control * rim(values, at + CONTROL);
                if (Double.isFinite(excess)) {
                    product[i] += excess;
                    square += defect * defect;
                    specimen += control * control;
                }
            }
        }
        double sum = Arrays.stream(product).sum();
        double error = Math.sqrt(Arrays.stream(product)
                .map(term -> (term - sum / product.length) * (term - sum / product.length))
                .sum());
        return product.length >= FEWEST_SECTIONS
                && square > STANDS_OUT * specimen
                && sum > VISIBLE * square
                && sum > SIGNIFICANT * error;
    }

    private static double inside(double[] values, int at) {
        return (values[at] + values[at + 1]) / 2 - values[at + 4];
    }

    /** Against a pixel of its own, or that pixel's noise would correlate the two contrasts. */
    private static double rim(double[] values, int at) {
        return values[at + 2] - values[at + 3];
    }

    /** Along rows and columns, where those leave the marks squarely and for good. */
    private static int[] sections(PixelSet marks) {
        int width = marks.shape.size(0);
        int[] marked = marks.toArray();
        IntStream.Builder pixels = IntStream.builder();
        for (int i : Sampling.stratified(marked.length, MOST_MARKS)) {
            for (int side = 0; side < 4; side++) {
                int axis = side / 2;
                int sign = side % 2 * 2 - 1;
                int step = sign * (axis == 0 ? 1 : width);
                int last = marks.shape.coordinate(marked[i], axis) + sign * SECTION[SECTION.length - 1];
                if (last >= 0 && last < marks.shape.size(axis) && leaves(marks, marked[i], step)) {
                    for (int offset : SECTION) {
                        pixels.add(offset < 0 ? inward(marks, marked[i], step, -offset) : marked[i] + offset * step);
                    }
                }
            }
        }
        return pixels.build().toArray();
    }

    /** This far in, or as far as the marks go. */
    private static int inward(PixelSet marks, int rim, int step, int depth) {
        int pixel = rim;
        for (int i = 0; i < depth && pixel - step >= 0 && marks.contains(pixel - step); i++) {
            pixel -= step;
        }
        return pixel;
    }

    private static boolean leaves(PixelSet marks, int pixel, int step) {
        for (int k = 2; k < SECTION.length; k++) {
            if (marks.contains(pixel + SECTION[k] * step)) {
                return false;
            }
        }
        return true;
    }
}
