package texsynth.detect.scratches;

import java.util.Arrays;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.grid.Box;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/** Reads a plane, a band at a time, as the mean of its channels, each in units of its own spread. */
final class Brightness {
    private static final int BAND_PIXELS = 1 << 18;
    private static final int SAMPLED_PIXELS = 1 << 16;
    /** The share of values at each end that counts as no more extreme than the rest, so hot pixels set no scale. */
    private static final double OUTLIERS = 0.001;
    /** In spreads. It keeps sums of the largest floats finite. */
    private static final double LIMIT = 1000;

    private Brightness() {}

    /** NaN where a pixel is excluded, or not finite in some channel. */
    static InterpolatedPlane of(ImageView plane, PixelSet excluded, Job job) {
        Shape shape = plane.shape();
        int width = shape.size(0);
        int rows = Math.max(1, BAND_PIXELS / width);
        int[] sampled = Arrays.stream(Sampling.stratified(shape.count(), SAMPLED_PIXELS))
                .filter(pixel -> !excluded.contains(pixel))
                .toArray();
        Raster mean = new Raster(shape, 1);
        for (int c = 0; c < plane.channels(); c++) {
            double[] sample = winsorized(plane.read(c, sampled));
            double middle = Arrays.stream(sample).average().orElse(0);
            double spread = Math.sqrt(Arrays.stream(sample)
                    .map(v -> (v - middle) * (v - middle))
                    .average()
                    .orElse(0));
            double gain = sample.length > 0 && sample[0] < sample[sample.length - 1] ? 1 / spread : 1;
            for (int top = 0; top < shape.size(1); top += rows) {
                job.checkCancelled();
                Box band = new Box(shape, new int[] {0, top}, new Shape(width, Math.min(rows, shape.size(1) - top)));
                double[] values = plane.read(c, band, job.aside());
                for (int i = 0; i < values.length; i++) {
                    double scaled = Math.max(-LIMIT, Math.min(LIMIT, (values[i] - middle) * gain));
                    mean.values[top * width + i] +=
                            Double.isFinite(values[i]) ? (float) (scaled / plane.channels()) : Float.NaN;
                }
            }
        }
        excluded.stream().forEach(pixel -> mean.values[pixel] = Float.NaN);
        return new InterpolatedPlane(mean);
    }

    /** The finite values in order, with the outliers drawn in unless nothing else varies. */
    private static double[] winsorized(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        int low = (int) (OUTLIERS * sorted.length);
        int high = sorted.length - 1 - low;
        if (low > 0 && sorted[low] < sorted[high]) {
            Arrays.fill(sorted, 0, low, sorted[low]);
            Arrays.fill(sorted, high, sorted.length, sorted[high]);
        }
        return sorted;
    }
}
