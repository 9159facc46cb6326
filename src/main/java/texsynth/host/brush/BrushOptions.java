package texsynth.host.brush;

import ij.Prefs;
import ij.gui.GenericDialog;
import java.awt.Color;
import java.util.List;
import texsynth.command.Option;
import texsynth.command.RepairCommand;
import texsynth.host.options.Entry;

/** The healing brush's options, which ImageJ's preferences keep. */
final class BrushOptions {
    private static final String WIDTH = "texsynth.brush.width";
    private static final String FILL = "texsynth.brush.fill";
    private static final String FIT = "texsynth.brush.fit";
    private static final String TRACE = "texsynth.brush.trace";
    private static final int DEFAULT_WIDTH = 9;
    /** What the option grow allows. */
    private static final int WIDEST = 201;

    private final Option fill = optionOf("fill");

    private static Option optionOf(String key) {
        return Entry.of(RepairCommand.class).option(key).get();
    }

    boolean fits() {
        return Prefs.get(FIT, true);
    }

    boolean traces() {
        return Prefs.get(TRACE, false);
    }

    /** A stroke is twice this wide, plus its center pixel. */
    int radius() {
        return (int) Math.max(1, Math.min(WIDEST, Prefs.get(WIDTH, DEFAULT_WIDTH))) / 2;
    }

    String fill() {
        String kept = Prefs.get(FILL, "");
        return fill.choices().contains(kept) ? kept : fill.choices().get(0);
    }

    void ask() {
        boolean answered = ask(false);
        while (!answered) {
            answered = ask(true);
        }
    }

    private boolean ask(boolean afterBadWidth) {
        List<String> fills = fill.choices();
        GenericDialog dialog = new GenericDialog("Healing Brush");
        dialog.addMessage("Paint over a defect, and let go. The new pixels are invented.\n"
                + "Edit > Undo takes back one stroke after another.\n"
                + "Alt-click or Shift-click picks a source of texture;\nanother such click inside it clears it.");
        if (afterBadWidth) {
            dialog.addMessage("Give a width from 1 to " + WIDEST + ".", null, Color.RED.darker());
        }
        dialog.addNumericField("Width", 2 * radius() + 1, 0, 5, "pixels (odd)");
        dialog.addChoice(fill.label(), fills.stream().map(fill::explain).toArray(String[]::new), fill.explain(fill()));
        dialog.addCheckbox(optionOf("fit").label(), fits());
        dialog.addCheckbox(optionOf("trace").label(), traces());
        dialog.showDialog();
        if (dialog.wasCanceled()) {
            return true;
        }
        double width = dialog.getNextNumber();
        Prefs.set(FILL, fills.get(dialog.getNextChoiceIndex()));
        Prefs.set(FIT, dialog.getNextBoolean());
        Prefs.set(TRACE, dialog.getNextBoolean());
        if (width >= 1 && width <= WIDEST) {
            Prefs.set(WIDTH, width);
            return true;
        }
        return false;
    }
}
