package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.host.cli.CommandLine;

class SeriesKeyTest {
    @TempDir
    private Path folder;

    private int destripe(String input, int series) {
        PrintStream ignored = new PrintStream(new ByteArrayOutputStream());
        return new CommandLine(ignored, ignored, false)
                .run(
                        "destripe",
                        "input=" + folder.resolve(input),
                        "output=" + folder.resolve("out"),
                        "series=" + series);
    }

    /** Nothing is found in a flat image, and yet the file must not be copied with its other series. */
    @ParameterizedTest
    @ValueSource(strings = {"in", "in/a.tif"})
    void theResultIsTheChosenSeriesAlone(String input) throws IOException {
        Files.createDirectory(folder.resolve("out"));
        new TiffFixture()
                .flat(64, 64, 7)
                .flat(48, 64, 9)
                .write(Files.createDirectory(folder.resolve("in")).resolve("a.tif"));
        for (int bad : new int[] {-1, 0, 3}) {
            assertEquals(CommandLine.REFUSED, destripe(input, bad));
        }
        assertEquals(CommandLine.DONE, destripe(input, 2));
        assertEquals(48, ImageFiles.read(folder.resolve("out/a.tif")).getWidth());
    }
}
