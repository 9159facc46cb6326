package texsynth.ops;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.type.numeric.RealType;
import texsynth.repair.check.AccuracyCheck;
import texsynth.repair.stack.PlaneFill;
import texsynth.run.Job;
import texsynth.run.Refusal;

/**
 * How well a fill does on one plane: copies of its defects are laid on intact pixels nearby, filled, and compared with
 * what was there. The figures pool all damaged channels.
 *
 * <pre>{@code
 * Accuracy accuracy = Accuracy.of(Channels.of(img), Region.of(mask), new RepairSettings(), 3);
 * double error = accuracy.rms();
 * }</pre>
 *
 * <p>The image is only read, within its interval, and must not change while this object is in use. There may be 1 to
 * 1000 trials, each of which takes about as long as the fill. The figures do not depend on the number of threads.
 */
public final class Accuracy {
    private static final int MOST_TRIALS = 1000;

    private final AccuracyCheck check;
    private final RepairSettings.Fill fill;

    private Accuracy(AccuracyCheck check, RepairSettings.Fill fill) {
        this.fill = fill;
        this.check = check;
    }

    /** Measures a two-dimensional image on all cores, without reporting progress. */
    public static <T extends RealType<T>> Accuracy of(
            Channels<T> image, Region defects, FillSettings<?> settings, int trials) {
        return of(image, defects, settings, trials, Job.unwatched());
    }

    /** Measures a two-dimensional image. */
    public static <T extends RealType<T>> Accuracy of(
            Channels<T> image, Region defects, FillSettings<?> settings, int trials, Job job) {
        defects.pixels.requireShape(image.requirePlane(), "mask");
        return of(new WholeStack<>(image, defects), 0, settings, trials, job);
    }

    /** Measures one plane of a stack on all cores, without reporting progress. */
    public static <T extends RealType<T>> Accuracy of(
            DamagedStack<T> damaged, int index, FillSettings<?> settings, int trials) {
        return of(damaged, index, settings, trials, Job.unwatched());
    }

    /** Measures one plane of a stack, with its neighbors. If no copy finds room, {@link #pixels} is 0. */
    public static <T extends RealType<T>> Accuracy of(
            DamagedStack<T> damaged, int index, FillSettings<?> settings, int trials, Job job) {
        Refusal.unlessInRange("trials", trials, 1, MOST_TRIALS);
        ChosenFill chosen = new ChosenFill(damaged, settings, job);
        if (chosen.kind == RepairSettings.Fill.RESTORE) {
            throw new Refusal(
                    "The accuracy of fill=restore cannot be measured, since a copy of the mask has no shadow under it",
                    "Check fill=texture, which it uses where nothing shows through");
        }
        return new Accuracy(AccuracyCheck.run(chosen.stack, index, chosen.plan, trials, job), chosen.kind);
    }

    /** The fill that was measured: the settings', or labels for a two-valued image. Null unless it is a repair. */
    public RepairSettings.Fill fill() {
        return fill;
    }

    /** The number of pixels compared, over all trials. */
    public long pixels() {
        return check.pixels();
    }

    /** The mean of filled less true values, in the image's units. */
    public double bias() {
        return check.bias();
    }

    /** The root mean square error, in the image's units. */
    public double rms() {
        return check.rms();
    }

    /** In dB; the peak is the range from the 0.1 to the 99.9 percentile of the plane's intact values. */
    public double psnr() {
        return check.psnr();
    }

    /** The strength of the finest detail in the fill over that in the truth: 1 is right, and less is too smooth. */
    public double grainRatio() {
        return check.grainRatio();
    }

    /** The root mean square error at each distance from the rim, where 1 is the outermost pixel. */
    public Map<Integer, Double> rmsByDepth() {
        return check.rmsByDepth();
    }

    /** Writes the expected errors, with no way to cancel. */
    public void writeExpectedErrors(List<? extends Result<?>> made, Channels<?> target) {
        writeExpectedErrors(made, target, Job.unwatched());
    }

    /**
     * Writes the expected error of each really filled pixel, in the image's units. It is scaled so that, in the trials,
     * the truth lay within 1.645 times as much for 90% of the pixels; NaN if there were none.
     *
     * @param made the fills of the plane that was measured
     * @param target of that plane's size, with as many channels; its other pixels stay
     */
    public void writeExpectedErrors(List<? extends Result<?>> made, Channels<?> target, Job job) {
        List<PlaneFill> fills = made.stream().map(Result::asPlaneFill).collect(Collectors.toList());
        PixelAccess<?> access = new PixelAccess<>(target);
        check.expectedErrors(fills, job).forEach((channel, errors) -> {
            for (int i = 0; i < errors.pixels.length; i++) {
                access.moveTo(errors.pixels[i]);
                access.channel(channel).setReal(errors.values[i]);
            }
        });
    }
}
