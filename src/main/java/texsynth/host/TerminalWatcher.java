package texsynth.host;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.Set;
import texsynth.run.Watcher;

/** Shows progress on a terminal. Notes wait for success, so that a refusal is the only line on standard error. */
final class TerminalWatcher implements Watcher, AutoCloseable {
    private static final int BAR = 30;

    private final PrintStream err;
    private final boolean isTerminal;
    private final Set<String> notes = new LinkedHashSet<>();
    private volatile int shown = -1;

    TerminalWatcher(PrintStream err, boolean isTerminal) {
        this.err = err;
        this.isTerminal = isTerminal;
    }

    @Override
    public void progress(double done) {
        int percent = (int) (100 * done);
        if (isTerminal && percent > shown) {
            draw(percent);
        }
    }

    private synchronized void draw(int percent) {
        shown = Math.max(shown, percent);
        StringBuilder bar = new StringBuilder("\r[");
        for (int i = 0; i < BAR; i++) {
            bar.append(i < shown * BAR / 100 ? '#' : ' ');
        }
        err.print(bar + "] " + shown + "%");
        err.flush();
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    synchronized void printNotes() {
        close();
        for (String note : notes) {
            err.println("Note: " + note);
        }
    }

    /** Wipes the bar. */
    @Override
    public synchronized void close() {
        if (shown >= 0) {
            err.printf("\r%" + (BAR + 8) + "s\r", "");
            shown = -1;
        }
    }
}
