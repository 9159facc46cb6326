package texsynth.surface;

/** A triangle mesh. It shares its arrays with whoever made it, and nobody changes them afterwards. */
public final class Mesh {
    /** The x, y and z of each vertex. */
    public final double[] coordinates;
    /** The three vertices of each face, counted from 0, counterclockwise as seen from outside. */
    public final int[] corners;

    public Mesh(double[] coordinates, int[] corners) {
        this.coordinates = coordinates;
        this.corners = corners;
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int faceCount() {
        return corners.length / 3;
    }
}
