package texsynth.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A user's hands and eyes in a running ImageJ. */
final class Desktop {
    private static final int PATIENCE_MILLIS = 60_000;

    private Desktop() {}

    /** Picks a menu entry, and returns the thread that runs it. */
    static Thread pick(String label) {
        Thread thread = new Thread(new ij.Executer(label), label);
        thread.start();
        return thread;
    }

    static void finish(Thread command) throws InterruptedException {
        await("the end of " + command.getName(), () -> !command.isAlive() || showing() != null);
        command.join(2000);
        check(!command.isAlive(), "a dialog is in the way: " + IJ.getErrorMessage());
    }

    static Dialog dialog() {
        await("a dialog", () -> showing() != null);
        IJ.wait(150);
        return showing();
    }

    static Dialog showing() {
        return Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .map(Dialog.class::cast)
                .reduce((first, second) -> second)
                .orElse(null);
    }

    /** The component beside a label, or the checkbox with that label. */
    static Component field(Dialog dialog, String label) {
        Component[] parts = dialog.getComponents();
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof Checkbox box && box.getLabel().startsWith(label)) {
                return box;
            }
            if (parts[i] instanceof java.awt.Label text && text.getText().startsWith(label)) {
                // A slider's text field follows it, and a file's comes before its button.
                return parts[i + 1] instanceof java.awt.Panel panel
                        ? panel.getComponent(panel.getComponent(0) instanceof java.awt.Scrollbar ? 1 : 0)
                        : parts[i + 1];
            }
        }
        throw new AssertionError("no field " + label);
    }

    static void enter(Dialog dialog, String label, String value) {
        Component field = field(dialog, label);
        if (field instanceof TextField text) {
            text.setText(value);
        } else if (field instanceof Checkbox box) {
            box.setState(Boolean.parseBoolean(value));
            ((GenericDialog) dialog).itemStateChanged(new java.awt.event.ItemEvent(box, 0, box, 0));
        } else {
            Choice choice = (Choice) field;
            choice.select(IntStream.range(0, choice.getItemCount())
                    .filter(i -> choice.getItem(i).startsWith(value))
                    .findFirst()
                    .orElseThrow());
            ((GenericDialog) dialog).itemStateChanged(new java.awt.event.ItemEvent(choice, 0, choice, 0));
        }
    }

    static void press(Dialog dialog, String label) {
        Button button = Arrays.stream(((GenericDialog) dialog).getButtons())
                .filter(each -> each != null && each.getLabel().trim().equals(label))
                .findAny()
                .orElseThrow();
        EventQueue.invokeLater(
                () -> button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
        await("an answer to " + label, () -> showing() != dialog);
    }

    /** Picks a menu entry, fills in its dialog by label, presses OK, and waits for the end. */
    static void use(String label, Map<String, String> entries) throws InterruptedException {
        Thread command = pick(label);
        Dialog dialog = dialog();
        entries.forEach((field, value) -> enter(dialog, field, value));
        press(dialog, "OK");
        finish(command);
    }

    /** ImageJ's message labels have no getter. */
    static String textOf(java.awt.Component part) {
        if (part instanceof java.awt.Container container) {
            return Arrays.stream(container.getComponents()).map(Desktop::textOf).collect(Collectors.joining());
        }
        if (part instanceof java.awt.Label label) {
            return label.getText();
        }
        try {
            Field lines = ij.gui.MultiLineLabel.class.getDeclaredField("lines");
            lines.setAccessible(true);
            return part instanceof ij.gui.MultiLineLabel ? String.join(" ", (String[]) lines.get(part)) : "";
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static void closeLog() {
        if (WindowManager.getWindow("Log") instanceof ij.text.TextWindow log) {
            log.close(false);
        }
    }

    static void screenshot(Window window, String name) throws Exception {
        Path file = Path.of("target/screenshots", name.replaceAll("\\W+", "-").replaceAll("-$", "") + ".png");
        Files.createDirectories(file.getParent());
        ImageIO.write(new Robot().createScreenCapture(window.getBounds()), "png", file.toFile());
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.getAsBoolean()) {
            check(System.currentTimeMillis() < end, "gave up waiting for " + what);
            IJ.wait(10);
        }
    }

    static void check(boolean condition, String failure) {
        if (!condition) {
            throw new AssertionError(failure);
        }
    }

    /** The active image's size and pixels. */
    static String fingerprint() {
        ImagePlus image = WindowManager.getCurrentImage();
        return Arrays.toString(image.getDimensions())
                + Arrays.deepHashCode(Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize()));
    }

    /** Closes everything and empties the recorder. */
    static void tidy() {
        onEventThread(Desktop::closeAll);
        clearRecorder();
        IJ.resetEscape();
        IJ.getErrorMessage();
    }

    static void clearRecorder() {
        onEventThread(() -> recorderText().setText(""));
    }

    /** Windows that are changed on another thread can fail while they are painted. */
    static void onEventThread(Runnable task) {
        CompletableFuture.runAsync(task, EventQueue::invokeLater).join();
    }

    private static void closeAll() {
        for (Dialog open = showing(); open != null; open = showing()) {
            if (open instanceof GenericDialog asking) {
                asking.windowClosing(null);
            }
            open.dispose();
        }
        IJ.setTool("rectangle");
        for (ImagePlus image = WindowManager.getCurrentImage();
                image != null;
                image = WindowManager.getCurrentImage()) {
            image.changes = false;
            image.close();
        }
    }

    static java.awt.TextArea recorderText() {
        return Arrays.stream(Recorder.getInstance().getComponents())
                .filter(java.awt.TextArea.class::isInstance)
                .map(java.awt.TextArea.class::cast)
                .findAny()
                .orElseThrow();
    }

    /** The recorded lines that run one of the plugin's or ImageJ's commands. */
    static List<String> recorded() {
        return recorderText()
                .getText()
                .lines()
                .filter(line -> line.startsWith("run("))
                .toList();
    }
}
