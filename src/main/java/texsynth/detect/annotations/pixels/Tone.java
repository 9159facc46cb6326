package texsynth.detect.annotations.pixels;

/** A flat color: one value, give or take what lossy compression did to it. */
public final class Tone {
    /** Enough to tell a share to within a few percent. */
    private static final int MOST_PROBES = 128;

    public final double level;
    public final double tolerance;

    public Tone(double level, double tolerance) {
        this.level = level;
        this.tolerance = tolerance;
    }

    public boolean matches(double value) {
        return Math.abs(value - level) <= tolerance;
    }

    /** The share of one row's or one column's pixels that have this tone. */
    public double shareOf(LazyPlane plane, PixelRectangle line) {
        int length = Math.max(line.width(), line.height());
        int step = 1 + length / MOST_PROBES;
        int count = 0;
        for (double value : plane.values(line, step)) {
            count += matches(value) ? 1 : 0;
        }
        return (double) count / LazyPlane.samples(length, step);
    }

    /** How many pixels in a row have this tone, from a first one on and in one direction, up to a limit. */
    public int runLength(LazyPlane plane, int x, int y, int dx, int dy, int limit) {
        int length = 0;
        while (length < limit && matches(plane.at(x + length * dx, y + length * dy))) {
            length++;
        }
        return length;
    }
}
