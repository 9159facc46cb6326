package texsynth.synthesis.directneighbor;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import texsynth.grid.Raster;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.search.ColorTree;
import texsynth.synthesis.PlanarSample;

/**
 * The analysis of section 4.1: for each color and each direct neighbor, the examples that have that color there. A list
 * is sorted by the brightness around its examples, which bounds their distance to a query from below.
 */
final class SearchSpace {
    /** Left, then the three above. */
    static final int[][] DIRECT = {{-1, 0}, {0, -1}, {-1, -1}, {1, -1}};

    private static final int BRIGHTNESS_RADIUS = 3;
    /** Similar neighborhoods are about equally bright, so an entry's group is among the last few. */
    private static final int GROUPS_TRIED = 8;

    private static final long MOST_REMEMBERED = 1 << 22;

    final PlanarSample planar;
    final int brightnessRadius;
    /** By direct neighbor and color, where a list starts in {@link #entries}. */
    final int[][] starts = new int[DIRECT.length][];

    final int[][] entries = new int[DIRECT.length][];
    final float[][] brightness = new float[DIRECT.length][];

    private final ColorTree tree;
    private final ColorLookup lookup;
    private final int usablePixels;
    private final AtomicReferenceArray<int[]> remembered;
    private final AtomicLong rememberedLength = new AtomicLong();

    /** @param grouping the root mean square difference up to which neighborhoods share an entry */
    SearchSpace(PlanarSample planar, ColorLookup lookup, double grouping, Job job) {
        Raster raster = planar.sample.raster;
        Memory.require(
                (160.0 + 4 * raster.channels) * raster.shape.count() + 4 * MOST_REMEMBERED,
                "The color lists of a sample of " + raster.shape + " pixels",
                "Use a smaller sample");
        this.planar = planar;
        this.lookup = lookup;
        brightnessRadius = Math.min(BRIGHTNESS_RADIUS, planar.radius);
        usablePixels = planar.sample.usable.count();
        tree = new ColorTree(raster, planar.sample.usable, job);
        remembered = new AtomicReferenceArray<>(tree.count());
        float[] around = new float[raster.shape.count()];
        int[] examples = planar.examples.pixels();
        for (int example : examples) {
            job.checkCancelled();
            around[example] = brightnessAround(raster, example);
        }
        int[] sorted = Histograms.sortedBy(around, examples);
        job.forEach(DIRECT.length, side -> {
            list(side, sorted);
            group(side, grouping, job);
            brightness[side] = new float[entries[side].length];
            for (int i = 0; i < entries[side].length; i++) {
                brightness[side][i] = around[entries[side][i]];
            }
        });
    }

    private void list(int side, int[] examples) {
        int step = planar.sample.shape().index(DIRECT[side]);
        int[] next = new int[tree.count() + 1];
        for (int example : examples) {
            next[tree.colorOf(example + step) + 1]++;
        }
        for (int color = 1; color < next.length; color++) {
            next[color] += next[color - 1];
        }
        starts[side] = next.clone();
        entries[side] = new int[examples.length];
        for (int example : examples) {
            entries[side][next[tree.colorOf(example + step)]++] = example;
        }
    }

    /** The third optimization of section 4.4: similar neighborhoods in one list become one entry. */
    private void group(int side, double grouping, Job job) {
        Raster raster = planar.sample.raster;
        CausalDistance distance = new CausalDistance(raster, raster, planar.radius);
        float bound = (float) (grouping * grouping * 2 * planar.radius * (planar.radius + 1) * raster.channels);
        int[] list = entries[side];
        int kept = 0;
        for (int color = 0, i = 0; color < tree.count(); color++) {
            int first = kept;
            for (; i < starts[side][color + 1]; i++) {
                job.checkCancelled();
                distance.moveTo(list[i]);
                boolean isNew = true;
                for (int other = Math.max(first, kept - GROUPS_TRIED); other < kept && isNew; other++) {
                    isNew = distance.to(list[other], bound) > bound;
                }
                if (isNew) {
                    list[kept++] = list[i];
                }
            }
            starts[side][color] = first;
        }
        starts[side][tree.count()] = kept;
        entries[side] = Arrays.copyOf(list, kept);
    }

    /**
     * The colors that match a sample pixel's. The first optimization of section 4.4 reuses a look-up for the next
     * pixel; this reuses it for every pixel of that color, while there is room.
     */
    int[] colorsLike(int source) {
        int color = tree.colorOf(source);
        int[] colors = remembered.get(color);
        if (colors == null) {
            colors = lookup.find(tree, color, usablePixels);
            if (rememberedLength.addAndGet(colors.length) <= MOST_REMEMBERED) {
                remembered.set(color, colors);
            }
        }
        return colors;
    }

    /** A projection of the nearest causal pixels on a unit vector, so no two differ more than their neighborhoods. */
    float brightnessAround(Raster raster, int pixel) {
        int reach = brightnessRadius;
        float sum = 0;
        for (int up = 0; up <= reach; up++) {
            int start = (pixel - up * raster.shape.size(0) - reach) * raster.channels;
            int end = start + (up == 0 ? reach : 2 * reach + 1) * raster.channels;
            for (int at = start; at < end; at++) {
                sum += raster.values[at];
            }
        }
        return sum / (float) Math.sqrt(2 * reach * (reach + 1) * raster.channels);
    }
}
