package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import texsynth.bridge.Images;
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

    /** Cuts within the signature, the header and the pixels, and so many bytes before the end. */
    static void assertRefusedWhenCut(Path file, int lastLoss) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (int length : new int[] {0, 3, 9, bytes.length / 2, bytes.length - lastLoss}) {
            Path cut = Files.write(file.resolveSibling("cut-" + file.getFileName()), Arrays.copyOf(bytes, length));
            assertRefused(cut, cut.toString());
        }
    }

    /** What a command's copy of the image is like, after it was written to such a file and read again. */
    static ImagePlus roundTrip(ImagePlus image, Path file) {
        ImageFormat.of(file).orElseThrow().write(Images.copyOf(image), file);
        return ImageFiles.read(file);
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
