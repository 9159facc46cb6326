package texsynth.detect.scratches;

import texsynth.grid.Mask;

/** A traced line, fitted to the image and judged. */
final class TracedLine {
    /** Pixels between a line's points. */
    static final int SPACING = 2;

    private static final int FEWEST_POINTS = 20;
    private static final int SMOOTHING_POINTS = 14;
    private static final int EXTRA_POINTS = 10;
    /** Pixels marked beyond the half height, for the soft rim. */
    private static final float RIM = 0.8f;

    final double logOdds;

    private final Curve curve;
    private final float from;
    private final float to;

    private TracedLine(Strip strip) {
        logOdds = ScratchClassifier.of(strip);
        curve = strip.curve;
        from = Strip.distance(strip.left + 0.5f) - RIM;
        to = Strip.distance(strip.right - 0.5f) + RIM;
    }

    /** The line along a rough curve, or null if too little of it is there. */
    static TracedLine along(Curve rough, InterpolatedPlane plane, int sign, float reach) {
        Curve centered = new Strip(rough, plane, sign, reach).centered().smoothed(SMOOTHING_POINTS);
        Strip longer = new Strip(centered.extended(EXTRA_POINTS), plane, sign, reach);
        Curve covered = new LineOpacity(longer, EXTRA_POINTS).covered();
        return covered.length() < FEWEST_POINTS ? null : new TracedLine(new Strip(covered, plane, sign, reach));
    }

    void paint(Mask mask) {
        curve.paint(mask, from, to);
    }
}
