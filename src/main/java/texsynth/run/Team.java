package texsynth.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;

/**
 * The threads of one parallel loop. A loop that starts inside another's task draws on that loop's budget, so no loop
 * has more threads at work than it was given, however they nest. A thread that runs out of tasks gives its place to any
 * loop that still has some.
 */
final class Team {
    private static final ThreadLocal<Team> CURRENT = new ThreadLocal<>();
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "Texture Synthesis worker");
        thread.setDaemon(true);
        return thread;
    });

    private final Team outer = CURRENT.get();
    /** The teams under the outermost one that may want help. It is also the lock for the counts of them all. */
    private final List<Team> open = outer == null ? new ArrayList<>() : outer.open;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final IntSupplier tasksLeft;
    private final Runnable work;
    private int members = 1;
    /** How many more threads this loop, with those inside it, may put to work. */
    private int places;

    /**
     * @param tasksLeft how many tasks no thread has drawn yet
     * @param work draws tasks until there are none, and throws nothing
     */
    Team(int threads, IntSupplier tasksLeft, Runnable work) {
        this.places = threads - 1;
        this.tasksLeft = tasksLeft;
        this.work = work;
    }

    /** Works on the calling thread, with as many helpers as there are places for. Follow it with {@link #await}. */
    void lead() {
        synchronized (open) {
            open.add(this);
            recruit(tasksLeft.getAsInt() - 1);
        }
        serve();
    }

    void await() throws InterruptedException {
        finished.await();
    }

    private void serve() {
        Team before = CURRENT.get();
        try {
            CURRENT.set(this);
            work.run();
        } finally {
            CURRENT.set(before);
            leave();
        }
    }

    /** The last to leave hands its place to the leader, which therefore needs none while it waits. */
    private void leave() {
        synchronized (open) {
            open.remove(this);
            if (--members == 0) {
                finished.countDown();
                return;
            }
            addPlaces(1);
            for (Team team : open) {
                team.recruit(team.tasksLeft.getAsInt());
            }
        }
    }

    private void recruit(int wanted) {
        for (int i = 0; i < wanted && hasPlace() && startHelper(); i++) {
            members++;
            addPlaces(-1);
        }
    }

    private boolean startHelper() {
        try {
            HELPERS.execute(this::serve);
            return true;
        } catch (OutOfMemoryError noMoreThreads) {
            // Those that are at work will do all the tasks.
            return false;
        }
    }

    private boolean hasPlace() {
        return places > 0 && (outer == null || outer.hasPlace());
    }

    private void addPlaces(int count) {
        for (Team team = this; team != null; team = team.outer) {
            team.places += count;
        }
    }
}
