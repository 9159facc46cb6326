package texsynth.ops;

import net.imglib2.type.numeric.RealType;
import texsynth.repair.FilledPixels;
import texsynth.repair.labels.ValueCensus;
import texsynth.repair.stack.FillPlan;
import texsynth.repair.stack.ProtectedStack;
import texsynth.run.Job;

/** A stack, and the fill that its settings and its values call for. */
final class ChosenFill {
    final ProtectedStack stack;
    final FillPlan plan;
    /** Null for a method other than the repair. */
    final RepairSettings.Fill kind;

    private final ValueCensus census;

    ChosenFill(DamagedStack<?> damaged, FillSettings<?> settings, Job job) {
        stack = StackView.of(damaged, settings, job);
        census = new ValueCensus(stack.defects(0).size());
        kind = settings instanceof RepairSettings ? suited((RepairSettings) settings, job) : null;
        plan = FillMethods.planOf(settings, kind);
    }

    private RepairSettings.Fill suited(RepairSettings settings, Job job) {
        if (settings.fill() == RepairSettings.Fill.LABELS) {
            return settings.fill();
        }
        int index = 0;
        while (index < stack.planes().count() && census.add(stack.plane(index), stack.defects(index), job)) {
            index++;
        }
        if (census.isTwoValued() && !settings.hasDonor()) {
            job.note("The image has only two values, so fill=labels is used.");
            return RepairSettings.Fill.LABELS;
        }
        if (!census.isTwoValued()
                && index < stack.planes().count()
                && ValueCensus.looksLikeLabels(stack.plane(index), stack.anyDefect(index), job)) {
            job.note("This looks like a label image, and the fill will make values between its labels. "
                    + "Use fill=labels to get only those that exist.");
        }
        return settings.fill();
    }

    /** A donor's texture, too, has only the values of a two-valued image. */
    <T extends RealType<T>> Result<T> result(Channels<T> image, int[] channels, FilledPixels made) {
        return Result.ofFill(image, channels, census.snap(made, channels)).madeBy(kind);
    }
}
