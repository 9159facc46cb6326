package texsynth.synthesis.graphcut;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.synthesis.Canvas;

/** Hides what is left of the seams, by spreading each false step over the few pixels on either side. */
final class SeamBlending {
    private static final int SWEEPS = 8;
    /** How strongly a pixel keeps its copied value; higher confines a correction more. */
    private static final float SCREENING = 0.12f;
    /** Smaller corrections, in standard deviations, are not worth giving up an exact copy for. */
    private static final float NEGLIGIBLE = 0.01f;

    /** Jacobi's relaxation factor; undamped sweeps would leave a checkerboard. The old value keeps the rest. */
    private static final float DAMPING = 0.8f;

    private static final float KEPT = 0.2f;

    private SeamBlending() {}

    static void apply(Canvas canvas, SeamCosts seams, Job job) {
        Shape shape = canvas.shape();
        int[][] pairs = new int[shape.axes()][];
        Arrays.setAll(pairs, axis -> seamPairs(canvas, seams, axis));
        job.forEach(canvas.raster.channels, c -> {
            float[] divergence = new float[shape.count()];
            for (int axis = 0; axis < pairs.length; axis++) {
                for (int i = 0; i < pairs[axis].length; i += 2) {
                    float excess =
                            seams.excess(canvas.sources[pairs[axis][i]], canvas.sources[pairs[axis][i + 1]], axis, c);
                    divergence[pairs[axis][i]] += excess;
                    divergence[pairs[axis][i + 1]] -= excess;
                }
            }
            float[] correction = relax(shape, divergence, job);
            for (int pixel = 0; pixel < divergence.length; pixel++) {
                if (Math.abs(correction[pixel]) > NEGLIGIBLE) {
                    canvas.raster.set(pixel, c, canvas.raster.get(pixel, c) + correction[pixel]);
                }
            }
        });
    }

    /** The pixels before a seam along an axis, each followed by the one after it. */
    private static int[] seamPairs(Canvas canvas, SeamCosts seams, int axis) {
        IntStream.Builder pairs = IntStream.builder();
        int stride = canvas.shape().stride(axis);
        int slab = stride * canvas.shape().size(axis);
        for (int start = 0; start < canvas.sources.length && slab > stride; start += slab) {
            for (int i = 0; i < slab; i++) {
                int next = start + (i + stride < slab ? i + stride : i + stride - slab);
                if (seams.isSeam(canvas.sources[start + i], canvas.sources[next], axis)) {
                    pairs.add(start + i).add(next);
                }
            }
        }
        return pairs.build().toArray();
    }

    /** Damped Jacobi sweeps for the screened Poisson equation on the torus. */
    private static float[] relax(Shape shape, float[] divergence, Job job) {
        float diagonal = 2 * shape.axes() + SCREENING;
        float[] correction = new float[divergence.length];
        float[] shifted = new float[divergence.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            job.checkCancelled();
            float[] next = new float[divergence.length];
            Vectors.addScaled(next, divergence, DAMPING / diagonal);
            Vectors.addScaled(next, correction, KEPT);
            for (int side = 0; side < 2 * shape.axes(); side++) {
                int slab = shape.stride(side / 2) * shape.size(side / 2);
                int by = side % 2 == 0 ? shape.stride(side / 2) : slab - shape.stride(side / 2);
                for (int start = 0; start < divergence.length; start += slab) {
                    System.arraycopy(correction, start + by, shifted, start, slab - by);
                    System.arraycopy(correction, start, shifted, start + slab - by, by);
                }
                Vectors.addScaled(next, shifted, DAMPING / diagonal);
            }
            correction = next;
        }
        return correction;
    }
}
