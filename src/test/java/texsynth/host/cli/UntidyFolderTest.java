package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntidyFolderTest {
    @TempDir
    Path folder;

    @Test
    void strayFilesAndOtherMaskFormatsChangeNothing() throws IOException {
        ImageProcessor scan = new ByteProcessor(40, 40);
        IntStream.range(0, 1600).forEach(i -> scan.set(i, i * i % 251));
        Roi hole = new Roi(10, 12, 4, 3);
        scan.setValue(255);
        scan.fill(hole);
        ImageProcessor mask = new ByteProcessor(40, 40);
        mask.setValue(255);
        mask.fill(hole);
        Shell shell = new Shell(folder)
                .with("in/a.tif", new ImagePlus("", scan))
                .with("in/b [1]=x.TIF", new ImagePlus("", scan))
                .with("in/c.PNG", new ImagePlus("", scan))
                .with("masks/a.tif", new ImagePlus("", mask))
                .with("masks/B [1]=x.png", new ImagePlus("", mask.convertToRGB()));
        Files.write(folder.resolve("masks/c.roi"), RoiEncoder.saveAsByteArray(hole));
        Files.createDirectory(folder.resolve("in/old.tif"));
        for (String stray : List.of("in/Thumbs.db", "in/._a.tif", "in/notes.txt", "masks/._c.roi")) {
            Files.writeString(folder.resolve(stray), "stray");
        }

        String summary =
                shell.succeeds("repair input=@in mask=@masks output=@out").out();

        assertEquals(
                List.of("Thumbs.db,skipped", "notes.txt,skipped", "old.tif,skipped"),
                summary.lines()
                        .filter(line -> line.contains(",skipped,"))
                        .map(line -> line.replaceAll(",,,.+", ""))
                        .sorted()
                        .toList());
        assertEquals(7, summary.lines().count());
        byte[] clean = (byte[]) shell.open("out/a.tif").getProcessor().getPixels();
        assertFalse(Arrays.equals((byte[]) scan.getPixels(), clean));
        for (String name : List.of("out/b [1]=x.TIF", "out/c.PNG")) {
            assertArrayEquals(clean, (byte[]) shell.open(name).getProcessor().getPixels());
        }
    }
}
