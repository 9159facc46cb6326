package texsynth.ops;

import texsynth.run.Refusal;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.pixel.ColorLookup;
import texsynth.synthesis.pixel.DirectNeighbor;

/**
 * Scanline synthesis that searches only where one of a pixel's four direct neighbors matches in color. It needs a
 * two-dimensional sample, and the result does not tile. The paper's plain method is {@code
 * exact().limit(0).preference(1)}.
 */
public final class DirectNeighborSettings extends SynthesisSettings<DirectNeighborSettings> {
    public static final int DEFAULT_NEIGHBORHOOD = 15;
    public static final int DEFAULT_LIMIT = 16;
    public static final double DEFAULT_GROUPING = 2;
    public static final double DEFAULT_PREFERENCE = 2;
    public static final int AUTOMATIC_POSITIONS = 8;

    private static final int WIDEST_NEIGHBORHOOD = 99;

    private int neighborhood = DEFAULT_NEIGHBORHOOD;
    private ColorLookup lookup = ColorLookup.holding(AUTOMATIC_POSITIONS);
    private double grouping = DEFAULT_GROUPING;
    private int limit = DEFAULT_LIMIT;
    private double preference = DEFAULT_PREFERENCE;
    private boolean rotatedBand = true;

    /** The neighborhood's width: odd, from 3 to 99. It should span the sample's largest repeating shape. */
    public DirectNeighborSettings neighborhood(int width) {
        neighborhood = ScaleLimits.neighborhood(width, WIDEST_NEIGHBORHOOD);
        return this;
    }

    /** A direct neighbor must have the very same color. Replaces any earlier look-up. */
    public DirectNeighborSettings exact() {
        lookup = ColorLookup.EXACT;
        return this;
    }

    /**
     * A direct neighbor may be off by a percentage of the sample's range of colors. With 100, and no limit, grouping or
     * preference, the search is exhaustive. Replaces any earlier look-up.
     */
    public DirectNeighborSettings range(double percent) {
        lookup = ColorLookup.range(Refusal.unlessInRange("tolerance", percent, 0, 100) / 100);
        return this;
    }

    /**
     * A direct neighbor may have any of this many nearest colors, up to 1000. The default, 0, takes one color where
     * colors repeat often, and up to 8 where they never do. Replaces any earlier look-up.
     */
    public DirectNeighborSettings nearest(int colors) {
        Refusal.unlessInRange("colors", colors, 0, 1000);
        lookup = colors == 0 ? ColorLookup.holding(AUTOMATIC_POSITIONS) : ColorLookup.nearest(colors);
        return this;
    }

    /**
     * Neighborhoods of one color count as one if they differ by at most this percentage of the sample's standard
     * deviation, as a root mean square: from 0, which joins only identical ones, to 100.
     */
    public DirectNeighborSettings grouping(double percent) {
        grouping = Refusal.unlessInRange("grouping", percent, 0, 100);
        return this;
    }

    /** The most places to check for one neighbor and color, those of the most similar brightness first; 0 for all. */
    public DirectNeighborSettings limit(int places) {
        limit = Refusal.unlessInRange("limit", places, 0, Integer.MAX_VALUE);
        return this;
    }

    /**
     * How many times nearer than the continuation of a neighbor another place must be to win: from 1, as in the paper,
     * to 100. Where colors repeat often, 1 changes places so often that shapes dissolve.
     */
    public DirectNeighborSettings preference(double factor) {
        preference = Refusal.unlessInRange("preference", factor, 1, 100);
        return this;
    }

    /** Whether the first rows grow sideways from a block of the sample, the default, or from random pixels. */
    public DirectNeighborSettings rotatedBand(boolean nearRegular) {
        rotatedBand = nearRegular;
        return this;
    }

    @Override
    DirectNeighborSettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        return new DirectNeighbor(neighborhood, lookup, grouping / 100, limit, preference, rotatedBand);
    }
}
