package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.bridge.RoiFiles;
import texsynth.ops.FillSettings;
import texsynth.ops.RepairSettings;
import texsynth.run.Refusal;

/** Repair Defects. */
@Plugin(
        type = Command.class,
        name = "repair",
        menuPath = BaseCommand.MENU + "Repair Defects...",
        description = "Fills scratches, dust and other marked defects. The filled pixels are invented: leave "
                + "them out of measurements.",
        visible = false,
        headless = true)
public final class RepairCommand extends FillCommand {
    @Parameter(
            label = Texts.FILL,
            description = Texts.FILL_HELP,
            choices = {"texture", "estimate"},
            attrs = {@Attr(name = "texture", value = Texts.TEXTURE), @Attr(name = "estimate", value = Texts.ESTIMATE)},
            required = false)
    String fill = "texture";

    @Parameter(
            label = "Take texture from image",
            description = "Another image, or its selected area, to take texture from. By default it comes from "
                    + "around each defect.",
            required = false,
            autoFill = false)
    ImagePlus donor;

    @Parameter(
            label = "Take texture from ROI named",
            description = "An area to take texture from: the name of a ROI in the ROI Manager or the overlay, "
                    + "or a .roi file.",
            required = false)
    String donorRoi = "";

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
    String method() {
        return fill.equals("texture") ? Texts.TEXTURE_METHOD : "an estimate from the surrounding pixels";
    }

    @Override
    boolean marksDefect(Roi roi) {
        return super.marksDefect(roi) && (donorRoi.isEmpty() || !donorRoi.equals(roi.getName()));
    }

    private Roi[] donorRois(ImagePlus source) {
        Roi[] named = Stream.of(managerRois(), overlayRois(source), selection())
                .flatMap(Arrays::stream)
                .filter(roi -> donorRoi.equals(roi.getName()))
                .toArray(Roi[]::new);
        if (named.length > 0) {
            return named;
        }
        if (new File(donorRoi).isFile()) {
            return RoiFiles.read(Paths.get(donorRoi));
        }
        throw new Refusal(
                "No ROI or file is named '" + donorRoi + "'", "Add the donor area to the ROI Manager under that name");
    }
}
