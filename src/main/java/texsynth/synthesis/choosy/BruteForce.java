package texsynth.synthesis.choosy;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.search.VectorBlocks;

/** Algorithm 2 as written: the penalized distance to every vector. */
final class BruteForce implements PenalizedSearch {

    private final UsageCounts usage;
    private final float floor;
    private final float discount;
    private final int rotations;

    private final int length;
    private final VectorBlocks blocks;

    BruteForce(ExampleVectors examples, UsageCounts usage, float floor, float discount, Job job) {
        this.discount = discount;
        this.usage = usage;
        this.floor = floor;
        rotations = examples.rotations();
        int count = examples.count() * rotations;
        length = examples.length();

        Memory.require(
                (double) Float.BYTES * count * length,
                "Exhaustive search of " + count + " neighborhoods",
                "Use search=kdtree or a smaller sample");
        blocks = new VectorBlocks(count, length, examples::read, job);
    }

    @Override
    public IntUnaryOperator matcher(Sites sites, Job job) {
        float[] query = new float[length];
        float[] distances = blocks.newDistances();
        int[] suggestions = new int[Sites.MOST_SUGGESTIONS];
        return site -> {
            job.checkCancelled();
            sites.read(site, query);
            return best(query, distances, suggestions, sites.suggest(site, suggestions));
        };
    }

    private int best(float[] query, float[] distances, int[] suggestions, int suggested) {
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int block = 0; block < blocks.blockCount(); block++) {
            Arrays.fill(distances, floor);
            blocks.addDistances(block, query, distances);
            int first = blocks.start(block);
            for (int k = 0; k < suggested; k++) {
                int i = suggestions[k] - first;
                if (i >= 0 && i < blocks.size(block)) {
                    double cost = discount * distances[i] * usage.penalty(usage.count(suggestions[k] / rotations));
                    best = cost < least ? suggestions[k] : best;
                    least = Math.min(least, cost);
                }
            }
            for (int i = 0, size = blocks.size(block); i < size; i++) {
                if (distances[i] < least) {
                    double cost = distances[i] * usage.penalty(usage.count((first + i) / rotations));
                    if (cost < least) {
                        least = cost;
                        best = first + i;
                    }
                }
            }
        }
        return best;
    }
}
