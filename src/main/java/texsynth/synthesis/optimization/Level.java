package texsynth.synthesis.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.filter.Pyramid;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** The exemplars and the target at one resolution. */
final class Level {
    /** An axis that is this many times as coarse as the finest waits for the others to catch up. */
    private static final double COARSEST_HALVED = 1.5;
    /** With fewer whole patches than this, smaller ones are cut, or the level is left out. */
    private static final int FEWEST_PATCHES = 32;

    final List<Exemplar> exemplars;
    final Target target;
    /** How many of the next finer level's pixels span one of these, on each axis. */
    final int[] factors;
    /** Null for even use. */
    final Raster demand;

    private Level(List<Exemplar> exemplars, Target target, int[] factors, Raster demand) {
        this.exemplars = exemplars;
        this.target = target;
        this.factors = factors;
        this.demand = demand;
    }

    /** From the finest to the coarsest. */
    static List<Level> pyramid(List<Sample> samples, Target target, Schedule schedule, Job job) {
        int side = schedule.patchSide;
        List<Exemplar> finest = cut(samples, target.shape(), side);
        while (side > 1 && !hasEnough(finest)) {
            finest = cut(samples, target.shape(), --side);
        }
        if (finest.stream().anyMatch(exemplar -> exemplar.corners.length == 0)) {
            throw new Refusal("The sample has no pixel to learn from", "Give one with finite values");
        }
        List<Level> levels = new ArrayList<>();
        Level level = new Level(finest, target, target.shape().onEachAxis(1), schedule.demand);
        while (level != null) {
            levels.add(level);
            level = levels.size() < schedule.levels ? level.coarser(side, schedule.room, job) : null;
        }
        return levels;
    }

    private Level coarser(int side, double room, Job job) {
        int[] steps = IntStream.range(0, factors.length)
                .map(axis -> canHalve(axis, side, axis < 2 ? room : Math.min(2, room)) ? 2 : 1)
                .toArray();
        if (Arrays.stream(steps).allMatch(step -> step == 1)) {
            return null;
        }
        List<Sample> samples = exemplars.stream()
                .map(exemplar -> Pyramid.reduce(exemplar.sample, steps, job))
                .collect(Collectors.toList());
        List<Exemplar> cut = cut(samples, target.shape().reducedBy(steps), side);
        Raster coarseDemand = demand == null ? null : Filters.reduce(demand, steps, Edge.MIRROR);
        return hasEnough(cut) ? new Level(cut, target.reduced(steps, job), steps, coarseDemand) : null;
    }

    /** A section has no say on the axis that it lies across. */
    private boolean canHalve(int axis, int side, double room) {
        return target.shape().size(axis) >= 2 * side
                && exemplars.stream().anyMatch(exemplar -> exemplar.shape.size(axis) > 1)
                && exemplars.stream()
                        .filter(exemplar -> exemplar.shape.size(axis) > 1)
                        .allMatch(exemplar -> exemplar.shape.size(axis) >= 2 * room * side
                                && exemplar.sample.coarseness(axis) < COARSEST_HALVED);
    }

    private static boolean hasEnough(List<Exemplar> exemplars) {
        return exemplars.stream().allMatch(exemplar -> exemplar.corners.length >= FEWEST_PATCHES);
    }

    /** Patches leave room to move on short axes, and are thinner along coarsely sampled ones. */
    private static List<Exemplar> cut(List<Sample> samples, Shape target, int side) {
        return samples.stream()
                .map(sample -> new Exemplar(
                        sample,
                        new Shape(IntStream.range(0, target.axes())
                                .map(axis -> {
                                    int wanted = axis < 2 || target.axes() < 4 ? side : side / 2;
                                    int thinned = (int) Math.max(Math.min(wanted, 4), wanted / sample.coarseness(axis));
                                    int room = Math.min(
                                            target.size(axis), (sample.shape().size(axis) + 1) * 2 / 3);
                                    return Math.max(1, Math.min(thinned, room));
                                })
                                .toArray())))
                .collect(Collectors.toList());
    }
}
