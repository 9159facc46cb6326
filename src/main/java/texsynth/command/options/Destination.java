package texsynth.command.options;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Path;
import texsynth.bridge.Images;
import texsynth.io.ImageFormat;
import texsynth.io.file.WholeFile;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.Style;
import texsynth.run.Refusal;

/** Where a changed image goes: into a copy, into the image itself, or into a file. */
public final class Destination {
    private static final OptionSpec<File> SAVE_AS = OptionSpec.of(
                    "saveAs", File.class, "Save as (for large virtual stacks)", null)
            .style(Style.FOR_VIRTUAL_STACKS, Style.FOR_OPEN_IMAGES)
            .help("A new TIFF file that the result is written to, a plane at a time. It then opens as a virtual "
                    + "stack.");

    private static final OptionSpec<Boolean> IN_PLACE = OptionSpec.flag(
                    "inPlace", "Change this image, not a copy", false)
            .style(Style.LAST, Style.FOR_OPEN_IMAGES)
            .help("Works in place. Edit > Undo takes it back, with its record.");

    private final OptionValue<File> saveAs;
    private final OptionValue<Boolean> inPlace;
    /** Stands in for the option, since its passing name belongs in no record. */
    private Path draft;

    public Destination(OptionSet options) {
        saveAs = options.add(SAVE_AS);
        inPlace = options.add(IN_PLACE);
    }

    public boolean isInPlace() {
        return inPlace.get();
    }

    /** Null unless the result goes into a file. */
    public Path file() {
        return draft != null
                ? draft
                : saveAs.get() == null ? null : saveAs.get().toPath();
    }

    /** Takes a run's output file if the image is a virtual stack, which may not fit in memory. */
    public boolean takeOutput(ImagePlus image, Path output) {
        draft = image.getStack().isVirtual() ? output : null;
        return draft != null;
    }

    public void check(ImagePlus image) {
        Path file = file();
        boolean virtual = image.getStack().isVirtual();
        if (isInPlace() && virtual) {
            throw new Refusal(
                    "This image is a virtual stack, as are most that Fiji wraps around a Dataset, and cannot be "
                            + "changed in place",
                    "Make a copy with Image > Duplicate and work on that, or turn inplace off");
        }
        if (isInPlace() && file != null) {
            throw new Refusal("A result that is saved cannot be changed in place", "Turn inplace off");
        }
        if (file == null && virtual && !Images.fitsInMemory(image)) {
            throw new Refusal(
                    "This virtual stack is too large to change in memory",
                    "Name a TIFF file to save it as (saveas=...)");
        }
        if (file != null && ImageFormat.of(file).orElse(null) != ImageFormat.TIFF) {
            throw new Refusal("A stack cannot be saved as " + file, "End the name in .tif");
        }
        if (file != null) {
            WholeFile.requireFree(file, false);
        }
    }
}
