package texsynth.detect.scratches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Pools the verdicts on one line. A line is traced from several seeds and at several scales, a fiber among others
 * dozens of times, and the best of so many tries would flatter it. So each trace gets the mean log odds of those that
 * are its equals: of about its length and width, in the same place.
 */
final class Consensus {
    /** Traces with lower log odds went astray, and have no vote. */
    private static final float LEAST_LOG_ODDS = -5;
    /** The most by which equals differ in length and in width, as a factor. */
    private static final float ALIKE = 1.35f;
    /** A trace with less than this share of another's height cuts the line's bends, and is not its equal. */
    private static final float AS_HIGH = 0.9f;
    /** The side of the cells, in pixels, by which traces are looked up. */
    private static final int CELL = 128;

    /** In pixels: the area beyond which a line needs higher log odds, by so much for each factor of e. */
    private static final float SMALL_AREA = 500;

    private static final float PER_LOG_AREA = 0.4f;

    private final List<Vote> votes = new ArrayList<>();

    private static final class Vote {
        final TracedLine line;
        final float own;
        float pooled;

        Vote(TracedLine line, float own) {
            this.line = line;
            this.own = own;
        }
    }

    /** May be called from several threads, in any order. */
    synchronized void add(TracedLine line, float logOdds) {
        if (logOdds > LEAST_LOG_ODDS) {
            votes.add(new Vote(line, logOdds));
        }
    }

    /** The lines whose pooled log odds exceed a threshold, the likeliest first. A lower one only adds to the end. */
    List<TracedLine> above(double threshold) {
        votes.sort(Comparator.<Vote>comparingDouble(vote -> -vote.own)
                .thenComparingDouble(vote -> vote.line.curve.x[0])
                .thenComparingDouble(vote -> vote.line.curve.y[0]));
        Map<Long, List<Vote>> cells = new HashMap<>();
        for (Vote vote : votes) {
            for (int near = 0; near < 9; near++) {
                cells.computeIfAbsent(cell(vote.line, near % 3 - 1, near / 3 - 1), key -> new ArrayList<>())
                        .add(vote);
            }
        }
        for (Vote vote : votes) {
            Mean mean = new Mean();
            for (Vote other : cells.get(cell(vote.line, 0, 0))) {
                mean.add(other == vote || areEquals(vote.line, other.line) ? other.own : Float.NaN);
            }
            // A poor trace of a scratch gains nothing from the good ones.
            vote.pooled = Math.min(vote.own, mean.get()) - stake(vote.line);
        }
        return votes.stream()
                .filter(vote -> vote.pooled > threshold)
                .sorted(Comparator.comparingDouble(vote -> -vote.pooled))
                .map(vote -> vote.line)
                .collect(Collectors.toList());
    }

    /** A wrong mark spoils by its size, so a large one has to be surer. */
    private static float stake(TracedLine line) {
        return PER_LOG_AREA * (float) StrictMath.log(Math.max(1, line.length() * (line.to - line.from) / SMALL_AREA));
    }

    /** The cell of a line's middle, or one beside it. */
    private static long cell(TracedLine line, int right, int down) {
        int middle = line.curve.length() / 2;
        return ((long) (line.curve.y[middle] / CELL) + down << 32) + (long) (line.curve.x[middle] / CELL) + right;
    }

    private static boolean areEquals(TracedLine a, TracedLine b) {
        return a.sign == b.sign
                && b.height > AS_HIGH * a.height
                && areAlike(a.to - a.from, b.to - b.from)
                && areAlike(a.length(), b.length())
                && a.covers(b.curve, b.curve.length() / 3)
                && a.covers(b.curve, 2 * b.curve.length() / 3);
    }

    private static boolean areAlike(float a, float b) {
        return a < ALIKE * b && b < ALIKE * a;
    }
}
