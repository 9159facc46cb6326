package texsynth.surface.paint;

import java.util.stream.IntStream;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;

/** A sample's values on the faces of a flat grid. */
final class Resampling {
    final float[] values;
    final boolean[] usable;

    Resampling(ScaledSample scaled, MeshLevel grid, Job job) {
        Sample sample = scaled.pixels;
        int channels = sample.raster.channels;
        values = new float[grid.count() * channels];
        usable = new boolean[grid.count()];
        for (int face = 0; face < usable.length; face++) {
            if ((face & 0xffff) == 0) {
                job.checkCancelled();
            }
            usable[face] = interpolate(
                    sample,
                    scaled.toPixels(grid.centroids[3 * face]),
                    scaled.toPixels(grid.centroids[3 * face + 1]),
                    face);
        }
        restoreHistogram(sample, job);
    }

    private boolean interpolate(Sample sample, double x, double y, int face) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        int width = sample.shape().size(0);
        if (left < 0
                || top < 0
                || left + 1 >= width
                || top + 1 >= sample.shape().size(1)) {
            return false;
        }
        int channels = sample.raster.channels;
        boolean isUsable = true;
        for (int corner = 0; corner < 4; corner++) {
            int column = left + corner % 2;
            int row = top + corner / 2;
            float weight = (float) ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
            isUsable &= sample.usable.marked[row * width + column];
            for (int c = 0; c < channels; c++) {
                values[face * channels + c] += weight * sample.raster.get(row * width + column, c);
            }
        }
        return isUsable;
    }

    /** Bilinear interpolation loses contrast, so each face takes the sample's value of the same rank. */
    private void restoreHistogram(Sample sample, Job job) {
        int[] faces =
                IntStream.range(0, usable.length).filter(face -> usable[face]).toArray();
        if (faces.length == 0) {
            return;
        }
        int channels = sample.raster.channels;
        Raster packed = new Raster(new Shape(faces.length, 1), channels);
        for (int i = 0; i < faces.length; i++) {
            System.arraycopy(values, faces[i] * channels, packed.values, i * channels, channels);
        }
        job.checkCancelled();
        Histograms.match(packed, sample);
        for (int i = 0; i < faces.length; i++) {
            System.arraycopy(packed.values, i * channels, values, faces[i] * channels, channels);
        }
    }
}
