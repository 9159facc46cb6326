package texsynth.synthesis;

/** The pyramid and neighborhood sizes that a user asks for. The paper writes a level's as {size x size, span}. */
public final class Scales {
    public final int levels;
    /** The neighborhood's width at the finest level. It is 2 less at each coarser level, down to 3. */
    public final int size;
    /** How many levels a neighborhood covers, its own included. */
    public final int span;

    private final boolean tapers;

    public Scales(int levels, int size, int span) {
        this(levels, size, span, true);
    }

    private Scales(int levels, int size, int span, boolean tapers) {
        this.tapers = tapers;
        this.levels = levels;
        this.size = size;
        this.span = span;
    }

    /** The same, but with a neighborhood that keeps its width at every level. */
    public Scales untapered() {
        return new Scales(levels, size, span, false);
    }

    Scales shrunkTo(int fewerLevels, int smallerSize) {
        return new Scales(fewerLevels, smallerSize, span, tapers);
    }

    /** The radius at a level of the window that belongs to the neighborhoods of the same or a finer level. */
    int radius(int level, int windowLevel) {
        int radius = Math.max(1, size / 2 - (tapers ? level : 0));
        for (int step = level; step < windowLevel; step++) {
            radius = (radius + 1) / 2;
        }
        return radius;
    }

    @Override
    public String toString() {
        return levels + (levels == 1 ? " level" : " levels") + " and a neighborhood of " + size + " pixels";
    }
}
