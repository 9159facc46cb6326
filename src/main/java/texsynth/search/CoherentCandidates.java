package texsynth.search;

import texsynth.grid.Edge;
import texsynth.grid.Shape;
import texsynth.grid.Window;

/** The examples that would continue what a pixel's neighbors have copied, as Ashikhmin proposed. */
public final class CoherentCandidates implements Candidates {
    private final Examples examples;
    private final Shape output;
    private final int[] sources;
    private final Window window;
    private final Edge edge;
    private final int[] sampleSteps;
    private final int[] position;
    private final int[] tried;

    /** @param sources for each output pixel, the sample's pixel that it holds, or -1 */
    public CoherentCandidates(Examples examples, Shape output, int[] sources, Window window, Edge edge) {
        this.examples = examples;
        this.output = output;
        this.sources = sources;
        this.window = window;
        this.edge = edge;
        sampleSteps = window.steps(examples.neighborhoods.shape());
        position = new int[output.axes()];
        tried = new int[window.size()];
    }

    @Override
    public void offer(int pixel, Query query) {
        output.locate(pixel, position);
        int count = 0;
        for (int i = 0; i < sampleSteps.length; i++) {
            int source = sources[output.index(position, window.offset(i), edge)];
            int candidate = source - sampleSteps[i];
            if (source >= 0 && examples.contains(candidate) && isNew(candidate, count)) {
                tried[count++] = candidate;
                examples.offer(candidate, query);
            }
        }
    }

    private boolean isNew(int candidate, int count) {
        for (int i = 0; i < count; i++) {
            if (tried[i] == candidate) {
                return false;
            }
        }
        return true;
    }
}
