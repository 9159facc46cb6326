package texsynth.synthesis.choosy;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Choosy sampling, Algorithm 2 of Castellanos and Williams. Each site takes the example that minimizes
 *
 * <pre>
 *   (squared distance + floor) * penalty^(2 * uses of the example in this pass)
 * </pre>
 *
 * Continuations of its neighbors may get a discount on that. It knows nothing of what the sites are.
 * One pass runs at a time.
 */
public final class ChoosySampler {
    /** Callers keep their vectors this short: the eigenvectors of longer ones take seconds, and cannot be cancelled. */
    public static final int LONGEST_VECTOR = 512;

    /** Callers draw no more vectors than this from a large sample, which bounds the memory of the search. */
    public static final int MOST_VECTORS = 1 << 20;

    private static final int TRAINING_VECTORS = 2048;

    /** A zero distance would defeat the penalty, so this share of the examples' variance is added to all. */
    private static final double FLOOR_SHARE = 1e-3;

    private static final float LEAST_FLOOR = 1e-12f;
    private static final int SITES_PER_TASK = 32;
    private static final int TASKS_PER_BATCH = 16;

    /** A batch is blind to its own choices, so it holds few enough sites that they seldom touch or collide. */
    private static final int SITES_PER_BATCHED_SITE = 128;

    private static final int EXAMPLES_PER_BATCHED_SITE = 32;

    private final int exampleCount;
    private final int rotations;
    private final UsageCounts usage;
    private final PenalizedSearch search;

    /** For each example, the batch that last used it. */
    private final int[] lastBatches;

    private int batches;

    /** Indexes the examples, which must not change afterwards. */
    public ChoosySampler(ExampleVectors examples, SamplerParameters parameters, Job job) {
        exampleCount = examples.count();
        rotations = examples.rotations();
        lastBatches = new int[exampleCount];
        usage = new UsageCounts(exampleCount, parameters.penalty);
        float[][] training = training(examples);
        float floor = (float) Math.max(LEAST_FLOOR, FLOOR_SHARE * variance(training));
        if (parameters.accelerated) {
            Projection projection = new Projection(training, parameters.components);
            search = new DynamicTrees(examples, projection, usage, floor, parameters, job.aside());
        } else {
            search = new BruteForce(examples, usage, floor, parameters.discount, job.aside());
        }
    }

    /**
     * Matches and commits every site once, in random order, with counts that start at zero. Small batches are matched
     * in parallel against the same state and then committed in order, so the result does not depend on the threads.
     */
    public void pass(Sites sites, Rng random, Job job) {
        usage.reset();
        search.reset();
        int[] order = shuffled(sites.count(), random);
        int wanted = Math.min(order.length / SITES_PER_BATCHED_SITE, exampleCount / EXAMPLES_PER_BATCHED_SITE);
        int perTask = Math.max(1, Math.min(SITES_PER_TASK, wanted / 2));
        int perBatch = Math.max(1, Math.min(TASKS_PER_BATCH, wanted / perTask));
        int tasks = (order.length + perTask - 1) / perTask;
        int[] batchEnds = new int[(tasks + perBatch - 1) / perBatch];
        Arrays.setAll(batchEnds, batch -> Math.min(tasks, (batch + 1) * perBatch));
        int[] matches = new int[perTask * perBatch];
        IntUnaryOperator rematcher = search.matcher(sites, job);
        job.withThreads(Math.min(job.threads(), perBatch))
                .inSteps(
                        batchEnds,
                        () -> {
                            IntUnaryOperator matcher = search.matcher(sites, job);
                            return task -> {
                                for (int i = task * perTask; i < Math.min(order.length, (task + 1) * perTask); i++) {
                                    matches[i % matches.length] = matcher.applyAsInt(order[i]);
                                }
                            };
                        },
                        batch -> commit(sites, order, batch * matches.length, matches, rematcher));
    }

    /** Sites in flat areas all want the same example, so a site whose choice this batch has taken chooses again. */
    private void commit(Sites sites, int[] order, int first, int[] matches, IntUnaryOperator rematcher) {
        batches++;
        for (int i = 0; i < Math.min(matches.length, order.length - first); i++) {
            if (lastBatches[matches[i] / rotations] == batches) {
                matches[i] = rematcher.applyAsInt(order[first + i]);
            }
            lastBatches[matches[i] / rotations] = batches;
            sites.commit(order[first + i], matches[i]);
            usage.add(matches[i] / rotations);
            search.used(matches[i] / rotations);
        }
    }

    private static int[] shuffled(int count, Rng random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** Drawn at random, because a regular step could fall in with the rotations or the sample's rows. */
    private static float[][] training(ExampleVectors examples) {
        int[] all = IntStream.range(0, examples.count() * examples.rotations()).toArray();
        int[] chosen = new Rng(0).choose(all, TRAINING_VECTORS);
        float[][] vectors = new float[chosen.length][examples.length()];
        for (int i = 0; i < chosen.length; i++) {
            examples.read(chosen[i], vectors[i]);
        }
        return vectors;
    }

    private static double variance(float[][] vectors) {
        float[] mean = new float[vectors[0].length];
        for (float[] vector : vectors) {
            Vectors.addScaled(mean, vector, 1f / vectors.length);
        }
        double sum = 0;
        for (float[] vector : vectors) {
            sum += Vectors.squaredDistance(vector, 0, mean, 0, mean.length);
        }
        return sum / vectors.length;
    }
}
