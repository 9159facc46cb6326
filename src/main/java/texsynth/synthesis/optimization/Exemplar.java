package texsynth.synthesis.optimization;

import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Rng;

/** One level of a sample, as a supply of whole patches. A patch is known by its first pixel, its corner. */
public final class Exemplar {
    public final Sample sample;
    final Shape shape;
    final Shape patch;
    /** The corners of the patches that are wholly usable. */
    final int[] corners;
    /** From a corner to each of the patch's pixels. */
    final int[] steps;

    private final boolean[] isCorner;

    Exemplar(Sample sample, Shape patch) {
        this.sample = sample;
        this.patch = patch;
        shape = sample.shape();
        Mask whole = Morphology.corners(sample.usable, patch);
        isCorner = whole.marked;
        corners = whole.pixels();
        steps = new Box(shape, new int[shape.axes()], patch).pixels();
    }

    /** The corner at a position, or the nearest inside the sample; -1 if that patch is not usable. */
    int cornerNear(int[] position) {
        int corner = 0;
        for (int axis = 0; axis < position.length; axis++) {
            corner += Math.max(0, Math.min(shape.size(axis) - patch.size(axis), position[axis])) * shape.stride(axis);
        }
        return isCorner[corner] ? corner : -1;
    }

    int anyCorner(Rng random) {
        return corners[random.nextInt(corners.length)];
    }
}
