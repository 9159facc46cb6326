package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.Collections;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/** A texture that wraps on every axis, by {@link TextureOptimization}. All of its pixels are copies. */
public final class OptimizedSynthesis implements Synthesizer {
    /** Where patches meet, even the strongest one's grain is a little weak. */
    private static final int LAST_CORRECTIONS = 8;
    /** In pixels, on every axis: ten patches. */
    private static final int THICK = 60;

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        Schedule schedule = schedule().correction(new SlicedMatching(random.fork(Long.MIN_VALUE)));
        if (Arrays.stream(sample.shape().sizes()).allMatch(side -> side >= THICK)) {
            // A thick sample still holds enough patches one level higher, where larger objects fit into them.
            schedule.room(2.5);
        }
        Target torus = Target.torus(size, sample.raster.channels);
        return TorusOrigin.choose(copies(sample, sample, torus, schedule, random, job), sample);
    }

    /** The coarsest level sets the layout, and sees enough of the sample to use all of it evenly. */
    static Schedule schedule() {
        return new Schedule().room(4).reach(2).rounds(4, 14, 60);
    }

    /** @param exemplar the sample, with any guide channels */
    static Canvas copies(Sample sample, Sample exemplar, Target target, Schedule schedule, Rng random, Job job) {
        TextureOptimization made = TextureOptimization.run(
                Collections.singletonList(exemplar), target, schedule, random, job.part(0, 0.9));
        int[] sources = FinalCopy.of(
                made.estimate,
                made.fields.get(0),
                () -> {
                    for (int round = 0; round < LAST_CORRECTIONS; round++) {
                        schedule.correction.apply(made.estimate, made.fields, 0, job);
                    }
                },
                job);
        Canvas canvas = new Canvas(sample.raster, target.shape());
        for (int pixel = 0; pixel < sources.length; pixel++) {
            canvas.copy(pixel, sources[pixel]);
        }
        job.progress(1);
        return canvas;
    }
}
