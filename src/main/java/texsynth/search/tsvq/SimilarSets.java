package texsynth.search.tsvq;

import java.util.Arrays;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.NearestList;

/**
 * For each example, the most similar other examples: the candidate sets of k-coherence. They are approximate. A search
 * tree makes the first guesses, and each example then tries those of the pixels beside it, shifted.
 */
public final class SimilarSets {
    private static final int MOST_TRAINING = 8192;
    /** The first guesses come from this many leaves more than k, since some are the pixel itself or lie beside it. */
    private static final int EXTRA_LEAVES = 3;
    /** How often the sets are propagated from pixel to pixel. */
    private static final int ROUNDS = 2;

    private static final int CHUNK = 128;
    private static final int[] NONE = new int[0];

    private final Examples examples;
    private final int k;
    private final int apart;
    private final int[][] sets;

    /** @param k the most examples in a set, from 0 up */
    public SimilarSets(Examples examples, int k, Rng random, Job job) {
        this(examples, k, 1, random, job);
    }

    /**
     * @param apart how far a set's examples must lie from its pixel, along some axis. The most similar are otherwise
     *     often the adjacent ones, and copying those smears the texture.
     */
    public SimilarSets(Examples examples, int k, int apart, Rng random, Job job) {
        this.examples = examples;
        this.apart = apart;
        this.k = Math.max(0, Math.min(k, examples.pixels.length - 1));
        int[][] found = new int[examples.neighborhoods.shape().count()][];
        Arrays.fill(found, NONE);
        if (this.k > 0) {
            int[] training = random.fork(0).choose(examples.pixels, MOST_TRAINING);
            Memory.require(
                    8.0 * (this.k + 6) * found.length + 8.0 * training.length * examples.neighborhoods.length(),
                    "Finding " + k + " similar neighborhoods for each of " + examples.pixels.length,
                    "Ask for fewer, or use a smaller sample");
            TsvqNode root =
                    new TsvqTraining(examples, training, job.part(0, 0.2)).grow(training.length, random.fork(1));
            for (int round = 0; round <= ROUNDS; round++) {
                Job part = job.part(0.2, 1).part(round / (ROUNDS + 1.0), (round + 1) / (ROUNDS + 1.0));
                found = improved(found, round == 0 ? root : null, part);
            }
        }
        sets = found;
    }

    /**
     * Up to k other examples, nearest first; none for a pixel that is no example, and fewer where the search met
     * no more. Callers must not change the array.
     */
    public int[] of(int pixel) {
        return sets[pixel];
    }

    /** Reads only the sets of the round before, so threads cannot affect each other. */
    private int[][] improved(int[][] before, TsvqNode root, Job job) {
        int[][] after = before.clone();
        int[] pixels = examples.pixels;
        job.forEachWith((pixels.length + CHUNK - 1) / CHUNK, () -> {
            Ranking ranking = new Ranking();
            return chunk -> {
                for (int i = chunk * CHUNK; i < Math.min(pixels.length, (chunk + 1) * CHUNK); i++) {
                    after[pixels[i]] = ranking.rank(pixels[i], before, root);
                }
            };
        });
        return after;
    }

    /** One thread's list of the nearest examples so far. */
    private final class Ranking {
        private final Shape shape = examples.neighborhoods.shape();
        private final float[] vector = new float[examples.neighborhoods.length()];
        private final int[] scratch = new int[shape.axes()];
        private final MinQueue<TsvqNode> passedOver = new MinQueue<>();
        private final NearestList nearest = new NearestList(k);

        int[] rank(int pixel, int[][] before, TsvqNode root) {
            examples.neighborhoods.read(pixel, vector, scratch);
            nearest.clear();
            if (root != null) {
                passedOver.clear();
                passedOver.add(root, 0);
                for (int leaf = 0; leaf < k + EXTRA_LEAVES && !passedOver.isEmpty(); leaf++) {
                    offer(pixel, TsvqSearch.nextLeaf(vector, passedOver));
                }
            } else {
                propagate(pixel, 0, before);
                for (int axis = 0; axis < shape.axes(); axis++) {
                    propagate(pixel, -shape.stride(axis), before);
                    propagate(pixel, shape.stride(axis), before);
                }
            }
            return nearest.toArray();
        }

        private void propagate(int pixel, int step, int[][] before) {
            if (examples.contains(pixel + step)) {
                for (int similar : before[pixel + step]) {
                    offer(pixel, similar - step);
                }
            }
        }

        private boolean isApart(int pixel, int other) {
            for (int axis = shape.axes() - 1; axis >= 0; axis--) {
                if (Math.abs(shape.coordinate(pixel, axis) - shape.coordinate(other, axis)) >= apart) {
                    return true;
                }
            }
            return false;
        }

        private void offer(int pixel, int other) {
            if (examples.contains(other) && isApart(pixel, other) && !nearest.contains(other)) {
                float distance = examples.neighborhoods.distance(other, vector, nearest.bound());
                if (distance < nearest.bound()) {
                    nearest.add(other, distance);
                }
            }
        }
    }
}
