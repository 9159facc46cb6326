package texsynth.search;

/** A neighborhood vector, and the nearest example found for it so far. Reused from pixel to pixel. */
public final class Query {
    public final float[] vector;
    /** The example's pixel, or -1 before any was offered. */
    public int match = -1;
    /** The squared distance to the match. */
    public float distance = Float.POSITIVE_INFINITY;

    public Query(float[] vector) {
        this.vector = vector;
    }

    public void forgetMatch() {
        match = -1;
        distance = Float.POSITIVE_INFINITY;
    }
}
