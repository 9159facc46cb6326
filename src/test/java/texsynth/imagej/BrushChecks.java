package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Toolbar;
import ij.plugin.MacroInstaller;
import ij.process.StackStatistics;
import java.awt.EventQueue;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Paints with the healing brush. */
final class BrushChecks {
    static final String LABEL = "Healing Brush Tool";

    private static final String SCRATCHED = MenuChecks.TEXTURE + "setColor(9000); fillRect(20, 47, 50, 3);";

    private BrushChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        checks.put(LABEL, BrushChecks::strokesAndReplay);
        checks.put("the brush's toolset installs it", BrushChecks::toolset);
        checks.put("the brush queues strokes on a stack, and Undo takes each back", BrushChecks::queueAndUndo);
        checks.put("a stroke is recorded for its own image", BrushChecks::twoImages);
        checks.put("the brush takes texture from an Alt-click", BrushChecks::source);
        checks.put("Undo gives ImageJ's own commands their turn", BrushChecks::turns);
    }

    private static void strokesAndReplay() throws Exception {
        ImagePlus image = withBrush(SCRATCHED);
        stroke(image, 15, 48, 75, 48);
        withoutFit(() -> stroke(image, 5, 5, 5, 5));
        awaitStrokes(image, 2);
        check(image.getRawStatistics().max < 2000, "the scratch is still there");
        check(image.getRoi() == null && WindowManager.getWindow("Log") == null, "a selection or the Log is left");
        check(image.getOverlay().get(1).getBounds().width == 9, "a click is no dab of the brush's width");
        String made = Desktop.fingerprint();
        String macro = Desktop.recorderText().getText();
        check(macro.contains("fit=true") && macro.contains("fit=false"), macro);
        Desktop.tidy();
        IJ.runMacro(SCRATCHED + macro);
        check(made.equals(Desktop.fingerprint()), "another result from " + macro);
    }

    /** So that a stroke's pixels are known. */
    private static void withoutFit(Session.Check strokes) throws Exception {
        ij.Prefs.set("texsynth.brush.fit", false);
        try {
            strokes.run();
        } finally {
            ij.Prefs.set("texsynth.brush.fit", true);
        }
    }

    private static void twoImages() throws Exception {
        String open = SCRATCHED + "rename('first');" + SCRATCHED + "rename('second');";
        withBrush(open);
        ImagePlus first = WindowManager.getImage("first");
        stroke(first, 15, 48, 75, 48);
        awaitStrokes(first, 1);
        IJ.selectWindow("second");
        String macro = Desktop.recorderText().getText();
        Desktop.tidy();
        IJ.runMacro(open + macro);
        check(
                WindowManager.getImage("first").getOverlay() != null
                        && WindowManager.getImage("second").getOverlay() == null,
                macro);
    }

    private static void toolset() throws Exception {
        Toolbar.removeMacroTools();
        IJ.runMacro(SCRATCHED);
        new MacroInstaller().installFile(new File("macros/toolsets/Healing Brush.ijm").getAbsolutePath());
        Desktop.await("the tool", () -> Toolbar.getPlugInTool() != null && ij.macro.Interpreter.getInstance() == null);
        stroke(IJ.getImage(), 15, 48, 75, 48);
        awaitStrokes(IJ.getImage(), 1);
        check(IJ.getImage().getRawStatistics().max < 2000, "the scratch is still there");
    }

    private static void queueAndUndo() throws Exception {
        ImagePlus image =
                withBrush("newImage('stack', '8-bit noise', 120, 120, 5); run('Multiply...', 'value=0.5 stack');"
                        + "for (i = 1; i <= 5; i++) { setSlice(i); setColor(255); fillRect(20, 20 * i, 60, 2); }");
        String before = Desktop.fingerprint();
        // While the image is locked, every stroke must wait.
        image.lock();
        for (int slice = 1; slice <= 5; slice++) {
            image.setSlice(slice);
            int y = 20 * slice;
            withoutFit(() -> {
                stroke(image, 18, y, 82, y);
                stroke(image, 18, y, 82, y);
            });
        }
        Desktop.finish(Desktop.pick("Undo"));
        check(before.equals(Desktop.fingerprint()), "a locked image was changed");
        image.unlock();
        Desktop.await("ten strokes and an undo", () -> Desktop.recorded().contains("run(\"Undo\");"));
        check(new StackStatistics(image).max < 200, "a stroke was dropped");
        int inOne = image.getOverlay().get(0).getContainedPoints().length;
        List<String> methods = new ArrayList<>(image.getInfoProperty().lines().toList());
        methods.removeIf(line -> !line.startsWith("texsynth.methods"));
        check(methods.size() == 1 && methods.get(0).contains(" " + 5 * inOne + " pixels"), methods.toString());
        for (int left = 9; left > 0; left--) {
            check(image.getOverlay().size() == left, image.getOverlay().size() + " outlines, not " + left);
            Desktop.finish(Desktop.pick("Undo"));
        }
        check(before.equals(Desktop.fingerprint()), "not undone");
        check(image.getOverlay() == null && image.getInfoProperty() == null, "the record is left");
        check(image.getCurrentSlice() == 1 && WindowManager.getWindow("Log") == null, "wrong slice, or the Log");
    }

    private static void source() throws Exception {
        ImagePlus image = withBrush("newImage('halves', '8-bit noise', 240, 100, 1); makeRectangle(0, 0, 140, 100);"
                + "run('Multiply...', 'value=0.05'); run('Add...', 'value=120'); run('Select None');");
        double[] grain = new double[3];
        for (int i = 0; i < grain.length; i++) {
            if (i > 0) {
                mouse(image, MouseEvent.MOUSE_PRESSED, 190, 50, InputEvent.ALT_DOWN_MASK);
                mouse(image, MouseEvent.MOUSE_RELEASED, 190, 50, InputEvent.ALT_DOWN_MASK);
            }
            stroke(image, 20, 50, 50, 50);
            awaitStrokes(image, 1);
            image.setRoi(20, 48, 30, 5);
            grain[i] = image.getRawStatistics().stdDev;
            image.deleteRoi();
            Desktop.finish(Desktop.pick("Undo"));
        }
        check(grain[1] > 2 * grain[0] && grain[2] == grain[0], java.util.Arrays.toString(grain));
    }

    private static void turns() throws Exception {
        ImagePlus image = withBrush(SCRATCHED);
        List<String> states = new ArrayList<>(List.of(Desktop.fingerprint()));
        stroke(image, 15, 48, 75, 48);
        awaitStrokes(image, 1);
        states.add(0, Desktop.fingerprint());
        image.setRoi(0, 0, 10, 10);
        for (String command : List.of("Invert", "Undo", "Invert")) {
            Desktop.finish(Desktop.pick(command));
        }
        for (String state : states) {
            Desktop.finish(Desktop.pick("Undo"));
            check(state.equals(Desktop.fingerprint()), "wrong after " + (states.indexOf(state) + 1) + " undos");
        }
    }

    private static ImagePlus withBrush(String macro) throws Exception {
        IJ.runMacro(macro);
        Desktop.finish(Desktop.pick(LABEL));
        Desktop.clearRecorder();
        return IJ.getImage();
    }

    private static void awaitStrokes(ImagePlus image, int count) throws Exception {
        Desktop.await(
                "the repair",
                () -> image.getOverlay() != null && image.getOverlay().size() == count && !image.isLocked());
        mouse(image, MouseEvent.MOUSE_EXITED, 0, 0, 0);
        Desktop.await("a clean canvas", () -> image.getCanvas().getShowAllList() == null);
    }

    private static void stroke(ImagePlus image, int fromX, int fromY, int toX, int toY) throws Exception {
        mouse(image, MouseEvent.MOUSE_PRESSED, fromX, fromY, InputEvent.BUTTON1_DOWN_MASK);
        mouse(image, MouseEvent.MOUSE_DRAGGED, toX, toY, InputEvent.BUTTON1_DOWN_MASK);
        mouse(image, MouseEvent.MOUSE_RELEASED, toX, toY, 0);
    }

    /** Goes to the canvas itself: with no window manager, a window's place on the screen is not to be trusted. */
    private static void mouse(ImagePlus image, int kind, int x, int y, int held) throws Exception {
        int button = kind == MouseEvent.MOUSE_PRESSED || kind == MouseEvent.MOUSE_RELEASED ? MouseEvent.BUTTON1 : 0;
        MouseEvent event = new MouseEvent(image.getCanvas(), kind, 0, held, x, y, 1, false, button);
        EventQueue.invokeAndWait(() -> image.getCanvas().dispatchEvent(event));
    }
}
