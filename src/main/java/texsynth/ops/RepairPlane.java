package texsynth.ops;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.BiConsumer;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.repair.Filling;
import texsynth.repair.Repair;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/** Repairs each piece of a plane's defects, in a box of the image around it. */
final class RepairPlane<T extends RealType<T>> {
    private static final int CLUSTER_REACH = 32;
    /** A box grows until it holds this many usable pixels, or the whole image. */
    private static final int ENOUGH_TO_LEARN = 400;

    private final Channels<T> image;
    private final FillArea area;
    private final Region defects;
    private final Guides guides;
    private final RepairSettings settings;
    private Excerpt donor;

    RepairPlane(Channels<T> image, FillArea area, Guides guides, RepairSettings settings) {
        this.guides = guides;
        this.image = image;
        this.area = area;
        this.defects = area.defects;
        this.settings = settings;
    }

    Result<T> fill(Rng random, Job job) {
        donor = area.isSpecimen ? donor(job) : null;
        Shape sourceShape = donor == null ? defects.shape : donor.box.whole;
        BiConsumer<Piece, Job> filler = (piece, part) ->
                fill(piece, surroundings(piece, part), Edge.MIRROR, random.fork(piece.pixels[0]), part);
        return Piece.fillAll(image, Piece.of(defects, CLUSTER_REACH), sourceShape, filler, job);
    }

    /** Fills as if the image were a torus. */
    Result<T> fillWrapping(Rng random, Job job) {
        BiConsumer<Piece, Job> filler =
                (piece, part) -> fill(piece, excerpt(Box.all(defects.shape), part), Edge.WRAP, random, part);
        return Piece.fillAll(image, Collections.singletonList(Piece.whole(defects)), defects.shape, filler, job);
    }

    private Excerpt surroundings(Piece piece, Job job) {
        for (int margin = Repair.margin(piece.depth(defects)); ; margin *= 2) {
            Excerpt excerpt = excerpt(area.around(piece.pixels, margin), job);
            if (excerpt.sample.usable.count() >= ENOUGH_TO_LEARN || area.isWidest(excerpt.box)) {
                return excerpt;
            }
        }
    }

    private Excerpt excerpt(Box box, Job job) {
        Memory.require(
                Repair.bytesPerPixel(image.count()) * box.shape.count(),
                "Repairing an area of " + box.shape + " pixels",
                "Repair a smaller part at a time");
        return new Excerpt(image, box, area.usableIn(box), job);
    }

    private Excerpt donor(Job job) {
        Channels<?> source = settings.donorImage != null ? image.selectAlike(settings.donorImage) : image;
        Region region = settings.donorRegion;
        if (source == image && region == null) {
            return null;
        }
        if (source.count() != image.count() || source.dimensions().length != 2) {
            throw new Refusal(
                    "The donor has " + source.count() + " channels of " + source.shape() + " pixels",
                    "Give a single plane with " + image.count() + ", like the image");
        }
        if (source == image) {
            region.requireSizeOf(image, "donor region");
            region = region.without(area.unusable);
        } else if (settings.keepAnnotations) {
            region = withoutAnnotations(source, region, job);
        }
        Excerpt excerpt = region != null && region.size() == 0 ? null : Textures.excerpt(source, region, job);
        if (excerpt == null
                || Morphology.erode(excerpt.sample.usable, new int[] {5, 5}).count() == 0) {
            throw new Refusal(
                    "The donor holds no intact square of 11 x 11 pixels",
                    "Choose a larger area, outside the defects, annotations and protected areas");
        }
        return excerpt;
    }

    /** @param region null for the whole donor */
    private Region withoutAnnotations(Channels<?> source, Region region, Job job) {
        Region drawn = Annotations.find(settings.donorImage, job).region();
        if (drawn.size() == 0) {
            return region;
        }
        if (region != null) {
            region.requireSizeOf(source, "donor region");
        }
        return region == null ? drawn.inverted() : region.without(drawn);
    }

    private void fill(Piece piece, Excerpt around, Edge edge, Rng random, Job job) {
        if (around.sample.usable.count() == 0) {
            throw new Refusal("The image has no finite pixel outside the mask", "Mark only the defects");
        }
        int[] holes = piece.pixelsIn(around.box);
        // A donor holds whole texture, not what a prediction leaves over.
        Raster predicted = donor == null ? guides.predict(around, holes, job).orElse(null) : null;
        if (predicted != null) {
            around.admit(predicted, holes);
        }
        Sample rest = predicted == null
                ? around.sample
                : new Sample(around.sample.raster.plus(predicted, -1), around.sample.usable);
        Repair repair = new Repair(rest, holes, edge).donor(donor == null ? null : around.adopt(donor));
        Filling filling = settings.fill == RepairSettings.Fill.TEXTURE
                ? repair.texture(random, job)
                : repair.estimate(random, job);
        Box sourceBox = donor == null ? around.box : donor.box;
        // With a donor image, a source map can only name pixels of that.
        boolean isNameable = donor != null || !settings.hasDonorImage();
        piece.sources = Arrays.stream(filling.sources)
                .map(source -> source < 0 || !isNameable ? -1 : sourceBox.toWhole(source))
                .toArray();
        piece.values = new double[image.count()][holes.length];
        for (int c = 0; c < image.count(); c++) {
            for (int i = 0; i < holes.length; i++) {
                piece.values[c][i] = around.restore(
                        c, filling.values.get(i, c) + (predicted == null ? 0 : predicted.get(holes[i], c)));
            }
        }
    }
}
