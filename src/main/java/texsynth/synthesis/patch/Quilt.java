package texsynth.synthesis.patch;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.synthesis.Canvas;

/** A result in the making, on a torus. Its sources are pixels of the atlas. */
final class Quilt {
    final Atlas atlas;
    final Metric metric;
    final Canvas canvas;
    final int width;
    final int height;

    Quilt(Atlas atlas, Metric metric, Shape size) {
        this.atlas = atlas;
        this.metric = metric;
        canvas = new Canvas(atlas.raster, size);
        width = size.size(0);
        height = size.size(1);
    }

    int pixel(int x, int y) {
        return Edge.WRAP.apply(y, height) * width + Edge.WRAP.apply(x, width);
    }

    boolean isValid(int pixel) {
        return canvas.sources[pixel] >= 0;
    }

    void invalidate(int pixel) {
        canvas.sources[pixel] = -1;
    }

    float error(int pixel, int source) {
        return metric.between(canvas.raster, pixel, atlas.raster, source);
    }

    /** Mixes a share of an atlas pixel into a valid pixel. The larger share names the source. */
    void blend(int pixel, int source, float share) {
        for (int c = 0; c < canvas.raster.channels; c++) {
            float old = canvas.raster.get(pixel, c);
            canvas.raster.set(pixel, c, old + share * (atlas.raster.get(source, c) - old));
        }
        if (share >= 0.5f) {
            canvas.sources[pixel] = source;
        }
    }

    /** The same pixels, with their sources in the sample. */
    Canvas finish(Sample sample) {
        Canvas finished = new Canvas(sample.raster, canvas.raster);
        Arrays.setAll(finished.sources, pixel -> atlas.origins[canvas.sources[pixel]]);
        return finished;
    }
}
