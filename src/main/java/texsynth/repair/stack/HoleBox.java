package texsynth.repair.stack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FilledPixels;
import texsynth.repair.volume.VolumeMethod;
import texsynth.run.Job;
import texsynth.run.Rng;

/** The part of a stack around a deep hole, read a plane at a time into one volume. */
final class HoleBox {
    /** In voxels: room for patches to be found in. */
    private static final int MARGIN = 24;
    /** A small or flat hole gets less: this, and twice its own size. */
    private static final int LEAST_MARGIN = 8;

    /** The cube that a fill needs intact examples of, and how many. */
    private static final int[] EXAMPLE_RADII = {2, 2, 1};

    private static final int FEWEST_EXAMPLES = 1000;
    /** In a still scene, the squared step across the hole's span is below this share of that over 2 pixels. */
    private static final double STILL = 1 / 3.0;

    final Shape shape;

    private final ProtectedStack stack;
    private final DeepHole hole;
    /** Within each plane. */
    private final Box area;

    private final int firstPlane;

    HoleBox(ProtectedStack stack, DeepHole hole) {
        this.stack = stack;
        this.hole = hole;
        Box shadow = hole.shadow().bounds();
        int beside = marginFor(Math.max(shadow.shape.size(0), shadow.shape.size(1)));
        area = shadow.grownBy(new int[] {beside, beside});
        int beyond = marginFor(hole.planes());
        int start = hole.first() - hole.first() % stack.depth();
        firstPlane = Math.max(start, hole.first() - beyond);
        int end = Math.min(start + stack.depth(), hole.last() + 1 + beyond);
        shape = new Shape(area.shape.size(0), area.shape.size(1), end - firstPlane);
    }

    private static int marginFor(int size) {
        return Math.min(MARGIN, LEAST_MARGIN + 2 * size);
    }

    /** By plane, the hole's fill there; none if too little is intact around it, or the scene is still. */
    Map<Integer, FilledPixels> fill(VolumeMethod method, Rng random, Job job) {
        int count = area.shape.count();
        double[][] values = new double[stack.defects(hole.first()).size()][shape.count()];
        Mask usable = new Mask(shape);
        Mask wanted = new Mask(shape);
        for (int z = 0; z < shape.size(2); z++) {
            int index = firstPlane + z;
            ImageView plane = stack.plane(index);
            for (int c = 0; c < values.length; c++) {
                System.arraycopy(plane.read(c, area, job), 0, values[c], z * count, count);
            }
            Mask intact = PixelSet.outside(area, stack.anyDefect(index), stack.excluded(index));
            System.arraycopy(intact.marked, 0, usable.marked, z * count, count);
            System.arraycopy(hole.in(index).crop(area).marked, 0, wanted.marked, z * count, count);
        }
        ImageView volume = new ArrayImage(shape, values);
        Excerpt around = new Excerpt(volume, Box.all(shape), usable, job);
        Map<Integer, FilledPixels> fills = new HashMap<>();
        if (Morphology.erode(around.sample.usable, EXAMPLE_RADII).count() >= FEWEST_EXAMPLES
                && !isStill(around.sample)) {
            FilledPixels made = method.fill(around, wanted, random, job);
            double[][] filled = new double[values.length][];
            Arrays.setAll(filled, c -> made.values(c, volume));
            for (int from = 0, to = 0; from < made.targets.length; from = to) {
                int z = made.targets[from] / count;
                while (to < made.targets.length && made.targets[to] / count == z) {
                    to++;
                }
                fills.put(firstPlane + z, inPlane(made, filled, from, to));
            }
        }
        return fills;
    }

    /** Whether the planes beyond the hole show what it hides, so that they had best guide its planes. */
    private boolean isStill(Sample volume) {
        int gap = Math.min(hole.planes() + 1, shape.size(2) - 1);
        return meanSquaredStep(volume, 2, gap) < STILL * meanSquaredStep(volume, 0, 2);
    }

    /** Between usable voxels this far apart along an axis; NaN if there are none. */
    private double meanSquaredStep(Sample volume, int axis, int distance) {
        float[] values = volume.raster.values;
        int channels = volume.raster.channels;
        int step = distance * shape.stride(axis);
        return Arrays.stream(volume.usable.pixels())
                .filter(voxel -> shape.coordinate(voxel, axis) >= distance && volume.usable.marked[voxel - step])
                .mapToDouble(voxel ->
                        Vectors.squaredDistance(values, voxel * channels, values, (voxel - step) * channels, channels))
                .average()
                .orElse(Double.NaN);
    }

    /** A run of the volume's fill that lies in one plane, by that plane's indices. */
    private FilledPixels inPlane(FilledPixels made, double[][] values, int from, int to) {
        int count = area.shape.count();
        return new FilledPixels(
                        IntStream.range(from, to)
                                .map(i -> area.toWhole(made.targets[i] % count))
                                .toArray(),
                        area.whole,
                        IntStream.range(from, to)
                                .map(i -> area.toWhole(made.sources[i] % count))
                                .toArray(),
                        Arrays.stream(values)
                                .map(all -> Arrays.copyOfRange(all, from, to))
                                .toArray(double[][]::new))
                .fromPlanes(IntStream.range(from, to)
                        .map(i -> made.sources[i] / count - made.targets[i] / count)
                        .toArray());
    }
}
