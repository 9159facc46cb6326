package texsynth.ops;

import java.util.Arrays;
import java.util.List;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.ConstrainedFill;
import texsynth.synthesis.Scales;

/** Runs the constrained fill on each piece of a plane's defects, in a box of the texture around it. */
final class ConstrainedPlane<T extends RealType<T>> {
    /** Defects this close share their examples and search trees. */
    private static final int CLUSTER_REACH = 32;

    private static final int SMALLEST_MARGIN = 48;
    private static final int MOST_MARGIN_LEVELS = 5;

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
        Raster guide = guides.predict(excerpt, holes, job).orElse(null);
        Canvas filled = new ConstrainedFill(scales, settings.matching())
                .fill(excerpt.sample, Mask.of(box.shape, holes), guide, random, job);
        piece.sources = Arrays.stream(holes)
                .map(pixel -> box.toWhole(filled.sources[pixel]))
                .toArray();
    }
}
