package texsynth.search;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.Window;
import texsynth.grid.filter.Pyramid;

/**
 * The neighborhood vectors of one pyramid level. A pixel's vector joins layers: each is a window, around the pixel
 * itself or around its ancestor in a coarser level. The vectors follow changes to the rasters.
 */
public final class Neighborhoods {
    private final Shape shape;
    private final Edge edge;
    private final Layer[] layers;
    private final int length;

    /** Neighborhoods with no layers yet. */
    public Neighborhoods(Shape shape, Edge edge) {
        this(shape, edge, new Layer[0], 0);
    }

    private Neighborhoods(Shape shape, Edge edge, Layer[] layers, int length) {
        this.shape = shape;
        this.edge = edge;
        this.layers = layers;
        this.length = length;
    }

    /** Adds a window on a raster of this level's shape. */
    public Neighborhoods with(Raster raster, Window window) {
        return with(raster, window, shape.onEachAxis(1));
    }

    /** Adds a window on a raster that is coarser than this level by the factors. */
    public Neighborhoods with(Raster raster, Window window, int[] factors) {
        Layer[] more = Arrays.copyOf(layers, layers.length + 1);
        more[layers.length] = new Layer(raster, window, Pyramid.ancestors(shape, factors));
        return new Neighborhoods(shape, edge, more, length + window.size() * raster.channels);
    }

    public Shape shape() {
        return shape;
    }

    public Edge edge() {
        return edge;
    }

    /** The number of floats in a vector. */
    public int length() {
        return length;
    }

    /** Reads any pixel's vector. {@code scratch} has one entry for each axis. */
    public void read(int pixel, float[] vector, int[] scratch) {
        int at = 0;
        for (Layer layer : layers) {
            at = layer.read(pixel, vector, at, scratch, edge);
        }
    }

    /**
     * The squared distance from an interior pixel's vector to another. Once the sum passes {@code bound}, some value
     * above that is returned.
     */
    public float distance(int pixel, float[] vector, float bound) {
        float sum = 0;
        int at = 0;
        for (Layer layer : layers) {
            float[] values = layer.raster.values;
            int center = layer.centers[pixel] * layer.raster.channels;
            for (int run = 0; run < layer.runLengths.length && sum <= bound; run++) {
                sum += Vectors.squaredDistance(values, center + layer.runSteps[run], vector, at, layer.runLengths[run]);
                at += layer.runLengths[run];
            }
        }
        return sum;
    }

    /** A window on a raster, as runs of floats that lie side by side. */
    private static final class Layer {
        final Raster raster;
        final int[] centers;
        final int[] radii;
        final int[][] runOffsets;
        final int[] runSteps;
        final int[] runLengths;

        Layer(Raster raster, Window window, int[] centers) {
            this.raster = raster;
            this.centers = centers;
            this.radii = window.radii();
            int[] starts = new int[window.size() + 1];
            int runs = 0;
            for (int i = 0; i < window.size(); i++) {
                if (i == 0 || !continues(window.offset(i - 1), window.offset(i))) {
                    starts[runs++] = i;
                }
            }
            starts[runs] = window.size();
            runOffsets = new int[runs][];
            runSteps = new int[runs];
            runLengths = new int[runs];
            for (int run = 0; run < runs; run++) {
                runOffsets[run] = window.offset(starts[run]);
                runSteps[run] = raster.shape.index(runOffsets[run]) * raster.channels;
                runLengths[run] = (starts[run + 1] - starts[run]) * raster.channels;
            }
        }

        private static boolean continues(int[] before, int[] offset) {
            int[] next = before.clone();
            next[0]++;
            return Arrays.equals(next, offset);
        }

        int read(int pixel, float[] vector, int start, int[] position, Edge edge) {
            raster.shape.locate(centers[pixel], position);
            if (!isInterior(position)) {
                return readAcrossEdge(position, vector, start, edge);
            }
            int center = centers[pixel] * raster.channels;
            int at = start;
            for (int run = 0; run < runSteps.length; run++) {
                System.arraycopy(raster.values, center + runSteps[run], vector, at, runLengths[run]);
                at += runLengths[run];
            }
            return at;
        }

        private boolean isInterior(int[] position) {
            boolean interior = true;
            for (int axis = 0; axis < radii.length; axis++) {
                interior &= position[axis] >= radii[axis] & position[axis] + radii[axis] < raster.shape.size(axis);
            }
            return interior;
        }

        private int readAcrossEdge(int[] position, float[] vector, int start, Edge edge) {
            int channels = raster.channels;
            int width = raster.shape.size(0);
            int at = start;
            for (int run = 0; run < runSteps.length; run++) {
                int x = position[0] + runOffsets[run][0];
                int row = raster.shape.index(position, runOffsets[run], edge) - edge.apply(x, width);
                for (int end = at + runLengths[run]; at < end; at += channels) {
                    System.arraycopy(raster.values, (row + edge.apply(x++, width)) * channels, vector, at, channels);
                }
            }
            return at;
        }
    }
}
