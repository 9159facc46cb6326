package texsynth.script;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static texsynth.Fixtures.bits;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import texsynth.Fixtures;
import texsynth.command.ImageCommand;
import texsynth.command.RepairCommand;
import texsynth.ops.Anchor;
import texsynth.ops.CoherentSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.Textures;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** A script gets what the menu gives. */
class ConvertTest {
    private static ImagePlus resultOf(ImageCommand command, ImagePlus image) {
        command.setImage(image);
        command.setJob(Job.unwatched());
        command.run();
        return (ImagePlus) command.outputs().get("result");
    }

    @ParameterizedTest
    @CsvSource({"24, 1, 1, 1", "16, 2, 3, 1", "8, 1, 1, 3", "32, 1, 2, 3"})
    void aRepairIsTheCommands(int depth, int channels, int slices, int frames) {
        ImagePlus image = Fixtures.stack(depth, 40, 36, channels, slices, frames);
        Roi mark = new Roi(10, 12, 9, 4);
        mark.setPosition(0, slices, Math.max(1, frames - 1));
        RepairCommand command = new RepairCommand();
        command.setRois(mark);
        ImagePlus expected = resultOf(command, image);

        RepairSettings settings = new RepairSettings();
        Region region = Convert.region(image, mark);
        ImagePlus made = Convert.repaired(image, Repairs.fill(Convert.channels(image), region, settings), settings);
        assertArrayEquals(bits(expected), bits(made));
        assertEquals("36", made.getStringProperty("texsynth.total.pixels"));
        assertEquals(region, Convert.masked(image, Convert.mask(image, region)));
    }

    @ParameterizedTest
    @EnumSource(Anchor.class)
    void anExtendedImageKeepsItsPlace(Anchor anchor) {
        ImagePlus image = Fixtures.image("16", 30, 24);
        RepairSettings settings = new RepairSettings();
        ImagePlus wider = Convert.repaired(
                image, Repairs.extend(Convert.channels(image), 41, 30, anchor, settings, Job.unwatched()), settings);
        wider.setRoi(anchor.left(11), anchor.top(6), 30, 24);
        assertArrayEquals(bits(image), bits(wider.crop()));
    }

    @Test
    void aMoviesTextureHasFrames() {
        ImagePlus movie = Fixtures.stack(8, 24, 24, 1, 1, 8);
        ImagePlus texture = Convert.texture(
                movie,
                Textures.synthesize(
                        Convert.channels(movie),
                        new CoherentSettings().neighborhood(3).size(12, 10, 5)));
        assertArrayEquals(new int[] {12, 10, 1, 1, 5}, texture.getDimensions());
    }

    @Test
    void valuesAndOutlinesComeBack() {
        ImagePlus image = Fixtures.image("rgb", 30, 24);
        ImagePlus black = IJ.createImage("", "RGB black", 30, 24, 1);
        assertArrayEquals(
                Arrays.stream(bits(image)).map(rgb -> rgb & 0xffffff).toArray(),
                Arrays.stream(bits(Convert.withValues(black, Convert.channels(image))))
                        .map(rgb -> rgb & 0xffffff)
                        .toArray());
        Region oval = Convert.region(image, new OvalRoi(3, 4, 12, 9));
        assertEquals(oval, Convert.region(image, Convert.roi(oval)));
        assertThrows(Refusal.class, () -> Convert.region(image, image.getRoi()));
    }
}
