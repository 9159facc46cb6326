package texsynth.ops;

import texsynth.surface.Mesh;

/** A mesh with a value in each channel for each of its faces. */
public final class SurfaceTexture {
    private final Mesh mesh;
    private final double[][] values;

    SurfaceTexture(Mesh mesh, double[][] values) {
        this.mesh = mesh;
        this.values = values;
    }

    /** The remeshed and subdivided surface, in the coordinates of the one given. */
    public Mesh mesh() {
        return mesh;
    }

    public int channels() {
        return values.length;
    }

    /** In the sample's units, and within the range of its usable pixels. Whole if the sample's type is. */
    public double value(int face, int channel) {
        return values[channel][face];
    }
}
