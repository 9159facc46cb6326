package texsynth.run;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A piece of work's threads and its share of a {@link Watcher}'s progress bar. Immutable. */
public final class Job {
    public static final int MAX_THREADS = 1024;

    private final Watcher watcher;
    private final int threads;
    private final double start;
    private final double span;

    private Job(Watcher watcher, int threads, double start, double span) {
        this.watcher = watcher;
        this.threads = threads;
        this.start = start;
        this.span = span;
    }

    /** A job on all cores that reports to nobody. */
    public static Job unwatched() {
        return watchedBy(new Watcher() {});
    }

    /** A job on all cores. */
    public static Job watchedBy(Watcher watcher) {
        return new Job(watcher, Runtime.getRuntime().availableProcessors(), 0, 1);
    }

    /** The same job on this many threads. Results never depend on the number. */
    public Job withThreads(int count) {
        return new Job(watcher, Refusal.unlessInRange("threads", count, 1, MAX_THREADS), start, span);
    }

    public int threads() {
        return threads;
    }

    /** A step that takes this job's progress from one share to another. */
    public Job part(double from, double to) {
        return new Job(watcher, threads, start + from * span, (to - from) * span);
    }

    /** A step that can be cancelled with this job, but reports no progress and sends its notes elsewhere. */
    public Job aside(Consumer<String> notes) {
        Watcher quiet = new Watcher() {
            @Override
            public void note(String message) {
                notes.accept(message);
            }

            @Override
            public boolean isCancelled() {
                return watcher.isCancelled();
            }
        };
        return new Job(quiet, threads, 0, 1);
    }

    /** A step that reports no progress of its own. */
    public Job aside() {
        return aside(watcher::note);
    }

    public void note(String message) {
        watcher.note(message);
    }

    /** See {@link Watcher#item}. Like progress, it is not reported from an {@link #aside}. */
    public void item(int number, int count, String name) {
        watcher.item(number, count, name);
    }

    /** Reports progress within this step, and throws {@link Cancelled} if the job was stopped. */
    public void progress(double done) {
        checkCancelled();
        watcher.progress(start + done * span);
    }

    public void checkCancelled() {
        if (watcher.isCancelled()) {
            throw new Cancelled();
        }
    }

    /**
     * Runs tasks that can use threads themselves, side by side. Together they never have more than this job's threads
     * at work, and those that one task leaves idle help the others. Where there are many, each plans for one thread.
     */
    public void share(int count, ObjIntConsumer<Job> task) {
        if (count == 1) {
            task.accept(this, 0);
        } else {
            Job each = aside().withThreads(count < 4 * threads ? threads : 1);
            forEach(count, i -> task.accept(each, i));
        }
    }

    /** Runs tasks {@code 0} to {@code count - 1} in parallel, in any order, and reports their progress. */
    public void forEach(int count, IntConsumer task) {
        forEachWith(count, () -> task);
    }

    /** As {@link #forEach}, with one worker for each thread, which can keep its buffers between tasks. */
    public void forEachWith(int count, Supplier<IntConsumer> workers) {
        inSteps(new int[] {count}, workers, step -> {});
    }

    /**
     * Runs tasks in parallel, step after step. Step {@code s} holds the tasks from {@code stepEnds[s - 1]} up to
     * {@code stepEnds[s]}, and starts once {@code afterStep} has returned for the step before. No step may be empty.
     */
    public void inSteps(int[] stepEnds, Supplier<IntConsumer> workers, IntConsumer afterStep) {
        new SteppedLoop(this, stepEnds, afterStep).run(workers);
    }
}
