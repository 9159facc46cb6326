package texsynth.repair.match;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.Window;
import texsynth.repair.solve.Padding;

/** A padded image that patches are taken from: the damaged one or a donor, upright or turned by half a circle. */
public final class SourceImage {
    public final Padding padding;
    final Shape shape;
    final float[][] planes;
    final Mask known;
    final PatchFeatures features;
    /** The steps of the domain's terms, in this image. */
    final int[] terms;

    private final boolean turned;

    public SourceImage(Padding padding, float[][] planes, Mask known, Window window) {
        this.padding = padding;
        this.shape = padding.shape;
        this.planes = planes;
        this.known = known;
        this.features = new PatchFeatures(planes, known);
        this.terms = Arrays.copyOf(window.steps(shape), window.size() + 1);
        this.turned = false;
    }

    /** The same image turned, which doubles the patches to choose from and keeps every direction as it is. */
    SourceImage(SourceImage upright) {
        padding = upright.padding;
        shape = upright.shape;
        planes = Arrays.stream(upright.planes).map(Vectors::reversed).toArray(float[][]::new);
        known = Mask.where(shape, pixel -> upright.known.marked[upright.known.marked.length - 1 - pixel]);
        features = new PatchFeatures(upright.features);
        terms = upright.terms;
        turned = true;
    }

    /** This image's pixel for one of the upright image, and the reverse. */
    int orient(int pixel) {
        return turned ? shape.count() - 1 - pixel : pixel;
    }

    /** The coordinate that one of the features' coordinates stands for. */
    int fromCoarse(int coordinate, int axis) {
        return 2 * coordinate + (turned ? 1 - shape.size(axis) % 2 : 0);
    }

    /** The feature pixel that covers one of this image's. */
    int toCoarse(int pixel) {
        int y = pixel / shape.size(0);
        return y / 2 * features.shape.size(0) + (pixel - y * shape.size(0)) / 2;
    }
}
