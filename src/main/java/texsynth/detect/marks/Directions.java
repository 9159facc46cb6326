package texsynth.detect.marks;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;

/** An outline's direction near each pixel, from the structure tensor of its distance map, and sampling along it. */
final class Directions {
    /** Averages along the outline reach this many steps of two pixels each way, where it is straight. */
    private static final int STEPS = 5;

    private static final int LENGTH = 2 * STEPS + 1;

    /** The unit normals, which point away from the outline's inside. */
    final float[] normalX;

    final float[] normalY;
    /** 1 beside a straight outline, and 0 around a small spot or at a crossing. */
    final float[] coherence;

    private final int width;
    private final int height;
    private final int[] pixels;
    /** For each of those, the nearest pixel to each step along the outline. */
    private final int[] lines;

    /** @param pixels those that are averaged for */
    Directions(Raster distances, int[] pixels) {
        this.pixels = pixels;
        width = distances.shape.size(0);
        height = distances.shape.size(1);
        float[] smooth = Filters.blurPlanes(distances, 1, Edge.MIRROR).values;
        normalX = new float[smooth.length];
        normalY = new float[smooth.length];
        coherence = new float[smooth.length];
        Raster tensor = new Raster(distances.shape, 3);
        for (int pixel : pixels) {
            int column = pixel % width;
            float x = smooth[column + 1 < width ? pixel + 1 : pixel] - smooth[column > 0 ? pixel - 1 : pixel];
            float y = smooth[pixel + width < smooth.length ? pixel + width : pixel]
                    - smooth[pixel >= width ? pixel - width : pixel];
            normalX[pixel] = x;
            normalY[pixel] = y;
            tensor.set(pixel, 0, x * x - y * y);
            tensor.set(pixel, 1, 2 * x * y);
            tensor.set(pixel, 2, x * x + y * y);
        }
        Raster mean = LocalMeans.of(tensor);
        lines = new int[pixels.length * LENGTH];
        for (int i = 0; i < pixels.length; i++) {
            orient(pixels[i], mean.get(pixels[i], 0), mean.get(pixels[i], 1), mean.get(pixels[i], 2));
            layLine(i);
        }
    }

    private void layLine(int index) {
        int pixel = pixels[index];
        int row = pixel / width;
        int column = pixel - row * width;
        float step = 2 * coherence[pixel] * coherence[pixel];
        for (int i = 0; i < LENGTH; i++) {
            int x = (int) (column + 0.5f - (i - STEPS) * step * normalY[pixel]);
            int y = (int) (row + 0.5f + (i - STEPS) * step * normalX[pixel]);
            lines[index * LENGTH + i] =
                    Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x));
        }
    }

    /** The tensor gives twice the angle. Where it is undecided, the pixel's own gradient decides. */
    private void orient(int pixel, float cosine, float sine, float trace) {
        float length = (float) Math.sqrt(cosine * cosine + sine * sine);
        float x = cosine >= 0 ? cosine + length : sine;
        float y = cosine >= 0 ? sine : length - cosine;
        coherence[pixel] = length / (trace + Float.MIN_NORMAL);
        float scale = coherence[pixel] / ((float) Math.sqrt(x * x + y * y) + Float.MIN_NORMAL);
        scale = x * normalX[pixel] + y * normalY[pixel] < 0 ? -scale : scale;
        float own = 0.5f * (1 - coherence[pixel]) * (1 - coherence[pixel]);
        x = x * scale + own * normalX[pixel];
        y = y * scale + own * normalY[pixel];
        float norm = (float) Math.sqrt(x * x + y * y) + Float.MIN_NORMAL;
        normalX[pixel] = x / norm;
        normalY[pixel] = y / norm;
    }

    /** Each pixel's mean along the outline. A scratch survives that, and most texture does not. */
    float[] averaged(float[] plane) {
        float[] means = new float[plane.length];
        for (int i = 0; i < pixels.length; i++) {
            float sum = 0;
            for (int k = i * LENGTH; k < (i + 1) * LENGTH; k++) {
                sum += plane[lines[k]];
            }
            means[pixels[i]] = sum / LENGTH;
        }
        return means;
    }

    /** How much each pixel differs from its neighbors along the outline. */
    float[] roughness(float[] plane) {
        float[] changes = new float[plane.length];
        for (int pixel : pixels) {
            changes[pixel] = Math.abs(along(plane, pixel, 1.5f) - along(plane, pixel, -1.5f));
        }
        return changes;
    }

    /** Writes a plane's values at these distances across the outline, from {@code start} on. */
    void section(float[] plane, int pixel, float[] offsets, float[] values, int start) {
        int row = pixel / width;
        int column = pixel - row * width;
        for (int i = 0; i < offsets.length; i++) {
            values[start + i] =
                    bilinear(plane, column + offsets[i] * normalX[pixel], row + offsets[i] * normalY[pixel]);
        }
    }

    float across(float[] plane, int pixel, float offset) {
        return at(plane, pixel, offset * normalX[pixel], offset * normalY[pixel]);
    }

    float along(float[] plane, int pixel, float offset) {
        return at(plane, pixel, -offset * normalY[pixel], offset * normalX[pixel]);
    }

    private float at(float[] plane, int pixel, float right, float down) {
        int row = pixel / width;
        return bilinear(plane, pixel - row * width + right, row + down);
    }

    /** The border's values go on. */
    private float bilinear(float[] plane, float column, float row) {
        float x = column < 0 ? 0 : column > width - 1 ? width - 1 : column;
        float y = row < 0 ? 0 : row > height - 1 ? height - 1 : row;
        int left = (int) x;
        int top = (int) y;
        int first = top * width + left;
        int next = x > left ? 1 : 0;
        int below = y > top ? first + width : first;
        float upper = plane[first] + (x - left) * (plane[first + next] - plane[first]);
        float lower = plane[below] + (x - left) * (plane[below + next] - plane[below]);
        return upper + (y - top) * (lower - upper);
    }
}
