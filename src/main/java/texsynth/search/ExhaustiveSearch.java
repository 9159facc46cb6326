package texsynth.search;

import java.util.Arrays;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Memory;

/**
 * Measures the distance to every example. Examples are stored by component, in blocks that fit a core's cache, so that
 * vector instructions update many distances at once and a batch of queries shares each load from memory.
 */
public final class ExhaustiveSearch implements Search {
    private static final int BLOCK = 1024;
    private static final int COMPONENTS_PER_PASS = 4;

    private final Examples examples;
    private final Job job;
    private final int paddedLength;
    private final int blockSize;
    /** Indexed by block, component and example. */
    private final float[][][] blocks;

    public ExhaustiveSearch(Examples examples, Job job) {
        this.examples = examples;
        this.job = job;
        int count = examples.pixels.length;
        paddedLength = ceilDiv(examples.neighborhoods.length(), COMPONENTS_PER_PASS) * COMPONENTS_PER_PASS;
        Memory.require(
                (double) Float.BYTES * count * paddedLength,
                "Exhaustive search of " + count + " neighborhoods",
                "Use search=tsvq or a smaller sample");
        blocks = new float[ceilDiv(count, BLOCK)][][];
        blockSize = ceilDiv(count, blocks.length);
        job.forEach(blocks.length, block -> blocks[block] = transposed(block));
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    /** The last block is padded with the last example. */
    private int pixelAt(int block, int i) {
        return examples.pixels[Math.min(block * blockSize + i, examples.pixels.length - 1)];
    }

    private float[][] transposed(int block) {
        float[][] components = new float[paddedLength][blockSize];
        for (int i = 0; i < blockSize; i++) {
            float[] vector = examples.vector(pixelAt(block, i));
            for (int c = 0; c < vector.length; c++) {
                components[c][i] = vector[c];
            }
        }
        return components;
    }

    @Override
    public Searcher newSearcher() {
        return new Sweep();
    }

    private final class Sweep implements Searcher {
        private final float[][] vectors = new float[BATCH][paddedLength];
        private final float[] distances = new float[blockSize];
        private final float[] least = new float[BATCH];
        private final int[] nearest = new int[BATCH];

        @Override
        public void improve(Query[] queries, int count) {
            for (int q = 0; q < count; q++) {
                System.arraycopy(queries[q].vector, 0, vectors[q], 0, queries[q].vector.length);
                least[q] = Float.POSITIVE_INFINITY;
            }
            for (int block = 0; block < blocks.length; block++) {
                job.checkCancelled();
                for (int q = 0; q < count; q++) {
                    searchBlock(block, q);
                }
            }
            for (int q = 0; q < count; q++) {
                examples.offer(nearest[q], queries[q]);
            }
        }

        private void searchBlock(int block, int q) {
            Arrays.fill(distances, 0);
            for (int c = 0; c < paddedLength; c += COMPONENTS_PER_PASS) {
                Vectors.addSquaredDifferences(distances, blocks[block], vectors[q], c);
            }
            for (int i = 0; i < distances.length; i++) {
                if (distances[i] < least[q]) {
                    least[q] = distances[i];
                    nearest[q] = pixelAt(block, i);
                }
            }
        }
    }
}
