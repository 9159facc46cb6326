package texsynth.search;

import texsynth.grid.Mask;

/** The pixels of a sample that may be copied, with their neighborhoods, which lie wholly inside it. */
public final class Examples {
    public final Neighborhoods neighborhoods;
    public final int[] pixels;

    private final boolean[] allowed;

    public Examples(Neighborhoods neighborhoods, Mask allowed) {
        this.neighborhoods = neighborhoods;
        this.pixels = allowed.pixels();
        this.allowed = allowed.marked;
    }

    /** Whether any number, in range or not, names an example. */
    public boolean contains(int pixel) {
        return pixel >= 0 && pixel < allowed.length && allowed[pixel];
    }

    /** Makes an example the query's match, if it is nearer than the match so far. */
    public void offer(int pixel, Query query) {
        float distance = neighborhoods.distance(pixel, query.vector, query.distance);
        if (distance < query.distance) {
            query.distance = distance;
            query.match = pixel;
        }
    }

    /** A new array with an example's vector. */
    public float[] vector(int pixel) {
        float[] vector = new float[neighborhoods.length()];
        neighborhoods.read(pixel, vector, new int[neighborhoods.shape().axes()]);
        return vector;
    }
}
