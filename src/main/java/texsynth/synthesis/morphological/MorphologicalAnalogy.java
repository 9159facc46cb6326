package texsynth.synthesis.morphological;

import texsynth.grid.Edge;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Levels;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.Synthesizer;

/**
 * Synthesizes a sample with widened outlines, and narrows them again by image analogy: Ni and Schneiderman, "An
 * Improved Texture Synthesis Algorithm Using Morphological Processing with Image Analogy", section 4.1.
 */
public final class MorphologicalAnalogy implements Synthesizer {
    private static final double SYNTHESIS_SHARE = 0.65;
    private static final double INDEXED = 0.72;

    private final Widening widening;
    private final Synthesizer inner;
    private final Scales scales;
    private final Matching matching;

    /** @param inner synthesizes the widened sample, with these scales */
    public MorphologicalAnalogy(Widening widening, Synthesizer inner, Scales scales, Matching matching) {
        this.widening = widening;
        this.inner = inner;
        this.scales = scales;
        this.matching = matching;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        // The inner method notes any shrinking.
        Levels levels = Levels.fit(sample, scales, job.aside(note -> {}));
        Sample widened = widening.apply(sample, job);
        Canvas guide = inner.synthesize(widened, size, random.fork(0), job.part(0, SYNTHESIS_SHARE));

        // The first rows look across the wrapped border, where the guide's own sources are a better start than noise.
        Canvas canvas = new Canvas(sample.raster, size);
        for (int pixel = 0; pixel < size.count(); pixel++) {
            canvas.copy(pixel, guide.sources[pixel]);
        }
        int[] radii = levels.radii(0);
        Examples examples = new Examples(paired(widened.raster, sample.raster, radii), levels.examples(0));
        Neighborhoods queries = paired(guide.raster, canvas.raster, radii);
        matching.prepare(examples, canvas, queries, random.fork(1), job.part(SYNTHESIS_SHARE, INDEXED))
                .run(Ordering.scan(size, radii[0]), job.part(INDEXED, 1));
        return canvas;
    }

    @Override
    public double bytesPerPixel(int channels) {
        return inner.bytesPerPixel(channels) + Float.BYTES * channels + 2 * Integer.BYTES;
    }

    /** The whole window of the widened image, joined to the causal one of the natural image. */
    private static Neighborhoods paired(Raster widened, Raster natural, int[] radii) {
        return new Neighborhoods(natural.shape, Edge.WRAP)
                .with(widened, Window.full(radii))
                .with(natural, Window.causal(radii));
    }
}
