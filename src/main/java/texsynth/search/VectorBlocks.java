package texsynth.search;

import texsynth.grid.Vectors;
import texsynth.run.Job;

/**
 * Vectors laid out for brute-force search: in blocks that fit a core's cache, and within a block by component. One
 * component's squared differences are then an element-wise loop over many vectors, which HotSpot vectorizes. Threads
 * can share it.
 */
public final class VectorBlocks {
    /** {@link #addDistances} sums so many components in one pass over the distances. */
    private static final int COMPONENTS_PER_PASS = 4;

    private static final int LARGEST_BLOCK = 1024;

    private final int count;
    private final int length;
    private final int blockSize;
    /** Indexed by block, component and place. The last block is padded with zeros. */
    private final float[][][] blocks;

    /** Writes the vector of an index. Called from many threads. */
    public interface VectorReader {
        void read(int index, float[] into);
    }

    /** Stores {@code count} vectors, one at least, of {@code length} components. */
    public VectorBlocks(int count, int length, VectorReader reader, Job job) {
        this(count, length, evenBlockSize(count, LARGEST_BLOCK), reader, job);
    }

    /** The same, for a search that visits only some blocks, and so depends on their size. */
    public VectorBlocks(int count, int length, int blockSize, VectorReader reader, Job job) {
        this.count = count;
        this.length = length;
        this.blockSize = blockSize;
        blocks = new float[ceilDiv(count, blockSize)][][];
        job.forEach(blocks.length, block -> blocks[block] = transposed(block, reader));
    }

    /** The size of the fewest equal blocks, none larger than {@code largest}, that hold so many vectors. */
    public static int evenBlockSize(int count, int largest) {
        return ceilDiv(count, ceilDiv(count, largest));
    }

    /** The least length, no less than this one, that {@link #addDistances} sums in whole passes. */
    static int paddedLength(int length) {
        return ceilDiv(length, COMPONENTS_PER_PASS) * COMPONENTS_PER_PASS;
    }

    public int blockCount() {
        return blocks.length;
    }

    /** The index of a block's first vector. */
    public int start(int block) {
        return block * blockSize;
    }

    /** The number of vectors in a block. Distances beyond that place mean nothing. */
    public int size(int block) {
        return Math.min(blockSize, count - start(block));
    }

    /** An array for the distances of any one block. */
    public float[] newDistances() {
        return new float[blockSize];
    }

    /** Adds the squared distances from a query to a block's vectors. The query's NaN components are left out. */
    public void addDistances(int block, float[] query, float[] distances) {
        int c = 0;
        while (c < length) {
            if (c + COMPONENTS_PER_PASS <= length
                    && !Float.isNaN(query[c] + query[c + 1] + query[c + 2] + query[c + 3])) {
                Vectors.addSquaredDifferences(distances, blocks[block], query, c);
                c += COMPONENTS_PER_PASS;
            } else {
                if (!Float.isNaN(query[c])) {
                    addComponent(block, c, query[c], 1, distances);
                }
                c++;
            }
        }
    }

    /** Adds the weighted squared differences between a value and one component of a block's vectors. */
    public void addComponent(int block, int component, float value, float weight, float[] distances) {
        Vectors.addSquaredDifference(distances, blocks[block][component], value, weight);
    }

    private float[][] transposed(int block, VectorReader reader) {
        float[][] components = new float[length][blockSize];
        float[] vector = new float[length];
        for (int i = 0; i < size(block); i++) {
            reader.read(start(block) + i, vector);
            for (int c = 0; c < length; c++) {
                components[c][i] = vector[c];
            }
        }
        return components;
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }
}
