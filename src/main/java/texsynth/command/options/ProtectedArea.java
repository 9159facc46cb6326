package texsynth.command.options;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import texsynth.batch.MaskFolder;
import texsynth.bridge.Defects;
import texsynth.bridge.RoiPosition;
import texsynth.io.ImageFiles;
import texsynth.io.RoiFiles;
import texsynth.record.InventedOutlines;
import texsynth.run.Refusal;

/** What the text of the {@code protect} option names: ROIs, or a mask image, or nothing. */
final class ProtectedArea {
    private final ImagePlus image;
    private final String text;
    /** Those that are open in ImageJ, and so might be taken for marks of defects too. */
    private final Roi[] rois;

    private ProtectedArea(ImagePlus image, String text, Roi[] rois) {
        this.image = image;
        this.text = text;
        this.rois = rois;
    }

    static ProtectedArea of(Subject subject, String text) {
        ImagePlus image = subject.image;
        Roi[] selection = subject.drawn.length > 0 ? subject.drawn : subject.selection();
        switch (text.toLowerCase(Locale.ROOT)) {
            case "selection":
                return ofAll(image, text, selection, "Nothing is selected");
            case "manager":
                return ofAll(image, text, OpenRois.inManager(), "The ROI Manager is empty");
            case "overlay":
                return ofAll(image, text, OpenRois.inOverlay(image), "The overlay is empty");
            default:
                return new ProtectedArea(
                        image,
                        text,
                        Stream.concat(OpenRois.all(image), Arrays.stream(subject.selection()))
                                .filter(roi -> !text.isEmpty() && text.equals(roi.getName()))
                                .toArray(Roi[]::new));
        }
    }

    private static ProtectedArea ofAll(ImagePlus image, String text, Roi[] rois, String ifNone) {
        Roi[] drawn = Arrays.stream(rois).filter(ProtectedArea::isDrawn).toArray(Roi[]::new);
        if (drawn.length == 0) {
            throw new Refusal(ifNone + ", so protect=" + text + " names no area", "Mark one there, or omit protect");
        }
        return new ProtectedArea(image, text, drawn);
    }

    /** The values that name something just now, for a dialog to offer. */
    static Set<String> choicesFor(ImagePlus image) {
        Set<String> choices = new LinkedHashSet<>(Arrays.asList("selection", "manager", "overlay"));
        Arrays.stream(WindowManager.getImageTitles())
                .filter(title -> !title.equals(image.getTitle()))
                .forEach(choices::add);
        choices.addAll(OpenRois.names(image));
        return choices;
    }

    private static boolean isDrawn(Roi roi) {
        return !InventedOutlines.isOne(roi);
    }

    boolean names(Roi roi) {
        return Arrays.stream(rois).anyMatch(named -> named == roi);
    }

    /** The pixels of each plane; null if the option is not set. */
    Defects area() {
        try {
            return text.isEmpty() ? null : read();
        } catch (Refusal refusal) {
            throw refusal.about("protect=" + text);
        }
    }

    private Defects read() {
        if (rois.length > 0) {
            return Defects.ofRois(image, rois, text.equalsIgnoreCase("selection") ? new RoiPosition(0, 0, 0) : null);
        }
        ImagePlus open = WindowManager.getImage(text);
        if (open != null) {
            return Defects.ofMask(image, open);
        }
        File named = new File(text);
        if (!named.exists()) {
            throw new Refusal(
                    "No ROI, open image or file has that name",
                    "Name a mask image, a ROI or a ROI file, or write selection, manager or overlay");
        }
        Path file = named.isDirectory()
                ? new MaskFolder(named.toPath()).maskFor(new File(image.getTitle()).toPath())
                : named.toPath();
        return RoiFiles.isRoiFile(file)
                ? Defects.ofRois(image, RoiFiles.read(file), null)
                : Defects.ofMask(image, ImageFiles.readMask(file));
    }
}
