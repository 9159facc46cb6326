package texsynth.bridge;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import texsynth.run.Refusal;

/** What the tests of file formats share. */
final class FileChecks {
    private FileChecks() {}

    static void assertRefused(Path file, String... words) {
        assertRefused(() -> ImageFiles.read(file), words);
    }

    static void assertRefused(Executable reading, String... words) {
        assertHolds(assertThrows(Refusal.class, reading).getMessage(), words);
    }

    static void assertHolds(String text, String... words) {
        for (String word : words) {
            assertTrue(text.contains(word), () -> "No '" + word + "' in: " + text);
        }
    }

    /** All that the reader says, a note a line. */
    static String notesOn(Path file) {
        List<String> notes = new ArrayList<>();
        ImageFiles.read(file, 0, notes::add);
        return String.join("\n", notes);
    }

    /** The stored values of all planes, in order. */
    static int[] values(ImagePlus image) {
        int pixels = image.getWidth() * image.getHeight();
        return IntStream.range(0, pixels * image.getStackSize())
                .map(i -> image.getStack().getProcessor(i / pixels + 1).get(i % pixels))
                .map(value -> image.getBitDepth() == 24 ? value & 0xffffff : value)
                .toArray();
    }
}
