package texsynth.host.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Collections;
import java.util.List;
import texsynth.command.BaseCommand;
import texsynth.command.ImageCommand;
import texsynth.host.options.Argument;
import texsynth.host.options.Entry;
import texsynth.host.options.Lines;
import texsynth.host.options.MacroOptions;
import texsynth.host.options.OptionParser;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** One use of a menu entry: asks or parses the options, runs the command, shows its outputs and records it. */
final class MenuRun {
    private final Entry entry;
    private final ImagePlus active;
    private final boolean recording;

    MenuRun(Entry entry) {
        this.entry = entry;
        active = ImageCommand.class.isAssignableFrom(entry.type()) ? WindowManager.getCurrentImage() : null;
        recording = entry.hasLabel(Recorder.getCommand());
    }

    void run() {
        // ImageJ would record even a cancelled command, and would not escape titles, so the line is written here.
        if (recording) {
            Recorder.disableCommandRecording();
        }
        try {
            withImage(entry.create()).checkInputs();
            String options = Macro.getOptions();
            if (options != null) {
                perform(MacroOptions.parse(options, MenuRun::macroVariable));
            } else if (hasUser() && !entry.options().isEmpty()) {
                converse();
            } else {
                perform(Collections.emptyList());
            }
        } catch (Refusal refusal) {
            boolean inBox = hasUser() && !IJ.redirectingErrorMessages();
            IJ.error(entry.title(), Lines.wrap(refusal.getMessage(), 80, inBox ? "\n" : " "));
        } catch (Cancelled cancelled) {
            Macro.abort();
        }
    }

    private static boolean hasUser() {
        return !GraphicsEnvironment.isHeadless() && !Interpreter.isBatchMode();
    }

    /** A refusal leads back to the dialog, as it was filled in. */
    private void converse() {
        OptionsDialog dialog = new OptionsDialog(entry, active, this::commandFor);
        while (true) {
            try {
                perform(dialog.ask().orElseThrow(Cancelled::new));
                dialog.remember();
                return;
            } catch (Refusal refusal) {
                dialog = dialog.again(refusal);
            }
        }
    }

    private void perform(List<Argument> arguments) {
        BaseCommand command = commandFor(arguments);
        execute(command);
        Outputs outputs = new Outputs(entry.title(), active, command.outputs());
        if (recording) {
            Recording language = Recording.current();
            // The user can turn to another image while the dialog is open.
            boolean isBehind = active != null && active != WindowManager.getCurrentImage();
            Recorder.recordString((isBehind ? language.select(active.getTitle()) : "")
                    + language.command(entry.label(), arguments, active != null, outputs.opensResult()));
        }
        outputs.show();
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

    private void execute(BaseCommand command) {
        if (active != null && !active.lockSilently()) {
            throw new Refusal("Another command is working on " + active.getTitle(), "Wait until it has finished");
        }
        try (StatusBarWatcher watcher = new StatusBarWatcher(entry.title())) {
            command.setJob(Job.watchedBy(watcher).withThreads(Prefs.getThreads()));
            command.run();
        } finally {
            if (active != null) {
                active.unlock();
            }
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
