package texsynth.grid;

/**
 * Exact Euclidean distances, by the lower envelope of parabolas along each axis: Felzenszwalb and Huttenlocher,
 * "Distance Transforms of Sampled Functions". Time is linear in the pixels.
 */
public final class DistanceTransform {
    /** The squared distance where nothing is marked. */
    private static final float FAR = 1e12f;

    private DistanceTransform() {}

    /** For each pixel, the distance to the nearest marked one; a million if there is none. */
    public static float[] to(Mask mask) {
        float[] distances = new float[mask.marked.length];
        for (int pixel = 0; pixel < distances.length; pixel++) {
            distances[pixel] = mask.marked[pixel] ? 0 : FAR;
        }
        for (int axis = 0; axis < mask.shape.axes(); axis++) {
            int stride = mask.shape.stride(axis);
            Envelope envelope = new Envelope(mask.shape.size(axis));
            for (int slab = 0; slab < distances.length; slab += stride * mask.shape.size(axis)) {
                for (int start = slab; start < slab + stride; start++) {
                    envelope.lower(distances, start, stride);
                }
            }
        }
        for (int pixel = 0; pixel < distances.length; pixel++) {
            distances[pixel] = (float) Math.sqrt(distances[pixel]);
        }
        return distances;
    }

    /** The distance to the mask's outline, which runs between pixels: negative inside. The border is no outline. */
    public static float[] signed(Mask mask) {
        float[] distances = to(mask);
        float[] depths = to(mask.inverted());
        for (int pixel = 0; pixel < distances.length; pixel++) {
            distances[pixel] = mask.marked[pixel] ? 0.5f - depths[pixel] : distances[pixel] - 0.5f;
        }
        return distances;
    }

    private static final class Envelope {
        private final int[] apexes;
        private final double[] heights;
        private final double[] starts;

        Envelope(int length) {
            apexes = new int[length];
            heights = new double[length];
            starts = new double[length];
        }

        void lower(float[] squares, int first, int stride) {
            int count = 0;
            for (int at = 0; at < apexes.length; at++) {
                double height = squares[first + at * stride];
                if (height < FAR) {
                    while (count > 0 && crossing(count - 1, at, height) <= starts[count - 1]) {
                        count--;
                    }
                    starts[count] = count == 0 ? Double.NEGATIVE_INFINITY : crossing(count - 1, at, height);
                    apexes[count] = at;
                    heights[count++] = height;
                }
            }
            for (int at = 0, lowest = 0; count > 0 && at < apexes.length; at++) {
                while (lowest + 1 < count && starts[lowest + 1] < at) {
                    lowest++;
                }
                double offset = at - apexes[lowest];
                squares[first + at * stride] = (float) (heights[lowest] + offset * offset);
            }
        }

        private double crossing(int parabola, int apex, double height) {
            return 0.5 * ((height - heights[parabola]) / (apex - apexes[parabola]) + apex + apexes[parabola]);
        }
    }
}
