package texsynth.repair.volume;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Places whose prediction errors should be small, with the window that they share and their weight. */
final class Equations {
    /** A mirror image has the wrong slant, so windows that reach into it only settle what no other does. */
    private static final float MIRRORED_WEIGHT = 0.02f;

    private final int[] places;
    private final int[] terms;
    private final float weight;

    private Equations(int[] places, int[] terms, float weight) {
        this.places = places;
        this.terms = terms;
        this.weight = weight;
    }

    /** All that involve some places. Where a window would leave the volume, it is turned round if that helps. */
    static List<Equations> involving(int[] unknown, PaddedWindows windows) {
        int[] forward = windows.terms;
        int[] backward = windows.reversedTerms();
        int[] margin = windows.margin();
        boolean[] leaves = windows.reading(margin, forward);
        boolean[] leavesBackward = windows.reading(margin, backward);
        boolean[] reads = windows.reading(unknown, forward);
        boolean[] readsBackward = windows.reading(unknown, backward);
        return Arrays.asList(
                new Equations(where(windows, at -> reads[at] && !leaves[at]), forward, 1),
                new Equations(
                        where(windows, at -> readsBackward[at] && leaves[at] && !leavesBackward[at]), backward, 1),
                new Equations(where(windows, at -> reads[at] && leaves[at]), forward, MIRRORED_WEIGHT));
    }

    private static int[] where(PaddedWindows windows, IntPredicate isWanted) {
        return Arrays.stream(windows.real()).filter(isWanted).toArray();
    }

    /** Adds half the gradient of the weighted squared errors, by place. */
    void addGradient(float[] padded, float[] filter, float[] sums) {
        for (int place : places) {
            float error = 0;
            for (int k = 0; k < terms.length; k++) {
                error += filter[k] * padded[place + terms[k]];
            }
            error *= weight;
            for (int k = 0; k < terms.length; k++) {
                sums[place + terms[k]] += filter[k] * error;
            }
        }
    }
}
