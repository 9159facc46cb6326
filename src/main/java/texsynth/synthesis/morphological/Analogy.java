package texsynth.synthesis.morphological;

import texsynth.grid.Edge;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Levels;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;

/** Image analogy: copies, for each pixel of a guide, the pixel of a sample whose own guide looks the same there. */
public final class Analogy {
    private static final int RADIUS = 2;

    private Analogy() {}

    /** Returns the sample's pixel for each pixel of the guide. */
    public static int[] sources(Sample sampleGuide, Raster guide, Matching matching, Rng random, Job job) {
        Levels levels = Levels.fit(sampleGuide, new Scales(1, 2 * RADIUS + 1, 1), job);
        Window window = Window.full(levels.radii(0));
        Examples examples =
                new Examples(levels.neighborhoods(levels.rasters(), 0, window, Edge.MIRROR), levels.examples(0));
        Neighborhoods queries = new Neighborhoods(guide.shape, Edge.MIRROR).with(guide, window);
        Canvas canvas = new Canvas(sampleGuide.raster, guide.shape);
        matching.prepare(examples, canvas, queries, random, job.aside()).run(Ordering.scan(guide.shape, 1), job);
        return canvas.sources;
    }
}
