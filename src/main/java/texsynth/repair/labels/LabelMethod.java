package texsynth.repair.labels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.DefectGroup;
import texsynth.repair.FillArea;
import texsynth.repair.FillMethod;
import texsynth.repair.FilledPixels;
import texsynth.repair.OtherPlanes;
import texsynth.repair.Predictor;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/**
 * Fills with values, or colors, that the image has, by {@link LabelInpainting}. In a volume, the inside of a hole comes
 * from the planes on both sides, by shape-based interpolation (Raya and Udupa, 1990). Nothing is random.
 */
public final class LabelMethod implements FillMethod {
    private static final int MARGIN = 24;
    /** Up to this depth in a hole, its own rim tells more than other planes do. */
    private static final int RIM = 2;
    /** Other planes are believed if they predict this share of the labels around the holes. */
    private static final double AGREEMENT = 0.8;

    private final List<OtherPlanes.Neighbor> neighbors;

    public LabelMethod() {
        this(Collections.emptyList());
    }

    private LabelMethod(List<OtherPlanes.Neighbor> neighbors) {
        this.neighbors = neighbors;
    }

    @Override
    public FillMethod among(OtherPlanes others, Job job) {
        return new LabelMethod(others.nearest());
    }

    @Override
    public boolean isGuided() {
        return false;
    }

    @Override
    public FilledPixels fill(ImageView plane, FillArea area, Predictor predictor, Rng random, Job job) {
        return DefectGroup.fillAll(DefectGroup.of(area.defects), (group, part) -> fill(group, plane, area, part), job);
    }

    @Override
    public Optional<FilledPixels> interpolate(PixelSet lost, Job job) {
        if (neighbors.isEmpty()) {
            throw new Refusal(
                    "The mask covers a whole plane, and no intact plane lies near it", "Mark only the defects");
        }
        Box all = Box.all(lost.shape);
        int channels = neighbors.get(0).plane.channels();
        requireMemory(all, channels);
        Legend legend = new Legend();
        int[] labels = between(legend, all, job);
        int[] targets = lost.toArray();
        return Optional.of(inpaint(labels, legend, all, targets, channels, job));
    }

    private FilledPixels fill(DefectGroup group, ImageView plane, FillArea area, Job job) {
        for (int margin = MARGIN; ; margin *= 2) {
            Box box = area.around(group, margin);
            requireMemory(box, plane.channels());
            Legend legend = new Legend();
            int[] labels = legend.read(plane, box, area.usableIn(box), job);
            if (legend.size() > 0 || area.isWidest(box)) {
                int[] holes = group.pixelsIn(box);
                if (!neighbors.isEmpty() && area.isSpecimen) {
                    adopt(between(legend, box, job), labels, Mask.of(box.shape, holes));
                }
                return inpaint(labels, legend, box, holes, plane.channels(), job);
            }
        }
    }

    private static FilledPixels inpaint(int[] labels, Legend legend, Box box, int[] holes, int channels, Job job) {
        if (Arrays.stream(labels).allMatch(label -> label == Legend.UNKNOWN)) {
            throw new Refusal("The image has no finite pixel outside the mask", "Mark only the defects");
        }
        int[] examples = examples(labels, legend.size(), Mask.of(box.shape, holes));
        new LabelInpainting(box.shape, labels).fill(holes, job);
        int[] made = Arrays.stream(holes).map(pixel -> labels[pixel]).toArray();
        return new FilledPixels(
                Arrays.stream(holes).map(box::toWhole).toArray(),
                box.whole,
                Arrays.stream(made)
                        .map(label -> examples[label] < 0 ? FilledPixels.NO_SOURCE : box.toWhole(examples[label]))
                        .toArray(),
                legend.valuesOf(made, channels));
    }

    /** For each label, the intact pixel with it that is nearest to a hole; -1 if there is none. */
    private static int[] examples(int[] labels, int count, Mask holes) {
        int[] distance = Morphology.depth(holes.inverted());
        int[] examples = new int[count];
        Arrays.fill(examples, -1);
        for (int pixel = 0; pixel < labels.length; pixel++) {
            int label = labels[pixel];
            if (label != Legend.UNKNOWN
                    && !holes.marked[pixel]
                    && (examples[label] < 0 || distance[pixel] < distance[examples[label]])) {
                examples[label] = pixel;
            }
        }
        return examples;
    }

    /** Where the neighbors differ, a pixel goes to the label in which it lies deeper, for that plane's distance. */
    private int[] between(Legend legend, Box box, Job job) {
        int[] labels = new int[box.shape.count()];
        Arrays.fill(labels, Legend.UNKNOWN);
        float[] best = new float[labels.length];
        for (OtherPlanes.Neighbor neighbor : neighbors) {
            int[] seen = legend.read(neighbor.plane, box, PixelSet.outside(box, neighbor.damaged), job);
            int[] depth = Morphology.depth(interior(seen, box.shape));
            for (int pixel = 0; pixel < labels.length; pixel++) {
                float claim = (depth[pixel] + 0.5f) / neighbor.distance;
                if (seen[pixel] != Legend.UNKNOWN && claim > best[pixel]) {
                    best[pixel] = claim;
                    labels[pixel] = seen[pixel];
                }
            }
        }
        return labels;
    }

    /** The pixels that touch no other label. */
    private static Mask interior(int[] labels, Shape shape) {
        Mask interior = Mask.full(shape);
        for (int axis = 0; axis < shape.axes(); axis++) {
            for (int pixel = 0, step = shape.stride(axis); pixel < labels.length; pixel++) {
                if (shape.coordinate(pixel, axis) > 0 && labels[pixel] != labels[pixel - step]) {
                    interior.marked[pixel] = false;
                    interior.marked[pixel - step] = false;
                }
            }
        }
        return interior;
    }

    private static void adopt(int[] predicted, int[] labels, Mask holes) {
        int[] around = Arrays.stream(Morphology.dilate(holes, holes.shape.onEachAxis(2 * RIM))
                        .pixels())
                .filter(pixel -> labels[pixel] != Legend.UNKNOWN)
                .toArray();
        if (Arrays.stream(around)
                        .filter(pixel -> labels[pixel] == predicted[pixel])
                        .count()
                >= AGREEMENT * around.length) {
            int[] depth = Morphology.depth(holes);
            Arrays.setAll(labels, pixel -> depth[pixel] > RIM ? predicted[pixel] : labels[pixel]);
        }
    }

    private static void requireMemory(Box box, int channels) {
        Memory.require(
                (64.0 + 8 * channels) * box.shape.count(),
                "Filling labels in " + box.shape + " pixels",
                "Fill a smaller part at a time");
    }
}
