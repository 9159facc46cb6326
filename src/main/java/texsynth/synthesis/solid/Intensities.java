package texsynth.synthesis.solid;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Histograms;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;
import texsynth.search.PrincipalAxes;

/**
 * Values that are measurements. They are matched without their noise, on their principal axes, whose histograms can be
 * held one by one, and together with the distance to the outlines of the bright areas. The copies bring the noise back.
 */
final class Intensities implements Material {
    /** In pixels. It keeps noise from drawing outlines. */
    private static final double OUTLINE_SIGMA = 1;
    /** The weight of the outlines, beside 1 for all channels together. With less, thin walls have gaps. */
    private static final double OUTLINE_WEIGHT = 2;
    /** A copy that is this near to its aim is kept. In squared spreads. */
    private static final float NEAR_ENOUGH = 0.001f;
    /** In pixels: how far from the best match a nearer value is looked for. */
    private static final int REACH = 2;

    /** In pixels: the width of noise, and of the area in which its power is measured. */
    private static final double NOISE_SIGMA = 1;

    private static final double POWER_SIGMA = 2;
    /** This share of the pixels, the quietest, is taken to show nothing but noise. */
    private static final double QUIET_SHARE = 0.15;

    private static final int PIXELS_SAMPLED = 4096;

    private final Sample stack;

    Intensities(Sample sections) {
        stack = new Sample(denoised(onPrincipalAxes(sections), sections.usable), sections.usable);
    }

    private static Raster onPrincipalAxes(Sample sample) {
        Raster raster = sample.raster;
        int[] usable = sample.usable.pixels();
        PrincipalAxes principal = new PrincipalAxes(Arrays.stream(Sampling.stratified(usable.length, PIXELS_SAMPLED))
                .mapToObj(i -> colorOf(raster, usable[i]))
                .toArray(float[][]::new));
        Raster turned = new Raster(raster.shape, raster.channels);
        for (int pixel : usable) {
            float[] color = colorOf(raster, pixel);
            for (int c = 0; c < color.length; c++) {
                turned.set(pixel, c, Vectors.dot(color, principal.axis(c)));
            }
        }
        return turned;
    }

    private static float[] colorOf(Raster raster, int pixel) {
        return Arrays.copyOfRange(raster.values, pixel * raster.channels, (pixel + 1) * raster.channels);
    }

    /** Lee's filter: fine detail is kept as far as its local power exceeds that of the noise. */
    private static Raster denoised(Raster raster, Mask usable) {
        Raster smooth = Filters.blurWithin(raster, usable, NOISE_SIGMA);
        Raster detail = raster.plus(smooth, -1);
        Raster squares = detail.copy();
        for (int i = 0; i < squares.values.length; i++) {
            squares.values[i] *= squares.values[i];
        }
        Raster power = Filters.blurWithin(squares, usable, POWER_SIGMA);
        int[] pixels = usable.pixels();
        for (int c = 0; c < raster.channels; c++) {
            float noise = Histograms.sortedValues(power, c, pixels)[(int) (QUIET_SHARE * pixels.length)];
            for (int pixel : pixels) {
                float kept = power.get(pixel, c) > noise ? 1 - noise / power.get(pixel, c) : 0;
                smooth.set(pixel, c, smooth.get(pixel, c) + kept * detail.get(pixel, c));
            }
        }
        return smooth;
    }

    @Override
    public Raster features() {
        Raster strongest = new Raster(stack.shape(), 1, stack.raster.channel(0));
        float[] smooth = Filters.blurWithin(strongest, stack.usable, OUTLINE_SIGMA).values;
        double threshold = threshold(Arrays.stream(stack.usable.pixels())
                .mapToDouble(pixel -> smooth[pixel])
                .toArray());
        Mask bright = Mask.where(stack.shape(), pixel -> smooth[pixel] > threshold);
        return stack.raster.joined(Outlines.normalized(
                Outlines.signedDistances(bright, stack.usable),
                stack.usable,
                OUTLINE_WEIGHT * Math.sqrt(stack.raster.channels)));
    }

    /** Ridler and Calvard's: halfway between the means of the two classes that it makes. */
    private static double threshold(double[] values) {
        double threshold = StatUtils.mean(values);
        for (int round = 0; round < 8; round++) {
            double last = threshold;
            threshold = (Arrays.stream(values)
                                    .filter(value -> value > last)
                                    .average()
                                    .orElse(last)
                            + Arrays.stream(values)
                                    .filter(value -> value <= last)
                                    .average()
                                    .orElse(last))
                    / 2;
        }
        return threshold;
    }

    @Override
    public int[] sources(Raster solid, Matches matches, Job job) {
        Matches.Cost miss = (voxel, source) -> Vectors.squaredDistance(
                solid.values,
                voxel * solid.channels,
                stack.raster.values,
                source * stack.raster.channels,
                stack.raster.channels);
        int[] sources = matches.cheapest(miss, job);
        int area = solid.shape.stride(2);
        job.forEach(solid.shape.size(2), slice -> {
            for (int voxel = slice * area; voxel < (slice + 1) * area; voxel++) {
                sources[voxel] = cheapestNear(voxel, sources[voxel], miss);
            }
        });
        return sources;
    }

    private int cheapestNear(int voxel, int source, Matches.Cost miss) {
        Shape shape = stack.shape();
        int x = shape.coordinate(source, 0);
        int y = shape.coordinate(source, 1);
        int best = source;
        float least = miss.of(voxel, source);
        for (int dy = Math.max(-REACH, -y); dy <= REACH && y + dy < shape.size(1) && least > NEAR_ENOUGH; dy++) {
            for (int dx = Math.max(-REACH, -x); dx <= REACH && x + dx < shape.size(0); dx++) {
                int other = source + dy * shape.size(0) + dx;
                float cost = stack.usable.marked[other] ? miss.of(voxel, other) : least;
                if (cost < least) {
                    least = cost;
                    best = other;
                }
            }
        }
        return best;
    }
}
