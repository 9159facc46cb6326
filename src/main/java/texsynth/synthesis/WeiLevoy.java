package texsynth.synthesis;

import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Multiresolution synthesis on a torus of any number of dimensions: Wei and Levoy, "Fast Texture Synthesis using
 * Tree-structured Vector Quantization", sections 2 to 4 and 5.2.
 */
public final class WeiLevoy implements Synthesizer {
    private final Scales scales;
    private final Matching matching;

    public WeiLevoy(Scales scales, Matching matching) {
        this.scales = scales;
        this.matching = matching;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        Levels levels = Levels.fit(sample, scales, job);
        Raster[] output = new Raster[levels.count()];
        Canvas canvas = null;
        for (int level = levels.count() - 1; level >= 0; level--) {
            Rng levelRandom = random.fork(level);
            Job levelJob = levels.partFor(level, job);
            canvas = Canvas.noise(levels.sample(level), levels.reduce(size, level), levelRandom.fork(0));
            output[level] = canvas.raster;
            LevelPasses passes = new LevelPasses(levels, level, output, canvas, Edge.WRAP);
            int[] radii = levels.radii(level);

            Ordering scan = Ordering.scan(canvas.shape(), radii[0]);
            passes.run(Window.causal(radii), scan, matching, levelRandom.fork(1), levelJob.part(0, 0.9));

            // The scan's first pixels saw noise and its last never saw the first. Section 5.1's pass joins them.
            Mask seams = Ordering.scanSeams(canvas.shape(), radii);
            if (seams.count() < seams.shape.count()) {
                passes.run(Window.around(radii), Ordering.inwards(seams), matching, levelRandom.fork(2), levelJob.part(0.9, 1));
            }
        }
        return canvas;
    }
}
