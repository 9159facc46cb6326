package texsynth.repair;

import java.util.Arrays;
import texsynth.grid.Ordering;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.PatchDistances;

/** Gives every row one source, patch by patch from the rim inwards, so that real grain is borrowed whole. */
final class PatchCopies implements Borrowed {
    /** In the looks' pixels: the copied core of a patch over a hairline, and the context compared around it. */
    private static final int SMALLEST_CORE = 3;

    private static final int LARGEST_CORE = 9;
    private static final int CONTEXT = 2;
    private static final int DEPTH_PER_CORE_PIXEL = 5;
    /** Holes are filled in rings of this width, each in scan order. */
    private static final int RING = 32;
    /** Beside 1 for known pixels, the weight of predicted ones near the rim, and of copied ones. */
    private static final float PREDICTED = 0.1f;

    private static final float COPIED = 0.4f;
    /** At this depth, what was carried in from the rim counts half. */
    private static final float FADING_DEPTH = 32;

    private static final float SHUNNED_WEIGHT = 16;
    private static final float STRENGTH_WEIGHT = 1.5f;
    private static final float SHUN_ONCE_USED = 0.3f;
    private static final int CANDIDATES = 4;
    /** Errors are scaled at random by up to this much, so that the seed picks among sources that are about as good. */
    private static final float JITTER = 0.1f;

    private final Site site;
    private final Terrain image;
    private final Sources sources;
    private final float[][] planes;
    private final float[][] tones;
    private final float[] trust;
    private final boolean[] settled;
    private final Terrain[] terrainOf;
    private final int[] sourceOf;

    PatchCopies(Site site, Terrain image, Sources sources, Rng random, Job job) {
        this.site = site;
        this.image = image;
        this.sources = sources;
        planes = Arrays.stream(image.planes).map(float[]::clone).toArray(float[][]::new);
        tones = Arrays.stream(image.looks.tones).map(float[]::clone).toArray(float[][]::new);
        trust = image.looks.known.clone();
        settled = new boolean[site.shape.count()];
        terrainOf = new Terrain[settled.length];
        sourceOf = new int[settled.length];
        int[] rings = new int[site.unknown.length];
        Arrays.setAll(rings, i -> site.depth[site.unknown[i]] / RING);
        int[] order = Ordering.byRank(rings).pixels;
        for (int i = 0; i < order.length; i++) {
            if (!settled[site.unknown[order[i]]]) {
                job.progress((double) i / order.length);
                cover(site.unknown[order[i]], random);
            }
        }
    }

    @Override
    public float[] plane(int component) {
        return planes[component];
    }

    @Override
    public float[] errors(int component, LocalFilters filters) {
        float[] errors = new float[settled.length];
        for (int row : site.rows) {
            Terrain terrain = terrainOf[row];
            errors[row] =
                    terrain == null ? 0 : filters.error(row, terrain.planes[component], sourceOf[row], terrain.terms);
        }
        return errors;
    }

    @Override
    public int source(int pixel) {
        return terrainOf[pixel] == null ? -1 : terrainOf[pixel].orient(sourceOf[pixel]);
    }

    /** Places one patch, which holds this pixel and as many other open ones as it can. */
    private void cover(int pixel, Rng random) {
        int x = site.shape.coordinate(pixel, 0) / 2;
        int y = site.shape.coordinate(pixel, 1) / 2;
        int deepest = 0;
        for (int near : new Patch(image, x, y, LARGEST_CORE - 1).pixels) {
            deepest = Math.max(deepest, site.depth[near]);
        }
        int core = Math.min(
                Math.min(LARGEST_CORE, sources.largestRadius()), SMALLEST_CORE + deepest / DEPTH_PER_CORE_PIXEL);
        int[] center = centerOfOpenPixels(x, y, core);
        Patch patch = new Patch(image, center[0], center[1], core + Math.min(CONTEXT, core - 1));
        float fade = 1 / (1 + site.depth[pixel] * site.depth[pixel] / (FADING_DEPTH * FADING_DEPTH));
        weigh(patch, PREDICTED * fade);
        Match best = null;
        double least = Double.POSITIVE_INFINITY;
        Sources.Comparison comparison = (distances, looks) -> compare(patch, fade, distances, looks);
        for (Match match :
                sources.find(patch, patch.fine.fromWhole(pixel), planes[0], comparison, CANDIDATES, random)) {
            double error = (double) match.error * match.coarseError * (1 + JITTER * random.nextDouble());
            if (error < least) {
                least = error;
                best = match;
            }
        }
        boolean[] inCore = new boolean[patch.pixels.length];
        for (int member : new Patch(image, center[0], center[1], core).pixels) {
            inCore[patch.fine.fromWhole(member)] = true;
            // Where nothing intact fits, the prediction stays.
            settled[member] |= best == null;
        }
        if (best != null) {
            place(patch, inCore, best, fade);
        }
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

    private void compare(Patch patch, float fade, PatchDistances distances, Looks source) {
        Looks own = image.looks;
        for (int c = 0; c < tones.length; c++) {
            distances.add(tones[c], source.tones[c], i -> patch.coarseWeights[i], c == 0 ? 1 : 2);
        }
        float contrast = patch.mean(own.slope) * patch.mean(own.slope);
        float grain = patch.mean(own.grain) * patch.mean(own.grain);
        distances.add(
                null, source.shunned, i -> SHUNNED_WEIGHT * contrast * (1.05f - own.known[patch.coarsePixels[i]]), 2);
        distances.add(own.grain, source.grain, i -> STRENGTH_WEIGHT * fade * contrast / grain, 3);
        distances.add(own.slope, source.slope, i -> STRENGTH_WEIGHT * fade, 3);
    }

    private void place(Patch patch, boolean[] inCore, Match match, float fade) {
        float[] offsets = new float[planes.length];
        for (int c = 0; c < planes.length; c++) {
            // Far from the rim, offsets would add up from patch to patch.
            offsets[c] = Math.min(1, 2 * fade) * match.offset(patch, planes[c], c);
        }
        for (int i = 0; i < patch.pixels.length; i++) {
            int pixel = patch.pixels[i];
            boolean missing = site.missing.marked[pixel];
            boolean takes = missing
                    ? inCore[i] && match.terrain.known.marked[match.source(i)]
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
        Terrain terrain = terrainOf[pixel];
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
}
