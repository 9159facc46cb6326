package texsynth.detect.scratches;

import java.util.function.Consumer;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.run.Job;

/**
 * Finds scratches: long, thin, smooth lines, bright or dark, that disregard the texture beneath them. Every ridge is
 * traced, at three widths, and then judged as a whole by its {@link ScratchClassifier}.
 */
public final class Scratches {
    /** Three scales cover widths from one to eight pixels. */
    private static final double[] BLURS = {0.6, 1.1, 1.8};

    private static final float[] REACHES = {2, 3.6f, 6};
    private static final double LOG_ODDS_PER_SENSITIVITY = 0.12;

    private Scratches() {}

    /**
     * The usable pixels of a plane that scratches cover, as seen in the mean of its channels.
     *
     * @param sensitivity from 0 to 100; more adds shorter and fainter lines, and more that belong to the specimen
     */
    public static Mask find(Sample plane, double sensitivity, Job job) {
        double leastLogOdds = (50 - sensitivity) * LOG_ODDS_PER_SENSITIVITY;
        InterpolatedPlane brightness = InterpolatedPlane.of(plane);
        Ridges[] scales = new Ridges[BLURS.length];
        job.part(0, 0.1).forEach(scales.length, i -> scales[i] = new Ridges(brightness, BLURS[i], REACHES[i]));
        Mask found = new Mask(plane.shape());
        job.part(0.1, 1).forEach(2 * scales.length, task -> {
            forEachLine(brightness, scales[task / 2], task % 2 == 0 ? 1 : -1, job, line -> {
                if (line.logOdds > leastLogOdds) {
                    // Marks only add up, so their order does not matter.
                    synchronized (found) {
                        line.paint(found);
                    }
                }
            });
        });
        return found.and(plane.usable);
    }

    private static void forEachLine(
            InterpolatedPlane brightness, Ridges ridges, int sign, Job job, Consumer<TracedLine> action) {
        for (Curve curve : RidgeCurves.trace(brightness, ridges, sign, job)) {
            job.checkCancelled();
            TracedLine line = TracedLine.along(curve, brightness, sign, ridges.reach);
            if (line != null) {
                action.accept(line);
            }
        }
    }
}
