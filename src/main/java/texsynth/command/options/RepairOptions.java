package texsynth.command.options;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.stream.Stream;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.io.RoiFiles;
import texsynth.ops.RepairSettings;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.Style;
import texsynth.run.Refusal;

/** What a repair fills with, and where its texture may come from. */
public final class RepairOptions {
    public static final OptionSpec<RepairSettings.Fill> FILL = OptionSpec.choice(
                    "fill", "Fill with", RepairSettings.Fill.TEXTURE)
            .help("Texture is harder to see; the estimate is nearer to the truth. Restore divides out dust shadows "
                    + "and ink, and fills only what is opaque. Labels is for segmentations; two-valued images "
                    + "always get it.");

    private static final OptionSpec<ImagePlus> DONOR = OptionSpec.of(
                    "donor", ImagePlus.class, "Take texture from image", null)
            .style(Style.MORE)
            .help("Another image, or its selected area, to take texture from. By default it comes from around "
                    + "each defect.");

    private static final OptionSpec<String> DONOR_ROI = OptionSpec.text("donorRoi", "Take texture from ROI", "")
            .style(Style.ROI, Style.MORE)
            .help("An area to take texture from: the name of a ROI in the ROI Manager or the overlay, a .roi "
                    + "file, or a rectangle as x,y,width,height.");

    private final OptionValue<ImagePlus> donor;
    private final OptionValue<String> donorRoi;

    public RepairOptions(OptionSet options) {
        donor = options.add(DONOR);
        donorRoi = options.add(DONOR_ROI);
    }

    public RepairSettings settings(RepairSettings.Fill fill, Subject subject) {
        ImagePlus source = donor.get() == null ? subject.image : donor.get();
        Roi[] area = !donorRoi.get().isEmpty()
                ? donorRois(source, subject, donorRoi.get())
                : source != subject.image && source.getRoi() != null ? new Roi[] {source.getRoi()} : null;
        return new RepairSettings()
                .fill(fill)
                .donor(source == subject.image ? null : Planes.current(source).channels())
                .donor(area == null ? null : Regions.ofRois(Planes.current(source), area));
    }

    public boolean isDonor(Roi roi) {
        return !donorRoi.get().isEmpty() && donorRoi.get().equals(roi.getName());
    }

    private static Roi[] donorRois(ImagePlus source, Subject subject, String name) {
        Roi[] named = Stream.concat(OpenRois.all(source), Arrays.stream(subject.selection()))
                .filter(roi -> name.equals(roi.getName()))
                .toArray(Roi[]::new);
        if (named.length > 0) {
            return named;
        }
        if (name.matches("\\d{1,9}(,\\d{1,9}){3}")) {
            int[] box =
                    Arrays.stream(name.split(",")).mapToInt(Integer::parseInt).toArray();
            return new Roi[] {new Roi(box[0], box[1], box[2], box[3])};
        }
        if (new File(name).isFile()) {
            return RoiFiles.read(Paths.get(name));
        }
        throw new Refusal(
                "No ROI or file is named '" + name + "'", "Add the donor area to the ROI Manager under that name");
    }
}
