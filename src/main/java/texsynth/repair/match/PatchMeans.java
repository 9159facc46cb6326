package texsynth.repair.match;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import texsynth.grid.filter.Pyramid;
import texsynth.repair.solve.Domain;
import texsynth.repair.solve.LocalFilters;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.PatchDistances;

/** Averages many overlapping sources, which keeps the structure that they agree on and drops their grain. */
public final class PatchMeans implements GuidanceField {
    /** In feature pixels: the distance between patches, and their radius over a hairline and at most. */
    private static final int SPACING = 4;

    private static final int SMALLEST_RADIUS = 4;
    private static final int LARGEST_RADIUS = 10;
    private static final double RADIUS_PER_DEPTH = 0.3;
    /** Deeper in a hole than this, no patch knows more than the smooth prediction. */
    private static final int DEEPEST = 48;

    /** The weight of a predicted pixel in a comparison, beside 1 for a known one. */
    private static final float PREDICTED = 0.1f;

    private static final float REUSE_WEIGHT = 2;
    private static final int CANDIDATES = 8;
    /** The share of a source's difference in brightness that is taken out before averaging. */
    private static final float OFFSET_SHARE = 0.7f;

    /** The smooth prediction's weight, which only counts where the patches taper off. */
    private static final float FALLBACK = 0.01f;

    private static final int BATCH = 256;

    /** Less a pixel's known share, this weighs the penalty: sources matter most where the patch is missing. */
    private static final float PENALTY_CEILING = 1.1f;

    private final Domain domain;
    private final SourceImage image;
    private final PatchMatcher matcher;
    private final float[][] means;
    private final float[] total;
    private final float[] strongest;
    private final int[] sourceOf;

    public PatchMeans(Domain domain, SourceImage image, PatchMatcher matcher, Rng random, Job job) {
        this.domain = domain;
        this.image = image;
        this.matcher = matcher;
        means = new float[image.planes.length][domain.shape.count()];
        total = new float[domain.shape.count()];
        strongest = new float[total.length];
        sourceOf = new int[total.length];
        Arrays.fill(sourceOf, -1);
        int[] anchors = anchors();
        for (int start = 0; start < anchors.length; start += BATCH) {
            int[] batch = Arrays.copyOfRange(anchors, start, Math.min(anchors.length, start + BATCH));
            Votes[] votes = new Votes[batch.length];
            job.aside().forEach(batch.length, i -> votes[i] = new Votes(batch[i], random.fork(batch[i])));
            Arrays.stream(votes).forEach(Votes::accumulate);
            job.progress((double) (start + batch.length) / anchors.length);
        }
        for (int c = 0; c < means.length; c++) {
            for (int pixel = 0; pixel < total.length; pixel++) {
                means[c][pixel] = (means[c][pixel] + FALLBACK * image.planes[c][pixel]) / (total[pixel] + FALLBACK);
            }
            domain.padding.updateGhosts(means[c]);
        }
    }

    @Override
    public float[] plane(int component) {
        float[] plane = image.planes[component].clone();
        for (int pixel : domain.unknown) {
            plane[pixel] = means[component][pixel];
        }
        return plane;
    }

    @Override
    public float[] errors(int component, LocalFilters filters) {
        float[] errors = new float[total.length];
        for (int equation : domain.equations) {
            errors[equation] = filters.error(equation, means[component], equation, domain.terms);
        }
        return errors;
    }

    @Override
    public int source(int pixel) {
        return sourceOf[pixel];
    }

    /** The deepest unknown pixel of each cell of the patches' grid. */
    private int[] anchors() {
        int[] cellSize = domain.shape.onEachAxis(2 * SPACING);
        int[] cellOf = Pyramid.ancestors(domain.shape, cellSize);
        int[] deepest = new int[domain.shape.reducedBy(cellSize).count()];
        Arrays.fill(deepest, -1);
        for (int pixel : domain.unknown) {
            int before = deepest[cellOf[pixel]];
            deepest[cellOf[pixel]] = before < 0 || domain.depth[pixel] > domain.depth[before] ? pixel : before;
        }
        return Arrays.stream(deepest)
                .filter(pixel -> pixel >= 0 && domain.depth[pixel] <= DEEPEST)
                .toArray();
    }

    /** One patch's sources. */
    private final class Votes {
        private final Patch patch;
        private final float[] taper;
        private final List<Match> matches;

        Votes(int anchor, Rng random) {
            int[] center = domain.shape.locate(anchor, new int[2]);
            Arrays.setAll(
                    center,
                    axis -> Math.min(
                            image.features.shape.size(axis) - 1, center[axis] / (2 * SPACING) * SPACING + SPACING / 2));
            int wanted = Math.min(LARGEST_RADIUS, SMALLEST_RADIUS + (int) (domain.depth[anchor] * RADIUS_PER_DEPTH));
            int radius = Math.max(SPACING / 2, Math.min(wanted, matcher.largestRadius()));
            patch = new Patch(image, center[0], center[1], radius);
            taper = new float[patch.pixels.length];
            for (int i = 0; i < taper.length; i++) {
                double dx = (domain.shape.coordinate(patch.pixels[i], 0) - 2 * center[0] - 0.5) / (2 * radius + 1.5);
                double dy = (domain.shape.coordinate(patch.pixels[i], 1) - 2 * center[1] - 0.5) / (2 * radius + 1.5);
                double bump = (1 - dx * dx) * (1 - dy * dy);
                taper[i] = (float) (bump * bump);
                patch.weights[i] = (domain.known.marked[patch.pixels[i]] ? 1 : PREDICTED) * (float) Math.sqrt(bump);
            }
            matches = matcher.find(
                    patch, patch.fine.fromWhole(anchor), image.planes[0], this::compare, CANDIDATES, random);
            Set<List<Object>> seen = new HashSet<>();
            matches.removeIf(match -> !seen.add(Arrays.asList(match.origin, match.corner)));
        }

        private void compare(PatchDistances distances, PatchFeatures source) {
            PatchFeatures own = image.features;
            for (int c = 0; c < own.intensities.length; c++) {
                distances.add(
                        own.intensities[c],
                        source.intensities[c],
                        i -> PREDICTED + (1 - PREDICTED) * own.known[patch.coarsePixels[i]],
                        c == 0 ? 1 : 2);
            }
            float contrast = patch.mean(own.gradient) * patch.mean(own.gradient);
            distances.add(
                    null,
                    source.reusePenalty,
                    i -> REUSE_WEIGHT * contrast * (PENALTY_CEILING - own.known[patch.coarsePixels[i]]),
                    2);
        }

        void accumulate() {
            float least = (float)
                    matches.stream().mapToDouble(match -> match.error).min().orElse(0);
            for (Match match : matches) {
                // Close matches outvote the patch's other sources, and well-matched patches their neighbors.
                float share = least / match.error * (least / match.error) / (least + 1e-6f);
                for (int c = 0; c < means.length; c++) {
                    float offset = OFFSET_SHARE * match.offset(patch, image.planes[c], c);
                    for (int i = 0; i < taper.length; i++) {
                        means[c][patch.pixels[i]] +=
                                share * taper[i] * (match.origin.planes[c][match.source(i)] + offset);
                    }
                }
                for (int i = 0; i < taper.length; i++) {
                    int pixel = patch.pixels[i];
                    total[pixel] += share * taper[i];
                    if (share * taper[i] > strongest[pixel] && match.origin.known.marked[match.source(i)]) {
                        strongest[pixel] = share * taper[i];
                        sourceOf[pixel] = match.origin.orient(match.source(i));
                    }
                }
            }
        }
    }
}
