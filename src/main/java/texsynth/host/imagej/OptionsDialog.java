package texsynth.host.imagej;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.Checkbox;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Timer;
import texsynth.command.BaseCommand;
import texsynth.command.Option;
import texsynth.command.Previewable;
import texsynth.host.options.Argument;
import texsynth.host.options.Entry;
import texsynth.host.options.Help;
import texsynth.host.options.Lines;
import texsynth.option.Style;
import texsynth.run.Refusal;

/** Asks for a command's options. ImageJ stays usable meanwhile, so that the user can zoom, scroll and select. */
final class OptionsDialog {
    private static final int MESSAGE_WIDTH = 60;
    private static final String MORE = "More options";
    /** Fewer options than this are not worth a click. */
    private static final int FEWEST_FOLDED = 3;
    /** ImageJ has no one event for a change of slice, selection or contrast. */
    private static final int POLL_MILLIS = 100;
    /** The buttons are added only as the dialog opens. */
    private static final int BUTTONS_HEIGHT = 80;
    /** What was last carried out from each dialog, for as long as ImageJ runs. Macros never see it. */
    private static final Map<String, List<Argument>> LAST_USED = new ConcurrentHashMap<>();

    private final Entry entry;
    private final ImagePlus image;
    private final Function<List<Argument>, BaseCommand> commands;
    private final BaseCommand defaults;
    private final GenericDialog dialog;
    private final Form form;
    private final List<Option> folded = new ArrayList<>();
    private final List<Component> foldedRows = new ArrayList<>();

    private Checkbox more;
    private Checkbox previewing;
    private LivePreview preview;
    private int imageWidth;

    /**
     * @param image null for a command that needs none
     * @param commands makes the command, on that image
     */
    OptionsDialog(Entry entry, ImagePlus image, Function<List<Argument>, BaseCommand> commands) {
        this(entry, image, commands, null, "");
        if (image != null && preview != null) {
            dialog.pack();
            Placement.beside(image.getWindow(), dialog);
            Placement.keepOnScreen(dialog, BUTTONS_HEIGHT);
        }
    }

    private OptionsDialog(
            Entry entry,
            ImagePlus image,
            Function<List<Argument>, BaseCommand> commands,
            OptionsDialog refused,
            String complaint) {
        this.entry = entry;
        this.image = image;
        this.commands = commands;
        defaults = commands.apply(Collections.emptyList());
        defaults.suggestOptions();
        // Waiting for a dialog that does not block would freeze the event thread.
        dialog = EventQueue.isDispatchThread()
                ? new GenericDialog(entry.title())
                : new NonBlockingGenericDialog(entry.title());
        form = new Form(dialog, image);
        dialog.addMessage(Lines.wrap(entry.description(), MESSAGE_WIDTH, "\n"));
        if (image != null) {
            dialog.setInsets(0, 20, 5);
            dialog.addMessage(
                    Lines.shorten(image.getTitle()) + ": " + image.getWidth() + " x " + image.getHeight() + " pixels",
                    null,
                    Color.DARK_GRAY);
        }
        if (refused != null) {
            dialog.addMessage(Lines.wrap(complaint, MESSAGE_WIDTH, "\n"), null, Color.RED.darker());
        }
        addFields(refused);
        dialog.addHelp(Help.html(entry));
    }

    /** Returns the options that have a value, or nothing if the user cancelled. */
    Optional<List<Argument>> ask() {
        Timer poll = new Timer(POLL_MILLIS, tick -> refresh());
        poll.start();
        try {
            dialog.showDialog();
        } finally {
            poll.stop();
            if (preview != null) {
                preview.close();
            }
        }
        return dialog.wasOKed() ? Optional.of(arguments()) : Optional.empty();
    }

    /** The same dialog once more, saying what was wrong, and with the cursor in that field. */
    OptionsDialog again(Refusal refusal) {
        String message = refusal.getMessage();
        Optional<Option> wrong = entry.option(message.replaceFirst("=.*", ""));
        String complaint = wrong.map(option -> option.label() + ": " + message.replace(option.key() + "=", ""))
                .orElse(message);
        OptionsDialog next = new OptionsDialog(entry, image, commands, this, complaint);
        if (next.more != null && wrong.filter(OptionsDialog::isAdvanced).isPresent()) {
            next.more.setState(true);
        }
        next.showOrHideMore();
        next.dialog.pack();
        next.dialog.setLocation(dialog.getX(), dialog.getY());
        Placement.keepOnScreen(next.dialog, BUTTONS_HEIGHT);
        next.dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                wrong.ifPresent(option -> next.form.focus(option.key()));
            }
        });
        return next;
    }

    /** An image, a ROI or a size that was right for last time's image would silently apply to the next. */
    void remember() {
        List<Argument> lasting = form.entered();
        lasting.removeIf(argument -> entry.option(argument.key)
                .filter(option ->
                        Form.namesSomethingOpen(option.spec()) || option.spec().has(Style.SUGGESTED))
                .isPresent());
        LAST_USED.put(entry.label(), lasting);
    }

    private void addFields(OptionsDialog refused) {
        MarksChoice marks = new MarksChoice(entry, image);
        List<Argument> start = refused != null
                ? refused.form.entered()
                : marks.startingFrom(LAST_USED.getOrDefault(entry.label(), Collections.emptyList()));
        if (!marks.ways.isEmpty()) {
            form.add(marks, marks.indexOf(start));
        }
        List<Option> options = entry.options();
        options.removeIf(option -> marks.replaces(option) || !option.appliesTo(image));
        if (options.stream().filter(OptionsDialog::isAdvanced).count() >= FEWEST_FOLDED) {
            options.stream().filter(OptionsDialog::isAdvanced).forEach(folded::add);
            options.removeAll(folded);
        }
        options.forEach(option -> form.add(option, valueIn(start, option)));
        if (defaults instanceof Previewable && image.getCanvas() != null) {
            addPreview(refused != null ? refused.previewing.getState() : ((Previewable) defaults).previewsAtOnce());
        }
        if (!folded.isEmpty()) {
            more = form.addCheckbox(MORE, refused != null && refused.more != null && refused.more.getState());
            folded.forEach(option -> foldedRows.addAll(form.add(option, valueIn(start, option))));
        }
        form.refresh();
        showOrHideMore();
    }

    private static boolean isAdvanced(Option option) {
        return Stream.of(Style.MORE, Style.LAST, Style.AREA).anyMatch(option.spec()::has);
    }

    private String valueIn(List<Argument> arguments, Option option) {
        return arguments.stream()
                .filter(argument -> argument.key.equals(option.key()))
                .map(argument -> argument.value)
                .findFirst()
                .orElse(option.spec().has(Style.TICKED) ? "true" : option.text(defaults));
    }

    private void addPreview(boolean atOnce) {
        previewing = form.addCheckbox("Preview", atOnce);
        Label[] status = new Label[2];
        for (int line = 0; line < status.length; line++) {
            dialog.setInsets(0, 20, 0);
            dialog.addMessage(String.format("%" + 2 * MESSAGE_WIDTH + "s", ""));
            status[line] = (Label) dialog.getMessage();
        }
        preview = new LivePreview(
                image,
                commands,
                text -> EventQueue.invokeLater(() -> {
                    String[] lines = (Lines.wrap(text, MESSAGE_WIDTH, "\n") + "\n").split("\n", 2);
                    status[0].setText(lines[0]);
                    status[1].setText(lines[1].replace('\n', ' '));
                }));
    }

    private void refresh() {
        if (!dialog.isShowing()) {
            return;
        }
        if (image != null && image.getWindow() == null && (preview != null || image.getProcessor() == null)) {
            dialog.windowClosing(null);
            return;
        }
        boolean hasOtherRows = form.refresh();
        if (showOrHideMore() || hasOtherRows) {
            boolean wasBeside = preview != null
                    && !dialog.getBounds().intersects(image.getWindow().getBounds());
            dialog.pack();
            Placement.keepOnScreen(dialog, 0);
            if (wasBeside && dialog.getBounds().intersects(image.getWindow().getBounds())) {
                Placement.beside(image.getWindow(), dialog);
                Placement.keepOnScreen(dialog, 0);
            }
        }
        if (preview != null) {
            makeWayForZoom();
            preview.update(previewing.getState() ? arguments() : null);
        }
    }

    /** Zooming in widens the image's window. */
    private void makeWayForZoom() {
        Window window = image.getWindow();
        if (imageWidth > 0
                && window.getWidth() > imageWidth
                && window.getBounds().intersects(dialog.getBounds())) {
            Placement.beside(window, dialog);
        }
        imageWidth = window.getWidth();
    }

    /** Hidden options that are not at their defaults are named, so that none acts unseen. Returns true on a change. */
    private boolean showOrHideMore() {
        if (more == null) {
            return false;
        }
        List<Argument> entered = form.entered();
        String changed = folded.stream()
                .filter(option -> !more.getState() && !valueIn(entered, option).equals(option.text(defaults)))
                .map(Option::key)
                .collect(Collectors.joining(", "));
        String label = changed.isEmpty() ? MORE : MORE + " (set: " + changed + ")";
        boolean isNews = foldedRows.get(0).isVisible() != more.getState() || !label.equals(more.getLabel());
        if (isNews) {
            more.setLabel(label);
            foldedRows.forEach(part -> part.setVisible(more.getState()));
        }
        return isNews;
    }

    private List<Argument> arguments() {
        List<Argument> arguments = form.entered();
        arguments.removeIf(argument -> argument.value.isEmpty());
        return arguments;
    }
}
