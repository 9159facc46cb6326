package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import java.awt.Dialog;
import java.io.File;
import java.util.List;
import java.util.Map;

/** Uses every menu entry through its dialog, then replays the recorded line, in a macro and in batch mode. */
final class MenuChecks {
    static final String TEXTURE = """
            newImage("scan [1] é", "16-bit black", 96, 96, 1);
            run("Macro...", "code=v=900+400*sin(x/2+y/5)+300*sin(y/3)+(x*y*7919)%97");
            resetMinAndMax();
            """;
    static final String STACK = """
            newImage("movie", "8-bit black", 40, 40, 14);
            run("Macro...", "code=v=120+60*sin(x/2+z/2)+40*sin(y/3)+(x*y*(z+1)*7919+x*x)%17 stack");
            """;
    static final String SCRATCHED = TEXTURE + "makeLine(10, 20, 50, 40, 80, 80); Roi.setStrokeWidth(4);";

    private static final Map<String, String> SMALL_SIZE = Map.of("Width", "70", "Height", "50", "Random seed", "7");

    private static final String FOLDER = System.getProperty("user.home").replace('\\', '/') + "/my [scans]/";

    private static final String OPEN_OUTPUT =
            "open('" + FOLDER + "out/scan.tif'); ok = File.delete('" + FOLDER + "out/scan.tif');";
    private static final String STRIPES = "run('Macro...', 'code=v=v+(y*y*7919)%211');";

    /** A macro that opens the input; what to enter in the dialog, by label; a macro that makes the result active. */
    private record Use(String setUp, Map<String, String> entries, String reveal) {
        Use(String setUp, Map<String, String> entries) {
            this(setUp, entries, "");
        }
    }

    private MenuChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        Map<?, ?> commands = ij.Menus.getCommands();
        commands.keySet().stream()
                .filter(label -> commands.get(label).toString().startsWith("texsynth.host.imagej.Menu_Adapter"))
                .map(Object::toString)
                .sorted()
                .forEach(label -> checks.put(label, () -> recordAndReplay(label, useOf(label))));
    }

    private static Use useOf(String label) {
        return switch (label) {
            case "Repair Folder..." ->
                new Use(
                        folderOfScans(SCRATCHED),
                        Map.of(
                                "Images",
                                FOLDER + "in",
                                "Masks",
                                FOLDER + "mask.png",
                                "Save in",
                                FOLDER + "out",
                                "Replace",
                                "true"),
                        OPEN_OUTPUT);
            case "Remove Scratches and Stripes..." ->
                new Use(TEXTURE + STRIPES, Map.of("Strength", "60", "Direction", "0", "Also make an image", "true"));
            case "Remove Scratches in Folder..." ->
                new Use(
                        folderOfScans(TEXTURE + STRIPES + "makeLine(0, 0, 9, 0); Roi.setStrokeWidth(4);"),
                        Map.of("Images", FOLDER + "in", "Save in", FOLDER + "out", "Replace", "true"),
                        OPEN_OUTPUT);
            case "Extend Canvas...", "Make Tileable..." -> new Use(TEXTURE, Map.of("Random seed", "7"));
            case "Repair Defects...", "Inpaint Scratches (Repair Defects)...", "Wei-Levoy Constrained Fill..." ->
                new Use(SCRATCHED, Map.of("Random seed", "7"));
            case "Volume Texture Synthesis..." -> new Use(STACK, Map.of("Width", "30", "Height", "20", "Depth", "9"));
            case "Solid from Sections..." -> new Use(TEXTURE, Map.of("Width", "15", "Height", "14", "Depth", "9"));
            case "Temporal Texture Synthesis..." ->
                new Use(STACK, Map.of("Width", "30", "Height", "20", "Frames", "9"));
            case "Surface Texture Synthesis..." -> new Use(TEXTURE, Map.of("Faces", "4000", "Turntable views", "2"));
            case "Apply Source Map..." ->
                new Use(
                        TEXTURE + "id = getImageID();"
                                + "run('Extend Canvas...', 'anchor=left sourcemap'); selectImage(id);",
                        Map.of());
            case "Detect Defects..." ->
                new Use(
                        TEXTURE + "makeLine(0, 40, 95, 40); setColor(9000); fill(); run('Select None');",
                        Map.of("Look for", "scanlines", "Give the result", "mask"));
            case "Check Repair Accuracy..." ->
                new Use(
                        SCRATCHED,
                        Map.of("Fill with", "both"),
                        "newImage('psnr', '32-bit', 1, 1, 1); setPixel(0, 0, Table.get('psnr', 1, 'Check "
                                + "Repair Accuracy')); close('Check Repair Accuracy');");
            default -> new Use(TEXTURE, SMALL_SIZE);
        };
    }

    private static String folderOfScans(String scan) {
        new File(FOLDER, "in").mkdirs();
        return scan + "saveAs('tiff', '" + FOLDER + "in/scan.tif'); run('Line to Area'); run('Create Mask');"
                + "saveAs('png', '" + FOLDER + "mask.png');";
    }

    private static void recordAndReplay(String label, Use use) throws Exception {
        IJ.runMacro(use.setUp());
        String input = Desktop.fingerprint();
        Desktop.clearRecorder();
        Thread command = Desktop.pick(label);
        if (label.endsWith("...")) {
            Dialog dialog = Desktop.dialog();
            Desktop.screenshot(dialog, label);
            use.entries().forEach((field, value) -> Desktop.enter(dialog, field, value));
            Desktop.press(dialog, "OK");
        }
        Desktop.finish(command);
        List<String> lines = Desktop.recorded();
        IJ.runMacro(use.reveal());
        String made = Desktop.fingerprint();
        check(!made.equals(input), "no result is active");
        check(
                lines.size() == 1 && lines.get(0).startsWith("run(\"" + label.replaceFirst(".*\\((.*)\\)", "$1")),
                "recorded " + lines);

        for (String macro : List.of("%s", "setBatchMode(true); %s setBatchMode(false);")) {
            Desktop.tidy();
            IJ.runMacro(macro.formatted(use.setUp() + lines.get(0) + use.reveal()));
            check(made.equals(Desktop.fingerprint()), "another result from " + macro.formatted(lines.get(0)));
        }
    }
}
