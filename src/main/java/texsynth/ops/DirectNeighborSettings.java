package texsynth.ops;

import texsynth.option.DirectNeighborOptions;

/**
 * Scanline synthesis that searches only where one of a pixel's four direct neighbors matches in color. It needs a
 * two-dimensional sample, and the result does not tile. The paper's plain method is {@code
 * exact().limit(0).preference(1)}.
 */
public final class DirectNeighborSettings extends SynthesisSettings<DirectNeighborSettings> {
    public static final int DEFAULT_NEIGHBORHOOD = DirectNeighborOptions.NEIGHBORHOOD.defaultValue();
    public static final int DEFAULT_LIMIT = DirectNeighborOptions.LIMIT.defaultValue();
    public static final double DEFAULT_GROUPING = DirectNeighborOptions.GROUPING.defaultValue();
    public static final double DEFAULT_PREFERENCE = DirectNeighborOptions.PREFERENCE.defaultValue();
    public static final int AUTOMATIC_POSITIONS = 8;

    private int neighborhood = DirectNeighborOptions.NEIGHBORHOOD.defaultValue();
    private DirectNeighborOptions.Match match = DirectNeighborOptions.MATCH.defaultValue();
    private double range = DirectNeighborOptions.TOLERANCE.defaultValue();
    private int nearest = DirectNeighborOptions.COLORS.defaultValue();
    private double grouping = DirectNeighborOptions.GROUPING.defaultValue();
    private int limit = DirectNeighborOptions.LIMIT.defaultValue();
    private double preference = DirectNeighborOptions.PREFERENCE.defaultValue();
    private boolean rotatedBand = DirectNeighborOptions.START.defaultValue() == DirectNeighborOptions.Start.ROTATED;

    /** The neighborhood's width: odd, from 3 to 99. It should span the sample's largest repeating shape. */
    public DirectNeighborSettings neighborhood(int width) {
        neighborhood = DirectNeighborOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    public int neighborhood() {
        return neighborhood;
    }

    /** A direct neighbor must have the very same color. Replaces any earlier look-up. */
    public DirectNeighborSettings exact() {
        match = DirectNeighborOptions.Match.EXACT;
        return this;
    }

    public boolean isExact() {
        return match == DirectNeighborOptions.Match.EXACT;
    }

    /**
     * A direct neighbor may be off by a percentage of the sample's range of colors. With 100, and no limit, grouping or
     * preference, the search is exhaustive. Replaces any earlier look-up.
     */
    public DirectNeighborSettings range(double percent) {
        range = DirectNeighborOptions.TOLERANCE.check(percent);
        match = DirectNeighborOptions.Match.RANGE;
        return this;
    }

    /** It applies if {@link #isRange}. */
    public double range() {
        return range;
    }

    public boolean isRange() {
        return match == DirectNeighborOptions.Match.RANGE;
    }

    /**
     * A direct neighbor may have any of this many nearest colors, up to 1000. The default, 0, takes one color where
     * colors repeat often, and up to 8 where they never do. Replaces any earlier look-up.
     */
    public DirectNeighborSettings nearest(int colors) {
        nearest = DirectNeighborOptions.COLORS.check(colors);
        match = DirectNeighborOptions.Match.NEAREST;
        return this;
    }

    /** It applies unless {@link #isExact} or {@link #isRange}. */
    public int nearest() {
        return nearest;
    }

    /**
     * Neighborhoods of one color count as one if they differ by at most this percentage of the sample's standard
     * deviation, as a root mean square: from 0, which joins only identical ones, to 100.
     */
    public DirectNeighborSettings grouping(double percent) {
        grouping = DirectNeighborOptions.GROUPING.check(percent);
        return this;
    }

    public double grouping() {
        return grouping;
    }

    /** The most places to check for one neighbor and color, those of the most similar brightness first; 0 for all. */
    public DirectNeighborSettings limit(int places) {
        limit = DirectNeighborOptions.LIMIT.check(places);
        return this;
    }

    public int limit() {
        return limit;
    }

    /**
     * How many times nearer than the continuation of a neighbor another place must be to win: from 1, as in the paper,
     * to 100. Where colors repeat often, 1 changes places so often that shapes dissolve.
     */
    public DirectNeighborSettings preference(double factor) {
        preference = DirectNeighborOptions.PREFERENCE.check(factor);
        return this;
    }

    public double preference() {
        return preference;
    }

    /** Whether the first rows grow sideways from a block of the sample, the default, or from random pixels. */
    public DirectNeighborSettings rotatedBand(boolean nearRegular) {
        rotatedBand = nearRegular;
        return this;
    }

    public boolean rotatedBand() {
        return rotatedBand;
    }

    @Override
    DirectNeighborSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("neighborhood", neighborhood)
                .add("match", match)
                .add("range", range)
                .add("nearest", nearest)
                .add("grouping", grouping)
                .add("limit", limit)
                .add("preference", preference)
                .add("rotatedBand", rotatedBand);
    }
}
