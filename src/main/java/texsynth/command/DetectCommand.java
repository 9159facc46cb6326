package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.Outline;
import texsynth.bridge.Planes;
import texsynth.bridge.RoiPosition;
import texsynth.bridge.output.MaskImage;
import texsynth.ops.DetectSettings;
import texsynth.ops.Region;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Detect Defects. */
@Plugin(
        type = Command.class,
        name = "detect",
        menuPath = BaseCommand.MENU + "Detect Defects...",
        description = "Finds scratches, scan-line scars or spots. Look over what it marks before you repair: "
                + "it can take real structure for a defect.",
        visible = false,
        headless = true)
public final class DetectCommand extends ProtectingCommand implements Previewable {
    @Parameter(
            label = "Look for",
            description = "The kind of defect.",
            choices = {"scratches", "scanlines", "spots"},
            attrs = {
                @Attr(name = "scratches", value = Texts.SCRATCHES),
                @Attr(name = "scanlines", value = Texts.SCANLINES),
                @Attr(name = "spots", value = Texts.SPOTS)
            },
            required = false,
            persist = false)
    String kind = "scratches";

    @Parameter(
            label = Texts.SENSITIVITY,
            description = Texts.SENSITIVITY_HELP,
            min = "0",
            max = "100",
            style = "slider",
            required = false,
            persist = false)
    double sensitivity = DetectSettings.DEFAULT_SENSITIVITY;

    @Parameter(
            label = "Give the result as",
            description = "Where the defects go. A stack's go to the ROI Manager in place of a selection; the "
                    + "command line always writes a mask.",
            choices = {"selection", "manager", "mask"},
            attrs = {
                @Attr(name = "selection", value = "ready to repair"),
                @Attr(name = "manager", value = "one ROI for each defect"),
                @Attr(name = "mask", value = "a new image")
            },
            required = false,
            persist = false)
    String into = "selection";

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Override
    public Overlay preview(Job job) {
        Region found =
                Detected.in(image, kind, sensitivity, protection(job), job).inAnyChannel(Planes.currentIndex(image));
        Overlay overlay = found.size() == 0 ? new Overlay() : new Overlay(Outline.of(found));
        overlay.setStrokeColor(Color.CYAN);
        return overlay;
    }

    @Override
    public boolean previewsAtOnce() {
        return true;
    }

    @Override
    boolean takeOutput(Path file) {
        into = "mask";
        return false;
    }

    @Override
    void execute(Job job) {
        Defects found = Detected.in(image, kind, sensitivity, protection(job), job);
        boolean toManager = into.equals("manager") || into.equals("selection") && found.planeCount() > 1;
        if (toManager && GraphicsEnvironment.isHeadless()) {
            throw new Refusal("There is no ROI Manager without a display", "Use into=mask");
        }
        if (IntStream.range(0, found.planeCount())
                        .mapToLong(plane -> found.inAnyChannel(plane).size())
                        .sum()
                == 0) {
            job.note("No " + kind + " were found.");
        }
        if (into.equals("mask")) {
            result = MaskImage.of(image, "defects", found::inAnyChannel);
        } else if (toManager) {
            addToManager(found);
        } else {
            image.setRoi(found.inAnyChannel(0).size() == 0 ? null : Outline.of(found.inAnyChannel(0)));
        }
    }

    private void addToManager(Defects found) {
        RoiManager manager = RoiManager.getRoiManager();
        for (int plane = 0; plane < found.planeCount(); plane++) {
            for (Region defect : found.inAnyChannel(plane).parts()) {
                Roi outline = Outline.of(defect);
                outline.setName(kind + "-" + (manager.getCount() + 1));
                RoiPosition.ofPlane(image, plane, 0).assignTo(outline, image);
                // Without an image, the manager keeps the ROI's own position.
                manager.add((ImagePlus) null, outline, -1);
            }
        }
    }
}
