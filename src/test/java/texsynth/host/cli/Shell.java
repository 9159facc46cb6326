package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;

/** The command line in this JVM, with a folder of generated files. In arguments, {@code @} stands for that folder. */
public final class Shell {
    private final Path folder;

    /** The exit status, and what was printed. */
    public record Outcome(int status, String out, String err) {}

    public Shell(Path folder) {
        this.folder = folder;
    }

    public Shell with(String name, ImagePlus image) {
        Path file = folder.resolve(name);
        ImageFormat.of(file).orElseThrow().write(image, file);
        return this;
    }

    public Outcome run(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(line.split(" +"))
                .map(word -> word.replace("@", folder + File.separator))
                .toArray(String[]::new);
        int status = new CommandLine(new PrintStream(out), new PrintStream(err), false).run(words);
        return new Outcome(status, out.toString(), err.toString());
    }

    public Outcome succeeds(String line) {
        Outcome outcome = run(line);
        assertEquals(0, outcome.status(), outcome.err());
        return outcome;
    }

    /** Checks for status 2, one line that holds the cause, and no new file. */
    public void refuses(String line, String cause) {
        List<Path> before = files();
        Outcome outcome = run(line);
        assertEquals(2, outcome.status(), line);
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertTrue(outcome.err().contains(cause), line + ": " + outcome.err());
        assertEquals(before, files());
    }

    public ImagePlus open(String name) {
        return ImageFiles.read(folder.resolve(name));
    }

    public List<Path> files() {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
