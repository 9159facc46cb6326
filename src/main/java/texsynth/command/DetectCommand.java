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
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.Outline;
import texsynth.bridge.Planes;
import texsynth.bridge.RoiPosition;
import texsynth.bridge.output.MaskImage;
import texsynth.command.options.ProtectOptions;
import texsynth.command.steps.Detected;
import texsynth.ops.DetectSettings;
import texsynth.ops.Region;
import texsynth.option.DamageOptions;
import texsynth.option.Labelled;
import texsynth.option.OptionSpec;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Detect Defects. */
@Plugin(
        type = Command.class,
        name = "detect",
        menuPath = BaseCommand.MENU + "Detect Defects...",
        description =
                "Finds scratches, scan-line scars, spots, gaps, or dust that stays put in a stack. Look over what "
                        + "it marks before you repair: it can take real structure for a defect.",
        visible = false,
        headless = true)
public final class DetectCommand extends ImageCommand implements Previewable {
    private static final OptionSpec<DetectSettings.Kind> KIND =
            OptionSpec.choice("kind", "Look for", DetectSettings.Kind.SCRATCHES).help("The kind of defect.");

    private static final OptionSpec<Into> INTO = OptionSpec.choice("into", "Give the result as", Into.SELECTION)
            .help("Where the defects go. A stack's go to the ROI Manager in place of a selection; the command "
                    + "line always writes a mask.");

    private enum Into implements Labelled {
        SELECTION("ready to repair"),
        MANAGER("one ROI for each defect"),
        MASK("a new image");

        private final String meaning;

        Into(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    @Parameter(required = false, persist = false)
    String kind = options.declareChoice(KIND);

    @Parameter(required = false, persist = false)
    double sensitivity = options.declare(DamageOptions.SENSITIVITY);

    @Parameter(required = false, persist = false)
    String into = options.declareChoice(INTO);

    private final ProtectOptions protecting = new ProtectOptions(options);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    String protect;

    @Parameter(required = false, persist = false)
    boolean annotations;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Override
    public Overlay preview(Job job) {
        Region found = Detected.in(image, KIND.chosenBy(kind), sensitivity, protecting.protection(subject(), job), job)
                .inAnyChannel(Planes.currentIndex(image));
        Overlay overlay = found.size() == 0 ? new Overlay() : new Overlay(Outline.of(found));
        overlay.setStrokeColor(Color.CYAN);
        return overlay;
    }

    @Override
    public boolean previewsAtOnce() {
        return true;
    }

    @Override
    public boolean takeOutput(Path file) {
        into = INTO.wordFor(Into.MASK);
        return false;
    }

    @Override
    void execute(Job job) {
        Defects found =
                Detected.in(image, KIND.chosenBy(kind), sensitivity, protecting.protection(subject(), job), job);
        boolean toManager =
                INTO.chosenBy(into) == Into.MANAGER || INTO.chosenBy(into) == Into.SELECTION && found.planeCount() > 1;
        if (toManager && GraphicsEnvironment.isHeadless()) {
            throw new Refusal("There is no ROI Manager without a display", "Use into=mask");
        }
        if (IntStream.range(0, found.planeCount())
                        .mapToLong(plane -> found.inAnyChannel(plane).size())
                        .sum()
                == 0) {
            job.note("No " + kind + (KIND.chosenBy(kind) == DetectSettings.Kind.FIXED ? " defects" : "")
                    + " were found.");
        }
        if (INTO.chosenBy(into) == Into.MASK) {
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
