package texsynth.detect.scratches;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.Shape;

/** A line that may be a scratch: its traits, and the band of the image that it covers. */
final class TracedLine {
    /** The band ends where the line has this share of its height left. */
    private static final float FOOT = 0.25f;
    /** Pixels added on each side, for the soft rim. */
    private static final float RIM = 0.6f;
    /** The spacing of the points that are painted; close enough to miss no pixel, even in a bend. */
    private static final float PAINT_STEP = 0.5f;

    /** The share of a cut across the band above which it counts as marked already. */
    private static final float COVERED = 0.65f;

    final float[] traits;
    final int sign;
    /** How far the line stands out along this trace. */
    final float height;
    /** In the image's own pixels, as are the distances from it to the band's two edges. */
    final Curve curve;

    final float from;
    final float to;

    TracedLine(Strip strip, float[] traits) {
        this.traits = traits;
        sign = strip.sign;
        height = strip.height();
        int pixel = 1 << strip.scale.fineLevel;
        curve = strip.curve.magnified(0, 0, pixel);
        // On a slope the foot may lie far out.
        float flank = 1 + (strip.right - strip.left) / 4f;
        from = pixel * strip.distance(Math.max(strip.edge(-1, FOOT), strip.left - flank)) - RIM;
        to = pixel * strip.distance(Math.min(strip.edge(1, FOOT), strip.right + flank)) + RIM;
    }

    /** In pixels. */
    float length() {
        return curve.length() * spacing();
    }

    private float spacing() {
        float dx = curve.x[1] - curve.x[0];
        float dy = curve.y[1] - curve.y[0];
        return (float) Math.sqrt(dx * dx + dy * dy);
    }

    /** Whether a point of another curve lies within about half the band's width of this one. */
    boolean covers(Curve other, int point) {
        float radius = Math.max(spacing(), (to - from) / 2);
        for (int t = 0; t < curve.length(); t++) {
            float dx = other.x[point] - curve.x[t];
            float dy = other.y[point] - curve.y[t];
            if (dx * dx + dy * dy < radius * radius) {
                return true;
            }
        }
        return false;
    }

    /**
     * Adds the band to the marks, but for stretches that they mostly cover already. A scratch is traced at several
     * scales, and all those bands together would be too wide.
     */
    void paint(Shape image, BitSet marks) {
        float spacing = Math.abs(curve.x[1] - curve.x[0]) + Math.abs(curve.y[1] - curve.y[0]);
        int parts = 1 + (int) (spacing / PAINT_STEP);
        Curve fine = curve.extended(1).subdivided(parts);
        IntStream.Builder added = IntStream.builder();
        // The line reaches half a row beyond its last point.
        for (int t = parts / 2; t < fine.length() - parts / 2; t++) {
            int[] pixels = across(fine, t, image);
            int covered = 0;
            for (int pixel : pixels) {
                covered += marks.get(pixel) ? 1 : 0;
            }
            for (int i = 0; covered < COVERED * pixels.length && i < pixels.length; i++) {
                added.add(pixels[i]);
            }
        }
        added.build().forEach(marks::set);
    }

    /** The image's pixels on a cut across the band, some more than once. */
    private int[] across(Curve path, int point, Shape image) {
        int[] pixels = new int[(int) Math.ceil((to - from) / PAINT_STEP) + 1];
        int count = 0;
        for (int s = 0; s < pixels.length; s++) {
            float aside = from + (to - from) * s / (pixels.length - 1);
            int x = Math.round(path.x[point] - aside * path.dy[point]);
            int y = Math.round(path.y[point] + aside * path.dx[point]);
            if (x >= 0 && y >= 0 && x < image.size(0) && y < image.size(1)) {
                pixels[count++] = y * image.size(0) + x;
            }
        }
        return Arrays.copyOf(pixels, count);
    }
}
