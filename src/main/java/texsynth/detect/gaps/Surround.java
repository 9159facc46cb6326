package texsynth.detect.gaps;

import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.image.PixelSet;

/**
 * What lies around a flat rectangle. A gap is cut out of the data: measured values run along its sides, and have their
 * full distance from its tone at once. A black background or a clipped highlight follows the specimen's outline, so a
 * rectangle in it touches measured values at a few points only, and those lie near its tone.
 */
final class Surround {
    private static final int PROBES_PER_SIDE = 48;
    /** How far out the specimen's own distance from the tone is taken. */
    private static final int BEYOND = 5;

    /** The rectangle's left, top, right and bottom side: whether the plane or its usable part ends there. */
    final boolean[] isBorder = new boolean[4];

    private final float[] values;
    private final PixelSet excluded;
    private final float tone;

    // Lengths of the outline: with a usable pixel outside; with another value there; and with that changing along it.
    private double seen;
    private double measured;
    private double changing;

    private double weakestSide = 1;

    // Sums over the outline, of the distances from the tone right beside it and further out.
    private double near;
    private double far;

    Surround(float[] values, PixelSet excluded, PixelRectangle area) {
        this.values = values;
        this.excluded = excluded;
        int width = excluded.shape.size(0);
        int corner = area.left + area.top * width;
        int below = excluded.shape.size(1) - area.bottom;
        tone = values[corner];
        isBorder[0] = !probe(corner, width, area.height(), -1, area.left);
        isBorder[1] = !probe(corner, 1, area.width(), -width, area.top);
        isBorder[2] = !probe(corner + area.width() - 1, width, area.height(), 1, width - area.right);
        isBorder[3] = !probe(corner + (area.height() - 1) * width, 1, area.width(), width, below);
    }

    /** Adds one side, which has so much room outside. Returns whether most of it can be seen. */
    private boolean probe(int start, int along, int length, int outward, int room) {
        int probes = Math.min(length, PROBES_PER_SIDE);
        double weight = (double) length / probes;
        int usable = 0;
        double measuredBefore = measured;
        for (int i = 0; room > 0 && i < probes; i++) {
            int offset = (int) ((i + 0.5) * weight);
            int at = start + offset * along + outward;
            if (!excluded.contains(at)) {
                usable++;
                int beside = length == 1 ? at : offset > 0 ? at - along : at + along;
                add(values[at], values[beside], values[at + (Math.min(BEYOND, room) - 1) * outward], weight);
            }
        }
        if (2 * usable <= probes) {
            return false;
        }
        weakestSide = Math.min(weakestSide, (measured - measuredBefore) / (usable * weight));
        return true;
    }

    private void add(float value, float beside, float further, double weight) {
        seen += weight;
        if (value != tone) {
            measured += weight;
            changing += value != beside && beside != tone ? weight : 0;
        }
        if (Float.isFinite(value - tone) && Float.isFinite(further - tone)) {
            near += weight * Math.abs(value - tone);
            far += weight * Math.abs(further - tone);
        }
    }

    /** The share of the outline along which other values lie. */
    double measuredShare() {
        return measured / seen;
    }

    /** The same, on the side that has least of them. */
    double weakestSide() {
        return weakestSide;
    }

    boolean touchesBorder() {
        return isBorder[0] || isBorder[1] || isBorder[2] || isBorder[3];
    }

    /** The mean distance of those values from the tone. */
    double step() {
        return Float.isFinite(tone) ? near / measured : Double.POSITIVE_INFINITY;
    }

    double measuredLength() {
        return measured;
    }

    /** The share of those values that differ from the next one along the side; 0 in a drawing. */
    double graininess() {
        return changing / measured;
    }

    /** The distance from the tone right at the outline, over that further out; 1 for a cut. */
    double abruptness() {
        return far > 0 ? near / far : 1;
    }
}
