package texsynth.repair.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.Ordering;
import texsynth.run.Job;

/**
 * Solves a {@link LeastSquaresProblem}. Scratches and blots get one sweep of block Gauss-Seidel, on overlapping blocks
 * that are solved exactly, because on smooth images iteration would take a thousand steps. Large holes are left to
 * {@link ConjugateGradients}.
 */
public final class Solver {
    private static final int LONGEST_SIDE = 64;
    private static final int OVERLAP = 6;
    /** A connected part is a large hole if it has more pixels than this, and fills a good share of its box. */
    private static final int LARGE_HOLE = 16_384;

    private static final double LARGE_HOLE_DENSITY = 0.25;
    /** So many blocks are factored side by side; more would only hold more memory. */
    private static final int BATCH = 32;

    private final Domain domain;
    private final List<CholeskyBlock> blocks = new ArrayList<>();
    private final int[] iterated;

    public Solver(Domain domain, Job job) {
        this.domain = domain;
        int[] labels = Clusters.label(domain.hasEquation);
        for (int equation : domain.equations) {
            labels[equation] = domain.missing.marked[equation] ? labels[equation] : -1;
        }
        int[] ghostPairs = domain.padding.ghostPairsOf(domain.missing.marked);
        int[] placeOf = new int[labels.length];
        Arrays.fill(placeOf, -1);
        List<int[]> largeHoles = new ArrayList<>();
        for (int[] part : Ordering.byRank(labels).fronts()) {
            if (part.length > LARGE_HOLE
                    && part.length
                            > LARGE_HOLE_DENSITY
                                    * Box.around(domain.shape, part).shape.count()) {
                largeHoles.add(part);
            } else {
                split(part, labels, members -> {
                    job.checkCancelled();
                    blocks.add(new CholeskyBlock(domain, members, ghostPairs, placeOf));
                });
            }
        }
        iterated = largeHoles.stream().flatMapToInt(Arrays::stream).toArray();
    }

    public void solve(LeastSquaresProblem problem, Job job) {
        if (iterated.length > 0) {
            new ConjugateGradients(domain, iterated, problem).run(job);
        }
        for (int first = 0; first < blocks.size(); first += BATCH) {
            List<CholeskyBlock> batch = blocks.subList(first, Math.min(blocks.size(), first + BATCH));
            Skyline[] factors = new Skyline[batch.size()];
            job.forEach(factors.length, i -> factors[i] = batch.get(i).factor(problem.filters, problem.regularization));
            for (int i = 0; i < factors.length; i++) {
                batch.get(i).solve(problem, factors[i]);
            }
        }
    }

    private void split(int[] pixels, int[] labels, Consumer<int[]> blockOf) {
        Box box = Box.around(domain.shape, pixels);
        if (Math.max(box.shape.size(0), box.shape.size(1)) > LONGEST_SIDE) {
            for (int[] half : box.halve(pixels)) {
                split(half, labels, blockOf);
            }
            return;
        }
        int[] around = box.grownBy(domain.shape.onEachAxis(OVERLAP)).pixels();
        int count = 0;
        for (int pixel : around) {
            if (labels[pixel] == labels[pixels[0]]) {
                around[count++] = pixel;
            }
        }
        blockOf.accept(Arrays.copyOf(around, count));
    }
}
