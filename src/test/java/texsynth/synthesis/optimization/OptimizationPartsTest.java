package texsynth.synthesis.optimization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;

class OptimizationPartsTest {
    @Property(seed = "1", tries = 60)
    void patchesCoverEveryPixelAndKnowTheirNeighbors(
            @ForAll @IntRange(min = 6, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 6) int side,
            @ForAll boolean wraps) {
        Shape grid = new Shape(width, 7);
        PatchLattice lattice = new PatchLattice(grid, new Shape(side, 4), 2, new boolean[] {wraps, !wraps});
        boolean[] covered = new boolean[grid.count()];
        int[] pixels = new int[4 * side];
        for (int node = 0; node < lattice.nodes.count(); node++) {
            lattice.pixels(node, pixels);
            Arrays.stream(pixels).forEach(pixel -> covered[pixel] = true);
            assertEquals(node, lattice.nearest(grid.locate(pixels[0], new int[2])), side < 4 ? 1 : 0);
            int next = lattice.neighbor(node, 0, 1);
            assertTrue(next < 0 || lattice.neighbor(next, 0, -1) == node);
        }
        assertEquals(grid.count(), new Mask(grid, covered).count());
    }

    @Test
    void aQuantileMapFindsAKnownCurve() {
        float[] from = new float[2001];
        float[] to = new float[from.length];
        for (int i = 0; i < from.length; i++) {
            from[i] = i / 2000f;
            to[i] = from[i] * from[i];
        }
        QuantileMap map = new QuantileMap(from, to);
        assertEquals(0.09, map.apply(0.3f), 0.002);
        assertEquals(1, map.apply(7), 0.002);
        assertEquals(5, new QuantileMap(new float[] {2, 2}, new float[] {4, 5, 6}).apply(2));
    }

    @Test
    void aHoleInAPeriodicVolumeGetsItsTrueValues() {
        Shape shape = new Shape(24, 24, 24);
        float[] period = new float[125];
        Random random = new Random(1);
        for (int i = 0; i < period.length; i++) {
            period[i] = (float) random.nextGaussian();
        }
        Raster truth = new Raster(shape, 1);
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            truth.values[pixel] = period[pixel % 24 % 5 + pixel / 24 % 24 % 5 * 5 + pixel / 576 % 5 * 25];
        }
        int[] hole = new Box(shape, new int[] {8, 9, 10}, new Shape(7, 7, 7)).pixels();
        Sample damaged = new Sample(truth.copy(), Mask.of(shape, hole).inverted());
        Arrays.stream(hole).forEach(pixel -> damaged.raster.values[pixel] = 0);
        TextureOptimization made = TextureOptimization.run(
                List.of(damaged),
                Target.holesOf(damaged),
                new Schedule().levels(1).allowance(1e6),
                new Rng(1),
                Job.unwatched());
        int[] sources = FinalCopy.of(made.estimate, made.fields.get(0), Job.unwatched());
        assertArrayEquals(truth.values, made.estimate.raster.values);
        assertArrayEquals(hole, Mask.where(shape, pixel -> sources[pixel] >= 0).pixels());
    }
}
