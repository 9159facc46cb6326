package texsynth.detect.fixed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import texsynth.detect.DetectionStack;
import texsynth.detect.Tiling;
import texsynth.detect.spots.StarShape;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;
import texsynth.run.Refusal;

/**
 * Finds {@link FixedPixels} and {@link FixedDust} in planes from all through a stack. It holds one plane at a time, and
 * as many tiles of the others as fit; the result does not depend on how many those are.
 */
public final class FixedDefects {
    /** With fewer, a median cannot outvote the scene. */
    private static final int LEAST_PLANES = 3;

    private static final int MOST_PLANES = 16;

    /** Scenes that correlate by more than this stand still. */
    private static final double MOST_LIKENESS = 0.9;

    private static final int TILE = 768;
    /** The ring around the largest shadow. */
    private static final int MARGIN = 120;

    private static final int WORKING_BYTES_PER_PIXEL = 48;

    private final DetectionStack stack;
    private final int[] chosen;
    private final Shape shape;
    private final int channels;
    private final Tiling tiling;
    private final double strictness;
    private final BitSet found = new BitSet();

    private FixedDefects(DetectionStack stack, double sensitivity) {
        this.stack = stack;
        chosen = Sampling.stratified(stack.planes().count(), MOST_PLANES);
        ImageView first = stack.plane(0);
        shape = first.shape();
        channels = first.channels();
        tiling = new Tiling(shape, TILE, TILE, MARGIN);
        strictness = StrictMath.pow(2, 1 - sensitivity / 50);
    }

    /**
     * The pixels of a plane that are defects throughout the stack.
     *
     * @throws Refusal if there are too few planes, or their scene changes too little to tell
     */
    public static PixelSet find(DetectionStack stack, double sensitivity, Job job) {
        int planes = stack.planes().count();
        if (planes < LEAST_PLANES) {
            throw new Refusal(
                    "Fixed defects are found by comparing the planes of a stack, and this image has only " + planes,
                    "Give a stack of " + LEAST_PLANES + " or more different fields, or look for spots");
        }
        FixedDefects defects = new FixedDefects(stack, sensitivity);
        defects.requireChange(job);
        int tiles = defects.tiling.count();
        int batch = defects.tiling.fitting(4.0 * defects.channels * defects.chosen.length + WORKING_BYTES_PER_PIXEL);
        for (int first = 0; first < tiles; first += batch) {
            int end = Math.min(tiles, first + batch);
            defects.search(first, end, job.part((double) first / tiles, (double) end / tiles));
        }
        return new PixelSet(defects.shape, defects.found);
    }

    private void requireChange(Job job) {
        SceneChange change = new SceneChange();
        for (int index : chosen) {
            change.add(stack.plane(index), stack.excluded(index), job);
        }
        double likeness = change.likeness();
        if (likeness > MOST_LIKENESS) {
            throw new Refusal(
                    String.format(
                            Locale.ROOT,
                            "The scene changes too little to tell it from fixed defects: the planes correlate by %.2f",
                            Math.min(1, likeness)),
                    "Give a stack in which the specimen moves, or look for spots");
        }
    }

    private void search(int first, int end, Job job) {
        TileSeries[] batch = new TileSeries[end - first];
        Arrays.setAll(batch, i -> new TileSeries(tiling.box(first + i)));
        for (int k = 0; k < chosen.length; k++) {
            job.progress(0.3 * k / chosen.length);
            ImageView plane = stack.plane(chosen[k]);
            PixelSet excluded = stack.excluded(chosen[k]);
            job.aside().forEach(batch.length, i -> batch[i].add(plane, excluded, job));
        }
        job.part(0.3, 1).forEach(batch.length, i -> search(first + i, batch[i], job));
    }

    private void search(int tile, TileSeries series, Job job) {
        if (series.frames.size() < LEAST_PLANES) {
            return;
        }
        Mask pixels = new Mask(series.shape);
        FixedPixels.mark(series, strictness, pixels);
        tiling.addCore(tile, pixels.and(series.usable()), found);
        series.toBrightness();
        Box box = tiling.box(tile);
        for (StarShape shadow : FixedDust.find(series, strictness, job)) {
            if (shadow.inWhole(box).isCenteredIn(tiling.core(tile))) {
                synchronized (found) {
                    shadow.inWhole(box).addTo(found, shape);
                }
            }
        }
    }
}
