package texsynth.synthesis.choosy;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.search.KdTree;

/**
 * The set of dynamic kd-trees of section 6.4, one for each usage count. All share one set of cuts, and each node knows
 * the least used tree that has points below it. So moving a vector to the next tree never unbalances one, and a single
 * best-first search covers them all.
 */
final class DynamicTrees implements PenalizedSearch {
    private static final int VECTORS_PER_TASK = 512;

    /** Cells are ranked as if their points lay this share of the best distance beyond their walls. */
    private static final float EXPECTED_DEPTH = 0.5f;

    private final ExampleVectors examples;
    private final Projection projection;
    private final UsageCounts usage;
    private final float floor;
    private final int leafBudget;
    private final float discount;
    private final KdTree tree;
    private final int[] slotCounts;
    private final int[] leastCounts;

    DynamicTrees(
            ExampleVectors examples,
            Projection projection,
            UsageCounts usage,
            float floor,
            SamplerParameters parameters,
            Job job) {
        this.examples = examples;
        this.projection = projection;
        this.usage = usage;
        this.floor = floor;
        leafBudget = parameters.leaves;
        discount = parameters.discount;
        int count = examples.count() * examples.rotations();
        int components = projection.components();
        Memory.require(
                (2.0 * components + 5) * Float.BYTES * count,
                "A search tree of " + count + " neighborhoods",
                "Use a smaller sample");
        float[] points = new float[Math.multiplyExact(count, components)];
        job.forEach((count + VECTORS_PER_TASK - 1) / VECTORS_PER_TASK, task -> {
            float[] values = new float[examples.length()];
            for (int v = task * VECTORS_PER_TASK; v < Math.min(count, (task + 1) * VECTORS_PER_TASK); v++) {
                examples.read(v, values);
                projection.project(values, points, v * components);
            }
        });
        tree = new KdTree(points, components, job);
        slotCounts = new int[count];
        leastCounts = new int[2 * tree.leaves];
    }

    @Override
    public void reset() {
        Arrays.fill(slotCounts, 0);
        Arrays.fill(leastCounts, 0);
    }

    @Override
    public void used(int example) {
        int rotations = examples.rotations();
        for (int rotation = 0; rotation < rotations; rotation++) {
            int slot = tree.slotOf[example * rotations + rotation];
            slotCounts[slot]++;
            int node = tree.leafOf(slot);
            int least = Integer.MAX_VALUE;
            for (int other = tree.start(node), end = tree.start(node + 1); other < end; other++) {
                least = Math.min(least, slotCounts[other]);
            }
            for (; node > 0 && leastCounts[node] != least; node /= 2) {
                leastCounts[node] = least;
                least = Math.min(least, leastCounts[node ^ 1]);
            }
        }
    }

    @Override
    public IntUnaryOperator matcher(Sites sites, Job job) {
        return new Descent(sites);
    }

    private final class Descent implements IntUnaryOperator {
        private final Sites sites;
        private final float[] query = new float[examples.length()];
        private final float[] scratch = new float[query.length];
        private final float[] point = new float[tree.dimensions];
        private final int[] suggestions = new int[Sites.MOST_SUGGESTIONS];
        private final int[] waitingNodes =
                new int[Math.min(leafBudget, tree.leaves) * Integer.numberOfTrailingZeros(tree.leaves) + 1];
        private final float[] waitingBounds = new float[waitingNodes.length];
        private final double[] waitingPenalties = new double[waitingNodes.length];
        private int waiting;
        private boolean hasWildCards;
        private int bestSlot;
        private double bestCost;
        private float depth;

        Descent(Sites sites) {
            this.sites = sites;
        }

        @Override
        public int applyAsInt(int site) {
            sites.read(site, query);
            projection.project(query, point, 0);
            hasWildCards = Float.isNaN(point[0]);
            if (hasWildCards) {
                projection.projectGuessing(query, scratch, point);
            }
            bestSlot = 0;
            bestCost = Double.POSITIVE_INFINITY;
            depth = 0;
            for (int i = sites.suggest(site, suggestions) - 1; i >= 0; i--) {
                offer(tree.slotOf[suggestions[i]]);
            }
            bestCost *= discount;
            waiting = 0;
            postpone(1, floor, usage.penalty(leastCounts[1]));
            for (int visits = 0; visits < leafBudget && waiting > 0; visits++) {
                descendFromMostPromising();
            }
            return tree.pointAt[bestSlot];
        }

        private void postpone(int node, float bound, double penalty) {
            if (bound * penalty < bestCost) {
                waitingNodes[waiting] = node;
                waitingBounds[waiting] = bound;
                waitingPenalties[waiting++] = penalty;
            }
        }

        /** Ranks change with the best match, and few cells wait, so a scan serves better than a heap. */
        private void descendFromMostPromising() {
            int next = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < waiting; i++) {
                double rank = (waitingBounds[i] + depth) * waitingPenalties[i];
                if (rank < least) {
                    least = rank;
                    next = i;
                }
            }
            int node = waitingNodes[next];
            float bound = waitingBounds[next];
            waiting--;
            waitingNodes[next] = waitingNodes[waiting];
            waitingBounds[next] = waitingBounds[waiting];
            waitingPenalties[next] = waitingPenalties[waiting];
            descend(node, bound);
        }

        private void descend(int start, float startBound) {
            int node = start;
            float bound = startBound;
            while (node < tree.leaves) {
                float value = point[tree.axes[node]];
                float toCut = value - tree.cuts[3 * node];
                float toCell = toCut < 0 ? tree.cuts[3 * node + 1] - value : value - tree.cuts[3 * node + 2];
                float farBound = bound + toCut * toCut - (toCell > 0 ? toCell * toCell : 0);
                int near = 2 * node + (toCut < 0 ? 0 : 1);
                double nearPenalty = usage.penalty(leastCounts[near]);
                double farPenalty = usage.penalty(leastCounts[near ^ 1]);
                if ((farBound + depth) * farPenalty < (bound + depth) * nearPenalty) {
                    postpone(near, bound, nearPenalty);
                    node = near ^ 1;
                    bound = farBound;
                } else {
                    postpone(near ^ 1, farBound, farPenalty);
                    node = near;
                }
            }
            for (int slot = tree.start(node), end = tree.start(node + 1); slot < end; slot++) {
                offer(slot);
            }
        }

        private void offer(int slot) {
            double penalty = usage.penalty(slotCounts[slot]);
            float distance = hasWildCards ? knownDistance(slot) : projectedDistance(slot, penalty);
            if (distance * penalty < bestCost) {
                bestCost = distance * penalty;
                bestSlot = slot;
                depth = EXPECTED_DEPTH * distance;
            }
        }

        /** Stops early once the point cannot win; the strongest components come first. */
        private float projectedDistance(int slot, double penalty) {
            float[] points = tree.points;
            int start = slot * point.length;
            float sum = floor;
            int i = 0;
            for (; i < point.length - 3; i += 4) {
                float a = point[i] - points[start + i];
                float b = point[i + 1] - points[start + i + 1];
                float c = point[i + 2] - points[start + i + 2];
                float d = point[i + 3] - points[start + i + 3];
                sum += (a * a + b * b) + (c * c + d * d);
                if (sum * penalty >= bestCost) {
                    return sum;
                }
            }
            return sum + Vectors.squaredDistance(point, i, points, start + i, point.length - i);
        }

        /** Guessed values only steer the descent; candidates are judged on the full vector's known values. */
        private float knownDistance(int slot) {
            examples.read(tree.pointAt[slot], scratch);
            float sum = floor;
            for (int i = 0; i < query.length; i++) {
                float difference = query[i] - scratch[i];
                sum += Float.isNaN(difference) ? 0 : difference * difference;
            }
            return sum;
        }
    }
}
