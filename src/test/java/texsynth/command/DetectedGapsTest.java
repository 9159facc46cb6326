package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.Annotated;
import texsynth.Fixtures;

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
}
