package texsynth.host.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.util.Tools;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.TextField;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import texsynth.command.Option;
import texsynth.command.options.OpenRois;
import texsynth.command.options.ProtectOptions;
import texsynth.host.options.Argument;
import texsynth.host.options.Lines;
import texsynth.option.OptionSpec;
import texsynth.option.Style;

/** The fields of a dialog, one for each option. They yield text, which is then parsed like a macro's. */
final class Form {
    private static final String NONE = "(none)";
    private static final int PATH_COLUMNS = 30;

    private final GenericDialog dialog;
    private final ImagePlus image;
    private final Map<String, Supplier<String>> values = new LinkedHashMap<>();
    private final Map<String, List<Component>> rows = new LinkedHashMap<>();

    /** Null without a choice of marks. */
    private Supplier<List<Argument>> marks;

    private MarksChoice ways;

    Form(GenericDialog dialog, ImagePlus image) {
        this.dialog = dialog;
        this.image = image;
    }

    void add(MarksChoice choice, int chosen) {
        dialog.addChoice(MarksChoice.LABEL, choice.wordings.toArray(new String[0]), null);
        Choice field = last(dialog.getChoices(), Choice.class);
        field.select(chosen);
        ways = choice;
        marks = () -> choice.ways.get(field.getSelectedIndex());
    }

    /** Returns the row's components. */
    List<Component> add(Option option, String value) {
        int before = dialog.getComponentCount();
        values.put(option.key(), addField(option, MarksChoice.startOf(option.key(), value)));
        List<Component> row = Arrays.asList(dialog.getComponents()).subList(before, dialog.getComponentCount());
        rows.put(option.key(), row);
        return row;
    }

    Checkbox addCheckbox(String label, boolean state) {
        dialog.addCheckbox(label, state);
        return last(dialog.getCheckboxes(), Checkbox.class);
    }

    /** What the fields hold, empty ones too, but for those that have no effect. */
    List<Argument> entered() {
        List<Argument> arguments = new ArrayList<>(marks == null ? Collections.emptyList() : marks.get());
        values.forEach((key, value) -> {
            if (matters(key)) {
                arguments.removeIf(argument -> argument.key.equals(key));
                arguments.add(new Argument(key, MarksChoice.startOf(key, value.get())));
            }
        });
        return arguments;
    }

    /** Grays out the fields that have no effect, or hides them. Returns true if the dialog needs another size. */
    boolean refresh() {
        boolean isNews = false;
        for (Map.Entry<String, List<Component>> row : rows.entrySet()) {
            boolean matters = matters(row.getKey());
            row.getValue().forEach(part -> part.setEnabled(matters));
            if (MarksChoice.isDetail(row.getKey()) && row.getValue().get(0).isVisible() != matters) {
                row.getValue().forEach(part -> part.setVisible(matters));
                isNews = true;
            }
        }
        return isNews;
    }

    void focus(String key) {
        rows.getOrDefault(key, Collections.emptyList()).stream()
                .filter(TextField.class::isInstance)
                .forEach(Component::requestFocus);
    }

    private boolean matters(String key) {
        return marks == null || ways.matters(key, marks.get());
    }

    private Supplier<String> addField(Option option, String value) {
        if (option.type() == boolean.class) {
            Checkbox box = addCheckbox(option.label(), Boolean.parseBoolean(value));
            return () -> Boolean.toString(box.getState());
        }
        OptionSpec<?> spec = option.spec();
        boolean isFolderOfAreas = spec.has(Style.AREA) && image == null;
        if (namesSomethingOpen(spec) && !isFolderOfAreas) {
            List<String> names = spec.type() == ImagePlus.class
                    ? otherImages()
                    : spec.has(Style.AREA) ? ProtectOptions.choicesFor(image) : OpenRois.names(image);
            names.add(0, "");
            return addChoice(option, names, name -> name.isEmpty() ? NONE : Lines.shorten(name), value);
        }
        if (!option.choices().isEmpty()) {
            return addChoice(option, option.choices(), option::explain, value);
        }
        if (spec.has(Style.SLIDER)) {
            dialog.addSlider(option.label(), spec.min(), spec.max(), Tools.parseDouble(value, 0));
            TextField number = last(dialog.getNumericFields(), TextField.class);
            number.setText(value);
            return number::getText;
        }
        return addText(option.label(), value, spec.has(Style.DIRECTORY) || isFolderOfAreas, spec.type() == File.class);
    }

    /** Whether its value is the name of an open image or ROI. */
    static boolean namesSomethingOpen(OptionSpec<?> spec) {
        return spec.type() == ImagePlus.class || spec.has(Style.AREA) || spec.has(Style.ROI);
    }

    private Supplier<String> addText(String label, String value, boolean isFolder, boolean isFile) {
        if (isFolder) {
            dialog.addDirectoryField(label, value, PATH_COLUMNS);
        } else if (isFile) {
            dialog.addFileField(label, value, PATH_COLUMNS);
        } else {
            dialog.addStringField(label, value);
        }
        return last(dialog.getStringFields(), TextField.class)::getText;
    }

    private List<String> otherImages() {
        List<String> titles = new ArrayList<>(Arrays.asList(WindowManager.getImageTitles()));
        titles.remove(image == null ? null : image.getTitle());
        return titles;
    }

    private Supplier<String> addChoice(
            Option option, List<String> choices, UnaryOperator<String> wording, String value) {
        dialog.addChoice(option.label(), choices.stream().map(wording).toArray(String[]::new), null);
        Choice choice = last(dialog.getChoices(), Choice.class);
        choice.select(Math.max(0, choices.indexOf(value)));
        return () -> choices.get(choice.getSelectedIndex());
    }

    private static <T> T last(Vector<?> components, Class<T> type) {
        return type.cast(components.lastElement());
    }
}
