package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.statistics.Sampling;
import texsynth.repair.check.ErrorModel;
import texsynth.repair.check.MaskCopies;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/**
 * How well a fill does on one plane: copies of its defects are laid on intact pixels nearby, filled, and compared with
 * what was there. The figures pool all damaged channels.
 */
public final class Accuracy {
    private static final double TAIL = 0.001;
    private static final int MOST_PEAK_PIXELS = 1 << 18;

    private final Channels<?> plane;
    private final List<Region> defects;
    private final Region anyDefect;
    /** Annotations and protected pixels: no copy lands there, and they count in no figure. */
    private final Region excluded;

    private final Box box;
    private final Excerpt truth;
    private final int[] channels;
    private final List<IntToDoubleFunction> errorFactors = new ArrayList<>();
    /** By depth: the number of values, and the sum of their squared errors. */
    private final Map<Integer, double[]> byDepth = new TreeMap<>();

    private double errorSum;
    private double trueGrain;
    private double madeGrain;

    private Accuracy(Channels<?> plane, List<Region> defects, Region excluded, Job job) {
        this.plane = plane;
        this.excluded = excluded;
        this.defects = defects;
        anyDefect = defects.stream().distinct().reduce(Region::with).get();
        if (anyDefect.size() == 0) {
            Region.requireFillable(0);
        }
        channels = IntStream.range(0, defects.size())
                .filter(c -> defects.get(c).size() > 0)
                .toArray();
        Piece all = Piece.whole(anyDefect);
        Box tight = Box.around(anyDefect.shape, all.pixels);
        Excerpt.requireMemory(plane, tight, "Check a smaller part");
        box = tight.grownBy(
                anyDefect.shape.onEachAxis(MaskCopies.reach(Math.min(all.depth(anyDefect), Short.MAX_VALUE)) + 16));
        Memory.require(
                (50.0 * plane.count() + 40) * box.shape.count(),
                "Checking " + box.shape + " pixels",
                "Check a smaller part");
        truth = new Guide(plane, anyDefect, true, 0).excluding(excluded).read(box, job);
    }

    /** Measures a two-dimensional image. */
    public static <T extends RealType<T>> Accuracy of(
            Channels<T> image, Region defects, FillSettings<?> settings, int trials, Job job) {
        Repairs.requirePlane(image);
        defects.requireSizeOf(image, "mask");
        return of(new WholeStack<>(image, defects), 0, settings, trials, job);
    }

    /** Measures one plane of a stack, with its neighbors. If no copy finds room, {@link #pixels} is 0. */
    public static <T extends RealType<T>> Accuracy of(
            DamagedStack<T> damaged, int index, FillSettings<?> settings, int trials, Job job) {
        Refusal.unlessInRange("trials", trials, 1, 1000);
        ProtectedStack<T> stack = settings.appliedTo(damaged, job);
        Accuracy accuracy = new Accuracy(stack.plane(index), stack.defects(index), stack.excluded(index), job);
        Box box = accuracy.box;
        MaskCopies copies = new MaskCopies(box.crop(accuracy.anyDefect.pixels), accuracy.truth.sample.usable);
        ErrorModel[] models =
                Stream.generate(ErrorModel::new).limit(accuracy.plane.count()).toArray(ErrorModel[]::new);
        for (int trial = 0; trial < trials; trial++) {
            Mask copy = copies.draw(new Rng(settings.seed).fork(trial));
            BitSet extra = new BitSet();
            Arrays.stream(copy.pixels()).map(box::toWhole).forEach(extra::set);
            if (!extra.isEmpty()) {
                List<Result<T>> made = new Trial<>(stack, index, new Region(box.whole, extra)).fill(settings, job);
                accuracy.compare(copy, accuracy.filled(made, job), models);
            }
            job.progress((trial + 1.0) / trials);
        }
        Arrays.stream(models).map(ErrorModel::calibrate).forEach(accuracy.errorFactors::add);
        return accuracy;
    }

    /** The number of pixels compared, over all trials. */
    public long pixels() {
        return (long) sum(0) / channels.length;
    }

    /** The mean of filled less true values, in the image's units. */
    public double bias() {
        return errorSum / sum(0);
    }

    /** The root mean square error, in the image's units. */
    public double rms() {
        return Math.sqrt(sum(1) / sum(0));
    }

    /** In dB; the peak is the range from the 0.1 to the 99.9 percentile of the plane's intact values. */
    public double psnr() {
        PixelAccess<?> access = new PixelAccess<>(plane);
        DoubleStream.Builder values = DoubleStream.builder();
        for (int pixel : Sampling.stratified(anyDefect.shape.count(), MOST_PEAK_PIXELS)) {
            access.moveTo(pixel);
            for (int k = 0; k < channels.length && !anyDefect.pixels.get(pixel) && !excluded.pixels.get(pixel); k++) {
                values.add(access.channel(channels[k]).getRealDouble());
            }
        }
        double[] sorted = values.build().filter(Double::isFinite).sorted().toArray();
        int tail = (int) (TAIL * sorted.length);
        return sorted.length == 0
                ? Double.NaN
                : 20 * Math.log10((sorted[sorted.length - 1 - tail] - sorted[tail]) / rms());
    }

    /** The strength of the finest detail in the fill over that in the truth: 1 is right, and less is too smooth. */
    public double grainRatio() {
        return Math.sqrt(madeGrain / trueGrain);
    }

    /** The root mean square error at each distance from the rim, where 1 is the outermost pixel. */
    public Map<Integer, Double> rmsByDepth() {
        Map<Integer, Double> profile = new TreeMap<>();
        byDepth.forEach((depth, sums) -> profile.put(depth, Math.sqrt(sums[1] / sums[0])));
        return profile;
    }

    /**
     * Writes the expected error of each really filled pixel, in the image's units. It is scaled so that, in the trials,
     * the truth lay within 1.645 times as much for 90% of the pixels; NaN if there were none.
     *
     * @param made the fills of the plane that was measured
     * @param target of that plane's size, with as many channels; its other pixels stay
     */
    public void writeExpectedErrors(List<? extends Result<?>> made, Channels<?> target, Job job) {
        Excerpt repaired = filled(made, job);
        PixelAccess<?> access = new PixelAccess<>(target);
        for (int c : channels) {
            Mask holes = box.crop(defects.get(c).pixels);
            int[] depth = Morphology.depth(holes);
            float[] contrast = contrast(repaired, c);
            for (int pixel : holes.pixels()) {
                access.moveTo(box.toWhole(pixel));
                access.channel(c)
                        .setReal(
                                errorFactors.get(c).applyAsDouble(depth[pixel]) * contrast[pixel] * repaired.spread(c));
            }
        }
    }

    private Excerpt filled(List<? extends Result<?>> made, Job job) {
        Guide.Filled[] fills = new Guide.Filled[plane.count()];
        made.forEach(result -> result.keepIn(fills));
        return new Guide(plane, anyDefect, true, 0)
                .excluding(excluded.without(anyDefect))
                .filledWith(fills)
                .read(box, job);
    }

    private float[] contrast(Excerpt excerpt, int channel) {
        Raster values = new Raster(box.shape, 1, excerpt.sample.raster.channel(channel));
        // The edge of an excluded area is no contrast of the specimen's.
        Diffusion.fill(values, box.crop(excluded.without(anyDefect).pixels).inverted());
        return ErrorModel.contrast(values);
    }

    private void compare(Mask copy, Excerpt made, ErrorModel[] models) {
        int[] depth = Morphology.depth(copy);
        Mask comparable = Morphology.erode(truth.sample.usable, new int[] {1, 1});
        for (int c : channels) {
            float[] contrast = contrast(made, c);
            for (int pixel : copy.pixels()) {
                double error = made.value(pixel, c) - truth.value(pixel, c);
                double[] sums = byDepth.computeIfAbsent(depth[pixel], key -> new double[2]);
                sums[0]++;
                sums[1] += error * error;
                errorSum += error;
                models[c].add(depth[pixel], Math.max(Double.MIN_NORMAL, contrast[pixel] * made.spread(c)), error);
                if (comparable.marked[pixel]) {
                    trueGrain += squaredLaplacian(truth, pixel, c);
                    madeGrain += squaredLaplacian(made, pixel, c);
                }
            }
        }
    }

    private double squaredLaplacian(Excerpt excerpt, int pixel, int c) {
        Raster raster = excerpt.sample.raster;
        int down = box.shape.size(0);
        float around = raster.get(pixel - 1, c)
                + raster.get(pixel + 1, c)
                + raster.get(pixel - down, c)
                + raster.get(pixel + down, c);
        double laplacian = (4 * raster.get(pixel, c) - around) * excerpt.spread(c);
        return laplacian * laplacian;
    }

    private double sum(int column) {
        return byDepth.values().stream().mapToDouble(sums -> sums[column]).sum();
    }
}
