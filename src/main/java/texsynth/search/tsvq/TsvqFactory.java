package texsynth.search.tsvq;

import texsynth.option.SearchOptions;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Search;

/** Trains a {@link TsvqSearch} on a random part of the examples. */
public final class TsvqFactory implements Search.Factory {
    private final double trainingPercent;
    private final int codebook;
    private final int backtracking;

    /**
     * @param trainingPercent 0 for up to {@link SearchOptions#AUTOMATIC_TRAINING} examples
     * @param codebook the most codewords; 0 keeps one for each training example
     */
    public TsvqFactory(double trainingPercent, int codebook, int backtracking) {
        this.trainingPercent = trainingPercent;
        this.codebook = codebook;
        this.backtracking = backtracking;
    }

    @Override
    public Search index(Examples examples, Rng random, Job job) {
        int count = trainingPercent == 0
                ? SearchOptions.AUTOMATIC_TRAINING
                : (int) Math.ceil(examples.pixels.length * trainingPercent / 100);
        int[] chosen = random.fork(0).choose(examples.pixels, Math.max(1, count));
        return new TsvqSearch(examples, chosen, codebook == 0 ? chosen.length : codebook, backtracking, random, job);
    }
}
