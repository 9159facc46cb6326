package texsynth.grid;

/** What lies beyond the border of a grid. */
public enum Edge {
    /** The opposite side, as on a torus. */
    WRAP,
    /** A reflection, without doubling the border pixel. */
    MIRROR;

    /** Brings any coordinate into the range from 0 to {@code size - 1}. */
    public int apply(int coordinate, int size) {
        if (coordinate >= 0 && coordinate < size) {
            return coordinate;
        }
        if (this == WRAP || size == 1) {
            return Math.floorMod(coordinate, size);
        }
        int period = 2 * size - 2;
        int folded = Math.floorMod(coordinate, period);
        return folded < size ? folded : period - folded;
    }
}
