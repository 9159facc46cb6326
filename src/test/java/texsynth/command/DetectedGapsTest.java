package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import texsynth.Annotated;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.run.Refusal;

class DetectedGapsTest {
    private static int[] pixels(ImageProcessor plane, Rectangle area) {
        return IntStream.range(0, area.width * area.height)
                .map(i -> plane.get(area.x + i % area.width, area.y + i / area.width))
                .toArray();
    }

    private static ImagePlus repaired(ImagePlus image) {
        ImagePlus copy = image.duplicate();
        ImagePlus result = Commands.result(new RepairCommand(), copy, "detect", "gaps");
        return result == null ? copy : result;
    }

    @Test
    void aCornerTileIsFilledWithSpecimenAndTheBannerStays() {
        ImagePlus image = Annotated.withBanner(1);
        Rectangle tile = new Rectangle(0, 0, 44, 40);
        Annotated.fill(image.getProcessor(), tile, 0);
        ImageProcessor result = repaired(image).getProcessor();
        assertTrue(IntStream.of(pixels(result, tile)).min().getAsInt() > 0);
        assertArrayEquals(pixels(image.getProcessor(), Annotated.BANNER), pixels(result, Annotated.BANNER));
    }

    @Test
    void aLongRunOfFirstFramesIsRebuiltInItsOwnChannel() {
        ImagePlus movie = Fixtures.stack(16, 32, 32, 2, 1, 14);
        Rectangle all = new Rectangle(32, 32);
        for (int frame = 1; frame <= 10; frame++) {
            Annotated.fill(movie.getStack().getProcessor(2 * frame), all, 0);
        }
        ImagePlus result = repaired(movie);
        for (int frame = 1; frame <= 14; frame++) {
            assertTrue(result.getStack().getProcessor(2 * frame).getStats().min > 0);
            assertArrayEquals(
                    pixels(movie.getStack().getProcessor(2 * frame - 1), all),
                    pixels(result.getStack().getProcessor(2 * frame - 1), all));
        }
    }

    @Test
    void aTileThatOpensIntoWidePaddingIsFilledWithSpecimen() {
        ImagePlus image = Fixtures.image("16", 256, 256);
        Rectangle padding = new Rectangle(0, 0, 60, 256);
        Rectangle tile = new Rectangle(60, 50, 70, 150);
        Annotated.fill(image.getProcessor(), padding, 0);
        Annotated.fill(image.getProcessor(), tile, 0);
        ImageProcessor result = repaired(image).getProcessor();
        assertTrue(IntStream.of(pixels(result, tile)).min().getAsInt() > 0);
        assertArrayEquals(pixels(image.getProcessor(), padding), pixels(result, padding));
    }

    @Test
    void aVirtualStackGetsTheSamePixels(@TempDir Path folder) {
        ImagePlus movie = Fixtures.stack(16, 48, 48, 1, 1, 5);
        Annotated.fill(movie.getStack().getProcessor(3), new Rectangle(48, 48), 0);
        Annotated.fill(movie.getStack().getProcessor(5), new Rectangle(10, 10, 20, 20), 0);
        ImageFormat.TIFF.write(movie, folder.resolve("in.tif"));
        ImagePlus virtual = IJ.openVirtual(folder.resolve("in.tif").toString());
        Path out = folder.resolve("out.tif");
        Commands.run(new RepairCommand(), virtual, "detect", "gaps", "saveas", out.toFile());
        assertArrayEquals(Fixtures.bits(repaired(movie)), Fixtures.bits(ImageFiles.read(out)));
        assertEquals("2704", ImageFiles.read(out).getStringProperty("texsynth.filled.pixels"));
    }

    @Test
    void aCheckSaysThatNothingWasFound() {
        ImagePlus image = Fixtures.image("16", 64, 64);
        Refusal refusal = assertThrows(Refusal.class, () -> Commands.run(new CheckCommand(), image, "detect", "gaps"));
        assertTrue(refusal.getMessage().startsWith("No defect was found"), refusal.getMessage());
    }
}
