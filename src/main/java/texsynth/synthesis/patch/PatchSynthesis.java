package texsynth.synthesis.patch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import texsynth.grid.Ordering;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/**
 * Lays patches on a torus, and splits those that fit badly: Figure 2 of Nealen and Alexa, "Hybrid Texture Synthesis".
 * The way to join them makes it their method, Efros and Freeman's quilting, or Liang et al.'s feathered sampling.
 */
public final class PatchSynthesis implements Synthesizer {
    private static final int LEAST_SPLIT_OVERLAP = 3;
    /** A patch must fit at this share of the sample's pixels, or there is too little to choose from. */
    private static final double LEAST_CHOICE = 1.0 / 16;

    private final PatchParameters parameters;
    private final double patchTolerance;
    private final int smallest;
    private final Joining joining;

    /** Composes patches into one quilt. */
    private interface Joining {
        /** Returns what makes each thread's joiner. */
        Supplier<Consumer<GrownPatch>> prepare(Quilt quilt, Rng random, Job job);
    }

    private PatchSynthesis(PatchParameters parameters, double patchTolerance, int smallest, Joining joining) {
        this.parameters = parameters;
        this.patchTolerance = patchTolerance;
        this.smallest = smallest;
        this.joining = joining;
    }

    /** Fixed patches, joined along the path of least error. */
    public static Synthesizer cut(PatchParameters parameters) {
        return new PatchSynthesis(parameters, 1, 1, (quilt, random, job) -> () -> SeamPath::compose);
    }

    /** Fixed patches, blended across the overlap. */
    public static Synthesizer feathered(PatchParameters parameters) {
        return new PatchSynthesis(parameters, 1, 1, (quilt, random, job) -> () -> GrownPatch::feather);
    }

    /**
     * Adaptive patches, with overlap re-synthesis. A tolerance of 1 accepts everything.
     *
     * @param smallest the least side that splitting may leave
     * @param candidates the k of k-coherence search, or 0 to try every pixel
     */
    public static Synthesizer hybrid(
            PatchParameters parameters, double patchTolerance, int smallest, double pixelTolerance, int candidates) {
        return new PatchSynthesis(parameters, patchTolerance, smallest, (quilt, random, job) -> {
            if (pixelTolerance >= 1) {
                return () -> GrownPatch::feather;
            }
            PixelSearch search = new PixelSearch(quilt, candidates, random, job);
            return () -> new OverlapResynthesis(quilt, pixelTolerance, search.new PixelSearcher(), job)::compose;
        });
    }

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        if (size.axes() != 2) {
            throw new Refusal("Patch synthesis works in 2D, but the sample is " + sample.shape(), "Give one plane");
        }
        Metric metric = new Metric(sample, parameters.weights);
        Atlas atlas = new Atlas(sample, parameters.rotations, parameters.scaling, job.part(0, 0.02));
        int wantedOverlap = Math.min(parameters.overlap, parameters.size);
        int wanted = parameters.size + 2 * wantedOverlap;
        int grown = atlas.commonSquare(wanted, LEAST_CHOICE);
        int overlap = Math.min((grown - 1) / 2, (wantedOverlap * grown + wanted - 1) / wanted);
        if (grown < wanted || overlap < parameters.overlap) {
            job.note("There is room for patches of " + (grown - 2 * overlap) + " pixels, with an overlap of only "
                    + overlap + ".");
        }
        Quilt quilt = new Quilt(atlas, metric, size);
        PatchSearch search = new PatchSearch(quilt, grown, parameters.variety, job.part(0.02, 0.05));
        Supplier<Consumer<GrownPatch>> joiners = joining.prepare(quilt, random.fork(-1), job.part(0.05, 0.25));
        PatchGrid grid = new PatchGrid(size, grown - 2 * overlap);
        Ordering order = grid.order(2 * overlap + PixelSearch.RADIUS + 1);
        List<List<int[]>> laid = new ArrayList<>(Collections.nCopies(order.pixels.length, null));
        Supplier<IntConsumer> workers = () -> {
            Placer placer = new Placer(quilt, search.new PatchSearcher(), joiners.get(), job);
            return task -> {
                int cell = order.pixels[task];
                laid.set(cell, new ArrayList<>());
                placer.lay(grid.patch(cell), overlap, random.fork(cell), laid.get(cell));
            };
        };
        job.part(0.25, 1).inSteps(order.frontEnds, workers, step -> {});
        Canvas canvas = quilt.finish(sample);
        laid.forEach(canvas.patches::addAll);
        return canvas;
    }

    @Override
    public double bytesPerPixel(int channels) {
        int side = patchTolerance < 1 ? Math.min(smallest, parameters.size) : parameters.size;
        return 12 * channels + 16 + 128.0 / side / side;
    }

    /** Quarters; or halves, if only one side is long enough; or the patch itself. */
    private List<int[]> split(int[] patch) {
        int[] widths = halves(patch[2]);
        List<int[]> parts = new ArrayList<>();
        int y = patch[1];
        for (int height : halves(patch[3])) {
            for (int i = 0; i < widths.length; i++) {
                parts.add(new int[] {patch[0] + i * widths[0], y, widths[i], height});
            }
            y += height;
        }
        return parts;
    }

    private int[] halves(int length) {
        return length / 2 < smallest ? new int[] {length} : new int[] {length / 2, length - length / 2};
    }

    /** One thread's tools. */
    private final class Placer {
        private final Quilt quilt;
        private final PatchSearch.PatchSearcher searcher;
        private final Consumer<GrownPatch> joiner;
        private final Job job;

        Placer(Quilt quilt, PatchSearch.PatchSearcher searcher, Consumer<GrownPatch> joiner, Job job) {
            this.quilt = quilt;
            this.searcher = searcher;
            this.joiner = joiner;
            this.job = job;
        }

        void lay(int[] patch, int overlap, Rng random, List<int[]> laid) {
            GrownPatch grown = new GrownPatch(quilt, patch, overlap);
            grown.takeFrom(searcher.find(grown, random, job));
            List<int[]> parts = split(patch);
            if (patchTolerance >= 1 || parts.size() == 1 || grown.error() < patchTolerance) {
                joiner.accept(grown);
                laid.add(patch);
            } else {
                for (int[] part : parts) {
                    lay(part, Math.min(overlap, Math.max(LEAST_SPLIT_OVERLAP, (overlap + 1) / 2)), random, laid);
                }
            }
        }
    }
}
