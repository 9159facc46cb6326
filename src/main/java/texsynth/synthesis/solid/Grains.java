package texsynth.synthesis.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;

/**
 * Many labels, each of which names an object. Names cannot agree between planes, so only the distance to the objects'
 * outlines is matched. A watershed divides the solid again, as finely as gives it the sections' density of boundaries.
 * Its objects take the sections' labels in turn, and those that touch take different ones while there are enough.
 */
final class Grains implements Material {
    /** In voxels: the least smoothing of the distances. More of it leaves fewer peaks, and so larger objects. */
    private static final double SMOOTHING = 1;
    /** The smoothing is looked for within so many doublings, by bisection. */
    private static final double DOUBLINGS = 4;

    private static final int BISECTIONS = 5;
    private static final int NONE = Watershed.NONE;

    private final Labels labels;
    private final Mask usable;
    private final int background;
    /** The pixels whose next one in the row or column has another label. */
    private final Mask outlines;
    /** Of the pairs of adjacent pixels, the share that lies in two objects. */
    private final double contacts;

    /** The lowest value is the background if it touches most of the others. */
    Grains(Labels labels, Sample stack) {
        this.labels = labels;
        usable = stack.usable;
        int lowest = labels.of[Histograms.sortedBy(stack.raster.channelSums(), usable.pixels())[0]];
        outlines = new Mask(usable.shape);
        BitSet touched = new BitSet();
        long pairs = 0;
        long steps = 0;
        long stepsAtLowest = 0;
        for (int axis = 0; axis < 2; axis++) {
            for (int pixel : usable.pixels()) {
                int next = pixel + usable.shape.stride(axis);
                if (usable.shape.coordinate(pixel, axis) + 1 < usable.shape.size(axis) && usable.marked[next]) {
                    pairs++;
                    int own = labels.of[pixel];
                    int other = labels.of[next];
                    outlines.marked[pixel] |= own != other;
                    steps += own == other ? 0 : 1;
                    if (own == lowest != (other == lowest)) {
                        stepsAtLowest++;
                        touched.set(own == lowest ? other : own);
                    }
                }
            }
        }
        background = 2 * touched.cardinality() > labels.count() ? lowest : NONE;
        contacts = (double) (steps - (background == NONE ? 0 : stepsAtLowest)) / Math.max(1, pairs);
    }

    @Override
    public Raster features() {
        Mask inside = Mask.where(usable.shape, pixel -> labels.of[pixel] != background && !outlines.marked[pixel]);
        return Outlines.normalized(Outlines.signedDistances(inside, usable), usable, 1);
    }

    @Override
    public int[] sources(Raster solid, Matches matches, Job job) {
        double share = background == NONE ? 1 : 1 - (double) labels.areas[background] / usable.count();
        int[] rising = Histograms.sortedBy(
                Outlines.smoothed(solid, SMOOTHING, job).values,
                Mask.full(solid.shape).pixels());
        int[] objects = Arrays.copyOfRange(rising, (int) Math.round((1 - share) * rising.length), rising.length);
        double doublings = DOUBLINGS / 2;
        int[] regions = null;
        for (int round = 0; round < BISECTIONS; round++) {
            double sigma = SMOOTHING * StrictMath.pow(2, doublings);
            regions = Watershed.regions(Outlines.smoothed(solid, sigma, job), objects, job);
            doublings += (contactsOf(regions, solid.shape) > contacts ? 1 : -1) * DOUBLINGS / (4 << round);
        }
        return labels.sources(named(byMajority(regions, solid.shape, job), solid.shape), matches, job);
    }

    private static double contactsOf(int[] regions, Shape shape) {
        long count = 0;
        for (int voxel = 0; voxel < regions.length; voxel++) {
            for (int face = 0; face < Watershed.FACES && regions[voxel] != NONE; face += 2) {
                int other = regions[Watershed.neighbor(shape, voxel, face)];
                count += other != NONE && other != regions[voxel] ? 1 : 0;
            }
        }
        return count / (3.0 * regions.length);
    }

    /** Smooths the boundaries between objects, which a watershed leaves jagged. */
    private static int[] byMajority(int[] regions, Shape shape, Job job) {
        Window cube = Window.full(shape.onEachAxis(1));
        int[] smooth = regions.clone();
        job.forEach(shape.size(2), slice -> {
            int[] position = new int[shape.axes()];
            int[] around = new int[cube.size()];
            for (int voxel = slice * shape.stride(2); voxel < (slice + 1) * shape.stride(2); voxel++) {
                shape.locate(voxel, position);
                for (int k = 0; k < around.length; k++) {
                    around[k] = regions[shape.index(position, cube.offset(k), Edge.WRAP)];
                }
                smooth[voxel] = regions[voxel] == NONE ? NONE : commonest(around, regions[voxel]);
            }
        });
        return smooth;
    }

    private static int commonest(int[] regions, int own) {
        int best = own;
        for (int region : regions) {
            if (region != best && region != NONE && count(regions, region) > count(regions, best)) {
                best = region;
            }
        }
        return best;
    }

    private static int count(int[] regions, int region) {
        int count = 0;
        for (int other : regions) {
            count += other == region ? 1 : 0;
        }
        return count;
    }

    /** For each voxel, its label. */
    private int[] named(int[] regions, Shape shape) {
        int[] names = IntStream.range(0, labels.count())
                .filter(label -> label != background)
                .toArray();
        Map<Integer, Integer> given = new HashMap<>();
        given.put(NONE, background);
        int turn = 0;
        for (Map.Entry<Integer, Set<Integer>> region : neighbors(regions, shape).entrySet()) {
            Set<Integer> taken = region.getValue().stream().map(given::get).collect(Collectors.toSet());
            for (int tries = 0; tries < names.length && taken.contains(names[turn % names.length]); tries++) {
                turn++;
            }
            given.put(region.getKey(), names[turn++ % names.length]);
        }
        return Arrays.stream(regions).map(given::get).toArray();
    }

    private static Map<Integer, Set<Integer>> neighbors(int[] regions, Shape shape) {
        Map<Integer, Set<Integer>> neighbors = new LinkedHashMap<>();
        for (int voxel = 0; voxel < regions.length; voxel++) {
            if (regions[voxel] != NONE) {
                Set<Integer> own = neighbors.computeIfAbsent(regions[voxel], region -> new HashSet<>());
                for (int face = 0; face < Watershed.FACES; face++) {
                    int other = regions[Watershed.neighbor(shape, voxel, face)];
                    if (other != regions[voxel]) {
                        own.add(other);
                    }
                }
            }
        }
        return neighbors;
    }
}
