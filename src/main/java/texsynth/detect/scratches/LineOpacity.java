package texsynth.detect.scratches;

/**
 * A line as a partly transparent layer: the value inside it is a linear function of the value beside it. That tells
 * where the line is absent from where it merely crosses ground of its own brightness.
 */
final class LineOpacity {
    /** The support that a row must have to lengthen the line. */
    private static final float LEAST_SUPPORT = 0.2f;

    private final Strip strip;
    private final double offset;
    private final double transparency;
    private final double contrast;

    /** Fits the layer to a strip's rows, without a number of them at each end. */
    LineOpacity(Strip strip, int margin) {
        this.strip = strip;
        double count = 1e-9;
        double in = 0;
        double out = 0;
        double squares = 0;
        double products = 0;
        for (int t = margin; t < strip.rows.length - margin; t++) {
            double inside = strip.inside(strip.rows[t]);
            double outside = strip.outside(strip.rows[t]);
            if (!Double.isNaN(inside + outside)) {
                count++;
                in += inside;
                out += outside;
                squares += outside * outside;
                products += inside * outside;
            }
        }
        double slope = (products - in * out / count) / (squares - out * out / count + 1e-6);
        transparency = Math.max(0, Math.min(1, slope));
        offset = (in - transparency * out) / count;
        contrast = Math.abs(in - out) / count;
    }

    /** From -1, where a row looks untouched, to 1, where it looks covered. */
    double support(float[] row) {
        double bare = Math.abs(strip.inside(row) - strip.outside(row));
        double covered = Math.abs(strip.inside(row) - offset - transparency * strip.outside(row));
        double support = (bare - covered) / (bare + covered + 0.2 * contrast);
        return Double.isNaN(support) ? 0 : support;
    }

    /** The stretch of the strip's curve with the most support. */
    Curve covered() {
        int from = 0;
        int to = 0;
        double best = 0;
        double sum = 0;
        for (int t = 0, start = 0; t < strip.rows.length; t++) {
            sum += support(strip.rows[t]) - LEAST_SUPPORT;
            if (sum <= 0) {
                sum = 0;
                start = t + 1;
            } else if (sum > best) {
                best = sum;
                from = start;
                to = t + 1;
            }
        }
        return strip.curve.part(from, to);
    }
}
