package texsynth.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import texsynth.io.file.WholeFile;
import texsynth.run.Refusal;

/**
 * The outputs of one image, under their final names but in a hidden folder, until all are complete and checked. Closing
 * deletes those that were not moved out.
 */
final class Drafts implements AutoCloseable {
    private final Path folder;
    private Path main;

    /** @param main the main output, as far as it is known; all the others lie beside it */
    Drafts(Path main) {
        this.main = main;
        // An output folder is made only once there is something to put in it.
        Path parent = main.toAbsolutePath().getParent();
        while (parent.getParent() != null && !Files.exists(parent)) {
            parent = parent.getParent();
        }
        folder = parent.resolve("." + UUID.randomUUID() + ".part");
        try {
            Files.createDirectory(folder).toFile().deleteOnExit();
        } catch (IOException e) {
            throw WholeFile.cannotWrite(main, e);
        }
    }

    Path main() {
        return main;
    }

    void setMain(Path output) {
        main = output;
    }

    /** Where an output is written for now. */
    Path of(Path output) {
        Path draft = folder.resolve(output.getFileName());
        draft.toFile().deleteOnExit();
        return draft;
    }

    /** The outputs that have drafts. The main one is last, so that its presence will mean that all are there. */
    List<Path> outputs() {
        List<Path> outputs = new ArrayList<>();
        try {
            FolderListing.entries(folder).forEach(draft -> outputs.add(main.resolveSibling(draft.getFileName())));
        } catch (IOException e) {
            throw WholeFile.cannotWrite(main, e);
        }
        outputs.sort(Comparator.comparing(main::equals));
        return outputs;
    }

    void moveOut(Path output) {
        try {
            Path parent = output.toAbsolutePath().getParent();
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.move(of(output), output, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw WholeFile.cannotWrite(output, e);
        }
    }

    /** The same refusal, naming the outputs where it names their drafts. */
    Refusal inOutputTerms(Refusal refusal) {
        return refusal.replacing(
                folder + File.separator, main.getParent() == null ? "" : main.getParent() + File.separator);
    }

    @Override
    public void close() {
        File[] left = folder.toFile().listFiles();
        for (int i = 0; left != null && i < left.length; i++) {
            left[i].delete();
        }
        folder.toFile().delete();
    }
}
