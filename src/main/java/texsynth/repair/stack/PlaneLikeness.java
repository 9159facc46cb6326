package texsynth.repair.stack;

import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/** How alike the neighboring planes of a stack are. */
final class PlaneLikeness {
    private static final int PAIRS = 5;
    private static final int HALF_SIDE = 128;

    private PlaneLikeness() {}

    /** The mean correlation of a few pairs of neighbors, in their middles, along whichever axis has the higher one. */
    static double of(ProtectedStack stack, Job job) {
        Shape planes = stack.planes();
        return Math.max(along(stack, 1, planes.size(0), job), along(stack, planes.stride(1), planes.size(1), job));
    }

    private static double along(ProtectedStack stack, int stride, int size, Job job) {
        return IntStream.range(0, Math.min(PAIRS, size - 1))
                .map(pair -> pair * (size - 1) / Math.min(PAIRS, size - 1) * stride)
                .mapToDouble(first -> correlation(middle(stack, first, job), middle(stack, first + stride, job)))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static Sample middle(ProtectedStack stack, int index, Job job) {
        PixelSet damaged = stack.anyDefect(index);
        int[] center = {damaged.shape.size(0) / 2, damaged.shape.size(1) / 2};
        Box box = new Box(damaged.shape, center, new Shape(1, 1)).grownBy(new int[] {HALF_SIDE, HALF_SIDE});
        return new Guide(stack.plane(index), damaged, stack.excluded(index)).read(box, job).sample;
    }

    private static double correlation(Sample first, Sample second) {
        int[] pixels = first.usable.and(second.usable).pixels();
        double[] sums = new double[5];
        for (int pixel : pixels) {
            for (int c = 0; c < first.raster.channels; c++) {
                double a = first.raster.get(pixel, c);
                double b = second.raster.get(pixel, c);
                sums[0] += a;
                sums[1] += b;
                sums[2] += a * a;
                sums[3] += b * b;
                sums[4] += a * b;
            }
        }
        double count = (double) pixels.length * first.raster.channels;
        return (count * sums[4] - sums[0] * sums[1])
                / Math.sqrt((count * sums[2] - sums[0] * sums[0]) * (count * sums[3] - sums[1] * sums[1]));
    }
}
