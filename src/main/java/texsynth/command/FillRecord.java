package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scijava.plugin.Plugin;
import texsynth.bridge.MacroText;
import texsynth.bridge.Outline;
import texsynth.ops.Region;

/** Declares which pixels of an image were invented, and how: as an overlay, and as lines added to its Info. */
final class FillRecord {
    /** The version of the Info lines' layout. */
    static final int FORMAT = 1;
    /** The name of the overlay's ROIs. */
    static final String ROI_NAME = "invented pixels";

    private final BaseCommand command;
    private final String method;
    private final long seed;
    private final String checksum;
    private final List<Roi> outlines = new ArrayList<>();
    private long filled;
    private long all;

    /** @param method completes "filled by ..." */
    FillRecord(BaseCommand command, String method, long seed, String checksum) {
        this.command = command;
        this.method = method;
        this.seed = seed;
        this.checksum = checksum;
    }

    /** Counts a plane, and outlines its filled pixels; the outline is returned to be given its position. */
    Optional<Roi> add(Region region) {
        filled += region.size();
        all += region.dimensions()[0] * region.dimensions()[1];
        if (region.size() == 0) {
            return Optional.empty();
        }
        Roi outline = Outline.of(region);
        outline.setName(ROI_NAME);
        outline.setStrokeColor(Color.MAGENTA);
        outlines.add(outline);
        return Optional.of(outline);
    }

    double share() {
        return (double) filled / all;
    }

    /** Keeps the overlay and the Info that the image has already. */
    void attachTo(ImagePlus image) {
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        outlines.forEach(overlay::add);
        image.setOverlay(overlay);
        image.setHideOverlay(false);
        String earlier = Objects.toString(image.getInfoProperty(), "");
        image.setProperty("Info", earlier + (earlier.isEmpty() || earlier.endsWith("\n") ? "" : "\n") + text());
    }

    private String text() {
        String percent = new BigDecimal(100 * share())
                .round(new java.math.MathContext(3))
                .toPlainString();
        String title = command.getClass().getAnnotation(Plugin.class).menuPath().replaceAll(".*>|\\.\\.\\.", "");
        return line("record.format", FORMAT)
                + line("version", Version.NUMBER)
                + line("command", title)
                + line("settings", settings())
                + line("seed", seed)
                + line("filled.pixels", filled)
                + line("filled.percent", percent)
                + line("input.sha256", checksum)
                + line(
                        "methods",
                        "In this image, " + filled + " pixels (" + percent + "%) were filled by " + method
                                + " with the Texture Synthesis plugin " + Version.NUMBER + " for ImageJ (" + title
                                + ", seed "
                                + seed + "); their values are invented, not measured.");
    }

    private String settings() {
        return Option.of(command.getClass()).stream()
                .filter(option -> !option.text(command).isEmpty())
                .map(option -> MacroText.option(option.key(), option.text(command)))
                .collect(Collectors.joining(" "));
    }

    private static String line(String key, Object value) {
        return "texsynth." + key + " = " + value.toString().replaceAll("\\R", " ") + "\n";
    }
}
