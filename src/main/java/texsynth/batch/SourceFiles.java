package texsynth.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import texsynth.io.file.FileNames;

/** The files that a run reads, under whatever names and links lead to them. Filled before any thread asks. */
final class SourceFiles {
    /** For each file, in how many roles it is read. */
    private final Map<Object, Integer> roles = new HashMap<>();

    /** Adds a file, or a folder without its contents. Null, and what does not exist, are passed over. */
    void add(Path path) {
        if (path != null) {
            keysOf(path).forEach(key -> roles.merge(key, 1, Integer::sum));
        }
    }

    /** Adds a file, or a folder and what lies directly in it. */
    void addAll(Path path) {
        add(path);
        if (path != null && Files.isDirectory(path)) {
            try {
                FolderListing.visibleEntries(path).forEach(this::add);
            } catch (IOException unlisted) {
                // Nothing can be matched in it, and so nothing is read from it.
                return;
            }
        }
    }

    boolean contains(Path path) {
        return roles(path) > 0;
    }

    /** Whether a file is read as anything but the image of this one task. */
    boolean othersRead(Path file, Path image) {
        return roles(file) > (FileNames.isSame(file, image) ? 1 : 0);
    }

    private int roles(Path path) {
        return keysOf(path).mapToInt(key -> roles.getOrDefault(key, 0)).max().orElse(0);
    }

    /** The real path counts too, since some network drives give a file a new identity now and then. */
    private static Stream<Object> keysOf(Path path) {
        try {
            Object real = path.toRealPath();
            return Stream.of(real, FileNames.identity(path).orElse(real)).distinct();
        } catch (IOException absent) {
            return Stream.empty();
        }
    }
}
