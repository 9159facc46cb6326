package texsynth.detect.scratches;

import java.util.BitSet;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Memory;

/**
 * Finds scratches and cracks from 1 to 60 pixels wide, bright or dark. Every ridge is traced ({@link LineSearch}), and
 * then judged as a whole ({@link ScratchClassifier}, {@link Consensus}). Time is linear in the number of pixels, and
 * the result does not depend on the number of threads.
 */
public final class Scratches {
    private static final ScratchClassifier CLASSIFIER = ScratchClassifier.fitted();
    private static final double LOG_ODDS_PER_SENSITIVITY = 0.1;

    /** A pyramid of floats, and the marks. */
    private static final double BYTES_PER_PIXEL = 5.6;
    /** For each thread: a tile, its smoothed copies and its curves. */
    private static final double BYTES_PER_TILE_PIXEL = 20;

    private Scratches() {}

    /**
     * The pixels of a plane that scratches cover, as seen in the mean of its channels.
     *
     * @param excluded pixels that are neither read nor marked, like those that are not finite
     * @param sensitivity from 0 to 100; more only adds marks: shorter and fainter lines, and more of the specimen's own
     */
    public static PixelSet find(ImageView plane, PixelSet excluded, double sensitivity, Job job) {
        Shape shape = plane.shape();
        int side = LineSearch.TILE + 2 * LineSearch.MARGIN;
        double pyramidBytes = BYTES_PER_PIXEL * shape.count();
        double tileBytes = BYTES_PER_TILE_PIXEL * Math.min(shape.count(), side * side);
        Memory.require(pyramidBytes + tileBytes, "Searching " + shape + " pixels for scratches", "Crop the image");
        int threads = (int) Math.max(1, Math.min(job.threads(), (Memory.available() - pyramidBytes) / tileBytes));
        InterpolatedPlane brightness = Brightness.of(plane, excluded, job);
        double leastLogOdds = (50 - sensitivity) * LOG_ODDS_PER_SENSITIVITY;
        Consensus verdicts = new Consensus();
        LineSearch.forEachLine(
                brightness, job.withThreads(threads), line -> verdicts.add(line, CLASSIFIER.logOdds(line.traits)));
        BitSet found = new BitSet(shape.count());
        for (TracedLine line : verdicts.above(leastLogOdds)) {
            job.checkCancelled();
            line.paint(shape, found);
        }
        for (int pixel = found.nextSetBit(0); pixel >= 0; pixel = found.nextSetBit(pixel + 1)) {
            found.set(pixel, !Float.isNaN(brightness.values[pixel]));
        }
        return new PixelSet(shape, found);
    }
}
