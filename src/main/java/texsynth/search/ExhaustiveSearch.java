package texsynth.search;

import java.util.Arrays;
import texsynth.run.Job;
import texsynth.run.Memory;

/** Measures the distance to every example. A batch of queries shares each load of a block from memory. */
public final class ExhaustiveSearch implements Search {

    private final Examples examples;
    private final Job job;
    private final int paddedLength;
    private final VectorBlocks blocks;

    public ExhaustiveSearch(Examples examples, Job job) {
        this.examples = examples;
        this.job = job;
        int count = examples.pixels.length;
        paddedLength = VectorBlocks.paddedLength(examples.neighborhoods.length());
        Memory.require(
                (double) Float.BYTES * count * paddedLength,
                "Exhaustive search of " + count + " neighborhoods",
                "Use search=tsvq or a smaller sample");
        int axes = examples.neighborhoods.shape().axes();
        blocks = new VectorBlocks(
                count,
                paddedLength,
                (i, into) -> examples.neighborhoods.read(examples.pixels[i], into, new int[axes]),
                job);
    }

    @Override
    public Searcher newSearcher() {
        return new BatchSearcher();
    }

    private final class BatchSearcher implements Searcher {
        private final float[][] vectors = new float[BATCH][paddedLength];
        private final float[] distances = blocks.newDistances();
        private final float[] least = new float[BATCH];
        private final int[] nearest = new int[BATCH];

        @Override
        public void improve(Query[] queries, int count) {
            for (int q = 0; q < count; q++) {
                System.arraycopy(queries[q].vector, 0, vectors[q], 0, queries[q].vector.length);
                least[q] = Float.POSITIVE_INFINITY;
            }
            for (int block = 0; block < blocks.blockCount(); block++) {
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
            blocks.addDistances(block, vectors[q], distances);
            for (int i = 0, size = blocks.size(block); i < size; i++) {
                if (distances[i] < least[q]) {
                    least[q] = distances[i];
                    nearest[q] = examples.pixels[blocks.start(block) + i];
                }
            }
        }
    }
}
