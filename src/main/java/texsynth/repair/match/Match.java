package texsynth.repair.match;

/** A source for a patch. */
final class Match {
    /** Blending mends most of a difference in mean brightness, so that much of it is forgiven. */
    private static final float MEAN_FORGIVEN = 0.75f;

    final SourceImage origin;
    /** The source's first pixel. */
    final int corner;
    /** From the corner to the source of each of the patch's pixels. */
    final int[] steps;
    /** The mean squared difference of the first component. */
    final float error;
    /** The distance between the features, at half resolution. */
    final float coarseError;

    Match(SourceImage origin, int corner, int[] steps, float error, float coarseError) {
        this.origin = origin;
        this.corner = corner;

        this.steps = steps;
        this.error = error;
        this.coarseError = coarseError;
    }

    static float error(float[] values, float[] weights, float[] source, int corner, int[] steps) {
        float squares = 0;
        float sum = 0;
        float total = Float.MIN_NORMAL;
        for (int i = 0; i < steps.length; i++) {
            float difference = values[i] - source[corner + steps[i]];
            squares += weights[i] * difference * difference;
            sum += weights[i] * difference;
            total += weights[i];
        }
        return Math.max(0, squares - MEAN_FORGIVEN * sum * sum / total) / total + 1e-12f;
    }

    int source(int patchPixel) {
        return corner + steps[patchPixel];
    }

    /** By how much a plane is brighter in the patch than one component is in this source. */
    float offset(Patch patch, float[] plane, int component) {
        float sum = 0;
        float total = Float.MIN_NORMAL;
        for (int i = 0; i < steps.length; i++) {
            sum += patch.weights[i] * (plane[patch.pixels[i]] - origin.planes[component][source(i)]);
            total += patch.weights[i];
        }
        return sum / total;
    }
}
