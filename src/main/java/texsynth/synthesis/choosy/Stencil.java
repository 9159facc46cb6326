package texsynth.synthesis.choosy;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.run.Job;

/** A round neighborhood without its center, with the distance weights of equation 7, in evenly spaced rotations. */
final class Stencil {
    /** At radius 2, the inner ring then counts about four times as much as the outer, as in the paper. */
    private static final double SIGMA_PER_RADIUS = 0.55;

    private static final double SNAP = 1 << 20;

    final int radius;
    final int rotations;
    final int[] xs;
    final int[] ys;

    /** Factors on the values, and so square roots of those on squared differences. */
    final float[] weights;

    private final double[] cosines;
    private final double[] sines;

    Stencil(int radius, int rotations, boolean weighted) {
        this.radius = radius;
        this.rotations = rotations;
        int width = 2 * radius + 1;
        int[] cells = IntStream.range(0, width * width)
                .filter(i -> i != width * width / 2)
                .filter(i -> squaredLength(i % width - radius, i / width - radius) <= radius * (radius + 1))
                .toArray();
        xs = Arrays.stream(cells).map(i -> i % width - radius).toArray();
        ys = Arrays.stream(cells).map(i -> i / width - radius).toArray();
        weights = new float[cells.length];
        double sigma = SIGMA_PER_RADIUS * radius;
        for (int i = 0; i < cells.length; i++) {
            weights[i] = weighted ? (float) StrictMath.exp(-squaredLength(xs[i], ys[i]) / (4 * sigma * sigma)) : 1;
        }
        // Snapping makes quarter turns land exactly on pixels.
        cosines = new double[rotations];
        sines = new double[rotations];
        Arrays.setAll(cosines, r -> Math.rint(SNAP * StrictMath.cos(2 * Math.PI * r / rotations)) / SNAP);
        Arrays.setAll(sines, r -> Math.rint(SNAP * StrictMath.sin(2 * Math.PI * r / rotations)) / SNAP);
    }

    private static int squaredLength(int x, int y) {
        return x * x + y * y;
    }

    double turnedX(int rotation, int x, int y) {
        return cosines[rotation] * x - sines[rotation] * y;
    }

    double turnedY(int rotation, int x, int y) {
        return sines[rotation] * x + cosines[rotation] * y;
    }

    /** The pixels of an image around which every rotation reads only usable pixels. */
    int[] centersIn(Mask usable, Job job) {
        boolean onlyQuarterTurns = 4 % rotations == 0;
        int reach = onlyQuarterTurns ? radius : radius + 1;
        job.checkCancelled();
        return Morphology.erode(usable, usable.shape.onEachAxis(reach)).pixels();
    }
}
