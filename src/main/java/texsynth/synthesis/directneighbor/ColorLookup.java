package texsynth.synthesis.directneighbor;

import texsynth.search.ColorTree;

/** Which colors count as a match for a direct neighbor's (section 5 of the paper). */
public interface ColorLookup {
    ColorLookup EXACT = (tree, color, pixels) -> new int[] {color};

    /** @param pixels how many pixels share the tree's colors */
    int[] find(ColorTree tree, int color, int pixels);

    /** Colors within a share of the sample's range of colors; 1 takes them all. */
    static ColorLookup range(double share) {
        return (tree, color, pixels) ->
                tree.within(color, share >= 1 ? Double.POSITIVE_INFINITY : share * tree.extent());
    }

    static ColorLookup nearest(int count) {
        return (tree, color, pixels) -> tree.nearest(color, count);
    }

    /** As many of the nearest colors as hold, on average, this many pixels. */
    static ColorLookup holding(int positions) {
        return (tree, color, pixels) ->
                tree.nearest(color, (int) Math.ceil((double) positions * tree.count() / pixels));
    }
}
