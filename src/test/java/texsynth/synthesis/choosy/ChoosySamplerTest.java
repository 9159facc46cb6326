package texsynth.synthesis.choosy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import texsynth.run.Job;
import texsynth.run.Rng;

class ChoosySamplerTest {
    private static final Job JOB = Job.unwatched().withThreads(1);

    private record Table(float[][] vectors, int rotations) implements ExampleVectors {
        @Override
        public int count() {
            return vectors.length / rotations;
        }

        @Override
        public int length() {
            return vectors[0].length;
        }

        @Override
        public void read(int vector, float[] into) {
            System.arraycopy(vectors[vector], 0, into, 0, length());
        }
    }

    private record Queries(float[][] vectors, int[] matches) implements Sites {
        @Override
        public int count() {
            return vectors.length;
        }

        @Override
        public void read(int site, float[] into) {
            System.arraycopy(vectors[site], 0, into, 0, vectors[site].length);
        }

        @Override
        public void commit(int site, int vector) {
            matches[site] = vector;
        }
    }

    private static float[][] cloud(int count, int length, long seed) {
        Rng random = new Rng(seed);
        float[][] vectors = new float[count][length];
        for (float[] vector : vectors) {
            for (int i = 0; i < length; i++) {
                vector[i] = (float) random.nextGaussian();
            }
        }
        return vectors;
    }

    private static int[] match(Table examples, float[][] queries, SamplerParameters parameters) {
        Queries sites = new Queries(queries, new int[queries.length]);
        ChoosySampler sampler = new ChoosySampler(examples, parameters, JOB);
        // The second pass shows whether the first left counts behind.
        sampler.pass(sites, new Rng(1), JOB);
        sampler.pass(sites, new Rng(2), JOB);
        return sites.matches;
    }

    private static List<SamplerParameters> exactSearches(double penalty) {
        return List.of(SamplerParameters.bruteForce(penalty), SamplerParameters.accelerated(penalty, 20, 1000));
    }

    @Test
    void unlimitedTreesAgreeWithBruteForce() {
        for (int count : new int[] {3, 9, 51, 600}) {
            Table examples = new Table(cloud(count, 5, 1), 3);
            float[][] queries = cloud(1000, 5, 2);
            assertArrayEquals(
                    match(examples, queries, SamplerParameters.bruteForce(2)),
                    match(examples, queries, SamplerParameters.accelerated(2, 5, 1000)));
        }
    }

    @Test
    void eachUseDoublesTheDistanceOfAllRotations() {
        // At distances 1 and 9, the near example wins at 1, 2, 4 and 8, and loses at 16.
        Table examples = new Table(new float[][] {{1}, {-1}, {9}, {-10}}, 2);
        for (SamplerParameters search : exactSearches(2)) {
            int[] matches = match(examples, new float[5][1], search);
            assertArrayEquals(
                    new int[] {0, 0, 0, 0, 1},
                    Arrays.stream(matches).map(v -> v / 2).sorted().toArray());
        }
    }

    @Test
    void aPerfectMatchIsPenalizedToo() {
        Table examples = new Table(new float[][] {{0}, {1}}, 1);
        for (SamplerParameters search : exactSearches(2)) {
            assertEquals(
                    500,
                    Arrays.stream(match(examples, new float[1000][1], search)).sum(),
                    5);
        }
        for (SamplerParameters search : exactSearches(1)) {
            assertEquals(
                    0,
                    Arrays.stream(match(examples, new float[1000][1], search)).sum());
        }
    }

    @Test
    void wildCardsDifferFromNothing() {
        Table examples = new Table(new float[][] {{0, 0, 0}, {1, 100, 1}, {2, 0, 2}}, 1);
        float[][] queries = {{1, Sites.WILD, 1}, {Sites.WILD, Sites.WILD, 2}};
        for (SamplerParameters search : exactSearches(1)) {
            assertArrayEquals(new int[] {1, 2}, match(examples, queries, search));
        }
    }

    @Test
    void aShortSearchStillSpreadsItsChoices() {
        int[] matches =
                match(new Table(cloud(1000, 8, 1), 1), new float[10_000][8], SamplerParameters.accelerated(2, 8, 2));
        assertEquals(1000, Arrays.stream(matches).distinct().count());
    }
}
