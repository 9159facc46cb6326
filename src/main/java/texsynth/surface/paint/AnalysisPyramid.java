package texsynth.surface.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.choosy.ChoosySampler;

/** The sample on its triangular grids: as many levels as it has room for, coarsest first. */
final class AnalysisPyramid {
    private static final int FEWEST_EXAMPLES = 64;
    private static final int MOST_EXAMPLES = ChoosySampler.MOST_VECTORS / 3;

    final int channels;
    final FaceStencil stencil;
    final List<MeshLevel> grids = new ArrayList<>();
    final List<boolean[]> usable = new ArrayList<>();

    /** The faces of each level whose whole neighborhood is usable. */
    final List<int[]> centers = new ArrayList<>();

    private final float[] finestValues;

    AnalysisPyramid(ScaledSample sample, int levels, Rng random, Job job) {
        channels = sample.pixels.raster.channels;
        Shape shape = sample.shape();
        int shortest = Math.min(shape.size(0), shape.size(1));
        int count = Math.max(1, Math.min(levels, Integer.numberOfTrailingZeros(Integer.highestOneBit(shortest)) - 1));
        double faces = TriangleGrids.faceCount(shape, count);
        Shape.refusingHuge(new long[] {(long) faces, 1}, Math.max(3, channels));
        Memory.require(faces * (110 + 16.0 * channels), "Analyzing " + shape + " pixels", "Select a smaller sample");
        List<MeshLevel> all = TriangleGrids.levels(shape, count, job);
        Resampling resampling = new Resampling(sample, all.get(count - 1), job);
        finestValues = resampling.values;
        stencil = fittingStencil(all.get(count - 1), resampling.usable, job);
        boolean[] mask = resampling.usable;
        for (int level = count - 1; level >= 0; level--, mask = parents(mask)) {
            int[] whole = centers(all.get(level), mask, stencil, job);
            if (!grids.isEmpty() && whole.length < FEWEST_EXAMPLES) {
                break;
            }
            if (grids.isEmpty() && whole.length > MOST_EXAMPLES) {
                job.note("The sample is large, so " + MOST_EXAMPLES + " of its neighborhoods were drawn at random.");
            }
            grids.add(0, all.get(level));
            usable.add(0, mask);
            centers.add(0, random.choose(whole, MOST_EXAMPLES));
        }
    }

    int levels() {
        return grids.size();
    }

    /** The Gaussian and Laplacian pyramids. The coarsest level has no Laplacian. */
    List<FaceExamples> pyramid(Convolution convolution, Job job) {
        List<FaceExamples> pyramid = new ArrayList<>();
        float[] gaussian = finestValues;
        for (int k = levels() - 1; k > 0; k--) {
            float[] coarser = convolution.reduce(grids.get(k), gaussian, usable.get(k), job);
            float[] laplacian = convolution.project(grids.get(k - 1), grids.get(k), coarser, usable.get(k - 1), job);
            for (int i = 0; i < laplacian.length; i++) {
                laplacian[i] = usable.get(k)[i / channels] ? gaussian[i] - laplacian[i] : 0;
            }
            pyramid.add(0, new FaceExamples(grids.get(k), stencil, centers.get(k), gaussian, laplacian));
            gaussian = coarser;
        }
        pyramid.add(0, new FaceExamples(grids.get(0), stencil, centers.get(0), gaussian, new float[0]));
        return pyramid;
    }

    private FaceStencil fittingStencil(MeshLevel grid, boolean[] mask, Job job) {
        FaceStencil wide = new FaceStencil(2);
        if (wide.size() * channels <= ChoosySampler.LONGEST_VECTOR
                && centers(grid, mask, wide, job).length >= FEWEST_EXAMPLES) {
            return wide;
        }
        FaceStencil narrow = new FaceStencil(1);
        if (centers(grid, mask, narrow, job).length == 0) {
            throw new Refusal(
                    "The sample is too small to hold a whole neighborhood", "Use one of 5 x 5 pixels or more");
        }
        job.note("The sample's size and channels allow a neighborhood of only " + narrow.size() + " faces.");
        return narrow;
    }

    private static boolean[] parents(boolean[] mask) {
        boolean[] parents = new boolean[mask.length / 4];
        for (int face = 0; face < parents.length; face++) {
            parents[face] = mask[4 * face + MeshLevel.CENTER];
        }
        return parents;
    }

    private static int[] centers(MeshLevel grid, boolean[] mask, FaceStencil stencil, Job job) {
        IntStream.Builder centers = IntStream.builder();
        int[] entries = new int[stencil.size()];
        for (int face = 0; face < mask.length; face++) {
            if ((face & 0xffff) == 0) {
                job.checkCancelled();
            }
            stencil.walk(grid, 3 * face, entries);
            boolean isWhole = mask[face];
            for (int entry : entries) {
                isWhole &= entry >= 0 && mask[entry / 3];
            }
            if (isWhole) {
                centers.add(face);
            }
        }
        return centers.build().toArray();
    }
}
