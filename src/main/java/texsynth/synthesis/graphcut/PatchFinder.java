package texsynth.synthesis.graphcut;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.run.Rng;
import texsynth.search.PatchDistances;

/** Picks the sample's patch for a placement: on a coarse lattice of all positions, then to the pixel. */
final class PatchFinder {
    private static final int MOST_POSITIONS = 16_384;
    private static final int MOST_PROBES = 300;
    private static final int FINE_PROBES = 900;
    /** Penalties vary at random by this much, so that the seed picks among patches that fit about as well. */
    private static final float JITTER = 0.03f;

    private static final int CANDIDATES = 6;

    /** The sigma that keeps the lattice from aliasing, over the lattice's step. */
    private static final double BLUR_PER_STEP = 0.4;

    /** Added to each mean squared error, since no penalty could outweigh an error of zero. */
    private static final double ERROR_FLOOR = 1e-3;

    /** Keeps a penalty's fourth root positive, however far a patch is below its share of use. */
    private static final float LEAST_ROOT = 0.05f;

    private final Sample sample;
    private final ReusePenalty reusePenalty;
    private final int[] lattice;
    private final Shape coarse;
    /** The sample's pixel at each point of the lattice. */
    private final int[] latticePixels;

    private final float[] smooth;
    private final float[] coarseSmooth;

    /** @param lattice the distance between the positions that are tried first, on each axis */
    PatchFinder(Sample sample, float[] brightness, int[] lattice, ReusePenalty reusePenalty) {
        this.sample = sample;
        this.reusePenalty = reusePenalty;
        this.lattice = lattice;
        Raster blurred = new Raster(sample.shape(), 1, brightness);
        for (int axis = 0; axis < lattice.length; axis++) {
            blurred = lattice[axis] == 1
                    ? blurred
                    : Filters.convolve(blurred, axis, Filters.gaussian(BLUR_PER_STEP * lattice[axis]), 1, Edge.MIRROR);
        }
        smooth = blurred.values;
        coarse = sample.shape().reducedBy(lattice);
        latticePixels = spreadOut(coarse, sample.shape());
        coarseSmooth = gather(smooth, latticePixels);
    }

    /** @param corners the sample's pixels at which a patch of the placement's shape is wholly usable */
    int find(TorusBox place, int[] sources, Mask corners, int[] anyCorners, Rng random) {
        Shape patch = place.shape.reducedBy(lattice);
        int[] held = sourcesAt(spreadOut(patch, place.shape), place, sources);
        Mask compared = Mask.of(patch, random.choose(filled(held), MOST_PROBES));
        int fallback = anyCorners[random.nextInt(anyCorners.length)];
        Box window = windowAround(fallback, patch);
        PatchDistances distances = new PatchDistances(Box.all(patch), window);
        distances.add(gather(smooth, held), coarseSmooth, i -> compared.marked[i] ? 1 : 0, 1);
        float[] surplus = reusePenalty.surplus(samplePixels(window.pixels()), place.pixels.length);
        float[] penalty =
                penalties(Filters.boxMeans(new Raster(window.shape, 1, surplus), patch).values, random.fork(0));
        distances.scale(penalty, (float) ERROR_FLOOR * compared.count() + Float.MIN_NORMAL);

        Fit fit = new Fit(place, sources, corners, random);
        int best = fallback;
        double least = Double.POSITIVE_INFINITY;
        for (int start : distances.nearest(CANDIDATES, corner -> corners.marked[latticePixels[corner]])) {
            int corner = fit.descend(latticePixels[start]);
            double cost = (fit.error(corner) + ERROR_FLOOR) * penalty[window.fromWhole(start)];
            if (cost < least) {
                least = cost;
                best = corner;
            }
        }
        return best;
    }

    // Each long loop has a method of its own: left in find, it would make HotSpot spend seconds compiling all of that.

    private static int[] sourcesAt(int[] pixels, TorusBox place, int[] sources) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = sources[place.pixels[pixels[i]]];
        }
        return pixels;
    }

    /** The places in a list of sources that have one. */
    private static int[] filled(int[] sources) {
        int[] places = new int[sources.length];
        int count = 0;
        for (int i = 0; i < sources.length; i++) {
            places[count] = i;
            count += sources[i] >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(places, count);
    }

    private int[] samplePixels(int[] points) {
        for (int i = 0; i < points.length; i++) {
            points[i] = latticePixels[points[i]];
        }
        return points;
    }

    /** (1 + surplus / 4)^4, a cheap exponential: a penalty must be positive, and only the ratios matter. */
    private static float[] penalties(float[] surplus, Rng jitter) {
        for (int i = 0; i < surplus.length; i++) {
            float root = Math.max(LEAST_ROOT, 1 + surplus[i] / 4);
            surplus[i] = root * root * root * root * (1 + JITTER * (float) jitter.nextDouble());
        }
        return surplus;
    }

    /** All of the lattice, or in a large sample a part of it that holds this corner's patch. */
    private Box windowAround(int corner, Shape patch) {
        int[] position = sample.shape().locate(corner, new int[lattice.length]);
        int[] sizes = patch.sizes();
        for (int axis = 0; axis < sizes.length; axis++) {
            position[axis] /= lattice[axis];
            sizes[axis] = Math.min(sizes[axis], coarse.size(axis) - position[axis]);
        }
        int reach = (int) StrictMath.pow(MOST_POSITIONS, 1.0 / sizes.length);
        return new Box(coarse, position, new Shape(sizes))
                .grownBy(coarse.onEachAxis(coarse.count() <= 2 * MOST_POSITIONS ? coarse.count() : reach / 2));
    }

    /** For each point of a lattice, its pixel in the full grid. */
    private int[] spreadOut(Shape points, Shape full) {
        int[] pixels = new int[points.count()];
        int[] position = new int[lattice.length];
        for (int i = 0; i < pixels.length; i++) {
            points.locate(i, position);
            for (int axis = 0; axis < position.length; axis++) {
                pixels[i] += position[axis] * lattice[axis] * full.stride(axis);
            }
        }
        return pixels;
    }

    private static float[] gather(float[] values, int[] pixels) {
        float[] gathered = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            gathered[i] = pixels[i] < 0 ? 0 : values[pixels[i]];
        }
        return gathered;
    }

    /** The error of a patch against a sample of the placement's filled pixels, in all channels. */
    private final class Fit {
        private final Mask corners;
        private final int[] steps;
        private final float[] wanted;

        Fit(TorusBox place, int[] sources, Mask corners, Rng random) {
            this.corners = corners;
            int channels = sample.raster.channels;
            int[] filled = random.choose(
                    Mask.where(place.shape, i -> sources[place.pixels[i]] >= 0).pixels(), FINE_PROBES / channels + 1);
            Box patch = new Box(sample.shape(), new int[lattice.length], place.shape);
            steps = new int[filled.length * channels];
            wanted = new float[steps.length];
            for (int i = 0; i < steps.length; i++) {
                steps[i] = patch.toWhole(filled[i / channels]) * channels + i % channels;
                wanted[i] = sample.raster.get(sources[place.pixels[filled[i / channels]]], i % channels);
            }
        }

        float error(int corner) {
            float sum = 0;
            for (int i = 0, start = corner * sample.raster.channels; i < steps.length; i++) {
                float difference = sample.raster.values[start + steps[i]] - wanted[i];
                sum += difference * difference;
            }
            return sum / Math.max(1, steps.length);
        }

        /** Walks downhill, no further than to the next point of the lattice. */
        int descend(int start) {
            int best = start;
            float least = error(start);
            for (int round = 0; round < 2; round++) {
                for (int side = 0; side < 2 * lattice.length; side++) {
                    int step = sample.shape().stride(side / 2) * (side % 2 == 0 ? 1 : -1);
                    for (int moves = 0; moves < lattice[side / 2] / 2 && isCorner(best + step); moves++) {
                        float error = error(best + step);
                        if (error >= least) {
                            break;
                        }
                        least = error;
                        best += step;
                    }
                }
            }
            return best;
        }

        private boolean isCorner(int pixel) {
            return pixel >= 0 && pixel < corners.marked.length && corners.marked[pixel];
        }
    }
}
