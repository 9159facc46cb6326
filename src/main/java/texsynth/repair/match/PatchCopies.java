package texsynth.repair.match;

import java.util.Arrays;
import texsynth.grid.Ordering;
import texsynth.repair.solve.Domain;
import texsynth.repair.solve.LocalFilters;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.PatchDistances;

/** Gives every equation one source, patch by patch from the rim inwards, so that real grain is copied whole. */
public final class PatchCopies implements GuidanceField {
    /** The radius that is copied, in feature pixels, over a hairline and at most. */
    private static final int SMALLEST_CORE = 3;

    private static final int LARGEST_CORE = 15;
    /** Larger patches are compared at every second pixel. */
    private static final int LARGEST_FINE_CORE = 9;

    private static final int SMALLEST_CONTEXT = 2;
    private static final int DEPTH_PER_CORE_PIXEL = 5;
    /** Large holes are filled in rings of this width, each in scan order. */
    private static final int RING = 4;
    /** Beside 1 for known pixels, the weight of predicted ones near the rim, and of copied ones. */
    private static final float PREDICTED = 0.1f;

    private static final float COPIED = 0.4f;
    /** Deeper in a hole than this, the smooth prediction counts for less and less. */
    private static final int DEEPEST_GUIDED = 32;

    /** Beside the intensities, the weight of the reuse penalty, and that of the grain and gradient strengths. */
    private static final float REUSE_WEIGHT = 16;

    private static final float STRENGTH_WEIGHT = 1.5f;
    /** Keeps a source from being repeated where a fresh one is about as good. */
    private static final float PENALTY_ONCE_USED = 0.3f;

    private static final int CANDIDATES = 4;
    /** Errors are scaled at random by up to this much, so that the seed picks among sources that are about as good. */
    private static final float JITTER = 0.1f;

    /** Less a pixel's known share, this weighs the penalty: sources matter most where the patch is missing. */
    private static final float PENALTY_CEILING = 1.05f;

    /** A patch is speckled if more than one of its pixels in this many lies on a hole's rim. */
    private static final int PIXELS_PER_SPECK = 4;

    private final Domain domain;
    private final SourceImage image;
    private final PatchMatcher matcher;
    private final float[][] planes;
    private final float[][] intensities;
    private final float[] confidence;
    private final boolean[] assigned;
    private final SourceImage[] originOf;
    private final int[] sourceOf;

    public PatchCopies(Domain domain, SourceImage image, PatchMatcher matcher, Rng random, Job job) {
        this.domain = domain;
        this.image = image;
        this.matcher = matcher;
        planes = Arrays.stream(image.planes).map(float[]::clone).toArray(float[][]::new);
        intensities =
                Arrays.stream(image.features.intensities).map(float[]::clone).toArray(float[][]::new);
        confidence = image.features.known.clone();
        assigned = new boolean[domain.shape.count()];
        originOf = new SourceImage[assigned.length];
        sourceOf = new int[assigned.length];
        int[] rings = new int[domain.unknown.length];
        boolean large = Arrays.stream(domain.unknown).anyMatch(pixel -> domain.depth[pixel] > 2 * DEEPEST_GUIDED);
        Arrays.setAll(rings, i -> large ? domain.depth[domain.unknown[i]] / RING : 0);
        int[] order = Ordering.byRank(rings).pixels;
        for (int i = nextUnassigned(order, 0); i < order.length; i = nextUnassigned(order, i)) {
            job.progress((double) i / order.length);
            cover(domain.unknown[order[i]], random);
        }
    }

    /** A loop of its own: in the constructor, it would make HotSpot spend seconds compiling all that this calls. */
    private int nextUnassigned(int[] order, int start) {
        int i = start;
        while (i < order.length && assigned[domain.unknown[order[i]]]) {
            i++;
        }
        return i;
    }

    @Override
    public float[] plane(int component) {
        return planes[component];
    }

    @Override
    public float[] errors(int component, LocalFilters filters) {
        float[] errors = new float[assigned.length];
        for (int equation : domain.equations) {
            SourceImage origin = originOf[equation];
            errors[equation] = origin == null
                    ? 0
                    : filters.error(equation, origin.planes[component], sourceOf[equation], origin.terms);
        }
        return errors;
    }

    @Override
    public int source(int pixel) {
        SourceImage origin = originOf[pixel];
        return origin != null && origin.known.marked[sourceOf[pixel]] ? origin.orient(sourceOf[pixel]) : -1;
    }

    /** Places one patch, which holds this pixel and as many other unassigned ones as it can. */
    private void cover(int pixel, Rng random) {
        Sizes sizes = new Sizes(pixel);
        int core = sizes.core;
        int[] center =
                centerOfUnassigned(domain.shape.coordinate(pixel, 0) / 2, domain.shape.coordinate(pixel, 1) / 2, core);
        Patch patch = new Patch(image, center[0], center[1], core + sizes.context);
        weigh(patch, PREDICTED * sizes.predictionWeight);
        Match best = null;
        double least = Double.POSITIVE_INFINITY;
        PatchMatcher.Comparison comparison = (distances, features) -> compare(patch, sizes, distances, features);
        for (Match match :
                matcher.find(patch, patch.fine.fromWhole(pixel), planes[0], comparison, CANDIDATES, random)) {
            double error = (double) match.error * match.coarseError * (1 + JITTER * random.nextDouble());
            if (error < least) {
                least = error;
                best = match;
            }
        }
        Patch inner = new Patch(image, center[0], center[1], core);
        if (best != null) {
            place(patch, membersOf(inner, patch), best, sizes.predictionWeight);
        } else {
            // Where nothing intact fits, the prediction stays.
            Arrays.stream(inner.pixels).forEach(member -> assigned[member] = true);
        }
    }

    /** For each pixel of a patch, whether it lies in a smaller one. */
    private static boolean[] membersOf(Patch inner, Patch outer) {
        boolean[] members = new boolean[outer.pixels.length];
        int width = inner.fine.shape.size(0);
        for (int row = 0; row < inner.pixels.length; row += width) {
            int start = outer.fine.fromWhole(inner.pixels[row]);
            Arrays.fill(members, start, start + width, true);
        }
        return members;
    }

    private int[] centerOfUnassigned(int x, int y, int core) {
        Patch reach = new Patch(image, x, y, 2 * core - 1);
        int sumX = 0;
        int sumY = 0;
        int count = 0;
        for (int i = 0; i < reach.pixels.length; i++) {
            if (domain.missing.marked[reach.pixels[i]] && !assigned[reach.pixels[i]]) {
                sumX += reach.fine.min(0) + i % reach.fine.shape.size(0);
                sumY += reach.fine.min(1) + i / reach.fine.shape.size(0);
                count++;
            }
        }
        return new int[] {
            Math.max(x - core, Math.min(x + core, sumX / count / 2)),
            Math.max(y - core, Math.min(y + core, sumY / count / 2))
        };
    }

    private void weigh(Patch patch, float predicted) {
        for (int i = 0; i < patch.coarsePixels.length; i++) {
            patch.coarseWeights[i] = predicted + (1 - predicted) * confidence[patch.coarsePixels[i]];
        }
        for (int i = 0; i < patch.pixels.length; i++) {
            int pixel = patch.pixels[i];
            patch.weights[i] = domain.known.marked[pixel] ? 1 : assigned[pixel] ? COPIED : predicted;
        }
    }

    private void compare(Patch patch, Sizes sizes, PatchDistances distances, PatchFeatures source) {
        PatchFeatures own = image.features;
        int stride = sizes.core > LARGEST_FINE_CORE ? 2 : 1;
        for (int c = 0; c < intensities.length; c++) {
            distances.add(
                    intensities[c], source.intensities[c], i -> patch.coarseWeights[i], c == 0 ? stride : 2 * stride);
        }
        float contrast = patch.mean(own.gradient) * patch.mean(own.gradient);
        float grain = patch.mean(own.grain) * patch.mean(own.grain);
        distances.add(
                null,
                source.reusePenalty,
                i -> REUSE_WEIGHT * contrast * (PENALTY_CEILING - own.known[patch.coarsePixels[i]]),
                2 * stride);
        distances.add(
                own.grain, source.grain, i -> STRENGTH_WEIGHT * sizes.predictionWeight * contrast / grain, 3 * stride);
        distances.add(own.gradient, source.gradient, i -> STRENGTH_WEIGHT * sizes.predictionWeight, 3 * stride);
    }

    private void place(Patch patch, boolean[] inCore, Match match, float predictionWeight) {
        // Where specks lie everywhere, no source is whole, and waiting for one would take many more patches.
        boolean speckled = Arrays.stream(patch.pixels)
                        .filter(p -> domain.missing.marked[p] && domain.depth[p] == 1)
                        .count()
                > patch.pixels.length / PIXELS_PER_SPECK;
        float[] offsets = new float[planes.length];
        for (int c = 0; c < planes.length; c++) {
            offsets[c] = predictionWeight * match.offset(patch, planes[c], c);
        }
        for (int i = 0; i < patch.pixels.length; i++) {
            int pixel = patch.pixels[i];
            boolean missing = domain.missing.marked[pixel];
            boolean takes = missing
                    ? inCore[i] && (speckled || match.origin.known.marked[match.source(i)])
                    : domain.hasEquation.marked[pixel] && (inCore[i] || isWindowAssigned(pixel));
            if (takes && !assigned[pixel]) {
                assigned[pixel] = true;
                originOf[pixel] = match.origin;
                sourceOf[pixel] = match.source(i);
                if (missing) {
                    copy(pixel, offsets);
                }
            }
        }
    }

    /** A known pixel's equation goes with the last of the missing pixels that it predicts from. */
    private boolean isWindowAssigned(int equation) {
        for (int term : domain.terms) {
            if (domain.missing.marked[equation + term] && !assigned[equation + term]) {
                return false;
            }
        }
        return true;
    }

    private void copy(int pixel, float[] offsets) {
        SourceImage origin = originOf[pixel];
        for (int c = 0; c < planes.length; c++) {
            planes[c][pixel] = origin.planes[c][sourceOf[pixel]] + offsets[c];
        }
        int to = image.toCoarse(pixel);
        int from = origin.toCoarse(sourceOf[pixel]);
        if (confidence[to] < COPIED) {
            confidence[to] = COPIED;
            for (int c = 0; c < intensities.length; c++) {
                intensities[c][to] = origin.features.intensities[c][from];
            }
        }
        origin.features.reusePenalty[from] = Math.max(origin.features.reusePenalty[from], PENALTY_ONCE_USED);
    }

    /** What suits the thickness of the hole around a pixel. Lengths are in feature pixels. */
    private final class Sizes {
        final int core;
        /** How much is compared around the core. */
        final int context;
        /** From 1 to 0: how far the prediction can be believed. In a large hole it is only a blur. */
        final float predictionWeight;

        Sizes(int pixel) {
            Patch near = new Patch(
                    image, domain.shape.coordinate(pixel, 0) / 2, domain.shape.coordinate(pixel, 1) / 2, SMALLEST_CORE);
            int deepest = pixel;
            for (int other : near.pixels) {
                deepest = domain.depth[other] > domain.depth[deepest] ? other : deepest;
            }
            int depth = domain.thicknessAt(deepest);
            core = Math.min(
                    Math.min(LARGEST_CORE, matcher.largestRadius()), SMALLEST_CORE + depth / DEPTH_PER_CORE_PIXEL);
            context = Math.min(core - 1, Math.max(SMALLEST_CONTEXT, core / 3));
            float beyond = Math.max(0, depth - DEEPEST_GUIDED) / (float) DEEPEST_GUIDED;
            predictionWeight = 1 / (1 + 4 * beyond * beyond);
        }
    }
}
