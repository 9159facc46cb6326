package texsynth.synthesis.coherent;

import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Ordering;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;
import texsynth.search.Search;
import texsynth.search.tsvq.SimilarSets;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Levels;
import texsynth.synthesis.Pass;
import texsynth.synthesis.Scales;
import texsynth.synthesis.Synthesizer;

/**
 * Ashikhmin, "Synthesizing Natural Textures", on a torus of any number of dimensions. With k above 1, it is the
 * k-coherence of Tong and others, "Synthesis of Bidirectional Texture Functions on Arbitrary Surfaces".
 */
public final class Coherent implements Synthesizer {
    private static final Search NO_SEARCH = () -> (queries, count) -> {};

    private final int neighborhood;
    private final int k;
    private final int passes;

    public Coherent(int neighborhood, int k, int passes) {
        this.neighborhood = neighborhood;
        this.k = k;
        this.passes = passes;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        Levels levels = Levels.fit(sample, new Scales(1, neighborhood, 1), job);
        int[] radii = levels.radii(0);
        Examples whole = examples(levels, Window.full(radii));
        double analysis = k > 1 ? 0.3 : 0;
        SimilarSets similar = new SimilarSets(whole, k - 1, 2 * radii[0] + 1, random.fork(0), job.part(0, analysis));
        Canvas canvas = new Canvas(sample.raster, size);
        Rng noise = random.fork(1);
        for (int pixel = 0; pixel < size.count(); pixel++) {
            canvas.copy(pixel, whole.pixels[noise.nextInt(whole.pixels.length)]);
        }
        Ordering scan = Ordering.scan(size, radii[0]);
        Job scans = job.part(analysis, 0.95);
        for (int pass = 0; pass < passes; pass++) {
            pass(
                            levels,
                            canvas,
                            pass == 0 ? Window.causal(radii) : Window.around(radii),
                            similar,
                            random.fork(3 + pass))
                    .run(scan, scans.part((double) pass / passes, (pass + 1.0) / passes));
        }
        // The scan's last pixels never saw its first.
        Mask seams = Ordering.scanSeams(size, radii[0], radii);
        if (seams.count() < size.count()) {
            pass(levels, canvas, Window.around(radii), similar, random.fork(2))
                    .run(Ordering.inwards(seams), job.part(0.95, 1));
        }
        return canvas;
    }

    private static Examples examples(Levels levels, Window window) {
        return new Examples(levels.neighborhoods(levels.rasters(), 0, window, Edge.WRAP), levels.examples(0));
    }

    private static Pass pass(Levels levels, Canvas canvas, Window window, SimilarSets similar, Rng random) {
        Examples examples = examples(levels, window);
        return new Pass(
                canvas,
                new Neighborhoods(canvas.shape(), Edge.WRAP).with(canvas.raster, window),
                NO_SEARCH,
                () -> new ShiftedCandidates(examples, canvas, window, similar, random));
    }
}
