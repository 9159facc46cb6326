package texsynth.benchmark;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Ordering;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.io.ImageFiles;
import texsynth.ops.DirectNeighborSettings;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Candidates;
import texsynth.search.ColorTree;
import texsynth.search.Examples;
import texsynth.search.ExhaustiveSearch;
import texsynth.search.Neighborhoods;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Pass;
import texsynth.synthesis.directneighbor.ColorLookup;
import texsynth.synthesis.directneighbor.DirectNeighbor;

/**
 * The direct-neighbor search against two exhaustive ones: a 192 x 192 sample to 400 x 400 on one thread. Exhaustive
 * search costs the same at every pixel, so it is timed on a small result and scaled up.
 */
final class DirectNeighborBenchmark {
    private static final int SAMPLE = 192;
    private static final int RESULT = 400;
    private static final int RADIUS = 5;
    private static final Shape SMALL = new Shape(64, 24);
    private static final Job JOB = Job.unwatched().withThreads(1);

    private DirectNeighborBenchmark() {}

    static void run(Bench bench) {
        Bench.print("sample\tcolors\tsearch\tseconds\ttimes faster than full tolerance\tthan vectorized exhaustive");
        for (String name : List.of("tissue-colour", "gravel-grey")) {
            Sample sample = sample(ImageFiles.read(bench.data("textures/" + name + ".png")));
            int colors = new ColorTree(sample.raster, sample.usable, JOB).count();
            double exact = seconds(sample, ColorLookup.EXACT, 0, new Shape(RESULT, RESULT));
            double setUp = seconds(sample, ColorLookup.range(1), 0, new Shape(1, 1));
            int seeded = (2 * RADIUS + 1) * (2 * RADIUS + 1);
            double full = (seconds(sample, ColorLookup.range(1), 0, SMALL) - setUp)
                    * RESULT
                    * RESULT
                    / (SMALL.count() - seeded);
            double vectorized = exhaustiveSeconds(sample) * RESULT * RESULT / SMALL.count();
            String row = name + "\t" + colors + "\t%s\t%.2f\t%.0f\t%.0f";
            Bench.print(row, "exact", exact, full / exact, vectorized / exact);
            double limited = seconds(
                    sample,
                    ColorLookup.holding(DirectNeighborSettings.AUTOMATIC_POSITIONS),
                    DirectNeighborSettings.DEFAULT_LIMIT,
                    new Shape(RESULT, RESULT));
            Bench.print(row, "automatic, limited", limited, full / limited, vectorized / limited);
        }
    }

    private static Sample sample(ImagePlus image) {
        Shape shape = new Shape(SAMPLE, SAMPLE);
        Raster raster = new Raster(shape, image.getBitDepth() == 24 ? 3 : 1);
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            int[] values = image.getPixel(pixel % SAMPLE, pixel / SAMPLE);
            for (int c = 0; c < raster.channels; c++) {
                raster.set(pixel, c, values[c]);
            }
        }
        return new Sample(raster, Mask.full(shape));
    }

    private static double seconds(Sample sample, ColorLookup lookup, int limit, Shape size) {
        long start = System.nanoTime();
        new DirectNeighbor(2 * RADIUS + 1, lookup, 0, limit, 1, true).synthesize(sample, size, new Rng(1), JOB);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The second of two scans, once the loops are compiled. */
    private static double exhaustiveSeconds(Sample sample) {
        Window causal = Window.causal(RADIUS, RADIUS);
        Examples examples = new Examples(
                new Neighborhoods(sample.shape(), Edge.WRAP).with(sample.raster, causal),
                Morphology.erode(sample.usable, causal.radii()));
        Canvas canvas = Canvas.noise(sample, SMALL, new Rng(1));
        Pass pass = new Pass(
                canvas,
                new Neighborhoods(SMALL, Edge.WRAP).with(canvas.raster, causal),
                new ExhaustiveSearch(examples, JOB),
                () -> Candidates.NONE);
        // Whole rows fill the search's batches, as the fronts of a large result do.
        Ordering rows = Ordering.byRank(
                IntStream.range(0, SMALL.count()).map(p -> p / SMALL.size(0)).toArray());
        pass.run(rows, JOB);
        long start = System.nanoTime();
        pass.run(rows, JOB);
        return (System.nanoTime() - start) / 1e9;
    }
}
