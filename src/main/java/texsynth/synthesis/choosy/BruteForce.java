package texsynth.synthesis.choosy;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Memory;

/** Algorithm 2 as written. Vectors are stored by component, in blocks, so that vector instructions do the work. */
final class BruteForce implements PenalizedSearch {
    private static final int BLOCK = 1024;

    private final UsageCounts usage;
    private final float floor;
    private final int rotations;
    private final int count;
    private final int length;
    private final int blockSize;

    /** Indexed by block, component and vector. */
    private final float[][][] blocks;

    BruteForce(ExampleVectors examples, UsageCounts usage, float floor, Job job) {
        this.usage = usage;
        this.floor = floor;
        rotations = examples.rotations();
        count = examples.count() * rotations;
        length = examples.length();
        blockSize = Math.min(BLOCK, count);
        Memory.require(
                (double) Float.BYTES * count * length,
                "Exhaustive search of " + count + " neighborhoods",
                "Use search=kdtree or a smaller sample");
        blocks = new float[(count + BLOCK - 1) / BLOCK][length][blockSize];
        job.forEach(blocks.length, block -> {
            float[] vector = new float[length];
            for (int i = 0; i < Math.min(BLOCK, count - block * BLOCK); i++) {
                examples.read(block * BLOCK + i, vector);
                for (int c = 0; c < length; c++) {
                    blocks[block][c][i] = vector[c];
                }
            }
        });
    }

    @Override
    public IntUnaryOperator matcher(Sites sites, Job job) {
        float[] query = new float[length];
        float[] distances = new float[blockSize];
        return site -> {
            job.checkCancelled();
            sites.read(site, query);
            return best(query, distances);
        };
    }

    private int best(float[] query, float[] distances) {
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int first = 0; first < count; first += BLOCK) {
            measure(blocks[first / BLOCK], query, distances);
            for (int i = 0; i < Math.min(BLOCK, count - first); i++) {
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

    private void measure(float[][] block, float[] query, float[] distances) {
        Arrays.fill(distances, floor);
        int c = 0;
        while (c < length) {
            if (c + 3 < length && !Float.isNaN(query[c] + query[c + 1] + query[c + 2] + query[c + 3])) {
                Vectors.addSquaredDifferences(distances, block, query, c);
                c += 4;
            } else {
                if (!Float.isNaN(query[c])) {
                    Vectors.addSquaredDifference(distances, block[c], query[c], 1);
                }
                c++;
            }
        }
    }
}
