package texsynth.synthesis.morphological;

import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/** Refuses samples that are not two-dimensional, whichever of the paper's changes are switched on. */
public final class PlanarOnly implements Synthesizer {
    private final Synthesizer method;

    public PlanarOnly(Synthesizer method) {
        this.method = method;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape shape, Rng random, Job job) {
        if (shape.axes() != 2) {
            throw new Refusal(
                    "Morphological analogy works in 2D, but the sample is " + shape.axes() + "D",
                    "Give it one plane, or use Wei-Levoy synthesis");
        }
        return method.synthesize(sample, shape, random, job);
    }

    @Override
    public double bytesPerPixel(int channels) {
        return method.bytesPerPixel(channels);
    }
}
