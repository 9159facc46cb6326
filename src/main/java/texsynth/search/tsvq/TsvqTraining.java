package texsynth.search.tsvq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Examples;

/** Grows a TSVQ codebook by splitting each cell with the generalized Lloyd algorithm (Wei and Levoy, section 4.1). */
final class TsvqTraining {
    private static final int LLOYD_ITERATIONS = 2;
    /** So many of a cell's vectors place its two codewords about as well as all of them. */
    private static final int LLOYD_SAMPLE = 128;
    /** No child gets less than one part in this many, which keeps the tree shallow. */
    private static final int WORST_BALANCE = 5;
    /** Cells are split breadth first until there are this many subtrees for the threads to share. */
    private static final int SUBTREES = 32;

    private final int[] pixels;
    private final float[][] vectors;
    private final float[] projections;
    private final int length;
    private final Job job;

    TsvqTraining(Examples examples, int[] pixels, Job job) {
        this.pixels = pixels.clone();
        this.length = examples.neighborhoods.length();
        this.job = job;
        vectors = new float[pixels.length][];
        projections = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            job.checkCancelled();
            vectors[i] = examples.vector(pixels[i]);
        }
    }

    TsvqNode grow(int codewords, Rng random) {
        Cell root = new Cell(0, pixels.length, codewords, random);
        List<Cell> cells = Collections.singletonList(root);
        while (!cells.isEmpty() && cells.size() < SUBTREES) {
            Cell[] parents = cells.toArray(new Cell[0]);
            Cell[][] children = new Cell[parents.length][];
            job.aside().forEach(parents.length, i -> children[i] = parents[i].split());
            cells = new ArrayList<>();
            for (Cell[] pair : children) {
                Collections.addAll(cells, pair);
            }
        }
        List<Cell> subtrees = cells;
        job.forEach(subtrees.size(), i -> growSubtree(subtrees.get(i)));
        return root.node;
    }

    private void growSubtree(Cell cell) {
        job.checkCancelled();
        for (Cell child : cell.split()) {
            growSubtree(child);
        }
    }

    /** A range of the training vectors, which a split reorders in place. */
    private final class Cell {
        final TsvqNode node = new TsvqNode();
        final int from;
        final int to;
        final int codewords;
        final Rng random;

        Cell(int from, int to, int codewords, Rng random) {
            this.from = from;
            this.to = to;
            this.codewords = Math.min(codewords, to - from);
            this.random = random;
        }

        /** Makes the node a branch and returns its two children, or makes it a leaf and returns none. */
        Cell[] split() {
            int middle = codewords > 1 && placePlane() ? partition() : from;
            if (middle == from || middle == to) {
                node.normal = null;
                node.pixel = pixels[to - from == 1 ? from : nearestToCentroid()];
                return new Cell[0];
            }
            int share = (int) Math.max(1, (long) codewords * (middle - from) / (to - from));
            Cell below = new Cell(from, middle, share, random.fork(0));
            Cell above = new Cell(middle, to, codewords - share, random.fork(1));
            node.below = below.node;
            node.above = above.node;
            return new Cell[] {below, above};
        }

        /** Returns false if all vectors are the same. */
        private boolean placePlane() {
            int[] sample = Sampling.stratified(to - from, LLOYD_SAMPLE);
            float[] centroid = centroid(sample);
            if (!perturb(centroid)) {
                return false;
            }
            for (int i = 0; i < LLOYD_ITERATIONS && to - from > 2; i++) {
                lloydStep(centroid, sample);
            }
            return true;
        }

        /** The first plane parts the centroid from a copy nudged toward one of the vectors. */
        private boolean perturb(float[] centroid) {
            int count = to - from;
            int first = random.nextInt(count);
            for (int i = 0; i < count; i++) {
                if (placeBetween(centroid, vectors[from + (first + i) % count], 0)) {
                    return true;
                }
            }
            return false;
        }

        private void lloydStep(float[] centroid, int[] sample) {
            float[] mean = new float[length];
            int above = 0;
            int all = sample.length;
            for (int i : sample) {
                if (Vectors.dot(node.normal, vectors[from + i]) > node.threshold) {
                    Vectors.addScaled(mean, vectors[from + i], 1);
                    above++;
                }
            }
            if (above > 0 && above < all) {
                scale(mean, 1f / above);
                // The other codeword lies on the same line beyond the centroid, so it need not be summed.
                placeBetween(centroid, mean, (1 - (float) above / (all - above)) / 2);
            }
        }

        /** Sets the plane across the line from one point to another, at a share of the way, if they differ. */
        private boolean placeBetween(float[] origin, float[] target, float share) {
            float[] normal = target.clone();
            Vectors.addScaled(normal, origin, -1);
            float norm = (float) Math.sqrt(Vectors.dot(normal, normal));
            if (norm < Float.MIN_NORMAL) {
                return false;
            }
            scale(normal, 1 / norm);
            node.normal = normal;
            node.threshold = Vectors.dot(normal, origin) + share * norm;
            return true;
        }

        private int partition() {
            for (int i = from; i < to; i++) {
                projections[i] = Vectors.dot(node.normal, vectors[i]);
            }
            int middle = moveBelowFirst();
            int fewest = Math.max(1, (to - from) / WORST_BALANCE);
            if (middle - from >= fewest && to - middle >= fewest) {
                return middle;
            }
            float[] sorted = Arrays.copyOfRange(projections, from, to);
            Arrays.sort(sorted);
            int cut = middle - from < fewest ? fewest - 1 : sorted.length - fewest - 1;
            while (cut > 0 && sorted[cut] == sorted[sorted.length - 1]) {
                cut--;
            }
            node.threshold = sorted[cut];
            return moveBelowFirst();
        }

        private int moveBelowFirst() {
            int middle = from;
            for (int i = from; i < to; i++) {
                if (projections[i] <= node.threshold) {
                    swap(i, middle++);
                }
            }
            return middle;
        }

        private float[] centroid(int[] sample) {
            float[] mean = new float[length];
            for (int i : sample) {
                Vectors.addScaled(mean, vectors[from + i], 1);
            }
            scale(mean, 1f / sample.length);
            return mean;
        }

        private int nearestToCentroid() {
            float[] centroid = centroid(IntStream.range(0, to - from).toArray());
            int nearest = from;
            float least = Float.POSITIVE_INFINITY;
            for (int i = from; i < to; i++) {
                float distance = Vectors.squaredDistance(vectors[i], 0, centroid, 0, length);
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            }
            return nearest;
        }
    }

    private static void scale(float[] vector, float factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    private void swap(int i, int j) {
        int pixel = pixels[i];
        pixels[i] = pixels[j];
        pixels[j] = pixel;
        float[] vector = vectors[i];
        vectors[i] = vectors[j];
        vectors[j] = vector;
        float projection = projections[i];
        projections[i] = projections[j];
        projections[j] = projection;
    }
}
