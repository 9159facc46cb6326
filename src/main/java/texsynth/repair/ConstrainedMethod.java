package texsynth.repair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.morphological.Analogy;
import texsynth.synthesis.weilevoy.ConstrainedFill;

/** Runs a {@link ConstrainedFill} on each group of a plane's defects, in a box of the texture around it. */
public final class ConstrainedMethod implements FillMethod {
    private static final int SMALLEST_MARGIN = 48;
    private static final int MOST_MARGIN_LEVELS = 5;
    /** A neighborhood covers its own level and the next coarser one. */
    private static final int SPAN = 2;
    /** A thin scale bar has fewer whole windows of 3 x 3 to match, and is flat, so its nearest pixels are copied. */
    private static final int FEWEST_WINDOWS = 64;

    private final int levels;
    private final int neighborhood;
    private final Matching matching;

    /** @param levels 0 to follow each group's thickness */
    public ConstrainedMethod(int levels, int neighborhood, Matching matching) {
        this.levels = levels;
        this.neighborhood = neighborhood;
        this.matching = matching;
    }

    @Override
    public FilledPixels fill(ImageView plane, FillArea area, Predictor predictor, Rng random, Job job) {
        return DefectGroup.fillAll(
                DefectGroup.of(area.defects),
                (group, part) -> fill(group, plane, area, predictor, group.fork(random), part),
                job);
    }

    /** Copies the model plane's pixels from where its prediction looks like the lost plane's. */
    @Override
    public Raster rebuild(Raster prediction, Sample model, Raster modelPrediction, Rng random, Job job) {
        int[] sources = Analogy.sources(new Sample(modelPrediction, model.usable), prediction, matching, random, job);
        Raster copies = new Raster(model.shape(), model.raster.channels);
        for (int pixel = 0; pixel < sources.length; pixel++) {
            copies.copyPixel(pixel, model.raster, sources[pixel]);
        }
        return copies;
    }

    private FilledPixels fill(
            DefectGroup group, ImageView plane, FillArea area, Predictor predictor, Rng random, Job job) {
        Scales scales = new Scales(levels == 0 ? ConstrainedFill.levelsFor(group.depth()) : levels, neighborhood, SPAN);
        // The coarsest level needs room for whole neighborhoods around the hole.
        int margin = Math.max(SMALLEST_MARGIN, scales.size << Math.min(scales.levels - 1, MOST_MARGIN_LEVELS));
        Box box = area.around(group, margin);
        Excerpt.requireMemory(plane, box, "Fill a smaller part at a time");
        Excerpt excerpt = area.read(plane, box, job);
        int[] holes = group.pixelsIn(box);
        Mask usable = excerpt.sample.usable;
        IntUnaryOperator sourceOf;
        if (!area.isSpecimen
                && usable.count() > 0
                && Morphology.erode(usable, new int[] {1, 1}).count() < FEWEST_WINDOWS) {
            int[] intact = usable.pixels();
            sourceOf = hole -> nearest(hole, intact, box.shape);
        } else {
            Raster guide = predictor.predict(excerpt, holes, job).orElse(null);
            Canvas filled = new ConstrainedFill(scales, matching)
                    .fill(excerpt.sample, Mask.of(box.shape, holes), guide, random, job);
            sourceOf = hole -> filled.sources[hole];
        }
        int[] sources = Arrays.stream(holes).map(sourceOf).map(box::toWhole).toArray();
        return new FilledPixels(group.pixels, box.whole, sources, null);
    }

    private static int nearest(int pixel, int[] candidates, Shape shape) {
        return Arrays.stream(candidates)
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(shape.coordinate(other, 0) - shape.coordinate(pixel, 0))
                        + Math.abs(shape.coordinate(other, 1) - shape.coordinate(pixel, 1))))
                .get();
    }
}
