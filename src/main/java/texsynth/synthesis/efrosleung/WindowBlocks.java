package texsynth.synthesis.efrosleung;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.synthesis.PlanarSample;

/** The windows of examples in random order, stored by component so that vector instructions compare many at once. */
public final class WindowBlocks {
    private static final int BLOCK = 512;
    /** When a pixel tries only some examples, they come from a pool of about this many. */
    private static final int POOL = 16_384;

    final PlanarSample flat;
    final Window window;
    final int[] steps;
    /** Indexed by block and place. */
    final int[][] pixels;
    /** Indexed by block, component and place. */
    final float[][][] values;
    /** How many blocks one pixel compares. */
    final int perPixel;

    /** @param tries how many examples one pixel compares, or 0 for all */
    public WindowBlocks(PlanarSample flat, int tries, Rng random, Job job) {
        this.flat = flat;
        window = Window.around(flat.radius, flat.radius);
        steps = window.steps(flat.sample.shape());
        int[] pool = random.choose(flat.examples.pixels(), tries == 0 ? Integer.MAX_VALUE : Math.max(POOL, tries));
        for (int i = pool.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int pixel = pool[other];
            pool[other] = pool[i];
            pool[i] = pixel;
        }
        Memory.require(
                (double) Float.BYTES * pool.length * steps.length * flat.sample.raster.channels,
                "Comparing " + pool.length + " neighborhoods",
                "Use a smaller sample or a narrower neighborhood");
        int size = tries == 0 ? BLOCK : (tries - 1) / ((tries - 1) / BLOCK + 1) + 1;
        pixels = new int[(pool.length - 1) / size + 1][];
        values = new float[pixels.length][][];
        perPixel = tries == 0 || tries >= pool.length ? pixels.length : (tries - 1) / size + 1;
        job.forEach(pixels.length, block -> {
            pixels[block] = Arrays.copyOfRange(pool, block * size, Math.min(pool.length, (block + 1) * size));
            values[block] = byComponent(pixels[block], size);
        });
    }

    private float[][] byComponent(int[] examples, int size) {
        Raster raster = flat.sample.raster;
        float[][] components = new float[steps.length * raster.channels][size];
        for (int c = 0; c < components.length; c++) {
            int step = steps[c / raster.channels] * raster.channels + c % raster.channels;
            for (int i = 0; i < examples.length; i++) {
                components[c][i] = raster.values[examples[i] * raster.channels + step];
            }
        }
        return components;
    }
}
