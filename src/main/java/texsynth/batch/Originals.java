package texsynth.batch;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import texsynth.io.file.WholeFile;
import texsynth.run.Refusal;

/** Keeps the inputs that outputs replace, under their own names, in a folder beside them. */
public final class Originals {
    public static final String FOLDER = "texsynth-originals";

    private Originals() {}

    /** Returns where the file is now kept as well. Later ones of a name go into the subfolders 2, 3 and so on. */
    static Path keep(Path file) {
        Path folder = file.resolveSibling(FOLDER);
        Path kept = folder.resolve(file.getFileName());
        for (int version = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); version++) {
            kept = folder.resolve(Integer.toString(version)).resolve(file.getFileName());
        }
        try {
            Files.createDirectories(kept.getParent());
            linkOrCopy(file.toRealPath(), kept);
            return kept;
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot keep the original of " + file + " as " + kept + " (" + WholeFile.reason(e) + ")",
                    "Write the result somewhere else");
        }
    }

    /** A second name takes no room, and unlike a move it leaves the file in place should the rest fail. */
    private static void linkOrCopy(Path file, Path kept) throws FileAlreadyExistsException {
        try {
            Files.createLink(kept, file);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            WholeFile.write(kept, draft -> Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES));
        }
    }
}
