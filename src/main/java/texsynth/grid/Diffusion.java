package texsynth.grid;

import java.util.Arrays;

/** A first guess for unknown pixels. */
public final class Diffusion {
    private Diffusion() {}

    /** A copy in which each unusable pixel, from the rim inwards, takes the mean of the neighbors set before it. */
    public static Raster inwards(Sample sample) {
        Raster filled = sample.raster.copy();
        Shape shape = filled.shape;
        boolean[] known = sample.usable.marked.clone();
        Window window = Window.around(shape.onEachAxis(1));
        int[] position = new int[shape.axes()];
        float[] sum = new float[filled.channels];
        for (int pixel : Ordering.inwards(sample.usable.inverted()).pixels) {
            shape.locate(pixel, position);
            Arrays.fill(sum, 0);
            int count = 0;
            for (int i = 0; i < window.size(); i++) {
                int neighbor = shape.indexInside(position, window.offset(i));
                if (neighbor >= 0 && known[neighbor]) {
                    count++;
                    for (int c = 0; c < sum.length; c++) {
                        sum[c] += filled.get(neighbor, c);
                    }
                }
            }
            for (int c = 0; c < sum.length; c++) {
                filled.set(pixel, c, sum[c] / count);
            }
            known[pixel] = true;
        }
        return filled;
    }
}
