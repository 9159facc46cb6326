package texsynth.search.tsvq;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import texsynth.Fixtures;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;
import texsynth.search.Query;

class SimilarSetsTest {
    @Test
    void setsAreNearlyTheNearestOnAnyThreads() {
        Shape shape = new Shape(36, 36);
        Raster raster = new Raster(shape, 1);
        Random noise = new Random(1);
        for (int p = 0; p < shape.count(); p++) {
            raster.set(p, 0, Fixtures.wave(p % 36, p / 36, 0, noise));
        }
        Neighborhoods all = new Neighborhoods(shape, Edge.WRAP).with(raster, Window.full(2, 2));
        Examples examples = new Examples(all, Morphology.erode(Mask.full(shape), new int[] {2, 2}));
        SimilarSets one =
                new SimilarSets(examples, 3, new Rng(1), Job.unwatched().withThreads(1));
        SimilarSets many =
                new SimilarSets(examples, 3, new Rng(1), Job.unwatched().withThreads(8));
        int exact = 0;
        for (int pixel : examples.pixels) {
            int[] set = one.of(pixel);
            assertArrayEquals(set, many.of(pixel));
            assertEquals(
                    3,
                    Arrays.stream(set)
                            .filter(p -> p != pixel && examples.contains(p))
                            .distinct()
                            .count());
            Query query = new Query(examples.vector(pixel));
            Arrays.stream(examples.pixels).filter(p -> p != pixel).forEach(p -> examples.offer(p, query));
            exact += query.match == set[0] ? 1 : 0;
        }
        assertTrue(exact > 0.8 * examples.pixels.length, exact + " of " + examples.pixels.length);
        assertEquals(0, one.of(0).length);

        SimilarSets far = new SimilarSets(examples, 3, 15, new Rng(1), Job.unwatched());
        for (int pixel : examples.pixels) {
            for (int other : far.of(pixel)) {
                assertTrue(Math.abs(other % 36 - pixel % 36) >= 15 || Math.abs(other / 36 - pixel / 36) >= 15);
            }
        }
        assertEquals(3, far.of(examples.pixels[0]).length);
    }
}
