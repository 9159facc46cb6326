package texsynth.synthesis.optimization;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * For each patch of an estimate that has pixels to make, a near patch of one exemplar. It is improved by PatchMatch
 * (Barnes and others): a patch tries what its neighbors continue, and random places ever nearer to its best.
 */
public final class NeighborField {
    /** Patches are searched in runs of this many. Between runs only the last round's matches are seen. */
    private static final int RUN = 256;
    /** The first patches each try this many sources. */
    private static final int FIRST_TRIES = 600;

    public final Exemplar exemplar;
    final PatchLattice lattice;
    /** The patches that are in use, in ascending order. */
    final int[] nodes;
    /** By node, the source's corner, or -1. */
    final int[] matches;

    final float[] errors;

    private final ReusePrices prices;
    private int reach = Integer.MAX_VALUE;

    NeighborField(Exemplar exemplar, PatchLattice lattice, Mask known, float[] demand, double allowance) {
        this.exemplar = exemplar;
        this.lattice = lattice;
        nodes = lattice.touchingOutside(known);
        matches = new int[lattice.nodes.count()];
        Arrays.fill(matches, -1);
        errors = new float[matches.length];
        prices = new ReusePrices(exemplar, nodes.length, demand, allowance);
    }

    /** How many patches are in use. */
    public int size() {
        return nodes.length;
    }

    /** How many pixels each patch has. */
    public int patchArea() {
        return exemplar.steps.length;
    }

    /** Writes the estimate's pixels that a patch covers, and the exemplar's that are matched with them. */
    public void read(int patch, int[] pixels, int[] sources) {
        lattice.pixels(nodes[patch], pixels);
        for (int i = 0; i < sources.length; i++) {
            sources[i] = matches[nodes[patch]] + exemplar.steps[i];
        }
    }

    /** Gives each patch any source. */
    void scatter(Rng random) {
        for (int node : nodes) {
            matches[node] = exemplar.anyCorner(random);
        }
    }

    /** Lays the patches one after another from the known pixels inward, each to fit what is there. */
    void grow(Estimate estimate, float confidence, Rng random, Job job) {
        PatchQuery query = new PatchQuery(exemplar, lattice, prices);
        int[] depths = Morphology.depth(estimate.known.inverted());
        float[] depthOf = new float[matches.length];
        for (int node : nodes) {
            lattice.pixels(node, query.pixels);
            depthOf[node] = (float) Arrays.stream(query.pixels)
                    .mapToDouble(pixel -> depths[pixel])
                    .sum();
        }
        int[] position = new int[lattice.grid.axes()];
        for (int node : Histograms.sortedBy(depthOf, nodes)) {
            job.checkCancelled();
            query.read(estimate, node);
            for (int side = 0; side < 2 * position.length; side++) {
                int other = lattice.neighbor(node, side / 2, side % 2 * 2 - 1);
                query.consider(other < 0 ? -1 : continued(node, other, matches[other], position));
            }
            for (int i = 0; i < FIRST_TRIES; i++) {
                query.consider(exemplar.anyCorner(random));
            }
            searchAround(query, random, position);
            keep(node, query);
            prices.charge(query.best);
            for (int i = 0; i < query.pixels.length; i++) {
                if (estimate.confidence[query.pixels[i]] == 0) {
                    estimate.copy(query.pixels[i], exemplar.sample.raster, query.best + exemplar.steps[i]);
                    estimate.confidence[query.pixels[i]] = confidence;
                }
            }
        }
    }

    /** Each patch takes the shift of the coarser patch that lies nearest to its center, and stays within reach. */
    void inherit(NeighborField coarser, int[] factors, int reach, Rng random) {
        int[] position = new int[factors.length];
        this.reach = reach;
        for (int node : nodes) {
            for (int axis = 0; axis < factors.length; axis++) {
                position[axis] = (lattice.start(node, axis) + lattice.patch.size(axis) / 2) / factors[axis]
                        - coarser.lattice.patch.size(axis) / 2;
            }
            int parent = coarser.lattice.nearest(position);
            for (int axis = 0; coarser.matches[parent] >= 0 && axis < factors.length; axis++) {
                int start = lattice.start(node, axis);
                position[axis] = start % factors[axis]
                        + factors[axis]
                                * (coarser.exemplar.shape.coordinate(coarser.matches[parent], axis)
                                        + coarser.lattice.offset(parent, axis, start / factors[axis]));
            }
            int corner = coarser.matches[parent] < 0 ? -1 : exemplar.cornerNear(position);
            matches[node] = corner < 0 ? exemplar.anyCorner(random) : corner;
            errors[node] = corner < 0 ? Float.MAX_VALUE : coarser.errors[parent];
        }
    }

    /** One round, backward if its number is odd. The result does not depend on the threads. */
    void improve(Estimate estimate, int round, Rng random, Job job) {
        int[] before = matches.clone();
        job.forEachWith((nodes.length + RUN - 1) / RUN, () -> {
            PatchQuery query = new PatchQuery(exemplar, lattice, prices);
            return run -> improveRun(estimate, query, before, run * RUN, round % 2 == 1, random.fork(run));
        });
        prices.adjust(nodes, matches, meanError());
    }

    private float meanError() {
        return (float)
                Arrays.stream(nodes).mapToDouble(node -> errors[node]).average().orElse(0);
    }

    private void improveRun(Estimate estimate, PatchQuery query, int[] before, int first, boolean back, Rng random) {
        int last = Math.min(nodes.length, first + RUN) - 1;
        int[] position = new int[lattice.grid.axes()];
        for (int i = first; i <= last; i++) {
            int node = nodes[back ? first + last - i : i];
            query.read(estimate, node);
            query.consider(matches[node]);
            for (int side = 0; side < 2 * position.length; side++) {
                int other = lattice.neighbor(node, side / 2, side % 2 * 2 - 1);
                if (other >= 0) {
                    boolean isOwn = other >= nodes[first] && other <= nodes[last];
                    query.consider(continued(node, other, isOwn ? matches[other] : before[other], position));
                }
            }
            if (reach == Integer.MAX_VALUE) {
                query.consider(exemplar.anyCorner(random));
            }
            searchAround(query, random, position);
            keep(node, query);
        }
    }

    /** The source that would continue another patch's. */
    private int continued(int node, int other, int match, int[] position) {
        for (int axis = 0; match >= 0 && axis < position.length; axis++) {
            position[axis] =
                    exemplar.shape.coordinate(match, axis) + lattice.offset(other, axis, lattice.start(node, axis));
        }
        return match < 0 ? -1 : exemplar.cornerNear(position);
    }

    private void searchAround(PatchQuery query, Rng random, int[] position) {
        for (int radius = Math.min(reach, Math.max(exemplar.shape.size(0), exemplar.shape.size(1)) / 2);
                radius >= 1;
                radius /= 2) {
            for (int axis = 0; axis < position.length; axis++) {
                int most = Math.min(radius, exemplar.shape.size(axis) / 2);
                position[axis] = exemplar.shape.coordinate(query.best, axis) + random.nextInt(2 * most + 1) - most;
            }
            query.consider(exemplar.cornerNear(position));
        }
    }

    private void keep(int node, PatchQuery query) {
        matches[node] = query.best;
        errors[node] = query.error;
    }
}
