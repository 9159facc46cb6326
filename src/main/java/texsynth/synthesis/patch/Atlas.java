package texsynth.synthesis.patch;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;

/** A sample and its turned and scaled copies, as sheets one below another, so that one index names a pixel of any. */
final class Atlas {
    private static final double SNAP = 1e-6;
    private static final int BYTES_BESIDE_VALUES = 80;

    final Raster raster;
    final Mask usable;
    final int width;
    /** Each sheet's top row, width and height. */
    final List<int[]> sheets = new ArrayList<>();
    /** The sample's pixel nearest to each of these. */
    final int[] origins;
    /** The side of the largest usable square that has each pixel as its upper left corner. */
    final int[] squares;

    /**
     * @param rotations the number of evenly spaced angles
     * @param scaling if above 0, adds copies that are larger and smaller by a factor of 1 plus this
     */
    Atlas(Sample sample, int rotations, double scaling, Job job) {
        List<double[]> turns = new ArrayList<>();
        int widest = 0;
        long height = 0;
        for (double scale : scaling > 0 ? new double[] {1, 1 + scaling, 1 / (1 + scaling)} : new double[] {1}) {
            for (int k = 0; k < rotations; k++) {
                double cosine = StrictMath.cos(2 * Math.PI * k / rotations);
                double sine = StrictMath.sin(2 * Math.PI * k / rotations);
                int[] sheet = {
                    (int) height,
                    extent(sample.shape(), scale * cosine, scale * sine),
                    extent(sample.shape(), scale * sine, scale * cosine)
                };
                turns.add(new double[] {cosine / scale, sine / scale});
                sheets.add(sheet);
                widest = Math.max(widest, sheet[1]);
                // An unusable row keeps patches from spanning two sheets.
                height += sheet[2] + 1;
            }
        }
        width = widest;
        int channels = sample.raster.channels;
        Shape shape = Shape.refusingHuge(new long[] {width, height}, channels);
        Memory.require(
                (double) shape.count() * (Float.BYTES * channels + BYTES_BESIDE_VALUES),
                "The sample",
                "Select a smaller one, or use fewer rotations");
        raster = new Raster(shape, channels);
        usable = new Mask(shape);
        origins = new int[shape.count()];
        job.forEach(sheets.size(), i -> draw(sample, sheets.get(i), turns.get(i), job));
        squares = squares(usable);
    }

    private static int extent(Shape shape, double ofWidth, double ofHeight) {
        return 1 + (int) (Math.abs(ofWidth) * (shape.size(0) - 1) + Math.abs(ofHeight) * (shape.size(1) - 1) + SNAP);
    }

    private void draw(Sample sample, int[] sheet, double[] turn, Job job) {
        for (int y = 0; y < sheet[2]; y++) {
            job.checkCancelled();
            for (int x = 0; x < sheet[1]; x++) {
                double dx = x - (sheet[1] - 1) / 2.0;
                double dy = y - (sheet[2] - 1) / 2.0;
                double u = snapped((sample.shape().size(0) - 1) / 2.0 + turn[0] * dx + turn[1] * dy);
                double v = snapped((sample.shape().size(1) - 1) / 2.0 - turn[1] * dx + turn[0] * dy);
                int pixel = (sheet[0] + y) * width + x;
                usable.marked[pixel] = interpolate(sample, u, v, pixel);
                origins[pixel] = (int) (Math.round(v) * sample.shape().size(0) + Math.round(u));
            }
        }
    }

    /** Keeps quarter turns exact. */
    private static double snapped(double coordinate) {
        return Math.abs(coordinate - Math.rint(coordinate)) < SNAP ? Math.rint(coordinate) : coordinate;
    }

    /** Cubic, since softer copies would win every search. Returns whether all the pixels it needs are usable. */
    private boolean interpolate(Sample sample, double u, double v, int pixel) {
        int left = (int) Math.floor(u);
        int top = (int) Math.floor(v);
        int columns = sample.shape().size(0);
        for (int y = v == top ? top : top - 1; y <= (v == top ? top : top + 2); y++) {
            for (int x = u == left ? left : left - 1; x <= (u == left ? left : left + 2); x++) {
                boolean inside =
                        x >= 0 && y >= 0 && x < columns && y < sample.shape().size(1);
                if (!inside || !sample.usable.marked[y * columns + x]) {
                    return false;
                }
                float weight = (float) (catmullRom(Math.abs(x - u)) * catmullRom(Math.abs(y - v)));
                for (int c = 0; c < raster.channels; c++) {
                    raster.values[pixel * raster.channels + c] += weight * sample.raster.get(y * columns + x, c);
                }
            }
        }
        return true;
    }

    private static double catmullRom(double d) {
        return d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
    }

    private static int[] squares(Mask usable) {
        int width = usable.shape.size(0);
        int[] sides = new int[usable.marked.length];
        for (int pixel = sides.length - width - 1; pixel >= 0; pixel--) {
            if (usable.marked[pixel]) {
                int beside = (pixel + 1) % width == 0 ? 0 : Math.min(sides[pixel + 1], sides[pixel + width + 1]);
                sides[pixel] = 1 + Math.min(beside, sides[pixel + width]);
            }
        }
        return sides;
    }

    /** The largest side, up to the wanted one, of squares that fit at this share of the first sheet's usable pixels. */
    int commonSquare(int wanted, double share) {
        int[] counts = new int[wanted + 1];
        int pixels = sheets.get(0)[2] * width;
        for (int pixel = 0; pixel < pixels; pixel++) {
            counts[Math.min(wanted, squares[pixel])]++;
        }
        int side = wanted;
        int fitting = counts[side];
        while (side > 1 && fitting < share * (pixels - counts[0])) {
            fitting += counts[--side];
        }
        return side;
    }
}
