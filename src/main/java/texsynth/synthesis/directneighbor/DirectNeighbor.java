package texsynth.synthesis.directneighbor;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import texsynth.grid.Ordering;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.PlanarSample;
import texsynth.synthesis.Synthesizer;

/**
 * Scanline synthesis in which one of a pixel's four direct neighbors must match in color, which shrinks the search and
 * avoids sharp cuts. Among the examples that share such a color ({@link SearchSpace}), a pixel takes the one whose
 * causal neighborhood has the least sum of squared differences ({@link ReducedSearch}). The result does not tile.
 * Section numbers in this package are those of the method's paper.
 */
public final class DirectNeighbor implements Synthesizer {
    private static final int SHORTEST_RUN = 16;
    private static final int SPARE_EXAMPLES = 256;
    /** Texture takes about this many bands' heights to emerge from noise. */
    private static final int SETTLING_BANDS = 4;

    private final int neighborhood;
    private final ColorLookup lookup;
    private final double grouping;
    private final int limit;
    private final float preference;
    private final boolean rotatedBand;

    /**
     * @param grouping the root mean square difference up to which neighborhoods share a list entry
     * @param limit the most entries to check in one list, or 0 for all
     * @param preference how many times nearer than the continuation of a neighbor another example must be
     */
    public DirectNeighbor(
            int neighborhood, ColorLookup lookup, double grouping, int limit, double preference, boolean rotatedBand) {
        this.neighborhood = neighborhood;
        this.lookup = lookup;
        this.grouping = grouping;
        this.limit = limit == 0 ? Integer.MAX_VALUE : limit;
        this.preference = (float) preference;
        this.rotatedBand = rotatedBand;
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        PlanarSample planar = PlanarSample.fit(sample, neighborhood, "Direct-neighbor synthesis", job);
        int band = rotatedBand ? 2 * planar.radius + 1 : planar.radius;
        int hidden = rotatedBand ? 0 : SETTLING_BANDS * band;
        long[] extended = {Math.max(band, size.size(0)), Math.max(band, (long) hidden + size.size(1))};
        Shape shape = Shape.refusingHuge(extended, sample.raster.channels);
        Memory.require(
                bytesPerPixel(sample.raster.channels) * shape.count(),
                "A result of " + size + " pixels",
                "Ask for a smaller one");
        Canvas canvas = new Canvas(sample.raster, shape);
        if (rotatedBand) {
            growBand(planar, canvas, random.fork(0), job.part(0, 0.1));
        } else {
            scatterBand(planar, canvas, random.fork(0));
        }
        scan(planar, canvas, band, random.fork(1), job.part(0.1, 1));
        Canvas result = new Canvas(sample.raster, size);
        for (int pixel = 0; pixel < size.count(); pixel++) {
            int row = hidden + pixel / size.size(0);
            result.copy(pixel, canvas.sources[row * shape.size(0) + pixel % size.size(0)]);
        }
        return result;
    }

    @Override
    public double bytesPerPixel(int channels) {
        return 8 * channels + 24;
    }

    /** Section 4.3, for stochastic samples. */
    private static void scatterBand(PlanarSample planar, Canvas canvas, Rng random) {
        int[] examples = planar.examples.pixels();
        for (int pixel = 0; pixel < planar.radius * canvas.shape().size(0); pixel++) {
            canvas.copy(pixel, examples[random.nextInt(examples.length)]);
        }
    }

    /** Section 4.3, for near-regular samples: turned on its side, the band is narrow enough for one block to start. */
    private void growBand(PlanarSample planar, Canvas canvas, Rng random, Job job) {
        PlanarSample turned = planar.transposed();
        int height = 2 * planar.radius + 1;
        Canvas band = new Canvas(
                turned.sample.raster, new Shape(height, canvas.shape().size(0)));
        turned.plant(band, new int[] {planar.radius, planar.radius}, planar.radius, random);
        // The band sets the pattern's spacing for every row below, so it takes the best match without preference.
        new DirectNeighbor(neighborhood, lookup, grouping, limit, 1, true).scan(turned, band, height, random, job);
        for (int pixel = 0; pixel < band.sources.length; pixel++) {
            canvas.copy(
                    PlanarSample.transpose(pixel, band.shape()),
                    PlanarSample.transpose(band.sources[pixel], turned.sample.shape()));
        }
    }

    /** Each row follows two runs behind the row above, so threads give the very pixels of a plain scan. */
    private void scan(PlanarSample planar, Canvas canvas, int firstRow, Rng random, Job job) {
        SearchSpace space = new SearchSpace(planar, lookup, grouping, job.part(0, 0.1));
        int[] spare = random.choose(planar.examples.pixels(), SPARE_EXAMPLES);
        int width = canvas.shape().size(0);
        int run = Math.max(SHORTEST_RUN, planar.radius);
        int perRow = (width - 1) / run + 1;
        int[] ranks = new int[perRow * (canvas.shape().size(1) - firstRow)];
        Arrays.setAll(ranks, i -> i % perRow + 2 * (i / perRow));
        Ordering runs = Ordering.byRank(ranks);
        Supplier<IntConsumer> workers = () -> {
            ReducedSearch search = new ReducedSearch(space, canvas, limit, preference, job);
            return task -> {
                int row = (firstRow + runs.pixels[task] / perRow) * width;
                int left = runs.pixels[task] % perRow * run;
                for (int pixel = row + left; pixel < row + Math.min(width, left + run); pixel++) {
                    int match = search.best(pixel);
                    canvas.copy(pixel, match < 0 ? search.bestOf(spare) : match);
                }
            };
        };
        job.part(0.1, 1).inSteps(runs.frontEnds, workers, front -> {});
    }
}
