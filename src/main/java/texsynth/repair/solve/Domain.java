package texsynth.repair.solve;

import java.util.Arrays;
import java.util.BitSet;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Shape;
import texsynth.grid.Window;

/**
 * Where a repair works: the unknown pixels of a padded plane, and its equations. Each pixel whose prediction involves
 * an unknown one gives an equation, which is named by that pixel.
 */
public final class Domain {
    /** A filter is fitted only if this many whole windows are intact for each of its terms. */
    private static final int WINDOWS_PER_TERM = 12;

    /** Nor may the equations outnumber the intact windows by more than this factor. */
    private static final int EQUATIONS_PER_WINDOW = 50;

    /** Added to the radius, so that the window is a round half disc: 18 terms at radius 3, and 30 at radius 4. */
    private static final double RADIUS_SLACK = 0.45;

    public final Padding padding;
    public final Shape shape;
    public final Window window;
    /** The steps from a predicted pixel to those of its causal window, and last to itself. */
    public final int[] terms;

    public final Mask known;
    final Mask real;
    public final Mask missing;
    public final int[] unknown;
    /** For each pixel, the steps to the nearest one that is not missing. */
    public final int[] depth;

    /** The pixels that give an equation, in ascending order. */
    public final int[] equations;

    public final Mask hasEquation;
    /** The pixels that are known, with their whole window. */
    final Mask training;

    private Domain(Mask usable, int radius, Edge edge) {
        window = Window.causal(radius, radius).within(radius + RADIUS_SLACK);
        padding = new Padding(usable.shape, radius, edge);
        shape = padding.shape;
        terms = Arrays.copyOf(window.steps(shape), window.size() + 1);
        known = padding.pad(usable);
        real = padding.pad(Mask.full(usable.shape));
        missing = padding.pad(usable.inverted());
        unknown = missing.pixels();
        Mask open = missing.copy();
        int[] ghostPairs = padding.ghostPairsOf(missing.marked);
        for (int i = 0; i < ghostPairs.length; i += 2) {
            open.marked[ghostPairs[i]] = true;
        }
        depth = Morphology.depth(open);
        equations = equationsOf(open.pixels());
        hasEquation = Mask.of(shape, equations);
        training = hasEquation.inverted().and(real);
    }

    /** With the widest filter, up to this radius, that enough intact windows can be fitted to. */
    public static Domain of(Mask usable, int widestRadius, Edge edge) {
        for (int radius = widestRadius; ; radius--) {
            Domain domain = new Domain(usable, radius, edge);
            if (radius == 1
                    || domain.training.count()
                            >= Math.max(
                                    WINDOWS_PER_TERM * domain.terms.length,
                                    domain.equations.length / EQUATIONS_PER_WINDOW)) {
                return domain;
            }
        }
    }

    /** Half the hole's width near a pixel: the local maximum of the depth that steepest ascent leads to. */
    public int thicknessAt(int pixel) {
        int at = pixel;
        for (int before = -1; at != before && real.marked[at]; ) {
            before = at;
            for (int i = 0; i < 9; i++) {
                int neighbor = before + (i / 3 - 1) * shape.size(0) + i % 3 - 1;
                at = depth[neighbor] > depth[at] ? neighbor : at;
            }
        }
        return depth[at];
    }

    /** The real pixels whose prediction involves one of these, in ascending order. */
    int[] equationsOf(int[] pixels) {
        int least = Integer.MAX_VALUE;
        for (int pixel : pixels) {
            least = Math.min(least, pixel);
        }
        BitSet found = new BitSet();
        for (int pixel : pixels) {
            for (int term : terms) {
                if (pixel - term < real.marked.length && real.marked[pixel - term]) {
                    found.set(pixel - term - least);
                }
            }
        }
        int[] involved = new int[found.cardinality()];
        for (int i = 0, bit = found.nextSetBit(0); bit >= 0; bit = found.nextSetBit(bit + 1)) {
            involved[i++] = bit + least;
        }
        return involved;
    }
}
