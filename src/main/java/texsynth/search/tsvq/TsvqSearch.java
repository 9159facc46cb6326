package texsynth.search.tsvq;

import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Query;
import texsynth.search.Search;

/**
 * Tree-structured vector quantization (Wei and Levoy, section 4). A query descends to the nearer child at each branch.
 * Backtracking then returns to the branches where the choice was closest.
 */
public final class TsvqSearch implements Search {
    private final Examples examples;
    private final TsvqNode root;
    private final int backtracking;

    /**
     * @param training the examples' pixels to train on
     * @param codewords the most leaves that the tree may have
     * @param backtracking how many leaves a query visits after the first
     */
    public TsvqSearch(Examples examples, int[] training, int codewords, int backtracking, Rng random, Job job) {
        double vectorBytes = Float.BYTES * examples.neighborhoods.length() + 64;
        Memory.require(
                vectorBytes * (training.length + Math.min(codewords, training.length)),
                "A search tree of " + training.length + " neighborhoods",
                "Lower the training share");
        this.examples = examples;
        this.root = new TsvqTraining(examples, training, job).grow(codewords, random);
        this.backtracking = backtracking;
    }

    @Override
    public Searcher newSearcher() {
        MinQueue<TsvqNode> passedOver = new MinQueue<>();
        return (queries, count) -> {
            for (int q = 0; q < count; q++) {
                improve(queries[q], passedOver);
            }
        };
    }

    private void improve(Query query, MinQueue<TsvqNode> passedOver) {
        passedOver.clear();
        passedOver.add(root, 0);
        for (int visits = 0; visits <= backtracking && query.distance > 0 && !passedOver.isEmpty(); visits++) {
            examples.offer(nextLeaf(query.vector, passedOver), query);
        }
    }

    /** Descends from the most promising branch that was passed over, and returns the example in the leaf. */
    static int nextLeaf(float[] vector, MinQueue<TsvqNode> passedOver) {
        float detour = passedOver.leastCost();
        TsvqNode node = passedOver.remove();
        while (node.normal != null) {
            float margin = Vectors.dot(node.normal, vector) - node.threshold;
            passedOver.add(margin > 0 ? node.below : node.above, detour + margin * margin);
            node = margin > 0 ? node.above : node.below;
        }
        return node.pixel;
    }
}
