package texsynth.host;

import ij.IJ;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import texsynth.run.Watcher;

/** Shows a job in ImageJ's status bar and log, and stops it when Esc is pressed. */
final class StatusBarWatcher implements Watcher, AutoCloseable {
    private static final int STEPS = 100;

    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private final AtomicInteger shown = new AtomicInteger(-1);
    private final String title;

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
    public void note(String message) {
        if (said.add(message)) {
            IJ.log(title + ": " + message);
        }
    }

    @Override
    public boolean isCancelled() {
        return IJ.escapePressed();
    }

    @Override
    public void close() {
        IJ.showProgress(1.0);
        IJ.showStatus(isCancelled() ? title + " was stopped" : "");
    }
}
