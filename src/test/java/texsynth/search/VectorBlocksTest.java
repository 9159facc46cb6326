package texsynth.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.run.Job;

class VectorBlocksTest {
    /** Vector i is all i, and the query all 1 but for a NaN. Whole numbers leave no rounding. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 11})
    void everyVectorIsMeasuredOnceOverTheKnownComponents(int length) {
        VectorBlocks blocks = new VectorBlocks(23, length, 5, (i, into) -> Arrays.fill(into, i), Job.unwatched());
        float[] query = new float[length];
        Arrays.fill(query, 1);
        query[1] = Float.NaN;
        int next = 0;
        for (int block = 0; block < blocks.blockCount(); block++) {
            float[] distances = blocks.newDistances();
            blocks.addDistances(block, query, distances);
            assertEquals(next, blocks.start(block));
            for (int i = 0; i < blocks.size(block); i++, next++) {
                assertEquals((length - 1) * (next - 1) * (next - 1), distances[i]);
            }
        }
        assertEquals(23, next);
    }
}
