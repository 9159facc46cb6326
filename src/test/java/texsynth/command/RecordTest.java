package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.ImageInfo;
import ij.process.ColorProcessor;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;

/** An image's one Methods statement, after any number of changes. */
class RecordTest {
    private static ImagePlus heal(ImagePlus image, int x, int y, int width, int height) {
        image.setRoi(new Roi(x, y, width, height));
        return Commands.result(new RepairCommand(), image, "inplace", true, "stack", "slices");
    }

    private static String methods(ImagePlus image) {
        List<String> found = image.getInfoProperty()
                .lines()
                .filter(line -> line.startsWith("texsynth.methods"))
                .toList();
        assertEquals(1, found.size(), image.getInfoProperty());
        return found.get(0).replace("texsynth.methods = ", "");
    }

    @Property(seed = "1", tries = 6)
    void theTotalCountsEachPixelOnceAndUndoRestoresEveryStep(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int slices, @ForAll boolean hasChannels) {
        int channels = hasChannels ? 2 : 1;
        ImagePlus image = Fixtures.stack(16, 40, 40, channels, slices, 1);
        image.setProperty("Info", "kV = 20");
        Random random = new Random(seed);
        Set<List<Integer>> invented = new HashSet<>();
        Deque<int[]> pixels = new ArrayDeque<>();
        Deque<String> infos = new ArrayDeque<>();
        for (int stroke = 0; stroke < 6; stroke++) {
            pixels.push(Fixtures.bits(image));
            infos.push(image.getInfoProperty());
            int slice = random.nextInt(slices);
            int x = 10 + random.nextInt(6);
            int y = 10 + random.nextInt(6);
            image.setSlice(slice * channels + 1);
            heal(image, x, y, 5, 4);
            for (int i = 0; i < 20; i++) {
                invented.add(List.of(x + i % 5, y + i / 5, slice));
            }
            assertTrue(methods(image).startsWith("In this image, " + invented.size() + " pixels ("), methods(image));
        }
        WindowManager.setTempCurrentImage(image);
        while (!pixels.isEmpty()) {
            assertEquals(pixels.size(), image.getOverlay().size());
            new Executer("Undo").run();
            assertArrayEquals(pixels.pop(), Fixtures.bits(image));
            assertEquals(infos.pop(), image.getInfoProperty());
        }
        WindowManager.setTempCurrentImage(null);
        assertNull(image.getOverlay());
    }

    @Test
    void recordsOfFormatOneAreKeptAndCounted() {
        // Two fills of 80 pixels that share 16.
        ImagePlus image = IJ.openImage("src/test/resources/released/0.1.0/repaired.tif");
        List<String> facts = image.getInfoProperty()
                .lines()
                .filter(line -> !line.startsWith("texsynth.methods"))
                .toList();
        heal(image, 28, 10, 4, 4);
        assertEquals(
                "In this image, 152 pixels (7.92%) were filled by example-based texture synthesis and an estimate from "
                        + "the surrounding pixels with the Texture Synthesis plugin 0.1.0 for ImageJ (Repair Defects, "
                        + "3 steps, seed 1 and 3); their values are invented, not measured.",
                methods(image).replace(" and " + Version.NUMBER, ""));
        assertEquals(
                facts,
                image.getInfoProperty()
                        .lines()
                        .filter(line -> !line.startsWith("texsynth.filled.by"))
                        .limit(facts.size())
                        .toList());
        assertTrue(methods(heal(image, 0, 0, 2, 2)).startsWith("In this image, 156 pixels"));
    }

    @Test
    void withoutOutlinesTheTotalIsAnUpperBound() {
        ImagePlus old = IJ.openImage("src/test/resources/released/0.1.0/repaired.tif");
        old.setOverlay(null);
        assertTrue(methods(heal(old, 28, 10, 4, 4)).startsWith("In this image, up to 176 pixels"), methods(old));

        ImagePlus image = heal(Fixtures.image("8", 40, 40), 5, 5, 4, 4);
        image.setOverlay(null);
        heal(image, 5, 5, 4, 4);
        assertTrue(methods(heal(image, 5, 5, 4, 5)).startsWith("In this image, up to 52 pixels"), methods(image));
    }

    @Test
    void pixelsThatMovedUnderTheirOutlinesAreNotTakenForCounted() {
        ImagePlus flipped = heal(Fixtures.image("16", 40, 40), 5, 5, 4, 4);
        flipped.deleteRoi();
        flipped.getProcessor().flipHorizontal();
        assertTrue(methods(heal(flipped, 5, 5, 4, 4)).startsWith("In this image, up to 32 pixels"), methods(flipped));

        ImagePlus enlarged = heal(Fixtures.image("16", 40, 40), 5, 5, 4, 4);
        enlarged.setOverlay(null);
        enlarged.deleteRoi();
        enlarged.setProcessor(enlarged.getProcessor().resize(80));
        assertTrue(
                methods(heal(enlarged, 50, 50, 4, 4)).startsWith("In this image, up to 80 pixels"), methods(enlarged));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "32", "rgb", "channels"})
    void theTotalStaysExactThroughAFile(String kind, @TempDir Path folder) {
        ImageFormat.TIFF.write(heal(Fixtures.image(kind, 40, 40), 5, 5, 4, 4), folder.resolve("a.tif"));
        for (ImagePlus again : List.of(ImageFiles.read(folder.resolve("a.tif")), IJ.openImage(folder + "/a.tif"))) {
            assertTrue(methods(heal(again, 7, 5, 4, 4)).startsWith("In this image, 24 pixels"), methods(again));
        }
    }

    @Test
    void showInfoHasTheOneTrueSentenceWhateverTheLabelsHold() {
        ImagePlus single = Fixtures.image("8", 40, 40);
        single = new ImagePlus("single", single.getProcessor());
        single.setProperty("Info", "kV = 20\nWD = 9");
        ImagePlus stack = Fixtures.stack(8, 40, 40, 1, 3, 1);
        String label = "a.tif\nkV = 20\n"
                + heal(Fixtures.image("8", 40, 40), 5, 5, 10, 10).getInfoProperty();
        stack.getStack().setSliceLabel(label, 1);
        for (ImagePlus image : List.of(single, stack)) {
            heal(heal(image, 20, 20, 4, 4), 30, 30, 4, 4);
            String shown = new ImageInfo().getImageInfo(image);
            assertEquals(
                    List.of("texsynth.methods = " + methods(image)),
                    shown.lines().filter(line -> line.contains("methods")).toList());
            assertTrue(
                    shown.contains("kV = 20") && shown.contains(image == stack ? "up to 132 pixels" : ", 32 pixels"),
                    shown);
        }
        WindowManager.setTempCurrentImage(stack);
        new Executer("Undo").run();
        new Executer("Undo").run();
        WindowManager.setTempCurrentImage(null);
        assertEquals(label, stack.getStack().getSliceLabel(1));
    }

    @Test
    void contrastCannotBringBackWhatWasHealedInRgb() {
        ImagePlus image = Fixtures.image("rgb", 40, 40);
        image.getProcessor().snapshot();
        ((ColorProcessor) image.getProcessor()).caSnapshot(true);
        int[] healed = Fixtures.bits(heal(image, 5, 5, 9, 9));
        image.getProcessor().reset();
        assertArrayEquals(healed, Fixtures.bits(image));
    }

    @Test
    void aFillByAnOlderReleaseAfterANewerOneIsCounted() {
        ImagePlus old = IJ.openImage("src/test/resources/released/0.1.0/repaired.tif");
        ImagePlus image = heal(Fixtures.image("16", 48, 40), 0, 0, 3, 3);
        image.setProperty("Info", image.getInfoProperty() + old.getInfoProperty());
        old.getOverlay().forEach(image.getOverlay()::add);
        assertTrue(methods(heal(image, 0, 0, 4, 3)).startsWith("In this image, 156 pixels"), methods(image));
    }

    @Test
    void aCanvasThatIsExtendedCountsEarlierRepairsInItsOwnSize() {
        ImagePlus image = heal(Fixtures.image("8", 40, 40), 5, 5, 10, 10);
        ImagePlus wider = Commands.result(new ExtendCommand(), image, "width", 50, "height", 40, "anchor", "right");
        assertTrue(methods(wider).startsWith("In this image, 500 pixels (25%)"), methods(wider));
        assertEquals(15, wider.getOverlay().get(0).getBounds().x);
    }

    @Test
    void aFilterAndAFillShareOneStatement() {
        ImagePlus image = Fixtures.image("32", 96, 96);
        for (int i = 0; i < 96 * 96; i++) {
            image.getProcessor().setf(i, image.getProcessor().getf(i) + i / 96 * (i / 96) * 7919 % 61);
        }
        ImagePlus cleaned = Commands.result(new DestripeCommand(), image, "strength", 60.0);
        String methods = methods(heal(cleaned, 5, 5, 4, 4));
        assertTrue(methods.matches("The .*strength 60\\).*straight structure\\. In this image, 16 pixels .*"), methods);
    }
}
