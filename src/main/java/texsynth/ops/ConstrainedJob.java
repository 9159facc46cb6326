package texsynth.ops;

import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.ConstrainedFill;
import texsynth.synthesis.Scales;

/** Runs the constrained fill on each cluster of defects, in a box of the texture around it. */
final class ConstrainedJob {
    /** Defects this close share their examples and search trees. */
    private static final int CLUSTER_REACH = 32;

    private static final int SMALLEST_MARGIN = 48;
    private static final int MOST_MARGIN_LEVELS = 5;

    private final Channels<?> image;
    private final Region defects;
    private final ConstrainedSettings settings;

    ConstrainedJob(Channels<?> image, Region defects, ConstrainedSettings settings) {
        this.image = image;
        this.defects = defects;
        this.settings = settings;
    }

    SourceMap run(Job job) {
        Shape shape = defects.shape;
        List<int[]> clusters = Clusters.of(shape, defects.pixels, shape.onEachAxis(CLUSTER_REACH));
        for (int[] cluster : clusters) {
            Excerpt.requireMemory(image, Box.around(shape, cluster), "Fill a smaller part at a time");
        }
        int[] targets = new int[defects.size()];
        int[] sources = new int[targets.length];
        int done = 0;
        for (int[] cluster : clusters) {
            Job part = job.part((double) done / targets.length, (double) (done + cluster.length) / targets.length);
            System.arraycopy(cluster, 0, targets, done, cluster.length);
            System.arraycopy(sourcesOf(cluster, part), 0, sources, done, cluster.length);
            done += cluster.length;
        }
        return new SourceMap(shape, shape, targets, sources);
    }

    private int[] sourcesOf(int[] cluster, Job job) {
        Shape shape = defects.shape;
        Box tight = Box.around(shape, cluster);
        Scales scales = settings.scales(tight.grownBy(shape.onEachAxis(1)).crop(defects.pixels));
        // The coarsest level needs room for whole neighborhoods around the hole.
        int margin = Math.max(SMALLEST_MARGIN, scales.size << Math.min(scales.levels - 1, MOST_MARGIN_LEVELS));
        Box box = tight.grownBy(shape.onEachAxis(margin));
        Excerpt.requireMemory(image, box, "Fill a smaller part at a time");
        Excerpt excerpt = new Excerpt(image, box, box.crop(defects.pixels).inverted(), job);
        Mask holes = new Mask(box.shape);
        for (int pixel : cluster) {
            holes.marked[box.fromWhole(pixel)] = true;
        }
        Rng random = new Rng(settings.seed).fork(cluster[0]);
        Canvas filled = new ConstrainedFill(scales, settings.matching()).fill(excerpt.sample, holes, random, job);
        int[] sources = new int[cluster.length];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = box.toWhole(filled.sources[box.fromWhole(cluster[i])]);
        }
        return sources;
    }
}
