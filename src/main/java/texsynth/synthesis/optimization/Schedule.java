package texsynth.synthesis.optimization;

import java.util.List;
import texsynth.grid.Raster;
import texsynth.run.Job;

/** How a texture is optimized. Setters change the object, and return it. */
public final class Schedule {
    /** Acts on the estimate after each vote, as histogram matching does. */
    public interface Correction {
        /** @param level 0 is the finest */
        void apply(Estimate estimate, List<NeighborField> fields, int level, Job job);
    }

    int patchSide = 6;
    int levels = 6;
    int[] rounds = {3, 8, 20};
    int[] overlaps = {2, 2, 3};
    double allowance = 1;
    double room = 1.5;
    float confidence = 1;
    int reach = Integer.MAX_VALUE;
    Raster demand;
    Correction correction = (estimate, fields, level, job) -> {};

    /** In pixels, on every level. Short axes get less. */
    public Schedule patchSide(int pixels) {
        patchSide = pixels;
        return this;
    }

    /** How many patch sides must still fit along x and y for a level to be made. Other axes need two at most. */
    public Schedule room(double sides) {
        room = sides;
        return this;
    }

    /** At most. There are fewer if the exemplar would not hold enough patches. */
    public Schedule levels(int count) {
        levels = count;
        return this;
    }

    /** Of matching and voting, from the finest level up. The last number serves all further levels. */
    public Schedule rounds(int... counts) {
        rounds = counts.clone();
        return this;
    }

    /** How many patches cover a pixel along each axis, listed as the rounds are. */
    public Schedule overlaps(int... counts) {
        overlaps = counts.clone();
        return this;
    }

    /** How many times its share of the patches a part of the exemplar gives before its price rises. */
    public Schedule allowance(double times) {
        allowance = times;
        return this;
    }

    /** How far a round looks from a patch's source, below the coarsest level. A few pixels keep that level's layout. */
    public Schedule reach(int pixels) {
        reach = pixels;
        return this;
    }

    /** The weight of made pixels in comparisons, beside 1 for known ones. */
    public Schedule confidence(double weight) {
        confidence = (float) weight;
        return this;
    }

    /** For a single exemplar, one channel with each pixel's share in any unit. By default, all are used alike. */
    public Schedule demand(Raster shares) {
        demand = shares;
        return this;
    }

    public Schedule correction(Correction step) {
        correction = step;
        return this;
    }

    static int at(int[] byLevel, int level) {
        return byLevel[Math.min(level, byLevel.length - 1)];
    }
}
