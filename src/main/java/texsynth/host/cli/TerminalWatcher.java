package texsynth.host.cli;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.Set;
import texsynth.run.Watcher;

/** Shows progress on a terminal. Notes wait for success, so that a refusal is the only line on standard error. */
final class TerminalWatcher implements Watcher, AutoCloseable {
    private static final int BAR = 30;
    /** A line that wraps cannot be drawn over. */
    private static final int LONGEST_LINE = 79;

    private final PrintStream err;
    private final boolean isTerminal;
    private final Set<String> notes = new LinkedHashSet<>();
    private volatile int shown = -1;
    private String item = "";
    private int width;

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

    @Override
    public synchronized void item(int number, int count, String name) {
        if (isTerminal) {
            String start = "  " + number + " of " + count + ", ";
            int room = LONGEST_LINE - BAR - "[] 100%".length() - start.length();
            String fitting = name.length() <= room ? name : "..." + name.substring(name.length() - room + 3);
            item = start + fitting.replaceAll("\\p{Cntrl}", "?");
            draw(0);
        }
    }

    private synchronized void draw(int percent) {
        shown = Math.max(shown, percent);
        StringBuilder bar = new StringBuilder("[");
        for (int i = 0; i < BAR; i++) {
            bar.append(i < shown * BAR / 100 ? '#' : ' ');
        }
        String line = bar + "] " + shown + "%" + item;
        width = Math.max(width, line.length());
        err.printf("\r%-" + width + "s", line);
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
            err.printf("\r%" + width + "s\r", "");
            shown = -1;
        }
    }
}
