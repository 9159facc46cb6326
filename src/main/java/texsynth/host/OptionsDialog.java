package texsynth.host;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.TextField;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import texsynth.command.BaseCommand;
import texsynth.command.Option;
import texsynth.command.Previewable;

/** A dialog with one field for each of a command's options. It yields text, which is then parsed like a macro's. */
final class OptionsDialog {
    private static final String NO_IMAGE = "(none)";
    private static final int MESSAGE_WIDTH = 60;
    /** What was last confirmed in each dialog, for as long as ImageJ runs. Macros never see it. */
    private static final Map<String, String> LAST_VALUES = new ConcurrentHashMap<>();

    private final Entry entry;
    private final GenericDialog dialog;
    private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();

    private LivePreview preview;

    /** @param commands makes the command for a preview */
    OptionsDialog(Entry entry, ImagePlus active, Function<List<Argument>, BaseCommand> commands) {
        this.entry = entry;
        dialog = new GenericDialog(entry.title());
        dialog.addMessage(Lines.wrap(entry.description(), MESSAGE_WIDTH, "\n"));
        BaseCommand defaults = entry.create();
        for (Option option : entry.options()) {
            String value = LAST_VALUES.getOrDefault(memoryKey(option.key()), option.text(defaults));
            if (option.appliesTo(active)) {
                fields.put(option.key(), addField(option, value, active));
            }
        }
        if (defaults instanceof Previewable && active.getCanvas() != null) {
            addPreview(active, ((Previewable) defaults).previewsAtOnce(), commands);
        }
        dialog.addHelp(Help.html(entry));
    }

    /** Returns the options that have a value, or nothing if the user cancelled. */
    Optional<List<Argument>> ask() {
        try {
            dialog.showDialog();
        } finally {
            if (preview != null) {
                preview.close();
            }
        }
        if (dialog.wasCanceled()) {
            return Optional.empty();
        }
        fields.forEach((key, field) -> LAST_VALUES.put(memoryKey(key), field.get()));
        return Optional.of(arguments());
    }

    private void addPreview(ImagePlus active, boolean atOnce, Function<List<Argument>, BaseCommand> commands) {
        dialog.addCheckbox("Preview", atOnce);
        Checkbox wanted = last(dialog.getCheckboxes(), Checkbox.class);
        dialog.addMessage(String.format("%" + 2 * MESSAGE_WIDTH + "s", ""));
        java.awt.Label status = (java.awt.Label) dialog.getMessage();
        preview = new LivePreview(
                active.getCanvas(), text -> java.awt.EventQueue.invokeLater(() -> status.setText(text)));
        AtomicReference<String> shown = new AtomicReference<>("");
        Runnable update = () -> {
            List<Argument> arguments = arguments();
            String state = wanted.getState() ? arguments.toString() : "";
            if (shown.getAndSet(state).equals(state)) {
                return;
            }
            if (wanted.getState()) {
                preview.show(() -> (Previewable) commands.apply(arguments));
            } else {
                preview.hide();
            }
        };
        dialog.addDialogListener((source, event) -> {
            // ImageJ calls once more, with no event, after OK.
            if (event != null) {
                update.run();
            }
            return true;
        });
        update.run();
    }

    private List<Argument> arguments() {
        List<Argument> arguments = new ArrayList<>();
        fields.forEach((key, field) -> arguments.add(new Argument(key, field.get())));
        arguments.removeIf(argument -> argument.value.isEmpty());
        return arguments;
    }

    private String memoryKey(String key) {
        return entry.label() + key;
    }

    private Supplier<String> addField(Option option, String value, ImagePlus active) {
        if (option.type() == boolean.class) {
            dialog.addCheckbox(option.label(), Boolean.parseBoolean(value));
            Checkbox box = last(dialog.getCheckboxes(), Checkbox.class);
            return () -> Boolean.toString(box.getState());
        }
        if (option.type() == ImagePlus.class) {
            List<String> titles = new ArrayList<>(Arrays.asList(WindowManager.getImageTitles()));
            titles.remove(active == null ? null : active.getTitle());
            titles.add(0, "");
            // A remembered image would silently win over a selection drawn since.
            return addChoice(option, titles, title -> title.isEmpty() ? NO_IMAGE : title, "");
        }
        if (option.hasStyle(Option.AREA)) {
            List<String> areas = Option.areasOf(active);
            areas.add(0, "");
            // As with images, what was protected last time may be this time's marks.
            return addChoice(option, areas, area -> area.isEmpty() ? NO_IMAGE : area, "");
        }
        if (!option.choices().isEmpty()) {
            return addChoice(option, option.choices(), option::explain, value);
        }
        if (option.hasStyle("slider")) {
            dialog.addSlider(option.label(), 0, 100, ij.util.Tools.parseDouble(value, 0));
            return last(dialog.getNumericFields(), TextField.class)::getText;
        }
        if (option.type() != File.class) {
            dialog.addStringField(option.label(), value);
        } else if (option.hasStyle("directory") || option.hasStyle("both")) {
            dialog.addDirectoryField(option.label(), value);
        } else {
            dialog.addFileField(option.label(), value);
        }
        TextField field = last(dialog.getStringFields(), TextField.class);
        return field::getText;
    }

    private Supplier<String> addChoice(
            Option option, List<String> values, UnaryOperator<String> wording, String value) {
        dialog.addChoice(option.label(), values.stream().map(wording).toArray(String[]::new), wording.apply(value));
        Choice choice = last(dialog.getChoices(), Choice.class);
        return () -> values.get(choice.getSelectedIndex());
    }

    private static <T> T last(Vector<?> components, Class<T> type) {
        return type.cast(components.lastElement());
    }
}
