package texsynth.repair.match;

import java.util.Arrays;
import texsynth.grid.Ordering;
import texsynth.repair.solve.Domain;
import texsynth.repair.solve.LocalFilters;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.PatchDistances;

/** Gives every row one source, patch by patch from the rim inwards, so that real grain is borrowed whole. */
public final class PatchCopies implements GuidanceField {
    /** The radius that is copied, in the looks' pixels, over a hairline and at most. */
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
    private static final int DEEPEST_GUIDED = 32;

    private static final float SHUNNED_WEIGHT = 16;
    private static final float STRENGTH_WEIGHT = 1.5f;
    private static final float SHUN_ONCE_USED = 0.3f;
    private static final int CANDIDATES = 4;
    /** Errors are scaled at random by up to this much, so that the seed picks among sources that are about as good. */
    private static final float JITTER = 0.1f;

    private final Domain site;
    private final SourceImage image;
    private final PatchMatcher sources;
    private final float[][] planes;
    private final float[][] tones;
    private final float[] trust;
    private final boolean[] settled;
    private final SourceImage[] terrainOf;
    private final int[] sourceOf;

    public PatchCopies(Domain site, SourceImage image, PatchMatcher sources, Rng random, Job job) {
        this.site = site;
        this.image = image;
        this.sources = sources;
        planes = Arrays.stream(image.planes).map(float[]::clone).toArray(float[][]::new);
        tones = Arrays.stream(image.looks.tones).map(float[]::clone).toArray(float[][]::new);
        trust = image.looks.known.clone();
        settled = new boolean[site.shape.count()];
        terrainOf = new SourceImage[settled.length];
        sourceOf = new int[settled.length];
        int[] rings = new int[site.unknown.length];
        boolean large = Arrays.stream(site.unknown).anyMatch(pixel -> site.depth[pixel] > 2 * DEEPEST_GUIDED);
        Arrays.setAll(rings, i -> large ? site.depth[site.unknown[i]] / RING : 0);
        int[] order = Ordering.byRank(rings).pixels;
        for (int i = nextOpen(order, 0); i < order.length; i = nextOpen(order, i)) {
            job.progress((double) i / order.length);
            cover(site.unknown[order[i]], random);
        }
    }

    /** A loop of its own: in the constructor, it would make HotSpot spend seconds compiling all that this calls. */
    private int nextOpen(int[] order, int start) {
        int i = start;
        while (i < order.length && settled[site.unknown[order[i]]]) {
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
        float[] errors = new float[settled.length];
        for (int row : site.rows) {
            SourceImage terrain = terrainOf[row];
            errors[row] =
                    terrain == null ? 0 : filters.error(row, terrain.planes[component], sourceOf[row], terrain.terms);
        }
        return errors;
    }

    @Override
    public int source(int pixel) {
        SourceImage terrain = terrainOf[pixel];
        return terrain != null && terrain.known.marked[sourceOf[pixel]] ? terrain.orient(sourceOf[pixel]) : -1;
    }

    /** Places one patch, which holds this pixel and as many other open ones as it can. */
    private void cover(int pixel, Rng random) {
        Sizes sizes = new Sizes(pixel);
        int core = sizes.core;
        int[] center =
                centerOfOpenPixels(site.shape.coordinate(pixel, 0) / 2, site.shape.coordinate(pixel, 1) / 2, core);
        Patch patch = new Patch(image, center[0], center[1], core + sizes.context);
        weigh(patch, PREDICTED * sizes.guidance);
        Match best = null;
        double least = Double.POSITIVE_INFINITY;
        PatchMatcher.Comparison comparison = (distances, looks) -> compare(patch, sizes, distances, looks);
        for (Match match :
                sources.find(patch, patch.fine.fromWhole(pixel), planes[0], comparison, CANDIDATES, random)) {
            double error = (double) match.error * match.coarseError * (1 + JITTER * random.nextDouble());
            if (error < least) {
                least = error;
                best = match;
            }
        }
        Patch inner = new Patch(image, center[0], center[1], core);
        if (best != null) {
            place(patch, membersOf(inner, patch), best, sizes.guidance);
        } else {
            // Where nothing intact fits, the prediction stays.
            Arrays.stream(inner.pixels).forEach(member -> settled[member] = true);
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

    private int[] centerOfOpenPixels(int x, int y, int core) {
        Patch reach = new Patch(image, x, y, 2 * core - 1);
        int sumX = 0;
        int sumY = 0;
        int count = 0;
        for (int i = 0; i < reach.pixels.length; i++) {
            if (site.missing.marked[reach.pixels[i]] && !settled[reach.pixels[i]]) {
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
            patch.coarseWeights[i] = predicted + (1 - predicted) * trust[patch.coarsePixels[i]];
        }
        for (int i = 0; i < patch.pixels.length; i++) {
            int pixel = patch.pixels[i];
            patch.weights[i] = site.known.marked[pixel] ? 1 : settled[pixel] ? COPIED : predicted;
        }
    }

    private void compare(Patch patch, Sizes sizes, PatchDistances distances, PatchFeatures source) {
        PatchFeatures own = image.looks;
        int stride = sizes.core > LARGEST_FINE_CORE ? 2 : 1;
        for (int c = 0; c < tones.length; c++) {
            distances.add(tones[c], source.tones[c], i -> patch.coarseWeights[i], c == 0 ? stride : 2 * stride);
        }
        float contrast = patch.mean(own.slope) * patch.mean(own.slope);
        float grain = patch.mean(own.grain) * patch.mean(own.grain);
        distances.add(
                null,
                source.shunned,
                i -> SHUNNED_WEIGHT * contrast * (1.05f - own.known[patch.coarsePixels[i]]),
                2 * stride);
        distances.add(own.grain, source.grain, i -> STRENGTH_WEIGHT * sizes.guidance * contrast / grain, 3 * stride);
        distances.add(own.slope, source.slope, i -> STRENGTH_WEIGHT * sizes.guidance, 3 * stride);
    }

    private void place(Patch patch, boolean[] inCore, Match match, float guidance) {
        // Where specks lie everywhere, no source is whole, and waiting for one would take many more patches.
        boolean riddled = Arrays.stream(patch.pixels)
                        .filter(p -> site.missing.marked[p] && site.depth[p] == 1)
                        .count()
                > patch.pixels.length / 4;
        float[] offsets = new float[planes.length];
        for (int c = 0; c < planes.length; c++) {
            offsets[c] = guidance * match.offset(patch, planes[c], c);
        }
        for (int i = 0; i < patch.pixels.length; i++) {
            int pixel = patch.pixels[i];
            boolean missing = site.missing.marked[pixel];
            boolean takes = missing
                    ? inCore[i] && (riddled || match.terrain.known.marked[match.source(i)])
                    : site.isRow.marked[pixel] && (inCore[i] || isWindowSettled(pixel));
            if (takes && !settled[pixel]) {
                settled[pixel] = true;
                terrainOf[pixel] = match.terrain;
                sourceOf[pixel] = match.source(i);
                if (missing) {
                    copy(pixel, offsets);
                }
            }
        }
    }

    /** A known row goes with the last of the missing pixels that it predicts from. */
    private boolean isWindowSettled(int row) {
        for (int term : site.terms) {
            if (site.missing.marked[row + term] && !settled[row + term]) {
                return false;
            }
        }
        return true;
    }

    private void copy(int pixel, float[] offsets) {
        SourceImage terrain = terrainOf[pixel];
        for (int c = 0; c < planes.length; c++) {
            planes[c][pixel] = terrain.planes[c][sourceOf[pixel]] + offsets[c];
        }
        int to = image.toCoarse(pixel);
        int from = terrain.toCoarse(sourceOf[pixel]);
        if (trust[to] < COPIED) {
            trust[to] = COPIED;
            for (int c = 0; c < tones.length; c++) {
                tones[c][to] = terrain.looks.tones[c][from];
            }
        }
        terrain.looks.shunned[from] = Math.max(terrain.looks.shunned[from], SHUN_ONCE_USED);
    }

    /** What suits the thickness of the hole around a pixel. Lengths are in the looks' pixels. */
    private final class Sizes {
        final int core;
        /** How much is compared around the core. */
        final int context;
        /** From 1 to 0: how far the prediction can be believed. In a large hole it is only a blur. */
        final float guidance;

        Sizes(int pixel) {
            Patch near = new Patch(
                    image, site.shape.coordinate(pixel, 0) / 2, site.shape.coordinate(pixel, 1) / 2, SMALLEST_CORE);
            int deepest = pixel;
            for (int other : near.pixels) {
                deepest = site.depth[other] > site.depth[deepest] ? other : deepest;
            }
            int depth = site.thicknessAt(deepest);
            core = Math.min(
                    Math.min(LARGEST_CORE, sources.largestRadius()), SMALLEST_CORE + depth / DEPTH_PER_CORE_PIXEL);
            context = Math.min(core - 1, Math.max(SMALLEST_CONTEXT, core / 3));
            float beyond = Math.max(0, depth - DEEPEST_GUIDED) / (float) DEEPEST_GUIDED;
            guidance = 1 / (1 + 4 * beyond * beyond);
        }
    }
}
