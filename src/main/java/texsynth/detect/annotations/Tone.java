package texsynth.detect.annotations;

/** A flat color: one value, give or take what lossy compression did to it. */
final class Tone {
    /** Enough to tell a share to within a few percent. */
    private static final int MOST_PROBES = 128;

    final double level;
    final double tolerance;

    Tone(double level, double tolerance) {
        this.level = level;
        this.tolerance = tolerance;
    }

    boolean matches(double value) {
        return Math.abs(value - level) <= tolerance;
    }

    /** The share of one row's or one column's pixels that have this tone. */
    double shareOf(Plane plane, Rectangle line) {
        int length = Math.max(line.width(), line.height());
        int step = 1 + length / MOST_PROBES;
        int count = 0;
        for (double value : plane.values(line, step)) {
            count += matches(value) ? 1 : 0;
        }
        return (double) count / Plane.samples(length, step);
    }

    /** How many pixels in a row have this tone, from a first one on and in one direction, up to a limit. */
    int runLength(Plane plane, int x, int y, int dx, int dy, int limit) {
        int length = 0;
        while (length < limit && matches(plane.at(x + length * dx, y + length * dy))) {
            length++;
        }
        return length;
    }
}
