package texsynth.detect.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;

/**
 * Follows a line from a seed, by beam search over smooth paths. A path earns where the line shows, and pays where it
 * does not and where it turns; it ends where its sum was highest. So it bridges gaps and crossings.
 */
final class LineFollower {
    private static final int BEAM = 80;
    private static final double[] TURNS = {0, -0.025, 0.025, -0.08, 0.08};
    /** For the square of a step's turn, in radians. */
    private static final double TURN_COST = 60;
    /** A path breaks even this far up from the specimen's own ridges to the seed's contrast. */
    private static final double BREAK_EVEN = 0.2;
    /** The search stops after this many steps without a better end. */
    private static final int PATIENCE = 30;
    /** Beyond a gap, the line must repay this many steps, or any speck in line with it would be joined on. */
    private static final int REPAYMENT = 2;

    private static final int SECTIONS_PER_STEP = 3;

    private final LineSeed seed;
    private final double stride;
    private final double toll;

    LineFollower(LineSeed seed) {
        this.seed = seed;
        stride = 3 + seed.halfWidth / 2;
        double chance = chanceLevel();
        toll = chance + BREAK_EVEN * (1 - chance);
    }

    /** The pixels under a stroke of the line's width, along all of it. */
    PixelSet stroke(Job job) {
        Shape shape = seed.channel.shape;
        IntStream.Builder center = IntStream.builder();
        for (double angle : new double[] {seed.angle, seed.angle + Math.PI}) {
            for (Step step = follow(angle, job); step.before != null; step = step.before) {
                for (double back = 0; back <= stride; back += 0.5) {
                    long x = Math.round(step.x - back * step.cosine);
                    long y = Math.round(step.y - back * step.sine);
                    if (x >= 0 && y >= 0 && x < shape.size(0) && y < shape.size(1)) {
                        center.add((int) (y * shape.size(0) + x));
                    }
                }
            }
        }
        return PixelSet.of(shape, center.build()).dilated((int) Math.round(seed.halfWidth + 1));
    }

    private Step follow(double angle, Job job) {
        Step best = new Step(null, seed.x, seed.y, angle);
        List<Step> beam = new ArrayList<>();
        // The seed's direction is coarse.
        for (double turn : TURNS) {
            beam.add(new Step(null, seed.x, seed.y, angle + turn));
        }
        // A closed ring would never end.
        int most = (int) (2 * (seed.channel.shape.size(0) + seed.channel.shape.size(1)) / stride);
        for (int count = 0, idle = 0; count < most && idle < PATIENCE && !beam.isEmpty(); count++) {
            job.checkCancelled();
            beam = advance(beam);
            idle++;
            if (!beam.isEmpty() && beam.get(0).sum > best.sum + (idle > REPAYMENT ? REPAYMENT * (1 - toll) : 0)) {
                best = beam.get(0);
                idle = 0;
            }
        }
        return best;
    }

    /** The best paths that are one step longer, best first, and one for each place and direction. */
    private List<Step> advance(List<Step> beam) {
        List<Step> longer = new ArrayList<>();
        for (Step step : beam) {
            for (double turn : TURNS) {
                Step next = new Step(step, step.angle + turn, stride);
                double shown = showing(next);
                next.sum = step.sum + shown - toll - TURN_COST * turn * turn;
                if (!Double.isNaN(shown)) {
                    longer.add(next);
                }
            }
        }
        longer.sort(Comparator.comparingDouble(step -> -step.sum));
        double cell = 0.5 + seed.halfWidth / 4;
        Set<List<Long>> taken = new HashSet<>();
        return longer.stream()
                .filter(step -> taken.add(Arrays.asList(
                        Math.round(step.x / cell), Math.round(step.y / cell), Math.round(step.angle / TURNS[2] / 2))))
                .limit(BEAM)
                .collect(Collectors.toList());
    }

    /** From 0 to 1 for the seed's contrast; NaN once the whole step is off the specimen. */
    private double showing(Step step) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < SECTIONS_PER_STEP; i++) {
            double back = stride * i / SECTIONS_PER_STEP;
            double x = step.x - back * step.cosine;
            double y = step.y - back * step.sine;
            double height = seed.heightAt(x, y, step.cosine, step.sine) / seed.contrast;
            if (!Double.isNaN(seed.channel.at(x, y))) {
                sum += height > 0 ? Math.min(1, height) : 0;
                count++;
            }
        }
        return sum / count;
    }

    /** What steps beside the seed show: their upper quartile, since a search picks among many. */
    private double chanceLevel() {
        Step start = new Step(null, seed.x, seed.y, seed.angle);
        float[] shown = new float[9 * 12];
        for (int i = 0; i < shown.length; i++) {
            double along = (i / 12 - 4) * 2 * stride;
            double across = (i % 2 * 2 - 1) * (3 * seed.halfWidth + 4 + i % 12 * stride / 2);
            shown[i] = (float) showing(new Step(
                    null,
                    seed.x + along * start.cosine - across * start.sine,
                    seed.y + along * start.sine + across * start.cosine,
                    seed.angle));
        }
        return Quantiles.of(shown, 0.75);
    }

    private static final class Step {
        final Step before;
        final double angle;
        final double cosine;
        final double sine;
        double x;
        double y;
        double sum;

        Step(Step before, double x, double y, double angle) {
            this.before = before;
            this.angle = angle;
            this.x = x;
            this.y = y;
            cosine = StrictMath.cos(angle);
            sine = StrictMath.sin(angle);
        }

        Step(Step before, double angle, double stride) {
            this(before, before.x, before.y, angle);
            x += stride * cosine;
            y += stride * sine;
        }
    }
}
