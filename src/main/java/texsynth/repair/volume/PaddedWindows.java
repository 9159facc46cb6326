package texsynth.repair.volume;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.Window;

/** Each voxel's causal window, in a volume with a mirrored margin. A voxel of the padded volume is called a place. */
final class PaddedWindows {
    /** Added to the radius, so that the window is a round half ball: 9 terms at radius 1, 40 at 2, and 89 at 3. */
    private static final double RADIUS_SLACK = 0.45;

    final int radius;
    /** For each place, the voxel that it shows. */
    final int[] shown;
    /** The steps from a place to those that predict it, and last to itself. */
    final int[] terms;

    private final Box inner;

    PaddedWindows(Shape shape, int radius) {
        this.radius = radius;
        Shape padded = new Shape(
                Arrays.stream(shape.sizes()).map(size -> size + 2 * radius).toArray());
        inner = new Box(padded, shape.onEachAxis(radius), shape);
        shown = new int[padded.count()];
        int[] back = shape.onEachAxis(-radius);
        int[] position = new int[shape.axes()];
        Arrays.setAll(shown, place -> shape.index(padded.locate(place, position), back, Edge.MIRROR));
        Window window = Window.causal(shape.onEachAxis(radius)).within(radius + RADIUS_SLACK);
        terms = Arrays.copyOf(window.steps(padded), window.size() + 1);
    }

    /** The places, in the margin too, that show one of these voxels. */
    int[] placesOf(Mask voxels) {
        return Mask.where(inner.whole, place -> voxels.marked[shown[place]]).pixels();
    }

    /** The steps of the window that is turned round. A stationary volume is predicted as well from either side. */
    int[] reversedTerms() {
        return Arrays.stream(terms).map(term -> -term).toArray();
    }

    /** The places that lie in the volume itself, in the order of its voxels. */
    int[] real() {
        return inner.pixels();
    }

    int[] margin() {
        return marginAnd(new Mask(inner.shape));
    }

    /** The places in the margin, and those of some voxels. */
    private int[] marginAnd(Mask voxels) {
        int[] real = real();
        Mask places = Mask.full(inner.whole);
        for (int voxel = 0; voxel < real.length; voxel++) {
            places.marked[real[voxel]] = voxels.marked[voxel];
        }
        return places.pixels();
    }

    /** The places whose whole window is usable, and inside the volume. */
    int[] intact(Mask usable) {
        boolean[] reads = reading(marginAnd(usable.inverted()), terms);
        return Arrays.stream(real()).filter(place -> !reads[place]).toArray();
    }

    /** For each place, whether its window of these steps holds one of some places. */
    boolean[] reading(int[] places, int[] steps) {
        boolean[] reads = new boolean[shown.length];
        for (int place : places) {
            for (int step : steps) {
                if (place - step >= 0 && place - step < reads.length) {
                    reads[place - step] = true;
                }
            }
        }
        return reads;
    }
}
