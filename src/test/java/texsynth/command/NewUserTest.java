package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.bridge.example.ExampleMicrograph;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** What the commands do with the images and slips of a first day. */
class NewUserTest {
    /** As Bio-Formats opens a file, and Fiji wraps a Dataset. It notes which planes are read. */
    private static ImagePlus virtual(ImagePlus image, Set<Integer> read) {
        VirtualStack planes = new VirtualStack(image.getWidth(), image.getHeight(), null, null) {
            @Override
            public ImageProcessor getProcessor(int n) {
                read.add(n);
                return image.getStack().getProcessor(n).duplicate();
            }

            @Override
            public int getSize() {
                return image.getStackSize();
            }

            @Override
            public String getSliceLabel(int n) {
                return null;
            }
        };
        return new ImagePlus("virtual", planes) {
            @Override
            public int getBitDepth() {
                return 0;
            }
        };
    }

    @Test
    void nanIsRepairedOnAVirtualStackThatGivesNoBitDepth() {
        ImagePlus image = Fixtures.stack(32, 40, 40, 1, 3, 1);
        image.getStack().getProcessor(3).setf(20, 20, Float.NaN);
        ImagePlus result = Commands.result(new RepairCommand(), virtual(image, new TreeSet<>()));
        assertFalse(Float.isNaN(result.getStack().getProcessor(3).getf(20, 20)));
        assertEquals(3, result.getCurrentSlice(), "the result opens at the repaired slice");
    }

    @Test
    void refusingToChangeAVirtualStackSuggestsDuplicate() {
        ImagePlus image = virtual(Fixtures.stack(8, 40, 40, 1, 3, 1), new TreeSet<>());
        image.setRoi(5, 5, 4, 4);
        Refusal refusal = assertThrows(Refusal.class, () -> Commands.run(new RepairCommand(), image, "inplace", true));
        assertTrue(refusal.getMessage().contains("Image > Duplicate"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"slices", "volume"})
    void aPreviewFillsOnlyWhatItsPlaneNeedsAndShowsWhatOkGives(String mode) {
        Set<Integer> read = new TreeSet<>();
        ImagePlus image = virtual(Fixtures.stack(8, 40, 40, 1, 32, 1), read);
        image.setDisplayRange(0, 255);
        image.setOverlay(new Overlay());
        for (int slice : new int[] {2, 3, 10, 27, 29, 30}) {
            Roi mark = new Roi(10, 10, 8, 6);
            mark.setPosition(slice);
            image.getOverlay().add(mark);
        }
        image.setSlice(30);
        RepairCommand command = Commands.run(new RepairCommand(), image, "regions", "overlay", "stack", mode);
        read.clear();
        ImageRoi shown = (ImageRoi) command.preview(Job.unwatched()).get(0);
        assertFalse(read.contains(10) || read.contains(2), "planes that were read: " + read);
        for (int i = 0; i < 48; i++) {
            assertEquals(
                    command.result.getStack().getProcessor(30).get(10 + i % 8, 10 + i / 8),
                    shown.getProcessor().get(i) & 0xff);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "center, 5, 3",
        "top-left, 0, 0",
        "top, 5, 0",
        "top-right, 11, 0",
        "left, 0, 3",
        "right, 11, 3",
        "bottom-left, 0, 6",
        "bottom, 5, 6",
        "bottom-right, 11, 6"
    })
    void theAnchorSaysWhereTheImageLies(String anchor, int left, int top) {
        ImagePlus image = Fixtures.image("16", 30, 24);
        ExtendCommand command = Commands.run(
                new ExtendCommand(), image, "width", 41, "height", 30, "anchor", anchor, "maskoutput", true);
        Rectangle place = new Rectangle(left, top, 30, 24);
        command.result.setRoi(place);
        command.invented.setRoi(place);
        assertArrayEquals(Fixtures.bits(image), Fixtures.bits(command.result.crop()));
        assertEquals(0, command.invented.getRawStatistics().max);
        assertEquals(left, command.result.getCalibration().xOrigin);
        assertTrue(Arrays.stream(Fixtures.bits(command.result)).allMatch(value -> value > 0));
    }

    @Test
    void theExamplesScratchesAreRefusedAsASample() {
        ImagePlus example = ExampleMicrograph.scratched();
        for (SynthesisCommand command : List.of(new SynthesizeCommand(), new WeiLevoyCommand())) {
            Refusal refusal = assertThrows(Refusal.class, () -> Commands.run(command, example));
            assertTrue(refusal.getMessage().contains("Select None"));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 40, 80, 8, streaked", "2, 2, 20, 20, flat", "30, 30, 40, 40, ''"})
    void aThinOrFlatSampleGetsAWarning(int x, int y, int width, int height, String warning) {
        ImagePlus image = Fixtures.image("8", 80, 80);
        image.getProcessor().setValue(255);
        image.getProcessor().fillRect(0, 0, 25, 25);
        image.setRoi(x, y, width, height);
        String notes = String.join(" ", notesOf(new CoherentCommand(), image, "width", 16, "height", 16));
        assertEquals(warning, notes.replaceFirst(".*(streaked|flat).*|.*", "$1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scanlines", "none"})
    void twoKindsOfMarksAreNamed(String detect) {
        ImagePlus image = Fixtures.image("8", 40, 40);
        image.setOverlay(new Overlay(new Roi(20, 20, 3, 3)));
        ImagePlus mask = Fixtures.mask(40, 40, new Roi(5, 5, 4, 4));
        assertEquals(
                detect.equals("none")
                        ? "The defects are marked by the mask, so regions=overlay is not used."
                        : "The defects are marked by detect=scanlines, so the mask and regions=overlay are not used.",
                notesOf(new RepairCommand(), image, "detect", detect, "mask", mask, "regions", "overlay")
                        .get(0));
        assertEquals(List.of(), notesOf(new RepairCommand(), image, "mask", mask));
    }

    @Test
    void aScaleBarInTheOverlayMarksNoDefect() {
        ImagePlus image = Fixtures.image("8", 40, 40);
        image.setOverlay(new Overlay(new Roi(20, 20, 3, 3)));
        image.getOverlay().add(new Roi(5, 34, 20, 2), "|SB|");
        ImagePlus result = Commands.result(new RepairCommand(), image, "regions", "overlay");
        assertEquals("9", result.getStringProperty("texsynth.total.pixels"));
    }

    private static List<String> notesOf(BaseCommand command, ImagePlus image, Object... options) {
        List<String> notes = new ArrayList<>();
        Commands.run(command, Fixtures.noting(notes), image, options);
        return notes;
    }
}
