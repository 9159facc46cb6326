package texsynth.synthesis.coherent;

import texsynth.grid.Edge;
import texsynth.grid.Window;
import texsynth.run.Rng;
import texsynth.search.Candidates;
import texsynth.search.Examples;
import texsynth.search.Query;
import texsynth.search.tsvq.SimilarSets;
import texsynth.synthesis.Canvas;

/**
 * What each neighbor's source, and each example similar to that, has at the pixel's place. Where a source's
 * continuation would leave the examples, a random one stands in for it, as in Ashikhmin's paper.
 */
final class ShiftedCandidates implements Candidates {
    private final Examples examples;
    private final Canvas canvas;
    private final Window window;
    private final SimilarSets similar;
    private final Rng random;
    private final int[] sampleSteps;
    private final int[] position;
    private final int[] offeredTo;

    ShiftedCandidates(Examples examples, Canvas canvas, Window window, SimilarSets similar, Rng random) {
        this.examples = examples;
        this.canvas = canvas;
        this.window = window;
        this.similar = similar;
        this.random = random;
        sampleSteps = window.steps(canvas.sample.shape);
        position = new int[canvas.shape().axes()];
        offeredTo = new int[canvas.sample.shape.count()];
    }

    @Override
    public void offer(int pixel, Query query) {
        canvas.shape().locate(pixel, position);
        Rng restarts = null;
        for (int i = sampleSteps.length - 1; i >= 0; i--) {
            int source = canvas.sources[canvas.shape().index(position, window.offset(i), Edge.WRAP)];
            int candidate = source - sampleSteps[i];
            if (!examples.contains(candidate)) {
                restarts = restarts == null ? random.fork(pixel) : restarts;
                candidate = examples.pixels[restarts.nextInt(examples.pixels.length)];
            }
            offerOnce(candidate, pixel, query);
            for (int other : similar.of(source)) {
                if (examples.contains(other - sampleSteps[i])) {
                    offerOnce(other - sampleSteps[i], pixel, query);
                }
            }
        }
    }

    private void offerOnce(int candidate, int pixel, Query query) {
        if (offeredTo[candidate] != pixel + 1) {
            offeredTo[candidate] = pixel + 1;
            examples.offer(candidate, query);
        }
    }
}
