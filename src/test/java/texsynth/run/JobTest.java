package texsynth.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void aStepStartsOnlyAfterTheOneBefore(int threads) {
        int[] ends = IntStream.rangeClosed(1, 200).map(step -> 5 * step).toArray();
        AtomicInteger closed = new AtomicInteger();
        int[] closedWhenRun = new int[1000];
        Job.unwatched()
                .withThreads(threads)
                .inSteps(ends, () -> task -> closedWhenRun[task] = closed.get(), step -> closed.incrementAndGet());
        assertArrayEquals(IntStream.range(0, 1000).map(task -> task / 5).toArray(), closedWhenRun);
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        Job job = Job.unwatched().withThreads(8);
        assertThrows(Refusal.class, () -> job.forEach(100, task -> Refusal.unlessInRange("task", task, 0, 70)));
    }

    @Test
    void partsShareTheProgressBar() {
        List<Double> seen = new ArrayList<>();
        Job job = Job.watchedBy(new Watcher() {
            @Override
            public void progress(double done) {
                seen.add(done);
            }
        });
        job.part(0.5, 1).part(0, 0.5).progress(0.5);
        job.aside().progress(0.1);
        assertEquals(List.of(0.625), seen);
    }

    @Test
    void randomStreamsDependOnlyOnSeedAndLabel() {
        Rng used = new Rng(7);
        used.nextLong();
        assertEquals(new Rng(7).fork(3).nextLong(), used.fork(3).nextLong());
        assertNotEquals(used.fork(3).nextLong(), used.fork(4).nextLong());
        assertNotEquals(used.fork(3).nextLong(), new Rng(8).fork(3).nextLong());
    }
}
