package texsynth.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadBudgetTest {
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicInteger most = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();

    private void work() {
        most.accumulateAndGet(working.incrementAndGet(), Math::max);
        LockSupport.parkNanos(200_000);
        working.decrementAndGet();
        done.incrementAndGet();
    }

    /** The limit only keeps a failing test from hanging. */
    private static void await(CountDownLatch latch) {
        try {
            assertTrue(latch.await(1, TimeUnit.MINUTES));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7})
    void nestedLoopsShareTheThreads(int threads) {
        Job.unwatched()
                .withThreads(threads)
                .share(
                        3,
                        (file, i) -> file.share(4, (piece, k) -> {
                            piece.inSteps(new int[] {5, 6, 20}, () -> task -> work(), step -> {});
                            work();
                            piece.withThreads(16).forEach(9, task -> work());
                        }));
        assertEquals(3 * 4 * 30, done.get());
        assertTrue(most.get() <= threads, most + " at once");
    }

    @Test
    void anInnerLoopKeepsToItsOwnSmallerLimit() {
        Job.unwatched()
                .withThreads(8)
                .share(
                        2,
                        (part, i) -> part.withThreads(2).share(5 * i, (piece, k) -> piece.forEach(20, task -> work())));
        assertEquals(100, done.get());
        assertTrue(most.get() <= 2, most + " at once");
    }

    /** Whichever thread has the large piece, the leader of the outer loop included. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void idleThreadsJoinALoopThatHasBegun(int large) {
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch together = new CountDownLatch(4);
        Job.unwatched().withThreads(4).share(4, (part, piece) -> {
            if (piece != large) {
                await(begun);
                return;
            }
            part.forEach(4, task -> {
                begun.countDown();
                together.countDown();
                await(together);
            });
        });
        assertEquals(0, together.getCount());
    }

    @Test
    void aFailedInnerLoopGivesItsThreadsBack() {
        CountDownLatch together = new CountDownLatch(4);
        Job job = Job.unwatched().withThreads(4);
        job.forEach(1, only -> {
            assertThrows(
                    StackOverflowError.class,
                    () -> job.share(
                            3,
                            (part, i) -> part.forEach(9, task -> {
                                throw new StackOverflowError();
                            })));
            job.forEach(4, task -> {
                together.countDown();
                await(together);
            });
        });
    }

    @Test
    void cancellingStopsNestedLoopsBeforeItReturns() {
        Job job = Job.watchedBy(new Watcher() {
            @Override
            public boolean isCancelled() {
                return done.get() > 20;
            }
        });
        assertThrows(Cancelled.class, () -> job.withThreads(4).share(6, (part, i) -> part.forEach(500, k -> work())));
        assertEquals(0, working.get());
        assertTrue(done.get() <= 20 + 4 + 6, done + " tasks");
    }
}
