package texsynth.host.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import texsynth.bridge.Planes;
import texsynth.bridge.ValueSet;
import texsynth.command.Option;
import texsynth.host.options.Argument;
import texsynth.host.options.Entry;
import texsynth.host.options.Lines;

/** The ways to mark defects as one list, in place of the options that would override each other. */
final class MarksChoice {
    static final String LABEL = "Defects are marked by";

    private static final Argument SELECTION = new Argument("regions", "selection");
    /** Stands for whatever the field of that key holds. */
    private static final Argument VALUES = new Argument("value", ValueSet.SATURATED);

    final List<String> wordings = new ArrayList<>();
    final List<List<Argument>> ways = new ArrayList<>();

    private final ImagePlus image;

    /** @param image null for a folder */
    MarksChoice(Entry entry, ImagePlus image) {
        this.image = image;
        Optional<Option> detect = entry.option("detect");
        if (!detect.isPresent()) {
            return;
        }
        if (image == null) {
            add("the masks named below, or else each file's own marks", SELECTION);
            addOpenRois();
        } else {
            addWaysOnImage();
        }
        add("the pixels of some values", VALUES);
        for (String kind : detect.get().choices()) {
            if (detect.get().spec().chosenBy(kind) != null) {
                add("detecting " + detect.get().explain(kind), new Argument("detect", kind));
            }
        }
    }

    private void addOpenRois() {
        add("the ROI Manager's ROIs", new Argument("regions", "manager"));
        add("the overlay's ROIs", new Argument("regions", "overlay"));
    }

    private void addWaysOnImage() {
        String orNaN = image.getType() == ImagePlus.GRAY32 ? ", or else NaN pixels" : "";
        if (Planes.all(image).count() == 1) {
            add("the selection" + orNaN, SELECTION);
        } else {
            add("the selection on this plane" + orNaN, SELECTION, new Argument("planes", "current"));
            add("the selection on every plane", SELECTION, new Argument("planes", "all"));
        }
        addOpenRois();
        for (String title : WindowManager.getImageTitles()) {
            ImagePlus mask = WindowManager.getImage(title);
            if (mask != image && mask.getWidth() == image.getWidth() && mask.getHeight() == image.getHeight()) {
                add("the mask " + Lines.shorten(title), new Argument("mask", title));
            }
        }
    }

    private void add(String wording, Argument... arguments) {
        wordings.add(wording);
        ways.add(Arrays.asList(arguments));
    }

    /** Whether the list stands in for this option. */
    boolean replaces(Option option) {
        return !ways.isEmpty() && option.key().matches(image == null ? "regions|detect" : "regions|detect|planes|mask");
    }

    /** Whether an option has any effect with the way that was chosen. */
    boolean matters(String key, List<Argument> way) {
        boolean isForFolder = image == null;
        switch (key) {
            case "sensitivity":
                return has(way, "detect");
            case "value":
                return has(way, "value");
            case "label":
                // A folder's masks are named in a field of their own.
                return has(way, "mask") || isForFolder && way.contains(SELECTION);
            case "fit":
            case "trace":
                return !has(way, "detect") && !has(way, "value");
            default:
                return !key.matches("mask|planes|channels") || way.contains(SELECTION);
        }
    }

    /** Whether an option belongs to one way alone, and is out of sight with the others. */
    static boolean isDetail(String key) {
        return key.matches("value|label");
    }

    /** What the field of such an option starts with. */
    static String startOf(String key, String last) {
        return key.equals(VALUES.key) && last.isEmpty() ? VALUES.value : last;
    }

    private static boolean has(List<Argument> arguments, String key) {
        return arguments.stream().anyMatch(argument -> argument.key.equals(key));
    }

    /** The way that these arguments took, or else the first. */
    int indexOf(List<Argument> arguments) {
        int found = 0;
        for (int i = 0; i < ways.size(); i++) {
            boolean isTaken =
                    has(ways.get(i), VALUES.key) ? has(arguments, VALUES.key) : arguments.containsAll(ways.get(i));
            found = isTaken ? i : found;
        }
        return found;
    }

    /** What is left of last time's arguments: a selection that is there now wins over any other way. */
    List<Argument> startingFrom(List<Argument> last) {
        List<Argument> start = new ArrayList<>(last);
        if (image != null && image.getRoi() != null && !last.contains(SELECTION)) {
            start.removeIf(argument -> argument.key.matches("regions|detect|value"));
        }
        return start;
    }
}
