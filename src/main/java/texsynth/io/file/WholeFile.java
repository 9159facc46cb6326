package texsynth.io.file;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Consumer;
import texsynth.run.Refusal;

/** Writes a file whole or not at all: under a hidden name first, which is renamed once it is complete. */
public final class WholeFile {
    /** Writes the content to the path that it is given. */
    public interface Content {
        void writeTo(Path path) throws IOException;
    }

    private WholeFile() {}

    /** Returns the file, unless writing it would lose something. */
    public static Path requireFree(Path file, boolean mayReplace) {
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " is a folder", "Give the output another name");
        }
        if (!mayReplace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(
                    file + " exists already", "Give another name, or where there is such an option, overwrite=true");
        }
        return file;
    }

    public static void write(Path target, Content content) {
        Path folder = target.toAbsolutePath().getParent();
        Path draft = folder.resolve("." + UUID.randomUUID() + ".part");
        try {
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                draft.toFile().deleteOnExit();
                content.writeTo(draft);
                // A full network disk may say so only now, and a power cut must not leave an empty file.
                if (Files.isWritable(draft)) {
                    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                        written.force(false);
                    }
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                if (Files.exists(draft)) {
                    Files.delete(draft);
                }
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    public static Refusal cannotWrite(Path target, IOException cause) {
        return new Refusal(
                "Cannot write " + target + " (" + reason(cause) + ")",
                "Check that the folder can be written to and that the disk has room");
    }

    /** Lends a hidden TIFF file's name beside a target, and deletes that file afterwards. */
    public static void withScratchFile(Path target, Consumer<Path> use) {
        File scratch = target.resolveSibling("." + UUID.randomUUID() + ".tif").toFile();
        scratch.deleteOnExit();
        try {
            use.accept(scratch.toPath());
        } finally {
            scratch.delete();
        }
    }

    /** The cause of a failure, without the paths that Java adds to it. */
    public static String reason(Exception e) {
        String reason = e instanceof FileSystemException ? ((FileSystemException) e).getReason() : e.getMessage();
        return reason != null ? reason : e.getClass().getSimpleName();
    }
}
