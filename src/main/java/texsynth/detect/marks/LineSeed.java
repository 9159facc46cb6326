package texsynth.detect.marks;

import java.util.Optional;
import texsynth.run.Job;

/** A short, straight piece of a bright or dark line, from which the rest is traced. */
final class LineSeed {
    private static final double[] HALF_WIDTHS = {0.7, 1.2, 2, 3.2, 5, 8, 12, 18, 28};
    private static final int ANGLES = 30;
    /** Cross sections on each side of the middle one. */
    private static final int SECTIONS = 8;
    /** A line's contrast must be this many times its variation along the line. */
    private static final double STEADY = 1.3;

    final TiledChannel channel;
    final double x;
    final double y;
    final double angle;
    final double halfWidth;
    /** Negative for a dark line. */
    final double contrast;

    private final double variation;

    private LineSeed(TiledChannel channel, int pixel, double angle, double halfWidth) {
        this.channel = channel;
        this.angle = angle;
        this.halfWidth = halfWidth;
        x = channel.shape.coordinate(pixel, 0);
        y = channel.shape.coordinate(pixel, 1);
        double cosine = StrictMath.cos(angle);
        double sine = StrictMath.sin(angle);
        double pitch = 1.5 + halfWidth / 3;
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = -SECTIONS; i <= SECTIONS; i++) {
            double height = heightAt(x + i * pitch * cosine, y + i * pitch * sine, cosine, sine);
            if (!Double.isNaN(height)) {
                sum += height;
                squares += height * height;
                count++;
            }
        }
        contrast = count > SECTIONS ? sum / count : 0;
        variation = Math.sqrt(Math.max(0, squares / Math.max(1, count) - contrast * contrast));
    }

    /** The plainest line through one of some pixels. */
    static Optional<LineSeed> through(TiledChannel channel, int[] pixels, Job job) {
        LineSeed best = null;
        for (int pixel : pixels) {
            job.checkCancelled();
            for (double halfWidth : HALF_WIDTHS) {
                for (int i = 0; i < ANGLES; i++) {
                    LineSeed seed = new LineSeed(channel, pixel, Math.PI * i / ANGLES, halfWidth);
                    best = best == null || seed.plainness() > best.plainness() ? seed : best;
                }
            }
        }
        return Optional.ofNullable(best).filter(seed -> seed.plainness() > 0);
    }

    /** The contrast that is left after its variation. */
    double plainness() {
        return Math.abs(contrast) - STEADY * variation;
    }

    /** The same as a share of the contrast, by which channels in different units compare. */
    double steadiness() {
        return plainness() / Math.abs(contrast);
    }

    /**
     * How far a line of this width and direction stands out at a point. An edge scores little, since the nearer side
     * counts most. Beside the border, one side has to do.
     */
    double heightAt(double atX, double atY, double cosine, double sine) {
        double core =
                (mean(atX, atY, cosine, sine, -0.6 * halfWidth, 0) + mean(atX, atY, cosine, sine, 0, 0.6 * halfWidth))
                        / 2;
        double near = 1.3 * halfWidth + 1.2;
        double far = 1.8 * halfWidth + 2.2;
        double left = core - mean(atX, atY, cosine, sine, -near, -far);
        double right = core - mean(atX, atY, cosine, sine, near, far);
        if (Double.isNaN(left + right)) {
            return (Double.isNaN(left) ? right : left) / 2;
        }
        double height = (left + right) / 2;
        return Math.copySign(Math.max(0, Math.abs(height) - 0.35 * Math.abs(left - right)), height);
    }

    private double mean(double atX, double atY, double cosine, double sine, double first, double second) {
        return (channel.at(atX - first * sine, atY + first * cosine)
                        + channel.at(atX - second * sine, atY + second * cosine))
                / 2;
    }
}
