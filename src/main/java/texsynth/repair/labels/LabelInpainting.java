package texsynth.repair.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.run.Job;

/**
 * Gives each unknown pixel of a plane one of the labels at the rim of its hole.
 *
 * <p>Each label's indicator is interpolated, and the largest wins. The boundaries are then relaxed by threshold
 * dynamics: blur each indicator, and let the largest win again. The kernel is 2 G(s) - G(2s), in which the terms of
 * curvature cancel, so arcs go on as arcs and do not shrink (Esedoglu, Ruuth and Tsai, "Threshold dynamics for high
 * order geometric motions", 2008).
 */
final class LabelInpainting {
    /** The kernel's s in pixels. Below the least, boundaries stick to the grid; the most bounds the time. */
    private static final double LEAST_SIGMA = 1.5;

    private static final double MOST_SIGMA = 3;
    private static final double SIGMA_PER_DEPTH = 0.4;
    private static final int STEPS = 12;

    private final Shape shape;
    private final int[] labels;
    private final Mask unknown;
    private final int[] depth;
    private final List<Candidate> candidates = new ArrayList<>();

    /** A label that touches a hole, and the box in which it competes. */
    private static final class Candidate {
        int label;
        Box box;
    }

    /** @param labels with one known at least; changed in place */
    LabelInpainting(Shape shape, int[] labels) {
        this.shape = shape;
        this.labels = labels;
        unknown = Mask.where(shape, pixel -> labels[pixel] == Legend.UNKNOWN);
        depth = Morphology.depth(unknown);
    }

    /** Labels these unknown pixels, and those that lie as near to a known one. */
    void fill(int[] wanted, Job job) {
        int deepest = Arrays.stream(wanted).map(pixel -> depth[pixel]).max().orElse(0);
        double widest = Math.max(LEAST_SIGMA, Math.min(MOST_SIGMA, SIGMA_PER_DEPTH * deepest));
        findCandidates(2 * deepest + (int) (4 * widest));
        compete(this::interpolated, job);
        for (int step = 0; step < STEPS; step++) {
            double sigma = widest + (LEAST_SIGMA - widest) * Math.max(0, 2.0 * step / (STEPS - 1) - 1);
            compete((indicator, box) -> sharpened(indicator, sigma), job);
            job.progress((step + 1.0) / STEPS);
        }
    }

    private void findCandidates(int reach) {
        Mask rim = Morphology.dilate(unknown, shape.onEachAxis(1));
        int[] rimLabels = new int[labels.length];
        Arrays.setAll(rimLabels, pixel -> rim.marked[pixel] ? labels[pixel] : Legend.UNKNOWN);
        for (int[] pixels : Ordering.byRank(rimLabels).fronts()) {
            Candidate candidate = new Candidate();
            candidate.label = labels[pixels[0]];
            candidate.box = Box.around(shape, pixels).grownBy(shape.onEachAxis(reach));
            candidates.add(candidate);
        }
    }

    private void compete(BiFunction<Raster, int[], Raster> scoring, Job job) {
        float[] best = new float[labels.length];
        Arrays.fill(best, Float.NEGATIVE_INFINITY);
        int[] before = labels.clone();
        for (Candidate candidate : candidates) {
            job.checkCancelled();
            int[] pixels = candidate.box.pixels();
            Raster indicator = new Raster(candidate.box.shape, 1);
            for (int i = 0; i < pixels.length; i++) {
                indicator.values[i] = before[pixels[i]] == candidate.label ? 1 : 0;
            }
            float[] scores = scoring.apply(indicator, pixels).values;
            for (int i = 0; i < pixels.length; i++) {
                if (unknown.marked[pixels[i]] && scores[i] > best[pixels[i]]) {
                    best[pixels[i]] = scores[i];
                    labels[pixels[i]] = candidate.label;
                }
            }
        }
    }

    private Raster interpolated(Raster indicator, int[] pixels) {
        Diffusion.fill(indicator, Mask.where(indicator.shape, i -> !unknown.marked[pixels[i]]));
        return indicator;
    }

    /** Half of the kernel, which ranks the labels alike. */
    private static Raster sharpened(Raster indicator, double sigma) {
        return Filters.blurPlanes(indicator, sigma, Edge.MIRROR)
                .plus(Filters.blurPlanes(indicator, 2 * sigma, Edge.MIRROR), -0.5f);
    }
}
