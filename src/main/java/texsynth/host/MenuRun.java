package texsynth.host;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import texsynth.command.BaseCommand;
import texsynth.command.ImageCommand;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** One use of a menu entry: asks or parses the options, runs the command, shows its outputs and records it. */
final class MenuRun {
    private final Entry entry;
    private final ImagePlus active = WindowManager.getCurrentImage();

    MenuRun(Entry entry) {
        this.entry = entry;
    }

    void run() {
        // ImageJ would record even a cancelled command, and would not escape titles, so the line is written here.
        boolean recording = entry.label().equals(Recorder.getCommand());
        if (recording) {
            Recorder.disableCommandRecording();
        }
        try {
            withImage(entry.create()).checkInputs();
            List<Argument> arguments = arguments().orElseThrow(Cancelled::new);
            BaseCommand command = commandFor(arguments);
            execute(command);
            if (recording) {
                Recorder.recordString(Recording.line(entry.label(), arguments, Recorder.scriptMode()));
            }
            showAll(command.outputs());
        } catch (Refusal refusal) {
            IJ.error(entry.title(), Lines.wrap(refusal.getMessage(), 80, isInteractive() ? "\n" : " "));
        } catch (Cancelled cancelled) {
            Macro.abort();
        }
    }

    private static boolean isInteractive() {
        return !GraphicsEnvironment.isHeadless() && !Interpreter.isBatchMode() && !IJ.redirectingErrorMessages();
    }

    private BaseCommand commandFor(List<Argument> arguments) {
        return withImage(new OptionParser(entry, MenuRun::openImage).parse(arguments));
    }

    private BaseCommand withImage(BaseCommand command) {
        if (command instanceof ImageCommand) {
            ((ImageCommand) command).setImage(active);
        }
        return command;
    }

    private Optional<List<Argument>> arguments() {
        String options = Macro.getOptions();
        if (options != null) {
            return Optional.of(MacroOptions.parse(options, MenuRun::macroVariable));
        }
        boolean ask = !GraphicsEnvironment.isHeadless()
                && !Interpreter.isBatchMode()
                && !entry.options().isEmpty();
        return ask ? new OptionsDialog(entry, active, this::commandFor).ask() : Optional.of(Collections.emptyList());
    }

    private void execute(BaseCommand command) {
        boolean lock = command instanceof ImageCommand;
        if (lock && !active.lockSilently()) {
            throw new Refusal("Another command is working on " + active.getTitle(), "Wait until it has finished");
        }
        try (StatusBarWatcher watcher = new StatusBarWatcher(entry.title())) {
            command.setJob(Job.watchedBy(watcher).withThreads(Prefs.getThreads()));
            command.run();
        } finally {
            if (lock) {
                active.unlock();
            }
        }
    }

    /**
     * The main result ends up active. For a user it opens last, since a window manager leaves the focus on the newest
     * window whatever ImageJ selects; a macro may count on the order of the outputs.
     */
    private void showAll(Map<String, Object> outputs) {
        List<Object> inOrder = new ArrayList<>(outputs.values());
        Object result = outputs.get("result");
        boolean hasExtras = result instanceof ImagePlus && outputs.size() > 1;
        if (hasExtras && !IJ.isMacro()) {
            Collections.rotate(inOrder, -1);
        }
        inOrder.forEach(this::show);
        if (hasExtras) {
            IJ.selectWindow(((ImagePlus) result).getID());
            placeBeside((ImagePlus) result, inOrder.get(IJ.isMacro() ? 1 : 0));
        }
    }

    /** Keeps the first extra image from hiding behind the result, if the screen has room. */
    private static void placeBeside(ImagePlus result, Object extra) {
        ImageWindow main = result.getWindow();
        ImageWindow other = extra instanceof ImagePlus ? ((ImagePlus) extra).getWindow() : null;
        if (main != null && other != null) {
            Rectangle place = new Rectangle(main.getX() + main.getWidth(), main.getY(), other.getWidth(), 1);
            if (GUI.getMaxWindowBounds(main).contains(place)) {
                other.setLocation(place.getLocation());
            }
        }
    }

    private void show(Object output) {
        if (output instanceof ResultsTable) {
            ((ResultsTable) output).show(entry.title());
        } else if (output instanceof Plot) {
            ((Plot) output).show();
        } else if (output == active) {
            active.updateAndDraw();
        } else if (output instanceof ImagePlus) {
            ImagePlus image = (ImagePlus) output;
            image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
            image.show();
        }
    }

    private static String macroVariable(String name) {
        Interpreter macro = Interpreter.getInstance();
        return macro == null ? null : macro.getVariableAsString(name);
    }

    private static ImagePlus openImage(Argument argument) {
        ImagePlus image = WindowManager.getImage(argument.text());
        if (image == null) {
            throw new Refusal(
                    "No open image is titled '" + argument.value + "'",
                    "Open the " + argument.key + " image, and put a title with spaces in [brackets]");
        }
        return image;
    }
}
