package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import ij.Menus;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.awt.Container;
import java.awt.event.ItemEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the recorder writes, and what a search of the menus finds. */
final class RecorderChecks {
    private RecorderChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        for (String language : List.of("Python", "JavaScript", "BeanShell", "Java")) {
            checks.put("a line of " + language + " names its image, and follows the result", () -> script(language));
        }
        checks.put("a bare key is recorded from inside a macro", RecorderChecks::bareKey);
        checks.put("a search for scratch, inpaint or heal finds the repairs", RecorderChecks::search);
    }

    private static void script(String language) throws Exception {
        try {
            choose(language);
            IJ.runMacro(MenuChecks.SCRATCHED);
            Desktop.use("Repair Defects...", Map.of("Change this image", "false"));
            IJ.getImage().setRoi(5, 5, 4, 4);
            Desktop.use("Repair Defects...", Map.of("Change this image", "true"));
            String text = Desktop.recorderText().getText().replaceAll(", \"regions=.*?\"", "");
            String repair = "IJ.run(imp, \"Repair Defects...\");";
            check(
                    text.matches("(?s).*\\Q" + repair + "\\E\\simp = IJ.getImage\\(\\);\n.*\\Q" + repair + "\\E\n"),
                    text);
            Desktop.use("Repair Defects...", Map.of("Change this image", "false"));
        } finally {
            choose("Macro");
        }
    }

    private static void choose(String language) {
        Choice modes =
                (Choice) Arrays.stream(((Container) Recorder.getInstance().getComponent(0)).getComponents())
                        .filter(Choice.class::isInstance)
                        .findAny()
                        .orElseThrow();
        modes.select(language);
        Recorder.getInstance().itemStateChanged(new ItemEvent(modes, 0, language, ItemEvent.SELECTED));
    }

    private static void bareKey() {
        IJ.runMacro(MenuChecks.SCRATCHED);
        Recorder.recordInMacros = true;
        try {
            IJ.runMacro("run('Repair Defects...', 'inplace seed=2');");
        } finally {
            Recorder.recordInMacros = false;
        }
        check(
                Desktop.recorded().equals(List.of("run(\"Repair Defects...\", \"inplace seed=2\");")),
                Desktop.recorded().toString());
    }

    /** Both ImageJ's and Fiji's searches look for the word in a command's label. */
    private static void search() {
        Map<?, ?> commands = Menus.getCommands();
        Map.of(
                        "scratch",
                        Set.of("Destripe", "RepairCommand"),
                        "inpaint",
                        Set.of("RepairCommand"),
                        "heal",
                        Set.of("Brush"))
                .forEach((word, wanted) -> {
                    String found = commands.keySet().stream()
                            .filter(label -> label.toString()
                                    .toLowerCase(java.util.Locale.ROOT)
                                    .contains(word))
                            .map(commands::get)
                            .toList()
                            .toString();
                    check(wanted.stream().allMatch(found::contains), word + " finds " + found);
                });
    }
}
