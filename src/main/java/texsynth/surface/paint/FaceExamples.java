package texsynth.surface.paint;

import texsynth.synthesis.choosy.CenteredExamples;

/**
 * The neighborhoods of one level of the analysis pyramid. A face has three rotations, one for each of its half-edges;
 * the two grids together give the paper's six.
 */
final class FaceExamples extends CenteredExamples {
    final MeshLevel grid;
    final FaceStencil stencil;
    final float[] gaussian;
    final float[] laplacian;
    final int channels;

    private final ThreadLocal<int[]> entries;

    FaceExamples(MeshLevel grid, FaceStencil stencil, int[] centers, float[] gaussian, float[] laplacian) {
        super(centers, grid.count());
        this.grid = grid;
        this.stencil = stencil;
        this.gaussian = gaussian;
        this.laplacian = laplacian;
        channels = gaussian.length / grid.count();
        entries = ThreadLocal.withInitial(() -> new int[stencil.size()]);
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
        return 3 * center(vector / 3) + vector % 3;
    }

    /** The vector of a half-edge; -1 if its face is no example. */
    int vector(int edge) {
        int example = exampleAt(edge / 3);
        return example < 0 ? -1 : 3 * example + edge % 3;
    }
}
