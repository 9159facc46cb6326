package texsynth.detect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.image.Scaling;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/** Converts a plane a box at a time, all on the scale of the whole plane. Several threads may read at once. */
public final class PlaneReader {
    private static final int PROBES = 4096;
    private static final int ROWS_AT_ONCE = 64;

    private final ImageView plane;
    private final PixelSet unusable;
    private final double[] lowest;
    private final double[] highest;
    private final Scaling[] scalings;

    /** Reads the plane once. Excluded pixels, and those that are not finite in some channel, are not usable. */
    public PlaneReader(ImageView plane, PixelSet excluded, Job job) {
        this.plane = plane;
        lowest = new double[plane.channels()];
        highest = new double[plane.channels()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        BitSet notFinite = new BitSet();
        Shape shape = plane.shape();
        Tiling strips = new Tiling(shape, shape.size(0), ROWS_AT_ONCE, 0);
        for (int strip = 0; strip < strips.count(); strip++) {
            survey(strips.core(strip), excluded, notFinite, job);
        }
        unusable = excluded.union(new PixelSet(shape, notFinite));
        int[] probes = probes(unusable.complement());
        scalings = new Scaling[plane.channels()];
        for (int c = 0; c < scalings.length; c++) {
            scalings[c] = scalingOf(plane.read(c, probes));
            if (scalings[c].spread == 0 && lowest[c] < highest[c]) {
                // The probes missed the few pixels that differ.
                scalings[c] = scalingOf(lowest[c], highest[c]);
            }
        }
    }

    private void survey(Box strip, PixelSet excluded, BitSet notFinite, Job job) {
        boolean[] counts = PixelSet.outside(strip, excluded).marked;
        int start = strip.toWhole(0);
        for (int c = 0; c < lowest.length; c++) {
            double[] values = plane.read(c, strip, job);
            for (int i = 0; i < values.length; i++) {
                if (!Double.isFinite(values[i])) {
                    notFinite.set(start + i);
                } else if (counts[i]) {
                    lowest[c] = values[i] < lowest[c] ? values[i] : lowest[c];
                    highest[c] = values[i] > highest[c] ? values[i] : highest[c];
                }
            }
        }
    }

    private static int[] probes(PixelSet usable) {
        int[] probes = Sampling.stratified(usable.size(), PROBES);
        PrimitiveIterator.OfInt pixels = usable.stream().iterator();
        for (int rank = 0, i = 0; i < probes.length && usable.share() < 1; rank++) {
            int pixel = pixels.nextInt();
            if (rank == probes[i]) {
                probes[i++] = pixel;
            }
        }
        return probes;
    }

    private static Scaling scalingOf(double... values) {
        return new Scaling(values, IntStream.range(0, values.length).toArray());
    }

    public PixelSet unusable() {
        return unusable;
    }

    public Sample read(Box box, Job job) {
        Mask usable = PixelSet.outside(box, unusable);
        Raster raster = new Raster(box.shape, scalings.length);
        for (int c = 0; c < scalings.length; c++) {
            double[] values = plane.read(c, box, job);
            for (int pixel = 0; pixel < values.length; pixel++) {
                raster.set(pixel, c, usable.marked[pixel] ? scalings[c].apply(values[pixel]) : 0);
            }
        }
        return new Sample(raster, usable);
    }

    /** One of the image's own values, on a channel's scale. */
    public float scaled(int channel, double value) {
        return scalings[channel].apply(value);
    }

    /** How much of the image's units one of a channel's is. */
    public double spread(int channel) {
        return scalings[channel].spread;
    }

    /** A channel's lowest usable value, on its scale. */
    public float lowest(int channel) {
        return scaled(channel, lowest[channel]);
    }

    /** A channel's highest usable value, on its scale. */
    public float highest(int channel) {
        return scaled(channel, highest[channel]);
    }
}
