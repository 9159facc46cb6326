package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Dialog;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the adapter promises for all commands, tried on a few. */
final class HostChecks {
    private static final String FILL = "Wei-Levoy Constrained Fill...";

    private HostChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        checks.put("an error box or an exception fails a check", HostChecks::mishaps);
        checks.put("Help opens, and Cancel records nothing", HostChecks::helpAndCancel);
        checks.put("Esc stops a command and leaves nothing", HostChecks::escape);
        checks.put("Undo takes back a repair in place", HostChecks::undo);
        checks.put("detected defects can be reviewed, then repaired", HostChecks::detectThenRepair);
        checks.put("selection, manager, overlay and mask agree", HostChecks::waysToMark);
        Map.of(
                        "no image", "run('%s', 'seed=1');",
                        "No defect", MenuChecks.TEXTURE + "run('%s', 'seed=1');",
                        "no option", MenuChecks.SCRATCHED + "run('%s', 'sead=1');",
                        "No open image", MenuChecks.SCRATCHED + "run('%s', 'mask=lost');")
                .forEach((cause, macro) ->
                        checks.put("a macro stops at: " + cause, () -> stops(macro.replace("%s", FILL), cause)));
    }

    private static void helpAndCancel() throws Exception {
        IJ.runMacro(MenuChecks.SCRATCHED);
        Thread command = Desktop.pick(FILL);
        Dialog dialog = Desktop.dialog();
        Desktop.press(dialog, "Help");
        Dialog help = Desktop.dialog();
        Desktop.screenshot(help, "help");
        help.dispose();
        Desktop.press(dialog, "Cancel");
        Desktop.finish(command);
        check(Desktop.recorded().isEmpty() && WindowManager.getImageCount() == 1, "something was left");
    }

    private static void escape() throws Exception {
        IJ.runMacro(MenuChecks.TEXTURE);
        Thread command = Desktop.pick("Wei-Levoy Synthesis...");
        Dialog dialog = Desktop.dialog();
        Map.of("Width", "3000", "Height", "3000", "Search", "exhaustive")
                .forEach((field, value) -> Desktop.enter(dialog, field, value));
        Desktop.press(dialog, "OK");
        Desktop.await("the start", () -> IJ.getImage().isLocked());
        IJ.wait(500);
        IJ.setKeyDown(java.awt.event.KeyEvent.VK_ESCAPE);
        Desktop.finish(command);
        check(Desktop.recorded().isEmpty() && WindowManager.getImageCount() == 1, "something was left");
        check(!IJ.getImage().isLocked(), "the image is still locked");
    }

    private static void detectThenRepair() {
        IJ.runMacro(MenuChecks.STACK + """
                setSlice(5); setColor(0); fillRect(0, 10, 40, 1); fillRect(0, 30, 40, 1); setSlice(1);
                roiManager('reset'); run('Detect Defects...', 'kind=scanlines into=manager');
                run('Repair Defects...', 'regions=manager');
                """);
        List<Integer> planes = Arrays.stream(RoiManager.getInstance().getRoisAsArray())
                .map(Roi::getPosition)
                .toList();
        RoiManager.getInstance().close();
        check(planes.equals(List.of(5, 5)), "found on planes " + planes);
        check(IJ.getImage().getStack().getProcessor(5).getStats().min > 0, "not repaired");
    }

    private static void mishaps() throws Exception {
        for (Runnable fault : List.<Runnable>of(
                () -> IJ.error("wrong"),
                () -> IJ.runMacro("Roi.remove();"),
                () -> IJ.handleException(new IllegalStateException()),
                () -> IJ.log(new IllegalStateException().toString()),
                () -> new IllegalStateException("on purpose").printStackTrace())) {
            IJ.runMacro(MenuChecks.SCRATCHED);
            Thread thread = new Thread(fault);
            thread.start();
            Desktop.await("the fault", () -> !thread.isAlive() || Desktop.showing() != null);
            IJ.wait(200);
            check(!Mishaps.take().isEmpty(), "a fault went unseen");
            Desktop.finish(thread);
        }
    }

    private static void undo() {
        for (String prepare : List.of("", "run('RGB Color'); run('Make Composite'); makeRectangle(20, 20, 5, 30);")) {
            Desktop.tidy();
            IJ.runMacro(MenuChecks.SCRATCHED + prepare);
            String before = Desktop.fingerprint();
            IJ.run("Repair Defects...", "inplace=true");
            check(WindowManager.getImageCount() == 1 && !before.equals(Desktop.fingerprint()), "not repaired in place");
            IJ.run("Undo");
            check(before.equals(Desktop.fingerprint()), "not undone after " + prepare);
            check(IJ.getImage().getInfoProperty() == null && IJ.getImage().getOverlay() == null, "the record is left");
        }
    }

    private static void waysToMark() {
        Set<String> results = new HashSet<>();
        for (String marking : List.of(
                "options = 'seed=1';",
                "roiManager('reset'); roiManager('add'); run('Select None'); options = 'regions=manager';",
                "Overlay.addSelection(); run('Select None'); options = 'regions=overlay';",
                "id = getImageID(); run('Line to Area'); run('Create Mask'); rename('my mask');"
                        + " selectImage(id); run('Select None'); options = 'mask=[my mask]';")) {
            Desktop.tidy();
            IJ.runMacro(MenuChecks.SCRATCHED + marking + "run('" + FILL + "', options);");
            check(IJ.getImage().getTitle().endsWith("-filled"), marking);
            results.add(Desktop.fingerprint());
        }
        RoiManager.getInstance().close();
        check(results.size() == 1, results.toString());
    }

    private static void stops(String macro, String cause) throws InterruptedException {
        Thread thread = new Thread(() -> IJ.runMacro(macro + "newImage('after', '8-bit', 5, 5, 1);"));
        thread.start();
        String text = Mishaps.expectedBox();
        Desktop.finish(thread);
        check(text.contains(cause), "the message was: " + text);
        check(WindowManager.getImage("after") == null, "the macro went on");
    }
}
