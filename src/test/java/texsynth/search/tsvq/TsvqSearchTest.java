package texsynth.search.tsvq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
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

class TsvqSearchTest {
    private static final Job JOB = Job.unwatched();

    @Property(seed = "1", tries = 25)
    void fullTsvqFindsTheExhaustiveDistance(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int values) {
        Random random = new Random(seed);
        Examples examples = examples(random, values);
        int count = examples.pixels.length;
        Search exhaustive = new ExhaustiveSearch(examples, JOB);
        Search tree = new TsvqSearch(examples, examples.pixels, count, count, new Rng(seed), JOB);
        for (int i = 0; i < 10; i++) {
            float[] vector = vector(examples, random, values);
            double least = Arrays.stream(examples.pixels)
                    .mapToDouble(pixel -> Vectors.squaredDistance(examples.vector(pixel), 0, vector, 0, vector.length))
                    .min()
                    .orElseThrow();
            assertEquals(least, find(exhaustive, vector).distance);
            assertEquals(least, find(tree, vector).distance);
        }
    }

    @Property(seed = "1", tries = 10)
    void moreBacktrackingNeverFindsWorse(@ForAll long seed) {
        Random random = new Random(seed);
        Examples examples = examples(random, 100);
        float[] vector = vector(examples, random, 100);
        float before = Float.POSITIVE_INFINITY;
        for (int backtracking : new int[] {0, 2, 20, 200}) {
            Search tree = new TsvqSearch(examples, examples.pixels, 5000, backtracking, new Rng(1), JOB);
            assertTrue(find(tree, vector).distance <= before);
            before = find(tree, vector).distance;
        }
    }

    @Test
    void anExampleFindsItselfWithoutBacktracking() {
        Examples examples = examples(new Random(1), 100);
        Search tree = new TsvqSearch(examples, examples.pixels, 5000, 0, new Rng(1), JOB);
        for (int pixel : examples.pixels) {
            assertEquals(pixel, find(tree, examples.vector(pixel)).match);
        }
    }

    @Test
    void aCodebookHasAsManyCodewordsAsAsked() {
        Examples examples = examples(new Random(1), 100);
        Search tree = new TsvqSearch(examples, examples.pixels, 37, 100, new Rng(1), JOB);
        IntStream matches = Arrays.stream(examples.pixels).map(pixel -> find(tree, examples.vector(pixel)).match);
        assertEquals(37, matches.distinct().count());
    }

    /** Whole numbers, so that every order of summing gives the same distance. */
    private static Examples examples(Random random, int values) {
        Raster raster = new Raster(new Shape(40, 33), 2);
        IntStream.range(0, raster.values.length).forEach(i -> raster.values[i] = random.nextInt(values));
        Window window = Window.causalAndCenter(2, 1);
        Mask interior = Morphology.erode(Mask.full(raster.shape), window.radii());
        return new Examples(new Neighborhoods(raster.shape, Edge.WRAP).with(raster, window), interior);
    }

    private static float[] vector(Examples examples, Random random, int values) {
        float[] vector = new float[examples.neighborhoods.length()];
        IntStream.range(0, vector.length).forEach(i -> vector[i] = random.nextInt(values));
        return vector;
    }

    private static Query find(Search search, float[] vector) {
        Query query = new Query(vector);
        search.newSearcher().improve(new Query[] {query}, 1);
        return query;
    }
}
