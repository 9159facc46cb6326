package texsynth.ops;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Scales;
import texsynth.synthesis.weilevoy.ConstrainedFill;

/** Runs the constrained fill on each piece of a plane's defects, in a box of the texture around it. */
final class ConstrainedPlane<T extends RealType<T>> {
    /** Defects this close share their examples and search trees. */
    private static final int CLUSTER_REACH = 32;

    private static final int SMALLEST_MARGIN = 48;
    private static final int MOST_MARGIN_LEVELS = 5;
    /** A thin scale bar has fewer whole windows of 3 x 3 to match, and is flat, so its nearest pixels are copied. */
    private static final int FEWEST_WINDOWS = 64;

    private final Channels<T> image;
    private final FillArea area;
    private final Region defects;
    private final Guides guides;
    private final ConstrainedSettings settings;

    ConstrainedPlane(Channels<T> image, FillArea area, Guides guides, ConstrainedSettings settings) {
        this.guides = guides;
        this.image = image;
        this.area = area;
        this.defects = area.defects;
        this.settings = settings;
    }

    Result<T> fill(Rng random, Job job) {
        List<Piece> pieces = Piece.of(defects, CLUSTER_REACH);
        return Piece.fillAll(
                image, pieces, defects.shape, (piece, part) -> fill(piece, random.fork(piece.pixels[0]), part), job);
    }

    private void fill(Piece piece, Rng random, Job job) {
        Scales scales = settings.scales(piece.depth(defects));
        // The coarsest level needs room for whole neighborhoods around the hole.
        int margin = Math.max(SMALLEST_MARGIN, scales.size << Math.min(scales.levels - 1, MOST_MARGIN_LEVELS));
        Box box = area.around(piece.pixels, margin);
        Excerpt.requireMemory(image, box, "Fill a smaller part at a time");
        Excerpt excerpt = new Excerpt(image, box, area.usableIn(box), job);
        int[] holes = piece.pixelsIn(box);
        Mask usable = excerpt.sample.usable;
        if (!area.isSpecimen
                && usable.count() > 0
                && Morphology.erode(usable, new int[] {1, 1}).count() < FEWEST_WINDOWS) {
            int[] intact = usable.pixels();
            piece.sources = Arrays.stream(holes)
                    .map(hole -> box.toWhole(nearest(hole, intact, box.shape)))
                    .toArray();
            return;
        }
        Raster guide = guides.predict(excerpt, holes, job).orElse(null);
        Canvas filled = new ConstrainedFill(scales, settings.matching())
                .fill(excerpt.sample, Mask.of(box.shape, holes), guide, random, job);
        piece.sources = Arrays.stream(holes)
                .map(pixel -> box.toWhole(filled.sources[pixel]))
                .toArray();
    }

    private static int nearest(int pixel, int[] candidates, Shape shape) {
        return Arrays.stream(candidates)
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(shape.coordinate(other, 0) - shape.coordinate(pixel, 0))
                        + Math.abs(shape.coordinate(other, 1) - shape.coordinate(pixel, 1))))
                .get();
    }
}
