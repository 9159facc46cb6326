package texsynth.repair;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/** Runs a {@link Repair} on each group of a plane's defects, in a box of the image around it. */
public final class RepairMethod implements FillMethod {
    /** A box grows until it holds this many usable pixels, or the whole image. */
    private static final int ENOUGH_TO_LEARN = 400;
    /** In pixels. Anything broader than grain is a model plane's own structure, and would show as a ghost. */
    private static final double GRAIN_SIGMA = 1.5;

    private final boolean withGrain;
    private final Donor donor;

    /** @param withGrain whether to give structure and grain, or else the most likely values */
    public RepairMethod(boolean withGrain, Donor donor) {
        this.withGrain = withGrain;
        this.donor = donor;
    }

    @Override
    public FilledPixels fill(ImageView plane, FillArea area, Predictor predictor, Rng random, Job job) {
        GroupFiller filler = new GroupFiller(donor.read(plane, area, job), predictor, Edge.MIRROR);
        return DefectGroup.fillAll(
                DefectGroup.of(area.defects),
                (group, part) -> filler.fill(group, surroundings(plane, area, group, part), group.fork(random), part),
                job);
    }

    /** Fills as if the plane were a torus, without a donor's texture. */
    FilledPixels fillWrapping(ImageView plane, FillArea area, Rng random, Job job) {
        Excerpt all = read(plane, area, Box.all(plane.shape()), job);
        return new GroupFiller(null, Predictor.NONE, Edge.WRAP).fill(DefectGroup.whole(area.defects), all, random, job);
    }

    /** The grain is what the model plane has beyond its own prediction. */
    @Override
    public Raster rebuild(Raster prediction, Sample model, Raster modelPrediction, Rng random, Job job) {
        Raster residual = Diffusion.fill(model).plus(modelPrediction, -1);
        Raster grain = residual.plus(Filters.blurPlanes(residual, GRAIN_SIGMA, Edge.MIRROR), -1);
        return prediction.plus(grain, withGrain ? 1 : 0);
    }

    @Override
    public boolean hasDonorImage() {
        return donor.isAnotherImage();
    }

    private static Excerpt surroundings(ImageView plane, FillArea area, DefectGroup group, Job job) {
        for (int margin = Repair.margin(group.depth()); ; margin *= 2) {
            Excerpt excerpt = read(plane, area, area.around(group, margin), job);
            if (excerpt.sample.usable.count() >= ENOUGH_TO_LEARN || area.isWidest(excerpt.box)) {
                return excerpt;
            }
        }
    }

    private static Excerpt read(ImageView plane, FillArea area, Box box, Job job) {
        Memory.require(
                Repair.bytesPerPixel(plane.channels()) * box.shape.count(),
                "Repairing an area of " + box.shape + " pixels",
                "Repair a smaller part at a time");
        return area.read(plane, box, job);
    }

    /** What the groups of one plane share. */
    private final class GroupFiller {
        /** The donor's, or null. */
        private final Excerpt texture;

        private final Predictor predictor;
        private final Edge edge;

        GroupFiller(Excerpt texture, Predictor predictor, Edge edge) {
            this.texture = texture;
            // A donor holds whole texture, not what a prediction leaves over.
            this.predictor = texture == null ? predictor : Predictor.NONE;
            this.edge = edge;
        }

        FilledPixels fill(DefectGroup group, Excerpt around, Rng random, Job job) {
            if (around.sample.usable.count() == 0) {
                throw new Refusal("The image has no finite pixel outside the mask", "Mark only the defects");
            }
            int[] holes = group.pixelsIn(around.box);
            Raster predicted = predictor.predict(around, holes, job).orElse(null);
            if (predicted != null) {
                around.admit(predicted, holes);
            }
            Sample rest = predicted == null
                    ? around.sample
                    : new Sample(around.sample.raster.plus(predicted, -1), around.sample.usable);
            Repair repair = new Repair(rest, holes, edge).donor(texture == null ? null : around.adopt(texture));
            Filling filling = withGrain ? repair.texture(random, job) : repair.estimate(random, job);
            for (int i = 0; predicted != null && i < filling.values.values.length; i++) {
                filling.values.values[i] += predicted.get(holes[i / predicted.channels], i % predicted.channels);
            }
            // A donor's texture may well be darker or brighter than anything nearby.
            if (texture == null) {
                Envelope.hold(filling.values, around.sample, holes, predicted, edge);
            }

            Box sourceBox = texture == null ? around.box : texture.box;
            // With a donor image, a source map can only name pixels of that.
            boolean isNameable = texture != null || !hasDonorImage();
            int[] sources = Arrays.stream(filling.sources)
                    .map(source -> source < 0 || !isNameable ? FilledPixels.NO_SOURCE : sourceBox.toWhole(source))
                    .toArray();
            double[][] values = new double[rest.raster.channels][holes.length];
            for (int c = 0; c < values.length; c++) {
                for (int i = 0; i < holes.length; i++) {
                    values[c][i] = around.restore(c, filling.values.get(i, c));
                }
            }
            return new FilledPixels(group.pixels, sourceBox.whole, sources, values);
        }
    }
}
