package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;

/**
 * Makes an image all of whose overlapping patches are near to patches of exemplars: Wexler, Shechtman and Irani,
 * "Space-Time Completion of Video", and Kwatra and others, "Texture Optimization for Example-based Synthesis". From
 * coarse to fine, it matches every patch, lets the patches vote, and repeats. The penalty on reuse and the guide
 * channels follow Kaspar and others, "Self Tuning Texture Optimization".
 *
 * <p>Exemplars have as many axes as the target. One that is a single pixel thick on an axis is a section, and is
 * matched in the target's planes across that axis. The seed fixes the result, whatever the number of threads.
 */
public final class TextureOptimization {
    /** The finest level's, which is the patches' mean. */
    public final Estimate estimate;
    /** One for each exemplar, from which {@link FinalCopy} makes copies. */
    public final List<NeighborField> fields;

    private TextureOptimization(Level level, int overlap, Schedule schedule) {
        estimate = new Estimate(level.target);
        fields = level.exemplars.stream()
                .map(exemplar -> new NeighborField(
                        exemplar,
                        new PatchLattice(level.target.shape(), exemplar.patch, overlap, level.target.wraps),
                        estimate.known,
                        level.demand == null ? null : level.demand.values,
                        schedule.allowance))
                .collect(Collectors.toList());
    }

    /** Roughly the working memory for each pixel of the target, and for each of an exemplar. */
    public static double bytesPerPixel(int channels) {
        return 18 * channels + 28;
    }

    public static TextureOptimization run(
            List<Sample> exemplars, Target target, Schedule schedule, Rng random, Job job) {
        Memory.require(
                bytesPerPixel(exemplars.get(0).raster.channels)
                        * (target.shape().count()
                                + exemplars.stream()
                                        .mapToDouble(sample -> sample.shape().count())
                                        .sum()),
                "Optimizing a texture of " + target.shape() + " pixels",
                "Ask for a smaller one, or give a smaller sample");
        List<Level> levels = Level.pyramid(exemplars, target, schedule, job);
        double[] ends = progressAfter(levels, schedule);
        TextureOptimization state = null;
        for (int index = levels.size() - 1; index >= 0; index--) {
            Rng own = random.fork(index);
            TextureOptimization coarser = state;
            state = new TextureOptimization(levels.get(index), Schedule.at(schedule.overlaps, index), schedule);
            for (int i = 0; i < state.fields.size(); i++) {
                if (coarser == null && exemplars.size() > 1) {
                    // The first to grow would leave the others no say.
                    state.fields.get(i).scatter(own.fork(-1 - i));
                } else if (coarser == null) {
                    state.fields.get(i).grow(state.estimate, schedule.confidence, own.fork(-1 - i), job);
                } else {
                    state.fields
                            .get(i)
                            .inherit(
                                    coarser.fields.get(i),
                                    levels.get(index + 1).factors,
                                    schedule.reach,
                                    own.fork(-1 - i));
                }
            }
            state.iterate(index, schedule, own, job.part(ends[index + 1], ends[index]));
        }
        return state;
    }

    private void iterate(int level, Schedule schedule, Rng random, Job job) {
        int rounds = Schedule.at(schedule.rounds, level);
        for (int round = 0; ; round++) {
            Vote vote = new Vote(estimate);
            fields.forEach(field -> vote.add(field, field.exemplar.sample.raster, job));
            vote.apply(schedule.confidence);
            schedule.correction.apply(estimate, fields, level, job);
            job.progress((round + 1.0) / (rounds + 1));
            if (round == rounds) {
                return;
            }
            for (int i = 0; i < fields.size(); i++) {
                fields.get(i).improve(estimate, round, random.fork(round).fork(i), job.aside());
            }
        }
    }

    /** By level, and 0 for the one above the coarsest. */
    private static double[] progressAfter(List<Level> levels, Schedule schedule) {
        double[] work = new double[levels.size() + 1];
        for (int index = levels.size() - 1; index >= 0; index--) {
            Shape shape = levels.get(index).target.shape();
            work[index] = work[index + 1]
                    + (Schedule.at(schedule.rounds, index) + 1.0)
                            * shape.count()
                            * StrictMath.pow(Schedule.at(schedule.overlaps, index), shape.axes());
        }
        return Arrays.stream(work).map(done -> done / work[0]).toArray();
    }
}
