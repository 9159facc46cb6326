package texsynth.synthesis.patch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

class PatchPartsTest {

    @Test
    void theCutFollowsTheValley() {
        float[] errors = {0, 0, 9, 9, 9, 0, 0, 9, 9, 9, 0, 0};
        errors[0] = 1;
        boolean[] outside = new boolean[12];
        SeamPath.cutOff(new int[][] {{0, 1, 2, 3}, {4, 5, 6, 7}, {8, 9, 10, 11}}, errors, outside);
        assertArrayEquals(new int[] {0, 4, 5, 8, 9, 10}, new Mask(new Shape(4, 3), outside).pixels());
    }

    @Test
    void aQuarterTurnIsAnExactCopy() {
        Shape shape = new Shape(3, 2);
        Sample sample = new Sample(new Raster(shape, 1, new float[] {1, 2, 3, 4, 5, 6}), Mask.full(shape));
        Atlas atlas = new Atlas(sample, 4, 0, Job.unwatched());
        assertArrayEquals(new float[] {4, 1, 0, 5, 2, 0, 6, 3, 0}, Arrays.copyOfRange(atlas.raster.values, 9, 18));
    }

    @Test
    void scaledCopiesOfARampHaveScaledSlopes() {
        Raster ramp = new Raster(new Shape(21, 21), 1);
        IntStream.range(0, 441).forEach(pixel -> ramp.set(pixel, 0, pixel % 21));
        Atlas atlas = new Atlas(new Sample(ramp, Mask.full(ramp.shape)), 1, 0.25, Job.unwatched());
        float[] slopes = {1, 0.8f, 1.25f};
        for (int i = 0; i < slopes.length; i++) {
            int pixel = (atlas.sheets.get(i)[0] + 8) * atlas.width + 8;
            assertEquals(slopes[i], atlas.raster.get(pixel + 1, 0) - atlas.raster.get(pixel, 0), 1e-4);
        }
    }

    @Test
    void errorsUseTheUnitRangeAndTheWeights() {
        Raster raster = new Raster(new Shape(3, 1), 2, new float[] {-2, 10, 2, 50, 0, 50});
        Metric metric = new Metric(new Sample(raster, Mask.full(raster.shape)), new double[] {3, 1});
        assertEquals(1, metric.between(raster, 0, raster, 1), 1e-6);
        assertEquals(0.75 * 0.25, metric.between(raster, 1, raster, 2), 1e-6);
    }

    @Test
    void patchesOfOneFrontKeepApartOnTheTorus() {
        int[] size = {700, 50};
        PatchGrid grid = new PatchGrid(new Shape(size), 12);
        List<int[]> fronts = grid.order(16).fronts();
        assertTrue(fronts.stream().anyMatch(front -> front.length > 1));
        for (int[] front : fronts) {
            for (int i = 0; i < front.length; i++) {
                for (int j = 0; j < i; j++) {
                    int[] a = grid.patch(front[i]);
                    int[] b = grid.patch(front[j]);
                    assertTrue(IntStream.range(0, 2)
                            .anyMatch(axis -> Math.floorMod(a[axis] - b[axis], size[axis]) - b[axis + 2] >= 16
                                    && Math.floorMod(b[axis] - a[axis], size[axis]) - a[axis + 2] >= 16));
                }
            }
        }
    }
}
