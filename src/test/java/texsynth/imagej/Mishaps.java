package texsynth.imagej;

import ij.IJ;
import ij.gui.MessageDialog;
import java.awt.AWTEvent;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ComponentEvent;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** Watches for what a user would see as a fault: an error box, or an exception in a window, the Log or the console. */
final class Mishaps {
    private static final Pattern EXCEPTION = Pattern.compile("\\w(Exception|Error)\\b|^ERROR");
    private static final List<Window> BOXES = new CopyOnWriteArrayList<>();
    private static final StringBuffer CONSOLE = new StringBuffer();

    private Mishaps() {}

    static void watch() {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> {
                            if (event.getID() == ComponentEvent.COMPONENT_SHOWN
                                    && event.getSource() instanceof Window window
                                    && (window instanceof MessageDialog
                                            || titleOf(window).matches(".*(Error|Exception).*"))) {
                                BOXES.add(window);
                            }
                        },
                        AWTEvent.COMPONENT_EVENT_MASK);
        PrintStream console = System.err;
        System.setErr(new PrintStream(new OutputStream() {
            @Override
            public void write(int letter) {
                console.write(letter);
                CONSOLE.append((char) letter);
            }
        }));
    }

    /** Closes the error box that a check has asked for, and returns its text. */
    static String expectedBox() {
        Desktop.await("an error box", () -> !BOXES.isEmpty());
        Window box = BOXES.remove(0);
        String text = Desktop.textOf(box);
        box.dispose();
        return text;
    }

    /** What has gone wrong since the last call. */
    static List<String> take() throws Exception {
        Desktop.onEventThread(() -> {});
        List<String> found = new ArrayList<>();
        for (Window box : BOXES) {
            found.add(titleOf(box) + ": " + Desktop.textOf(box));
            box.dispose();
        }
        (Objects.toString(IJ.getLog(), "") + "\n" + CONSOLE)
                .lines()
                .filter(line -> EXCEPTION.matcher(line).find())
                .forEach(found::add);
        BOXES.clear();
        CONSOLE.setLength(0);
        Desktop.onEventThread(Desktop::closeLog);
        return found;
    }

    private static String titleOf(Window window) {
        return window instanceof Dialog dialog
                ? dialog.getTitle()
                : window instanceof Frame frame ? frame.getTitle() : "";
    }
}
