package texsynth.synthesis.directneighbor;

import java.util.Arrays;
import texsynth.run.Job;
import texsynth.synthesis.Canvas;

/** One thread's search among the examples in which a direct neighbor matches (section 4.2). */
final class ReducedSearch {
    private final SearchSpace space;
    private final Canvas canvas;
    private final int limit;
    private final float preference;
    private final Job job;
    private final CausalDistance distance;
    /** The second optimization of section 4.4: for each example, 1 more than the last pixel that checked it. */
    private final int[] checkedFor;

    private final int[] position = new int[2];
    private final int[] neighborSources = new int[SearchSpace.DIRECT.length];
    private int mark;
    private int match;
    private float least;

    /** @param limit the most entries to check in one list */
    ReducedSearch(SearchSpace space, Canvas canvas, int limit, float preference, Job job) {
        this.space = space;
        this.canvas = canvas;
        this.limit = limit;
        this.preference = preference;
        this.job = job;
        distance = new CausalDistance(canvas.raster, canvas.sample, space.planar.radius);
        checkedFor = new int[canvas.sample.shape.count()];
    }

    /** The best example for a pixel below the first row, or -1 if its search space is empty. */
    int best(int pixel) {
        job.checkCancelled();
        mark = pixel + 1;
        match = -1;
        least = Float.POSITIVE_INFINITY;
        distance.moveTo(pixel);
        canvas.shape().locate(pixel, position);
        // A neighbor's own source has its color, and is often best: checked first, it cuts the other checks short.
        for (int side = 0; side < neighborSources.length; side++) {
            int neighbor = canvas.shape().indexInside(position, SearchSpace.DIRECT[side]);
            neighborSources[side] = neighbor < 0 ? -1 : canvas.sources[neighbor];
            int continuation = neighborSources[side] - canvas.sample.shape.index(SearchSpace.DIRECT[side]);
            if (neighbor >= 0 && space.planar.isExample(continuation)) {
                check(continuation);
            }
        }
        least /= preference;
        int reach = space.brightnessRadius;
        boolean clipped = Math.min(position[0], position[1]) < reach
                || position[0] + reach >= canvas.shape().size(0);
        float brightness = clipped ? 0 : space.brightnessAround(canvas.raster, pixel);
        for (int side = 0; side < neighborSources.length && least > 0; side++) {
            if (neighborSources[side] >= 0) {
                for (int color : space.colorsLike(neighborSources[side])) {
                    if (clipped) {
                        checkEvenly(side, color);
                    } else {
                        checkOutwards(side, color, brightness);
                    }
                }
            }
        }
        return match;
    }

    private void checkEvenly(int side, int color) {
        int from = space.starts[side][color];
        int to = space.starts[side][color + 1];
        for (int i = from, stride = 1 + (to - from) / limit; i < to; i += stride) {
            check(space.entries[side][i]);
        }
    }

    /** Checks a list from the most similar brightness outwards, until no entry can be nearer. */
    private void checkOutwards(int side, int color, float brightness) {
        int from = space.starts[side][color];
        int to = space.starts[side][color + 1];
        float[] keys = space.brightness[side];
        int found = Arrays.binarySearch(keys, from, to, brightness);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        for (int left = Math.min(limit, to - from); left > 0; left--) {
            boolean up = below < from || above < to && keys[above] - brightness < brightness - keys[below];
            int i = up ? above++ : below--;
            if ((keys[i] - brightness) * (keys[i] - brightness) > least) {
                return;
            }
            check(space.entries[side][i]);
        }
    }

    private void check(int example) {
        if (checkedFor[example] != mark) {
            checkedFor[example] = mark;
            float squared = distance.to(example, least);
            if (squared < least) {
                least = squared;
                match = example;
            }
        }
    }

    /** The best of some examples, for the pixel whose search space was just found empty. */
    int bestOf(int[] examples) {
        for (int example : examples) {
            check(example);
        }
        return match;
    }
}
