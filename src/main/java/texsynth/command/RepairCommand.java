package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.bridge.output.UncertaintyImage;
import texsynth.io.RoiFiles;
import texsynth.ops.Accuracy;
import texsynth.ops.DetectSettings;
import texsynth.ops.FillSettings;
import texsynth.ops.RepairSettings;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Repair Defects. */
@Plugin(
        type = Command.class,
        name = "repair",
        menuPath = BaseCommand.MENU + "Repair Defects...",
        description = "Fills scratches, dust and other marked defects. The filled pixels are invented: leave "
                + "them out of measurements.",
        attrs = @Attr(name = "alias", value = BaseCommand.METHODS + "Inpaint Scratches (Repair Defects)..."),
        visible = false,
        headless = true)
public final class RepairCommand extends FillCommand {
    private static final int UNCERTAINTY_TRIALS = 3;

    @Parameter(
            label = Texts.DETECT,
            description = Texts.DETECT_HELP,
            choices = {"none", "scratches", "scanlines", "spots"},
            attrs = {
                @Attr(name = "scratches", value = Texts.SCRATCHES),
                @Attr(name = "scanlines", value = Texts.SCANLINES),
                @Attr(name = "spots", value = Texts.SPOTS)
            },
            style = Option.MARKING,
            required = false,
            persist = false)
    String detect = "none";

    @Parameter(
            label = Texts.SENSITIVITY,
            description = Texts.SENSITIVITY_HELP,
            min = "0",
            max = "100",
            style = Option.MARKING + "," + Option.MORE,
            required = false,
            persist = false)
    double sensitivity = DetectSettings.DEFAULT_SENSITIVITY;

    @Parameter(
            label = Texts.FILL,
            description = Texts.FILL_HELP,
            choices = {"texture", "estimate"},
            attrs = {@Attr(name = "texture", value = Texts.TEXTURE), @Attr(name = "estimate", value = Texts.ESTIMATE)},
            required = false,
            persist = false)
    String fill = "texture";

    @Parameter(
            label = "Take texture from image",
            description = "Another image, or its selected area, to take texture from. By default it comes from "
                    + "around each defect.",
            style = Option.MORE,
            required = false,
            autoFill = false,
            persist = false)
    ImagePlus donor;

    @Parameter(
            label = "Take texture from ROI",
            description = "An area to take texture from: the name of a ROI in the ROI Manager or the overlay, "
                    + "a .roi file, or a rectangle as x,y,width,height.",
            style = Option.ROI + "," + Option.MORE,
            required = false,
            persist = false)
    String donorRoi = "";

    @Parameter(
            label = "Also make an image of the expected error",
            description = "Adds the expected error of each filled pixel, from trial repairs on intact parts. "
                    + "It takes about four times as long.",
            style = Option.LAST,
            required = false,
            persist = false)
    boolean uncertainty;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus uncertainties;

    static RepairSettings.Fill fillNamed(String name) {
        return RepairSettings.Fill.valueOf(name.toUpperCase(Locale.ROOT));
    }

    @Override
    FillSettings<?> settings() {
        ImagePlus source = donor == null ? image : donor;
        Roi[] area = !donorRoi.isEmpty()
                ? donorRois(source)
                : source != image && source.getRoi() != null ? new Roi[] {source.getRoi()} : null;
        return new RepairSettings()
                .fill(fillNamed(fill))
                .donor(source == image ? null : Planes.current(source).channels())
                .donor(area == null ? null : Regions.ofRois(Planes.current(source), area));
    }

    @Override
    Defects marked(Protection protection, Job job) {
        return findsDefectsItself()
                ? Detected.in(image, detect, sensitivity, protection, job)
                : super.marked(protection, job);
    }

    @Override
    List<String> kindsOfMarks() {
        List<String> kinds = super.kindsOfMarks();
        if (findsDefectsItself()) {
            kinds.add(0, "detect=" + detect);
        }
        return kinds;
    }

    @Override
    boolean findsDefectsItself() {
        return !detect.equals("none");
    }

    @Override
    Runnable prepareExtras(FillRun run, Defects defects, Job job) {
        ImagePlus expected = uncertainty ? UncertaintyImage.blankFor(image) : null;
        run.afterEachPlane((made, plane) -> {
            if (uncertainty && !made.isEmpty()) {
                Accuracy.of(defects, plane, allSettings(), UNCERTAINTY_TRIALS, job.aside())
                        .writeExpectedErrors(made, Planes.one(expected, plane).channels(), job);
            }
        });
        return () -> uncertainties = uncertainty ? UncertaintyImage.finished(expected) : null;
    }

    @Override
    String method() {
        return fill.equals("texture") ? Texts.TEXTURE_METHOD : "an estimate from the surrounding pixels";
    }

    @Override
    boolean marksDefect(Roi roi) {
        return super.marksDefect(roi) && (donorRoi.isEmpty() || !donorRoi.equals(roi.getName()));
    }

    private Roi[] donorRois(ImagePlus source) {
        Roi[] named = Stream.concat(OpenRois.all(source), Arrays.stream(selection()))
                .filter(roi -> donorRoi.equals(roi.getName()))
                .toArray(Roi[]::new);
        if (named.length > 0) {
            return named;
        }
        if (donorRoi.matches("\\d{1,9}(,\\d{1,9}){3}")) {
            int[] box = Arrays.stream(donorRoi.split(","))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return new Roi[] {new Roi(box[0], box[1], box[2], box[3])};
        }
        if (new File(donorRoi).isFile()) {
            return RoiFiles.read(Paths.get(donorRoi));
        }
        throw new Refusal(
                "No ROI or file is named '" + donorRoi + "'", "Add the donor area to the ROI Manager under that name");
    }
}
