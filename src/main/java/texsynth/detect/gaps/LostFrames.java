package texsynth.detect.gaps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import texsynth.detect.DetectionStack;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Tells a lost frame from one that is rightly empty, channel by channel, by the nearest planes that show something. A
 * channel that is empty throughout is unused, and a stack that fades to black has run out of specimen. For one thread.
 */
final class LostFrames {
    /** The longest run of lost frames that is bridged. */
    private static final int FARTHEST = 32;

    /** A blank frame may still carry a time stamp or a scale bar, if its neighbors are far from flat. */
    private static final double NEARLY_BLANK = 0.97;

    private static final double FAR_FROM_FLAT = 0.5;

    /** The most of a blank frame's tone that its neighbors may hold: at a stack's end, and on both sides of it. */
    private static final double FADED_AT_END = 0.75;

    private static final double FADED_BETWEEN = 0.98;

    /** How many times a frame of mere noise must be flatter than its neighbors. */
    private static final double LEAST_FLATTENING = 8;

    /** Registration pads frames that follow each other nearly alike; one that is this much blanker was cut short. */
    private static final double CUT_SHORT = 0.15;

    private final DetectionStack stack;
    private final Shape planes;
    private final PlaneSummary[][] summaries;
    private final Job job;

    LostFrames(DetectionStack stack, Job job) {
        this.stack = stack;
        this.job = job;
        planes = stack.planes();
        summaries = new PlaneSummary[planes.count()][];
    }

    boolean isLost(int index, int channel) {
        PlaneSummary own = summariesOf(index)[channel];
        if (planes.count() == 1) {
            // A repair would have nothing but the banner to learn from.
            return isAllBlank(index) && stack.excluded(index).isEmpty();
        }
        if (own.flatShare() >= NEARLY_BLANK) {
            List<PlaneSummary> flanks = flanks(index, channel, other -> other.flatShare() < 1 && !isTwin(own, other));
            double faded = own.flatShare() < 1 ? FAR_FROM_FLAT : flanks.size() == 2 ? FADED_BETWEEN : FADED_AT_END;
            return !flanks.isEmpty() && flanks.stream().allMatch(other -> other.shareOfToneOf(own) < faded);
        }
        if (!own.isFeatureless()) {
            return false;
        }
        // Behind a closed shutter even the background is gone, which it is not when the specimen merely rests.
        List<PlaneSummary> flanks = flanks(index, channel, other -> !other.isFeatureless());
        return !flanks.isEmpty()
                && flanks.stream()
                        .allMatch(other -> other.range >= LEAST_FLATTENING * own.range
                                && Math.max(other.dark - own.level, own.level - other.bright) > own.range);
    }

    /** Whether far more of a frame is blank than of those beside it, so that a strip at its border is no padding. */
    boolean isCutShort(int index, int channel) {
        PlaneSummary own = summariesOf(index)[channel];
        if (own.flatShare() < CUT_SHORT) {
            return false;
        }
        List<PlaneSummary> flanks = flanks(index, channel, other -> other.flatShare() < NEARLY_BLANK);
        return !flanks.isEmpty()
                && flanks.stream().allMatch(other -> other.shareOfToneOf(own) <= own.flatShare() - CUT_SHORT);
    }

    /** Whether another frame is blank but for a stamp too, where this one is. */
    private static boolean isTwin(PlaneSummary own, PlaneSummary other) {
        return own.flatShare() < 1 && Math.abs(own.flatShare() - other.flatShare()) < (1 - own.flatShare()) / 2;
    }

    private boolean isAllBlank(int index) {
        boolean isBlank = true;
        for (PlaneSummary channel : summariesOf(index)) {
            isBlank &= channel.flatShare() == 1;
        }
        return isBlank;
    }

    /** The nearest such plane on each side that has one: in time, or failing that in z. */
    private List<PlaneSummary> flanks(int index, int channel, Predicate<PlaneSummary> showsSomething) {
        List<PlaneSummary> flanks = new ArrayList<>();
        for (int axis = 1; axis >= 0 && flanks.isEmpty(); axis--) {
            int position = planes.coordinate(index, axis);
            for (int direction : new int[] {-1, 1}) {
                int room = Math.min(FARTHEST, direction < 0 ? position : planes.size(axis) - 1 - position);
                for (int distance = 1; distance <= room; distance++) {
                    PlaneSummary other = summariesOf(index + direction * distance * planes.stride(axis))[channel];
                    if (showsSomething.test(other)) {
                        flanks.add(other);
                        break;
                    }
                }
            }
        }
        return flanks;
    }

    private PlaneSummary[] summariesOf(int index) {
        if (summaries[index] == null) {
            ImageView plane = stack.plane(index);
            PixelSet excluded = stack.excluded(index);
            PlaneSummary[] channels = new PlaneSummary[plane.channels()];
            for (int c = 0; c < channels.length; c++) {
                channels[c] = new PlaneSummary(plane.select(c), excluded, job);
            }
            summaries[index] = channels;
        }
        return summaries[index];
    }
}
