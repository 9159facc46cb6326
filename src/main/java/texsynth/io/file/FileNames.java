package texsynth.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** The parts of a file's name, and when two names mean one file. */
public final class FileNames {
    private FileNames() {}

    /** In lower case, without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file in the same folder whose name has another ending in place of the extension. */
    public static Path beside(Path file, String ending) {
        return file.resolveSibling(stem(file) + ending);
    }

    /** A name as file systems that ignore case, or store accents apart from their letters, compare it. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** A key that is equal for all the names and links of one file or folder; empty if there is none at this path. */
    public static Optional<Object> identity(Path path) {
        try {
            Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            return Optional.of(key != null ? key : path.toRealPath());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Whether both exist, and are one file or folder. */
    public static boolean isSame(Path path, Path other) {
        Optional<Object> identity = identity(path);
        return identity.isPresent() && identity.equals(identity(other));
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }
}
