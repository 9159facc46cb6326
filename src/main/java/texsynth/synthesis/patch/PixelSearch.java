package texsynth.synthesis.patch;

import java.util.Comparator;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;
import texsynth.search.tsvq.SimilarSets;

/** Finds the atlas pixel whose surroundings best match a pixel's valid neighbors, under a Gaussian falloff. */
final class PixelSearch {
    /** The paper's 7 x 7 neighborhood. */
    static final int RADIUS = 3;

    private static final double FALLOFF_SIGMA = 1.5;

    private final Quilt quilt;
    private final Examples examples;
    /** Null to try every example. */
    private final SimilarSets similar;
    /** Nearest first, so that a poor candidate is dropped early. */
    private final int[][] offsets;

    private final float[] falloff;

    /** @param candidates the k of k-coherence search, or 0 to try every example */
    PixelSearch(Quilt quilt, int candidates, Rng random, Job job) {
        this.quilt = quilt;
        Atlas atlas = quilt.atlas;
        int radius = (atlas.commonSquare(2 * RADIUS + 1, Double.MIN_NORMAL) - 1) / 2;
        int toCorner = radius * (atlas.width + 1);
        Shape shape = atlas.raster.shape;
        examples = new Examples(
                new Neighborhoods(shape, Edge.MIRROR).with(atlas.raster, Window.full(radius, radius)),
                Mask.where(shape, p -> radius > 0 && p >= toCorner && atlas.squares[p - toCorner] > 2 * radius));
        similar = candidates > 0 && radius > 0 ? new SimilarSets(examples, candidates, random, job) : null;
        Window window = Window.around(radius, radius);
        offsets = IntStream.range(0, window.size())
                .mapToObj(window::offset)
                .sorted(Comparator.comparingInt(PixelSearch::squaredLength))
                .toArray(int[][]::new);
        falloff = new float[offsets.length];
        for (int i = 0; i < falloff.length; i++) {
            falloff[i] = (float) StrictMath.exp(-squaredLength(offsets[i]) / (2 * FALLOFF_SIGMA * FALLOFF_SIGMA));
        }
    }

    private static int squaredLength(int[] offset) {
        return offset[0] * offset[0] + offset[1] * offset[1];
    }

    /** One thread's buffers. The query is a list of the valid neighbors' values, with their weights and steps. */
    final class PixelSearcher {
        private final int channels = quilt.atlas.raster.channels;
        private final float[] values = new float[offsets.length * channels];
        private final float[] weights = new float[values.length];
        private final int[] steps = new int[values.length];
        private final int[] continuations = new int[offsets.length + 1];
        private int length;
        private int continuationCount;
        private int best;
        private float least;

        /** The best example, or -1 if there is no candidate. {@code hint} is one more pixel to start from. */
        int find(int x, int y, int hint) {
            length = 0;
            continuationCount = 0;
            best = -1;
            least = Float.POSITIVE_INFINITY;
            addContinuation(hint);
            gather(x, y);
            for (int i = 0; i < continuationCount; i++) {
                offer(continuations[i]);
            }
            if (similar == null) {
                offerAll(examples.pixels);
            } else {
                for (int i = 0; i < continuationCount; i++) {
                    offerAll(similar.of(continuations[i]));
                }
            }
            return best;
        }

        private void gather(int x, int y) {
            for (int i = 0; i < offsets.length; i++) {
                int neighbor = quilt.pixel(x + offsets[i][0], y + offsets[i][1]);
                if (quilt.isValid(neighbor)) {
                    int step = offsets[i][1] * quilt.atlas.width + offsets[i][0];
                    addContinuation(quilt.canvas.sources[neighbor] - step);
                    for (int c = 0; c < channels; c++, length++) {
                        values[length] = quilt.canvas.raster.get(neighbor, c);
                        weights[length] = falloff[i] * quilt.metric.weights[c];
                        steps[length] = step * channels + c;
                    }
                }
            }
        }

        private void addContinuation(int source) {
            for (int i = 0; i < continuationCount; i++) {
                if (continuations[i] == source) {
                    return;
                }
            }
            if (examples.contains(source)) {
                continuations[continuationCount++] = source;
            }
        }

        private void offerAll(int[] sources) {
            for (int source : sources) {
                offer(source);
            }
        }

        private void offer(int source) {
            float[] atlas = quilt.atlas.raster.values;
            int center = source * channels;
            float sum = 0;
            for (int i = 0; i < length && sum < least; i++) {
                float difference = atlas[center + steps[i]] - values[i];
                sum += weights[i] * difference * difference;
            }
            if (sum < least) {
                least = sum;
                best = source;
            }
        }
    }
}
