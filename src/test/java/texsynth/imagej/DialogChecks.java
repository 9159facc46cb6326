package texsynth.imagej;

import static texsynth.imagej.Desktop.check;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.TextField;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The dialogs and the preview. */
final class DialogChecks {
    private static final String REPAIR = "Repair Defects...";

    private DialogChecks() {}

    static void addTo(Map<String, Session.Check> checks) {
        checks.put("Repair Defects is short, and a fresh selection wins", DialogChecks::marks);
        checks.put("the preview shows what OK gives, and Cancel leaves no trace", DialogChecks::preview);
        checks.put("the preview follows the slice, and the result opens there", DialogChecks::slices);
        checks.put("the preview follows changed pixels and Select None", DialogChecks::commands);
        checks.put("a bad number returns to the dialog", DialogChecks::badNumber);
        checks.put("a donor ROI is picked from a list", DialogChecks::donor);
        checks.put("Extend Canvas shows real sizes", DialogChecks::sizes);
        checks.put("the accuracy plot does not cover its table", DialogChecks::plot);
        checks.put("closing the image closes its dialog", DialogChecks::closing);
    }

    private static void marks() throws Exception {
        IJ.runMacro(MenuChecks.TEXTURE);
        Desktop.use(REPAIR, Map.of("Defects are marked", "detecting spots"));
        check(
                Desktop.recorded().get(0).contains("detect=spots"),
                Desktop.recorded().toString());
        Desktop.tidy();
        IJ.runMacro(MenuChecks.SCRATCHED);
        Thread command = Desktop.pick(REPAIR);
        Dialog dialog = Desktop.dialog();
        long controls = Arrays.stream(dialog.getComponents())
                .filter(part -> part.isVisible()
                        && (part instanceof Choice || part instanceof Checkbox || part instanceof TextField))
                .count();
        check(controls == 6, controls + " controls");
        check(((Checkbox) Desktop.field(dialog, "Fit the marks")).getState(), "fit is off at first");
        Desktop.enter(dialog, "Defects are marked", "the pixels of some values");
        Desktop.await(
                "the field for values", () -> Desktop.field(dialog, "Values").isVisible());
        Desktop.enter(dialog, "Defects are marked", "the selection");
        Desktop.enter(dialog, "More options", "true");
        Desktop.await("more options", () -> Desktop.field(dialog, "Widen").isVisible());
        Desktop.screenshot(dialog, "more options");
        Desktop.press(dialog, "OK");
        Desktop.finish(command);
        check(
                !Desktop.recorded().get(0).contains("detect=") && IJ.getImage().getOverlay() != null,
                "not the selection");
    }

    private static void preview() throws Exception {
        IJ.runMacro(MenuChecks.SCRATCHED + "run('8-bit');");
        ImagePlus image = IJ.getImage();
        Roi line = image.getRoi();
        String before = Desktop.fingerprint();
        for (String button : List.of("Cancel", "OK")) {
            Thread command = Desktop.pick(REPAIR);
            Dialog dialog = Desktop.dialog();
            check(
                    !dialog.isModal()
                            && !dialog.getBounds().intersects(image.getWindow().getBounds()),
                    "in the way");
            Desktop.enter(dialog, "Fill with", "estimate");
            Desktop.enter(dialog, "Preview", "true");
            ImageRoi shown = awaitPreview(image, null);
            check(image.getRoi() == null, "the wide line covers the preview");
            Desktop.press(dialog, button);
            Desktop.finish(command);
            check(image.getCanvas().getShowAllList() == null && image.getOverlay() == null, "a trace is left");
            check(image.getRoi() == line, "the selection is gone");
            check(button.equals("OK") != before.equals(Desktop.fingerprint()), "wrong pixels after " + button);
            if (button.equals("OK")) {
                requireResultIs(shown);
            }
        }
    }

    private static void slices() throws Exception {
        IJ.runMacro(MenuChecks.STACK + "makeRectangle(10, 10, 12, 5);");
        ImagePlus image = IJ.getImage();
        Thread command = Desktop.pick(REPAIR);
        Dialog dialog = Desktop.dialog();
        Desktop.enter(dialog, "Preview", "true");
        ImageRoi first = awaitPreview(image, null);
        image.setSlice(9);
        ImageRoi shown = awaitPreview(image, first);
        Desktop.press(dialog, "OK");
        Desktop.finish(command);
        check(IJ.getImage() != image && IJ.getImage().getCurrentSlice() == 9, "the result shows another slice");
        requireResultIs(shown);
    }

    private static void commands() throws Exception {
        IJ.runMacro(MenuChecks.SCRATCHED);
        ImagePlus image = IJ.getImage();
        Desktop.pick(REPAIR);
        Desktop.enter(Desktop.dialog(), "Preview", "true");
        ImageRoi first = awaitPreview(image, null);
        image.getProcessor().invert();
        image.updateAndDraw();
        awaitPreview(image, first);
        Desktop.pick("Select None").join();
        Desktop.await(
                "the end of the preview",
                () -> Desktop.textOf(Desktop.showing()).contains("No defect is marked"));
        check(image.getRoi() == null && image.getCanvas().getShowAllList() == null, "the line or its fill is left");
    }

    private static ImageRoi awaitPreview(ImagePlus image, ImageRoi earlier) {
        Desktop.await("the preview", () -> {
            Overlay drawn = image.getCanvas().getShowAllList();
            return drawn != null && drawn.get(0) != earlier;
        });
        return (ImageRoi) image.getCanvas().getShowAllList().get(0);
    }

    private static void requireResultIs(ImageRoi shown) {
        for (Point point : IJ.getImage().getOverlay().get(0).getContainedPoints()) {
            int previewed = shown.getProcessor().get(point.x - shown.getBounds().x, point.y - shown.getBounds().y);
            check((previewed & 0xff) == IJ.getProcessor().get(point.x, point.y), "the preview differs at " + point);
        }
    }

    private static void badNumber() throws Exception {
        IJ.runMacro(MenuChecks.SCRATCHED);
        Thread command = Desktop.pick(REPAIR);
        Dialog first = Desktop.dialog();
        Desktop.enter(first, "Widen", "two");
        Desktop.enter(first, "Random seed", "5");
        Desktop.press(first, "OK");
        Dialog second = Desktop.dialog();
        Desktop.screenshot(second, "bad number");
        check(Desktop.textOf(second).contains("(pixels): two is not a whole number"), Desktop.textOf(second));
        check(Desktop.field(second, "Widen").isVisible(), "the field is hidden");
        Desktop.enter(second, "Widen", "0");
        Desktop.press(second, "OK");
        Desktop.finish(command);
        check(Desktop.recorded().size() == 1 && Desktop.recorded().get(0).contains("seed=5"), "the seed was lost");
    }

    private static void donor() throws Exception {
        IJ.runMacro(MenuChecks.TEXTURE + "makeRectangle(0, 50, 40, 40); Roi.setName('good part'); roiManager('reset');"
                + "roiManager('add'); makeRectangle(60, 10, 5, 5);");
        Desktop.use(REPAIR, Map.of("Take texture from ROI", "good part"));
        RoiManager.getInstance().close();
        check(
                Desktop.recorded().get(0).contains("donorroi=[good part]"),
                Desktop.recorded().toString());
    }

    private static void sizes() throws Exception {
        for (int side : new int[] {40, 60}) {
            Desktop.tidy();
            IJ.runMacro("newImage('noise', '8-bit noise', " + side + ", 30, 1);");
            Desktop.use("Extend Canvas...", Map.of());
            String line = Desktop.recorded().get(0);
            check(line.contains("width=" + side * 3 / 2 + " height=45 anchor=center"), line);
        }
    }

    private static void plot() throws Exception {
        IJ.runMacro(MenuChecks.SCRATCHED);
        Desktop.use("Check Repair Accuracy...", Map.of());
        Window table = WindowManager.getWindow("Check Repair Accuracy");
        Window plot = WindowManager.getImage("Repair error").getWindow();
        boolean covers = plot.getBounds().intersects(table.getBounds());
        IJ.runMacro("close('Check Repair Accuracy');");
        check(!covers, plot.getBounds() + " covers " + table.getBounds());
    }

    private static void closing() throws Exception {
        IJ.runMacro(MenuChecks.SCRATCHED);
        Thread command = Desktop.pick(REPAIR);
        Desktop.enter(Desktop.dialog(), "Preview", "true");
        IJ.getImage().changes = false;
        IJ.getImage().close();
        Desktop.await("the dialog's end", () -> !command.isAlive());
        check(Desktop.recorded().isEmpty() && WindowManager.getImageCount() == 0, "something was left");
    }
}
