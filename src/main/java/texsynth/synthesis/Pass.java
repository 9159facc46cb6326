package texsynth.synthesis;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import texsynth.grid.Ordering;
import texsynth.run.Job;
import texsynth.search.Candidates;
import texsynth.search.Neighborhoods;
import texsynth.search.Query;
import texsynth.search.Search;

/** One visit to a canvas's pixels, in which each takes the example whose neighborhood is nearest to its own. */
public final class Pass {
    private final Canvas canvas;
    private final Neighborhoods neighborhoods;
    private final Search search;
    private final Supplier<Candidates> candidates;

    /** @param neighborhoods those of the canvas, laid out like the examples' */
    public Pass(Canvas canvas, Neighborhoods neighborhoods, Search search, Supplier<Candidates> candidates) {
        this.canvas = canvas;
        this.neighborhoods = neighborhoods;
        this.search = search;
        this.candidates = candidates;
    }

    public void run(Ordering order, Job job) {
        int[] matches = new int[order.pixels.length];
        int[] batchesUpToFront = new int[order.frontEnds.length];
        int[] batchStarts = new int[order.pixels.length / Search.BATCH + 2 * order.frontEnds.length + 1];
        int batches = 0;
        for (int front = 0; front < order.frontEnds.length; front++) {
            int start = order.frontStart(front);
            int size = order.frontEnds[front] - start;
            // An even number of equal batches leaves no core idle at the end of a short front.
            int parts = Math.min(size, ((size - 1) / (2 * Search.BATCH) + 1) * 2);
            for (int part = 1; part <= parts; part++) {
                batchStarts[++batches] = start + (int) ((long) size * part / parts);
            }
            batchesUpToFront[front] = batches;
        }
        job.inSteps(batchesUpToFront, () -> new BatchMatcher(order.pixels, batchStarts, matches), front -> {
            for (int i = order.frontStart(front); i < order.frontEnds[front]; i++) {
                canvas.copy(order.pixels[i], matches[i]);
            }
        });
    }

    private final class BatchMatcher implements IntConsumer {
        private final int[] pixels;
        private final int[] batchStarts;
        private final int[] matches;
        private final Search.Searcher searcher = search.newSearcher();
        private final Candidates proposed = candidates.get();
        private final Query[] queries = new Query[Search.BATCH];
        private final int[] scratch = new int[canvas.shape().axes()];

        BatchMatcher(int[] pixels, int[] batchStarts, int[] matches) {
            this.pixels = pixels;
            this.batchStarts = batchStarts;
            this.matches = matches;
            for (int q = 0; q < queries.length; q++) {
                queries[q] = new Query(new float[neighborhoods.length()]);
            }
        }

        @Override
        public void accept(int batch) {
            int start = batchStarts[batch];
            int count = batchStarts[batch + 1] - start;
            for (int q = 0; q < count; q++) {
                neighborhoods.read(pixels[start + q], queries[q].vector, scratch);
                queries[q].forgetMatch();
                proposed.offer(pixels[start + q], queries[q]);
            }
            searcher.improve(queries, count);
            for (int q = 0; q < count; q++) {
                matches[start + q] = queries[q].match;
            }
        }
    }
}
