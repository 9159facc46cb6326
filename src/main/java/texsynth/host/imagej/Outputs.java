package texsynth.host.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import texsynth.io.Csv;

/** Shows what a command made. */
final class Outputs {
    /** The table that was last handed over as the Results table. */
    private static volatile ResultsTable adopted;

    private static volatile int adoptedRows;

    private final String title;
    private final ImagePlus input;
    private final Map<String, Object> outputs;

    /** @param title of the command, for its table */
    Outputs(String title, ImagePlus input, Map<String, Object> outputs) {
        this.title = title;
        this.input = input;
        this.outputs = outputs;
    }

    /** Whether a new image will be the active one. */
    boolean opensResult() {
        return outputs.get("result") instanceof ImagePlus && outputs.get("result") != input;
    }

    /**
     * The main result ends up active. For a user it opens last, since a window manager leaves the focus on the newest
     * window whatever ImageJ selects; a macro may count on the order of the outputs.
     */
    void show() {
        List<Object> inOrder = new ArrayList<>(outputs.values());
        Object result = outputs.get("result");
        boolean hasExtras = result instanceof ImagePlus && outputs.size() > 1;
        int first = hasExtras && !IJ.isMacro() ? 1 : 0;
        Window[] windows = new Window[inOrder.size()];
        for (int i = 0; i < windows.length; i++) {
            int next = (first + i) % windows.length;
            windows[next] = show(inOrder.get(next));
        }
        if (hasExtras) {
            IJ.selectWindow(((ImagePlus) result).getID());
        }
        if (windows.length > 1) {
            Placement.beside(windows[0], windows[1]);
        }
    }

    /** Returns its window, if it has one. */
    private Window show(Object output) {
        if (output instanceof ResultsTable) {
            return show((ResultsTable) output);
        }
        if (output instanceof Plot) {
            return ((Plot) output).show();
        }
        ImagePlus image = (ImagePlus) output;
        if (image == input) {
            image.updateAndDraw();
        } else {
            image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
            image.show();
        }
        return image.getWindow();
    }

    /** Without a display, the table is printed. It also becomes the Results table, unless that holds measurements. */
    private Window show(ResultsTable table) {
        if (!GraphicsEnvironment.isHeadless()) {
            table.show(title);
            return WindowManager.getWindow(title);
        }
        IJ.log(Csv.format(table).trim());
        ResultsTable results = Analyzer.getResultsTable();
        if (results.size() == 0 || results == adopted && results.size() == adoptedRows) {
            Analyzer.setResultsTable(table);
            adopted = table;
            adoptedRows = table.size();
        }
        return null;
    }
}
