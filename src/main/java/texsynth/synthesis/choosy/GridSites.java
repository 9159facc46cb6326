package texsynth.synthesis.choosy;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.LaplacianPyramid;
import texsynth.run.Job;
import texsynth.synthesis.Canvas;

/** The pixels of one level of the result, on a torus. */
final class GridSites implements Sites {
    /** The pixel itself, and its four neighbors. */
    private static final int[] NEAR_X = {0, -1, 1, 0, 0};

    private static final int[] NEAR_Y = {0, 0, 0, -1, 1};

    final Canvas canvas;
    private final GridExamples examples;
    private final Stencil stencil;
    private final int width;
    private final int height;
    private final int[] steps;

    /** The vector that each pixel last matched or inherited; -1 if none. */
    private final int[] matches;

    GridSites(GridExamples examples, Raster guess) {
        this.examples = examples;
        stencil = examples.stencil;
        canvas = new Canvas(examples.gaussian, guess);
        width = guess.shape.size(0);
        height = guess.shape.size(1);
        steps = new int[stencil.xs.length];
        Arrays.setAll(steps, i -> stencil.ys[i] * width + stencil.xs[i]);
        matches = canvas.sources.clone();
    }

    @Override
    public int count() {
        return matches.length;
    }

    @Override
    public void read(int site, float[] into) {
        int x = site % width;
        int y = site / width;
        int radius = stencil.radius;
        boolean inside = x >= radius && y >= radius && x < width - radius && y < height - radius;
        float[] values = canvas.raster.values;
        int channels = canvas.raster.channels;
        for (int c = 0; c < channels; c++) {
            for (int i = 0; i < steps.length; i++) {
                int pixel = inside ? site + steps[i] : wrapped(x + stencil.xs[i], y + stencil.ys[i]);
                into[i * channels + c] = stencil.weights[i] * values[pixel * channels + c];
            }
        }
    }

    /** The examples that continue what the pixel and its neighbors hold. */
    @Override
    public int suggest(int site, int[] vectors) {
        int x = site % width;
        int y = site / width;
        int count = 0;
        for (int i = 0; i < NEAR_X.length; i++) {
            int match = matches[wrapped(x + NEAR_X[i], y + NEAR_Y[i])];
            if (match >= 0) {
                vectors[count] =
                        examples.vectorBeside(examples.pixel(match), match % stencil.rotations, -NEAR_X[i], -NEAR_Y[i]);
                count += vectors[count] >= 0 && (count == 0 || vectors[count] != vectors[count - 1]) ? 1 : 0;
            }
        }
        return count;
    }

    @Override
    public void commit(int site, int vector) {
        matches[site] = vector;
        canvas.copy(site, examples.pixel(vector));
    }

    /** The next finer level's first guess: this level projected, plus the Laplacian children of its matches. */
    GridSites refined(GridExamples finer, Raster sampleDetail, Shape shape, Job job) {
        Raster detail = new Raster(shape, sampleDetail.channels);
        int[] inherited = new int[shape.count()];
        job.aside().forEach(shape.size(1), y -> {
            for (int x = 0, pixel = y * shape.size(0); x < shape.size(0); x++, pixel++) {
                int match = matches[y / 2 * width + x / 2];
                int rotation = match % stencil.rotations;
                int center = examples.finerPixel(match, sampleDetail.shape);
                double childX = stencil.turnedX(rotation, x % 2, y % 2);
                double childY = stencil.turnedY(rotation, x % 2, y % 2);
                for (int c = 0; c < detail.channels; c++) {
                    detail.set(pixel, c, GridExamples.interpolate(sampleDetail, center, childX, childY, c));
                }
                inherited[pixel] = finer.vectorBeside(center, rotation, x % 2, y % 2);
            }
        });
        GridSites sites = new GridSites(finer, LaplacianPyramid.invert(canvas.raster, detail, Edge.WRAP));
        System.arraycopy(inherited, 0, sites.matches, 0, inherited.length);
        return sites;
    }

    private int wrapped(int x, int y) {
        return Edge.WRAP.apply(y, height) * width + Edge.WRAP.apply(x, width);
    }
}
