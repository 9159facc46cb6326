package texsynth.destripe;

import java.util.BitSet;
import java.util.function.Function;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.LayeredPlane;
import texsynth.destripe.plane.Tile;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * A large plane at a fraction of its size, on which marks that are too wide for a tile's filters are narrow. It keeps
 * what is subtracted from it, so that the full plane can lose the same.
 */
final class BinnedPlane implements LayeredPlane {
    /** A plane is binned by two from this shorter side on, and by four from four times this. */
    private static final int SMALLEST = 400;
    /** The side of the parts that a plane is gathered in. */
    private static final int PART = 512;

    private final int factor;
    private final Shape full;
    private final Shape shape;
    private final float black;
    /** For each channel: each bin's sum, until what was taken from its mean replaces that. */
    private final float[][] values;
    /** Of known pixels. */
    private final byte[] counts;

    /** @param tiles reads a part of the plane */
    BinnedPlane(LayeredPlane plane, int factor, Function<Box, Tile> tiles, Job job) {
        this.factor = factor;
        full = plane.shape();
        shape = full.reducedBy(full.onEachAxis(factor));
        black = plane.black();
        values = new float[plane.channels()][shape.count()];
        counts = new byte[shape.count()];
        Shape parts = full.reducedBy(full.onEachAxis(PART));
        // No bin lies in two parts.
        job.aside().forEach(parts.count(), part -> {
            int[] min = {PART * parts.coordinate(part, 0), PART * parts.coordinate(part, 1)};
            Shape size = new Shape(Math.min(PART, full.size(0) - min[0]), Math.min(PART, full.size(1) - min[1]));
            add(tiles.apply(new Box(full, min, size)));
        });
    }

    /** One if a plane is too small to be binned. */
    static int factorFor(Shape plane) {
        int shorter = Math.min(plane.size(0), plane.size(1));
        return shorter < SMALLEST ? 1 : shorter < 4 * SMALLEST ? 2 : 4;
    }

    private void add(Tile tile) {
        for (int y = 0; y < tile.height; y++) {
            int row = (tile.top + y) / factor * shape.size(0);
            for (int x = 0, i = y * tile.width; x < tile.width; x++, i++) {
                int bin = row + (tile.left + x) / factor;
                for (int c = 0; tile.known.marked[i] && c < values.length; c++) {
                    values[c][bin] += tile.channels[c].values[i];
                }
                counts[bin] += (byte) (tile.known.marked[i] ? 1 : 0);
            }
        }
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public int channels() {
        return values.length;
    }

    @Override
    public float black() {
        return black;
    }

    @Override
    public float[][] read(int left, int top, int width, int height) {
        float[][] means = new float[values.length][width * height];
        for (int c = 0; c < means.length; c++) {
            for (int i = 0; i < width * height; i++) {
                int bin = (top + i / width) * shape.size(0) + left + i % width;
                means[c][i] = values[c][bin] / counts[bin];
            }
        }
        return means;
    }

    /** Rows are never read again once they are changed, so the amounts take their place. */
    @Override
    public void subtract(int top, int rows, float[][] amounts) {
        for (int c = 0; c < values.length; c++) {
            System.arraycopy(amounts[c], 0, values[c], top * shape.size(0), rows * shape.size(0));
        }
    }

    /** Takes from a tile of the full plane what was taken from this one. */
    void subtractFrom(Tile tile) {
        for (int c = 0; c < values.length; c++) {
            Field amounts = new Field(shape.size(0), shape.size(1), values[c]);
            Field fine = new Field(tile.width, tile.height);
            for (int y = 0, i = 0; y < tile.height; y++) {
                float row = place(tile.top + y, amounts.height);
                for (int x = 0; x < tile.width; x++, i++) {
                    fine.values[i] = amounts.at(place(tile.left + x, amounts.width), row);
                }
            }
            tile.channels[c] = tile.channels[c].minus(fine.blurred(factor / 3.0));
        }
    }

    /** Adds the pixels of some bins to a set of the full plane's, but for bins that hold an unknown one. */
    void spread(BitSet bins, BitSet pixels) {
        bins.stream().filter(bin -> counts[bin] == factor * factor).forEach(bin -> {
            for (int y = 0; y < factor; y++) {
                int start = full.index(factor * shape.coordinate(bin, 0), factor * shape.coordinate(bin, 1) + y);
                pixels.set(start, start + factor);
            }
        });
    }

    private float place(int coordinate, int bins) {
        return Math.max(0, Math.min(bins - 1, (coordinate + 0.5f) / factor - 0.5f));
    }
}
