package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Runs the example macros, and paints with the healing brush. */
final class MacroChecks {
    private MacroChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        for (File macro : new File("macros").listFiles((folder, name) -> name.endsWith(".ijm"))) {
            checks.put(macro.getName(), () -> run(macro));
        }
        checks.put("the healing brush repairs a stroke, and Undo takes it back", MacroChecks::brush);
    }

    private static void run(File macro) throws Exception {
        Path folder = Files.createTempDirectory(Path.of(System.getProperty("user.home")), "scans [é] ");
        IJ.runMacro("run('Open Example'); saveAs('tiff', getArgument()); close('*');", folder + "/cells.tif");
        Thread thread = new Thread(() -> IJ.runMacroFile(macro.getAbsolutePath(), folder.toString()), macro.getName());
        thread.start();
        Desktop.finish(thread);
        ImagePlus made = WindowManager.getCurrentImage();
        boolean right =
                switch (macro.getName()) {
                    case "Repair_Selection.ijm" ->
                        made.getRawStatistics().max < 3600 && IJ.getLog().contains("invented");
                    case "Remove_Scratches.ijm" ->
                        made.getTitle().equals("example-steel-destriped")
                                && IJ.getLog().contains("62 and 160 degrees");
                    case "Detect_And_Repair_Folder.ijm" ->
                        IJ.openImage(folder + "/repaired/cells.tif").getRawStatistics().max < 3600;
                    case "Repair_Stack_From_ROI_Manager.ijm" -> new ij.process.StackStatistics(made).max < 255;
                    case "Loop_Movie.ijm" -> made.getNFrames() == 32;
                    case "Compare_Methods.ijm" ->
                        made.getWidth() > 600 && made.getProcessor().get(500, 500) != 0;
                    default -> false;
                };
        if (made != null) {
            Desktop.screenshot(made.getWindow(), macro.getName());
        }
        check(right, "a wrong result");
    }

    private static void brush() throws Exception {
        IJ.runMacro(MenuChecks.TEXTURE + "setColor(9000); fillRect(20, 47, 50, 3);");
        new ij.plugin.MacroInstaller().installFile(new File("macros/toolsets/Healing Brush.ijm").getAbsolutePath());
        IJ.setTool(ij.gui.Toolbar.getInstance().getToolId("Healing Brush"));
        ImagePlus image = IJ.getImage();

        String before = Desktop.fingerprint();
        mouse(image, MouseEvent.MOUSE_MOVED, 15);
        mouse(image, MouseEvent.MOUSE_PRESSED, 15);
        Desktop.await("the stroke's start", () -> image.getRoi() != null);
        mouse(image, MouseEvent.MOUSE_DRAGGED, 75);
        Desktop.await(
                "the stroke's end",
                () -> Optional.ofNullable(image.getRoi())
                        .filter(roi -> roi.getBounds().width >= 59)
                        .isPresent());
        mouse(image, MouseEvent.MOUSE_RELEASED, 75);
        Desktop.await(
                "the repair",
                () -> image.getOverlay() != null && image.getRoi() == null && Interpreter.getInstance() == null);
        check(image.getRawStatistics().max < 2000, "the scratch is still there");
        Desktop.finish(Desktop.pick("Undo"));
        check(before.equals(Desktop.fingerprint()), "not undone");
        IJ.setTool("rectangle");
    }

    /** Goes to the canvas itself: with no window manager, a window's place on the screen is not to be trusted. */
    private static void mouse(ImagePlus image, int kind, int x) throws Exception {
        int held =
                kind == MouseEvent.MOUSE_PRESSED || kind == MouseEvent.MOUSE_DRAGGED ? InputEvent.BUTTON1_DOWN_MASK : 0;
        int button = kind == MouseEvent.MOUSE_PRESSED || kind == MouseEvent.MOUSE_RELEASED ? MouseEvent.BUTTON1 : 0;
        MouseEvent event = new MouseEvent(image.getCanvas(), kind, 0, held, x, 48, 1, false, button);
        java.awt.EventQueue.invokeAndWait(() -> image.getCanvas().dispatchEvent(event));
    }
}
