package texsynth.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The one parallel loop. Threads draw task numbers in order, and wait until the task's step has opened. Steps can be
 * as short as 100 microseconds, so waiting threads spin before they sleep.
 */
final class SteppedLoop {
    private static final int SPINS_BEFORE_SLEEP = 2000;
    private static final long SLEEP_NANOS = 100_000;

    private final Job job;
    private final int[] stepEnds;
    private final int taskCount;
    private final IntConsumer afterStep;
    private final AtomicInteger drawn = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile int openStep;

    SteppedLoop(Job job, int[] stepEnds, IntConsumer afterStep) {
        this.job = job;
        this.stepEnds = stepEnds;
        this.taskCount = stepEnds.length == 0 ? 0 : stepEnds[stepEnds.length - 1];
        this.afterStep = afterStep;
    }

    void run(Supplier<IntConsumer> workers) {
        Team team = new Team(job.threads(), () -> taskCount - drawn.get(), () -> work(workers));
        team.lead();
        await(team);
        Throwable thrown = failure.get();
        if (thrown instanceof Error) {
            throw (Error) thrown;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    private void work(Supplier<IntConsumer> workers) {
        try {
            IntConsumer worker = workers.get();
            int step = 0;
            for (int task = drawn.getAndIncrement(); task < taskCount; task = drawn.getAndIncrement()) {
                while (task >= stepEnds[step]) {
                    step++;
                }
                if (!awaitOpening(step)) {
                    return;
                }
                worker.accept(task);
                int done = finished.incrementAndGet();
                if (done == stepEnds[step]) {
                    afterStep.accept(step);
                    openStep = step + 1;
                }
                job.progress((double) done / taskCount);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private boolean awaitOpening(int step) {
        for (int spins = 0; openStep < step && failure.get() == null; spins++) {
            if (spins < SPINS_BEFORE_SLEEP) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(SLEEP_NANOS);
            }
        }
        return failure.get() == null;
    }

    /** Helpers write to the caller's arrays, so even an interrupted caller waits until they have stopped. */
    private void await(Team team) {
        try {
            team.await();
        } catch (InterruptedException e) {
            failure.compareAndSet(null, new Cancelled());
            await(team);
            Thread.currentThread().interrupt();
        }
    }
}
