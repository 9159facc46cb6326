package texsynth.detect.spots;

import texsynth.detect.Detector;
import texsynth.detect.PlaneReader;
import texsynth.detect.Tiling;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Finds {@link BadPixels} and {@link SharpSpecks}, bright or dark, and soft {@link Dust}, which is dark. What is bright
 * and soft, as beads and diffraction spots are, is never marked.
 */
public final class Spots {
    private static final int TILE = 512;
    /** The largest sharp speck, with its ring. */
    private static final int MARGIN = 16;

    private static final int BYTES_PER_PIXEL = 32;

    private Spots() {}

    /** A {@link Detector} that works in tiles. */
    public static PixelSet find(ImageView plane, PixelSet excluded, double sensitivity, Job job) {
        PlaneReader reader = new PlaneReader(plane, excluded, job);
        Tiling tiling = new Tiling(plane.shape(), TILE, TILE, MARGIN);
        PixelSet sharp = tiling.search(4.0 * plane.channels() + BYTES_PER_PIXEL, job.part(0, 0.5), box -> {
            Sample tile = reader.read(box, job);
            Mask found = new Mask(box.shape);
            for (int c = 0; c < plane.channels(); c++) {
                BadPixels.mark(tile, c, new float[] {reader.lowest(c), reader.highest(c)}, sensitivity, found);
            }
            return SharpSpecks.find(tile, found, sensitivity, job.aside());
        });
        return sharp.union(Dust.find(reader, plane.shape(), plane.channels(), sensitivity, job.part(0.5, 1)))
                .minus(reader.unusable());
    }
}
