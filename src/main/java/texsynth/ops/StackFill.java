package texsynth.ops;

import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.type.numeric.RealType;
import texsynth.repair.stack.StackFiller;
import texsynth.run.Job;

/**
 * Fills a stack plane by plane, for stacks that do not fit in memory or whose channels have different defects.
 *
 * <pre>{@code
 * StackFill<FloatType> filler = new StackFill<>(stack, new RepairSettings());
 * for (int index = 0; index < stack.slices() * stack.frames(); index++) {
 *     for (Result<FloatType> made : filler.next()) {
 *         made.writeTo(output.get(index));
 *     }
 * }
 * }</pre>
 *
 * <p>A plane is predicted from its intact channels and, in a volume, its neighbors; the fill supplies only what that
 * prediction lacks. A hole that spans several planes of a volume is filled in three dimensions, when its first plane is
 * asked for. The stack is only read, a few planes at a time, and the settings are read once, at the start. One
 * thread at a time may call an instance, which spreads each plane's work over the job's threads.
 */
public final class StackFill<T extends RealType<T>> {
    private final DamagedStack<T> stack;
    private final ChosenFill chosen;
    private final StackFiller filler;

    /** Without reporting notes. */
    public StackFill(DamagedStack<T> stack, FillSettings<?> settings) {
        this(stack, settings, Job.unwatched());
    }

    public StackFill(DamagedStack<T> stack, FillSettings<?> settings, Job job) {
        this.stack = stack;
        chosen = new ChosenFill(stack, settings, job);
        filler = new StackFiller(chosen.stack, chosen.plan, job);
    }

    /** The fill that is used: that of the settings, or labels for a two-valued image. Null unless it is a repair. */
    public RepairSettings.Fill fill() {
        return chosen.kind;
    }

    /** Fills the next plane on all cores, without reporting progress or notes. */
    public List<Result<T>> next() {
        return next(Job.unwatched());
    }

    /** Fills the next plane, starting from the first. Each result covers the channels that share one region. */
    public List<Result<T>> next(Job job) {
        int index = filler.nextIndex();
        return filler.next(job).stream()
                .map(fill -> chosen.result(stack.plane(index), fill.channels, fill.pixels))
                .collect(Collectors.toList());
    }

    /**
     * Passes over the planes whose fills have no effect on that of a later one.
     *
     * @return the plane that {@link #next} fills next, from where on the fills lead to that of {@code plane}
     */
    public int skipTowards(int plane) {
        return filler.skipTowards(plane);
    }
}
