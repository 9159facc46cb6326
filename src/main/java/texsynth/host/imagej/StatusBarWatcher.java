package texsynth.host.imagej;

import ij.IJ;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import texsynth.run.Watcher;

/** Shows a job in ImageJ's status bar and log, and stops it when Esc is pressed. */
final class StatusBarWatcher implements Watcher, AutoCloseable {
    private static final int STEPS = 100;
    private static final long REFRESH_NANOS = 250_000_000;

    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private final AtomicInteger shown = new AtomicInteger(-1);
    private final String title;
    private volatile String item;
    private volatile long itemShownAt;

    StatusBarWatcher(String title) {
        this.title = title;
        IJ.resetEscape();
        IJ.showStatus(title + "... (Esc stops it)");
    }

    @Override
    public void progress(double done) {
        int step = (int) (done * STEPS);
        if (step > shown.get() && step > shown.getAndSet(step)) {
            IJ.showProgress(step, STEPS + 1);
        }
    }

    @Override
    public synchronized void item(int number, int count, String name) {
        item = title + ": " + number + " of " + count + ", " + name;
        showItem();
    }

    private synchronized void showItem() {
        itemShownAt = System.nanoTime();
        IJ.showStatus(item);
    }

    @Override
    public void note(String message) {
        if (said.add(message)) {
            IJ.log(title + ": " + message);
        }
    }

    @Override
    public boolean isCancelled() {
        // ImageJ's readers and the mouse write to the status bar too, and this is what a job calls all along.
        if (item != null && System.nanoTime() - itemShownAt > REFRESH_NANOS) {
            showItem();
        }
        return IJ.escapePressed();
    }

    @Override
    public void close() {
        IJ.showProgress(1.0);
        IJ.showStatus(isCancelled() ? title + " was stopped" : "");
    }
}
