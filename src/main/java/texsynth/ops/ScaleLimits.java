package texsynth.ops;

import texsynth.run.Refusal;

/** The ranges of the pyramid and neighborhood settings that several methods share. */
final class ScaleLimits {
    private static final int MOST_LEVELS = 10;
    private static final int WIDEST_NEIGHBORHOOD = 41;

    private ScaleLimits() {}

    static int levels(int count, int fewest) {
        return Refusal.unlessInRange("levels", count, fewest, MOST_LEVELS);
    }

    static int neighborhood(int width) {
        return neighborhood(width, WIDEST_NEIGHBORHOOD);
    }

    static int neighborhood(int width, int widest) {
        if (Refusal.unlessInRange("neighborhood", width, 3, widest) % 2 == 0) {
            throw new Refusal(
                    "neighborhood=" + width + " has no center pixel",
                    "Give an odd width, such as " + (width - 1) + " or " + (width + 1));
        }
        return width;
    }
}
