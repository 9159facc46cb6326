package texsynth.synthesis.patch;

/** A rectangle of the result, grown by the overlap on every side. Its cells are numbered row by row. */
final class GrownPatch {
    final int width;
    final int height;
    final int overlapX;
    final int overlapY;
    /** The result's pixel at each cell. */
    final int[] pixels;
    /** The same, but -1 where nothing was synthesized before: the image mask and its support. */
    final int[] support;

    private final Quilt quilt;
    /** The atlas pixel that was chosen for the first cell. */
    private int corner;

    /** @param patch x, y, width and height */
    GrownPatch(Quilt quilt, int[] patch, int overlap) {
        this.quilt = quilt;
        // On a small torus, the grown patch must not reach round to itself.
        overlapX = Math.min(overlap, (quilt.width - patch[2]) / 2);
        overlapY = Math.min(overlap, (quilt.height - patch[3]) / 2);
        width = patch[2] + 2 * overlapX;
        height = patch[3] + 2 * overlapY;
        pixels = new int[width * height];
        support = new int[pixels.length];
        for (int cell = 0; cell < pixels.length; cell++) {
            pixels[cell] = quilt.pixel(patch[0] - overlapX + cell % width, patch[1] - overlapY + cell / width);
            support[cell] = quilt.isValid(pixels[cell]) ? pixels[cell] : -1;
        }
    }

    void takeFrom(int atlasCorner) {
        corner = atlasCorner;
    }

    int source(int cell) {
        return corner + cell / width * quilt.atlas.width + cell % width;
    }

    boolean overlaps(int cell) {
        return support[cell] >= 0;
    }

    /** Whether a cell belongs to the patch before it was grown. */
    boolean isCore(int cell) {
        return opacity(cell) == 1;
    }

    /** The feathering's alpha mask, which rises in steps across the overlap. */
    float opacity(int cell) {
        return ramp(cell % width, width, overlapX) * ramp(cell / width, height, overlapY);
    }

    private static float ramp(int at, int length, int overlap) {
        return Math.min(1, (Math.min(at, length - 1 - at) + 1f) / (overlap + 1));
    }

    /** Equation 3, for each cell; 0 outside the overlap. */
    float[] errorSurface() {
        float[] surface = new float[pixels.length];
        for (int cell = 0; cell < surface.length; cell++) {
            surface[cell] = overlaps(cell) ? quilt.error(pixels[cell], source(cell)) : 0;
        }
        return surface;
    }

    /** Equation 1: the mean of the error surface over the overlap. */
    double error() {
        double sum = 0;
        int count = 0;
        for (int cell = 0; cell < pixels.length; cell++) {
            if (overlaps(cell)) {
                sum += quilt.error(pixels[cell], source(cell));
                count++;
            }
        }
        return sum / Math.max(1, count);
    }

    void copy(int cell) {
        quilt.canvas.copy(pixels[cell], source(cell));
    }

    /** Copies the core, and feathers the overlap. */
    void feather() {
        for (int cell = 0; cell < pixels.length; cell++) {
            if (isCore(cell)) {
                copy(cell);
            } else if (overlaps(cell)) {
                quilt.blend(pixels[cell], source(cell), opacity(cell));
            }
        }
    }
}
