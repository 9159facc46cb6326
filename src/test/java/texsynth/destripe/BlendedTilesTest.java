package texsynth.destripe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import texsynth.grid.Shape;

class BlendedTilesTest {
    @Property(seed = "1", tries = 200)
    void tilesStayInsideAndTheirWeightsAddUpToOne(@ForAll @IntRange(min = 32, max = 20000) int width) {
        BlendedTiles tiling = new BlendedTiles(new Shape(width, 40));
        double[] sums = new double[width];
        for (int column = 0; column < tiling.columns(); column++) {
            float[] weights = tiling.weights(0, column);
            assertTrue(weights.length <= 736);
            for (int i = 0; i < weights.length; i++) {
                assertTrue(weights[i] >= 0);
                sums[tiling.start(0, column) + i] += weights[i];
            }
        }
        for (double sum : sums) {
            assertEquals(1, sum, 1e-6);
        }
    }
}
