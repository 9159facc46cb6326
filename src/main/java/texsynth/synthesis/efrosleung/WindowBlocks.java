package texsynth.synthesis.efrosleung;

import texsynth.grid.Raster;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.search.VectorBlocks;
import texsynth.synthesis.PlanarSample;

/** The windows of examples in random order, so that any block of them is a random draw. */
final class WindowBlocks {
    private static final int BLOCK = 512;
    /** When a pixel tries only some examples, they come from a pool of about this many. */
    private static final int POOL = 16_384;

    final PlanarSample planar;
    final Window window;
    final int[] steps;
    /** The example that each of the vectors belongs to. */
    final int[] pool;

    final VectorBlocks vectors;
    /** How many blocks one pixel compares. */
    final int perPixel;

    /** @param tries how many examples one pixel compares, or 0 for all */
    WindowBlocks(PlanarSample planar, int tries, Rng random, Job job) {
        this.planar = planar;
        window = Window.around(planar.radius, planar.radius);
        steps = window.steps(planar.sample.shape());
        pool = random.choose(planar.examples.pixels(), tries == 0 ? Integer.MAX_VALUE : Math.max(POOL, tries));
        for (int i = pool.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int pixel = pool[other];
            pool[other] = pool[i];
            pool[i] = pixel;
        }
        Memory.require(
                (double) Float.BYTES * pool.length * steps.length * planar.sample.raster.channels,
                "Comparing " + pool.length + " neighborhoods",
                "Use a smaller sample or a narrower neighborhood");
        int size = tries == 0 ? BLOCK : VectorBlocks.evenBlockSize(tries, BLOCK);
        vectors = new VectorBlocks(pool.length, steps.length * planar.sample.raster.channels, size, this::read, job);
        perPixel = tries == 0 || tries >= pool.length ? vectors.blockCount() : (tries - 1) / size + 1;
    }

    private void read(int index, float[] into) {
        Raster raster = planar.sample.raster;
        for (int i = 0, at = 0; i < steps.length; i++) {
            for (int c = 0; c < raster.channels; c++) {
                into[at++] = raster.get(pool[index] + steps[i], c);
            }
        }
    }
}
