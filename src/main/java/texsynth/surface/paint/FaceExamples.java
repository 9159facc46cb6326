package texsynth.surface.paint;

import java.util.Arrays;
import texsynth.synthesis.choosy.ExampleVectors;

/**
 * The neighborhoods of one level of the analysis pyramid. A face in one of its three rotations is one of its half-
 * edges;
 * the two grids together give the paper's six.
 */
final class FaceExamples implements ExampleVectors {
    final MeshLevel grid;
    final FaceStencil stencil;
    final float[] gaussian;
    final float[] laplacian;
    final int channels;

    private final int[] centers;
    private final int[] exampleAt;
    private final ThreadLocal<int[]> entries;

    FaceExamples(MeshLevel grid, FaceStencil stencil, int[] centers, float[] gaussian, float[] laplacian) {
        this.grid = grid;
        this.stencil = stencil;
        this.centers = centers;
        this.gaussian = gaussian;
        this.laplacian = laplacian;
        channels = gaussian.length / grid.count();
        entries = ThreadLocal.withInitial(() -> new int[stencil.size()]);
        exampleAt = new int[grid.count()];
        Arrays.fill(exampleAt, -1);
        for (int example = 0; example < centers.length; example++) {
            exampleAt[centers[example]] = example;
        }
    }

    @Override
    public int count() {
        return centers.length;
    }

    @Override
    public int rotations() {
        return 3;
    }

    @Override
    public int length() {
        return stencil.size() * channels;
    }

    @Override
    public void read(int vector, float[] into) {
        read(grid, edge(vector), gaussian, into);
    }

    /** Reads a neighborhood of any level in the examples' layout. */
    void read(MeshLevel level, int edge, float[] values, float[] into) {
        int[] found = entries.get();
        stencil.walk(level, edge, found);
        stencil.read(found, values, channels, into);
    }

    int edge(int vector) {
        return 3 * centers[vector / 3] + vector % 3;
    }

    /** The vector of a half-edge; -1 if its face is no example. */
    int vector(int edge) {
        int example = exampleAt[edge / 3];
        return example < 0 ? -1 : 3 * example + edge % 3;
    }
}
