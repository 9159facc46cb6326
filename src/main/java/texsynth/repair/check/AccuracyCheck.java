package texsynth.repair.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Sampling;
import texsynth.repair.DefectGroup;
import texsynth.repair.FillArea;
import texsynth.repair.stack.ChannelValues;
import texsynth.repair.stack.FillPlan;
import texsynth.repair.stack.Guide;
import texsynth.repair.stack.PlaneFill;
import texsynth.repair.stack.ProtectedStack;
import texsynth.run.Job;
import texsynth.run.Memory;

/**
 * Cross-validates a fill on one plane: copies of its defects are laid on intact pixels nearby, filled, and compared
 * with what was there. The figures pool all damaged channels, and are in the image's units.
 */
public final class AccuracyCheck {
    /** The share of values at each end that does not count toward the peak. */
    private static final double TAIL = 0.001;

    private static final int MOST_PEAK_PIXELS = 1 << 18;
    /** Room around the farthest copy, for its local contrast. */
    private static final int MARGIN = 16;

    private final ImageView plane;
    private final List<PixelSet> defects;
    private final PixelSet anyDefect;
    /** Annotations and protected pixels, less the defects: no copy lands there, and they count in no figure. */
    private final PixelSet excluded;

    private final Box box;
    private final Excerpt truth;
    private final int[] channels;
    private final List<IntToDoubleFunction> errorFactors = new ArrayList<>();
    private final Map<Integer, SquaredErrors> byDepth = new TreeMap<>();

    private double errorSum;
    private double trueGrain;
    private double madeGrain;

    private static final class SquaredErrors {
        long count;
        double sum;
    }

    private AccuracyCheck(ProtectedStack stack, int index, Job job) {
        plane = stack.plane(index);
        defects = stack.defects(index);
        anyDefect = stack.anyDefect(index);
        excluded = stack.excluded(index).minus(anyDefect);
        if (anyDefect.isEmpty()) {
            FillArea.requireFillable(0);
        }
        channels = IntStream.range(0, defects.size())
                .filter(c -> !defects.get(c).isEmpty())
                .toArray();
        DefectGroup all = DefectGroup.whole(anyDefect);
        Box tight = all.bounds();
        Excerpt.requireMemory(plane, tight, "Check a smaller part");
        box = tight.grownBy(
                anyDefect.shape.onEachAxis(MaskCopies.reach(Math.min(all.depth(), Short.MAX_VALUE)) + MARGIN));
        Memory.require(
                (50.0 * plane.channels() + 40) * box.shape.count(),
                "Checking " + box.shape + " pixels",
                "Check a smaller part");
        truth = new Guide(plane, anyDefect, excluded).read(box, job);
    }

    /** Runs the trials on one plane of a stack, with its neighbors. */
    public static AccuracyCheck run(ProtectedStack stack, int index, FillPlan plan, int trials, Job job) {
        AccuracyCheck check = new AccuracyCheck(stack, index, job);
        Box box = check.box;
        MaskCopies copies = new MaskCopies(check.anyDefect.crop(box), check.truth.sample.usable);
        ErrorModel[] models =
                Stream.generate(ErrorModel::new).limit(check.plane.channels()).toArray(ErrorModel[]::new);
        for (int trial = 0; trial < trials; trial++) {
            Mask copy = copies.draw(plan.random().fork(trial));
            PixelSet extra = PixelSet.of(box.whole, Arrays.stream(copy.pixels()).map(box::toWhole));
            if (!extra.isEmpty()) {
                List<PlaneFill> made = new TrialStack(stack, index, extra).fill(plan, job);
                check.compare(copy, check.filled(made, job), models);
            }
            job.progress((trial + 1.0) / trials);
        }
        Arrays.stream(models).map(ErrorModel::calibrate).forEach(check.errorFactors::add);
        return check;
    }

    /** The number of pixels compared, over all trials. */
    public long pixels() {
        return values() / channels.length;
    }

    /** The mean of filled less true values. */
    public double bias() {
        return errorSum / values();
    }

    public double rms() {
        return Math.sqrt(
                byDepth.values().stream().mapToDouble(errors -> errors.sum).sum() / values());
    }

    /** In dB, against the range of the plane's intact values without their tails. */
    public double psnr() {
        int[] intact = Arrays.stream(Sampling.stratified(anyDefect.shape.count(), MOST_PEAK_PIXELS))
                .filter(pixel -> !anyDefect.contains(pixel) && !excluded.contains(pixel))
                .toArray();
        double[] sorted = Arrays.stream(channels)
                .mapToObj(c -> plane.read(c, intact))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int tail = (int) (TAIL * sorted.length);
        return sorted.length == 0
                ? Double.NaN
                : 20 * Math.log10((sorted[sorted.length - 1 - tail] - sorted[tail]) / rms());
    }

    /** The root mean square of the fill's Laplacian, over that of the truth's. */
    public double grainRatio() {
        return Math.sqrt(madeGrain / trueGrain);
    }

    /** The root mean square error at each distance from the rim, where 1 is the outermost pixel. */
    public Map<Integer, Double> rmsByDepth() {
        Map<Integer, Double> profile = new TreeMap<>();
        byDepth.forEach((depth, errors) -> profile.put(depth, Math.sqrt(errors.sum / errors.count)));
        return profile;
    }

    /**
     * The expected error of each really filled pixel, by the {@link ErrorModel}.
     *
     * @param made the fills of the plane that was checked
     * @return by the number of each damaged channel, in ascending order
     */
    public Map<Integer, ChannelValues> expectedErrors(List<PlaneFill> made, Job job) {
        Excerpt repaired = filled(made, job);
        Map<Integer, ChannelValues> expected = new TreeMap<>();
        for (int c : channels) {
            Mask holes = defects.get(c).crop(box);
            int[] depth = Morphology.depth(holes);
            float[] contrast = contrast(repaired, c);
            double[] errors = Arrays.stream(holes.pixels())
                    .mapToDouble(pixel ->
                            errorFactors.get(c).applyAsDouble(depth[pixel]) * contrast[pixel] * repaired.spread(c))
                    .toArray();
            expected.put(c, new ChannelValues(defects.get(c).toArray(), errors));
        }
        return expected;
    }

    private Excerpt filled(List<PlaneFill> made, Job job) {
        return new Guide(plane, anyDefect, excluded)
                .filledWith(PlaneFill.byChannel(made, plane.channels()))
                .read(box, job);
    }

    private float[] contrast(Excerpt excerpt, int channel) {
        Raster values = new Raster(box.shape, 1, excerpt.sample.raster.channel(channel));
        // The edge of an excluded area is no contrast of the specimen's.
        Diffusion.fill(values, PixelSet.outside(box, excluded));
        return ErrorModel.contrast(values);
    }

    private void compare(Mask copy, Excerpt made, ErrorModel[] models) {
        int[] depth = Morphology.depth(copy);
        Mask comparable = Morphology.erode(truth.sample.usable, new int[] {1, 1});
        for (int c : channels) {
            float[] contrast = contrast(made, c);
            for (int pixel : copy.pixels()) {
                double error = made.value(pixel, c) - truth.value(pixel, c);
                SquaredErrors errors = byDepth.computeIfAbsent(depth[pixel], key -> new SquaredErrors());
                errors.count++;
                errors.sum += error * error;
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

    /** The number of values compared. */
    private long values() {
        return byDepth.values().stream().mapToLong(errors -> errors.count).sum();
    }
}
