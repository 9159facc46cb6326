package texsynth.synthesis.morphological;

import texsynth.grid.Ordering;
import texsynth.grid.Shape;
import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.LevelPasses;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Pass;
import texsynth.synthesis.weilevoy.WeiLevoy;

/** Section 4.2: a causal scan whose bottom rows see the top ones, and a second pass that sees all around. */
public final class NonCausalSweep implements WeiLevoy.Sweep {
    private static final double SCANNED = 0.4;
    private static final double INDEXED = 0.5;
    private static final double JOINED = 0.52;

    @Override
    public void run(LevelPasses passes, Window causal, Matching matching, Rng random, Job job) {
        Shape shape = passes.shape();
        int[] radii = passes.radii();
        Ordering scan = Ordering.scan(shape, radii[0]);
        int bottom = Math.max(1, shape.size(1) - radii[1]) * shape.size(0);
        passes.run(causal, between(scan, 0, bottom), matching, random.fork(1), job.part(0, SCANNED));
        Pass allAround = passes.prepare(Window.around(radii), matching, random.fork(2), job.part(SCANNED, INDEXED));
        if (bottom < shape.count()) {
            allAround.run(between(scan, bottom, shape.count()), job.part(INDEXED, JOINED));
        }
        allAround.run(scan, job.part(JOINED, 1));
    }

    /** The part of an order that visits the pixels from {@code first} up to, but without, {@code end}. */
    private static Ordering between(Ordering order, int first, int end) {
        int[] ranks = new int[order.pixels.length];
        for (int front = 0; front < order.frontEnds.length; front++) {
            for (int i = order.frontStart(front); i < order.frontEnds[front]; i++) {
                int pixel = order.pixels[i];
                ranks[pixel] = pixel >= first && pixel < end ? front : -1;
            }
        }
        return Ordering.byRank(ranks);
    }
}
