package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import java.awt.Component;
import java.beans.PropertyChangeListener;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** What a folder run shows while it works. */
final class FolderChecks {
    private FolderChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        checks.put("a folder run shows the file and the count", FolderChecks::statusBar);
    }

    private static void statusBar() {
        String folder = System.getProperty("user.home").replace('\\', '/') + "/counted";
        new File(folder, "in/day").mkdirs();
        for (String name : List.of("a.tif", "day/b.tif")) {
            IJ.saveAsTiff(IJ.createImage(name, "8-bit noise", 64, 64, 1), folder + "/in/" + name);
        }
        List<String> shown = new CopyOnWriteArrayList<>();
        PropertyChangeListener listener = change -> shown.add(String.valueOf(change.getNewValue()));
        Component line = IJ.getInstance().getStatusBar().getComponent(0);
        line.addPropertyChangeListener("text", listener);
        try {
            IJ.run("Repair Folder...", "input=[" + folder + "/in] output=[" + folder + "/out] detect=spots subfolders");
        } finally {
            line.removePropertyChangeListener("text", listener);
        }
        for (String pattern : List.of("1 of 2, .*", "2 of 2, .*", ". of 2, a.tif", ". of 2, day/b.tif")) {
            check(shown.stream().anyMatch(text -> text.matches("Repair Folder: " + pattern)), shown.toString());
        }
        check(new File(folder, "out/day/b.tif").isFile(), "The subfolder has no result");
    }
}
