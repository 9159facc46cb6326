package texsynth.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import texsynth.bridge.Images;
import texsynth.io.ImageFormat;
import texsynth.run.Refusal;

/** Where a changed image may go: into a copy, into the image itself, or into a file. */
final class Destination {
    private Destination() {}

    /** @param saveAs null unless the result goes into a file */
    static void check(ImageCommand command, boolean inPlace, File saveAs) {
        boolean virtual = command.image.getStack().isVirtual();
        if (inPlace && virtual) {
            throw new Refusal(
                    "This image is a virtual stack, as are most that Fiji wraps around a Dataset, and cannot be "
                            + "changed in place",
                    "Make a copy with Image > Duplicate and work on that, or turn inplace off");
        }
        if (inPlace && saveAs != null) {
            throw new Refusal("A result that is saved cannot be changed in place", "Turn inplace off");
        }
        if (saveAs == null && virtual && !Images.fitsInMemory(command.image)) {
            throw new Refusal(
                    "This virtual stack is too large to change in memory",
                    "Name a TIFF file to save it as (saveas=...)");
        }
        if (saveAs != null && ImageFormat.of(saveAs.toPath()).orElse(null) != ImageFormat.TIFF) {
            throw new Refusal("A stack cannot be saved as " + saveAs, "End the name in .tif");
        }
        if (saveAs != null) {
            command.requireFree(saveAs.toPath());
        }
    }

    /** Returns the file, unless writing it would lose something. */
    static Path requireFree(Path file, boolean mayReplace) {
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " is a folder", "Give the output another name");
        }
        if (!mayReplace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(
                    file + " exists already", "Give another name, or where there is such an option, overwrite=true");
        }
        return file;
    }
}
