package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs the example macros. */
final class MacroChecks {
    private MacroChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        for (File macro : new File("macros").listFiles((folder, name) -> name.endsWith(".ijm"))) {
            checks.put(macro.getName(), () -> run(macro));
        }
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
}
