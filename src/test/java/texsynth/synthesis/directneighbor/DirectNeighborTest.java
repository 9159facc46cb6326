package texsynth.synthesis.directneighbor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.ExhaustiveSearch;
import texsynth.search.Neighborhoods;
import texsynth.search.Query;
import texsynth.search.Search;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.PlanarSample;

class DirectNeighborTest {
    private static final Job JOB = Job.unwatched();
    private static final Shape SIZE = new Shape(40, 30);

    /** Noise in two channels, with so many levels in each. */
    private static Sample noise(int levels) {
        Raster raster = new Raster(new Shape(30, 26), 2);
        Random random = new Random(1);
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = (float) random.nextInt(levels) / levels;
        }
        return new Sample(raster, Mask.full(raster.shape));
    }

    /** Checks that each pixel with a whole neighborhood holds the best of the examples that are open to it. */
    private static void assertBest(Sample sample, ColorLookup lookup, boolean anyExample) {
        Window causal = Window.causal(2, 2);
        Examples examples = new Examples(
                new Neighborhoods(sample.shape(), Edge.WRAP).with(sample.raster, causal),
                Morphology.erode(sample.usable, causal.radii()));
        Search.Searcher exhaustive = new ExhaustiveSearch(examples, JOB).newSearcher();
        Canvas made = new DirectNeighbor(5, lookup, 0, 0, 1, false).synthesize(sample, SIZE, new Rng(1), JOB);
        Neighborhoods queries = new Neighborhoods(SIZE, Edge.WRAP).with(made.raster, causal);
        int[] direct = {6, 7, 8, 11};
        for (int pixel : Morphology.erode(Mask.full(SIZE), causal.radii()).pixels()) {
            Query query = new Query(new float[queries.length()]);
            queries.read(pixel, query.vector, new int[2]);
            if (anyExample) {
                exhaustive.improve(new Query[] {query}, 1);
            } else {
                for (int example : examples.pixels) {
                    float[] vector = examples.vector(example);
                    if (Arrays.stream(direct)
                            .anyMatch(i -> Vectors.squaredDistance(vector, 2 * i, query.vector, 2 * i, 2) == 0)) {
                        examples.offer(example, query);
                    }
                }
            }
            float distance = examples.neighborhoods.distance(made.sources[pixel], query.vector, Float.MAX_VALUE);
            assertEquals(query.distance, distance, 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 1_000_000})
    void fullToleranceIsExhaustiveSearch(int levels) {
        assertBest(noise(levels), ColorLookup.range(1), true);
        assertBest(noise(levels), ColorLookup.nearest(1000), true);
    }

    @Test
    void exactLookUpFindsTheBestWithAMatchingDirectNeighbor() {
        assertBest(noise(8), ColorLookup.EXACT, false);
    }

    @Test
    void groupingJoinsSimilarNeighborhoodsOnly() {
        Sample sample = noise(1000);
        for (int pixel = 0; pixel < sample.shape().count(); pixel++) {
            sample.raster.set(pixel, 0, pixel % 3);
            sample.raster.set(pixel, 1, pixel == 400 ? 0.01f : 0);
        }
        PlanarSample flat = PlanarSample.fit(sample, 3, "It", JOB);
        // Three phases, and each of the four places that see the odd pixel; as a key, it is a color of its own.
        assertEquals(7, new SearchSpace(flat, ColorLookup.EXACT, 0, JOB).entries[0].length);
        assertEquals(4, new SearchSpace(flat, ColorLookup.EXACT, 0.1, JOB).entries[0].length);
    }
}
