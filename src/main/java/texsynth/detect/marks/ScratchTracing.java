package texsynth.detect.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/** Extends clicks and short strokes along the scratches that they lie on. */
public final class ScratchTracing {
    /** A click may miss its scratch by this many pixels. */
    private static final int MISS = 3;

    private static final int MOST_SEED_PIXELS = 60;

    private ScratchTracing() {}

    /** Rough strokes along the lines that were found; empty if there is none. */
    public static PixelSet from(ImageView plane, PixelSet marks, PixelSet excluded, Job job) {
        List<int[]> strokes = marks.dilated(MISS).clusters(1);
        int[][] traced = new int[strokes.size()][];
        job.share(traced.length, (part, i) -> traced[i] = trace(plane, strokes.get(i), excluded, part));
        return PixelSet.of(marks.shape, Arrays.stream(traced).flatMapToInt(Arrays::stream))
                .minus(excluded);
    }

    private static int[] trace(ImageView plane, int[] stroke, PixelSet excluded, Job job) {
        int[] pixels = Arrays.stream(Sampling.stratified(stroke.length, MOST_SEED_PIXELS))
                .map(i -> stroke[i])
                .toArray();
        List<LineSeed> seeds = new ArrayList<>();
        for (int c = 0; c < plane.channels(); c++) {
            LineSeed.through(new TiledChannel(plane, c, excluded, job), pixels, job)
                    .ifPresent(seeds::add);
        }
        return seeds.stream()
                .max(Comparator.comparingDouble(LineSeed::steadiness))
                .map(seed -> new LineFollower(seed).stroke(job).toArray())
                .orElse(new int[0]);
    }
}
