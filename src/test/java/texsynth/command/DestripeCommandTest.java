package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;
import static texsynth.Scratched.lines;
import static texsynth.Scratched.specimen;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.ImageRoi;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.Scratched;
import texsynth.bridge.Planes;
import texsynth.bridge.example.ExamplePolish;
import texsynth.command.options.AngleOption;
import texsynth.io.ImageFormat;
import texsynth.option.OptionSet;
import texsynth.record.Checksum;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

class DestripeCommandTest {
    private static final Scratched STRIPED = specimen(160, 128, 1).plus(8, lines(30, 2, 2));
    private static final Scratched DEAD = STRIPED.scaledBy(-1, (x, y) -> x == 50 ? 1 : 0);

    private static ImagePlus imageOf(Scratched... planes) {
        ImageStack stack = new ImageStack(160, 128);
        for (Scratched plane : planes) {
            stack.addSlice(new FloatProcessor(160, 128, plane.values().clone()).convertToShort(false));
        }
        return new ImagePlus("scan.tif", stack);
    }

    private static double[] channel(ImagePlus image, int index) {
        return Fixtures.values(Planes.all(image).channels().channel(index));
    }

    private static List<String> notesOf(DestripeCommand command, ImagePlus image) {
        List<String> notes = new ArrayList<>();
        command.setImage(image);
        command.setJob(Fixtures.noting(notes));
        command.run();
        return notes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "signed", "32", "rgb", "lut", "channels"})
    void everyTypeIsCleanedAndKeepsItsLook(String kind) {
        ImagePlus image = Fixtures.image(kind, 160, 128);
        int channels = Planes.all(image).channels().count();
        for (int c = 0; c < channels; c++) {
            int[] i = {0};
            Planes.all(image).channels().channel(c).forEach(pixel -> pixel.set(STRIPED.values()[i[0]++]));
        }
        image.getCalibration().pixelWidth = 0.25;
        int[] before = bits(image);
        DestripeCommand command = Commands.run(new DestripeCommand(), image, "layer", true);

        assertArrayEquals(before, bits(image));
        assertEquals(image.getType(), command.result.getType());
        assertEquals(
                image.getCalibration().toString(),
                command.result.getCalibration().toString());
        assertNull(command.result.getOverlay());
        for (int c = 0; c < channels; c++) {
            double[] after = channel(command.result, c);
            assertTrue(STRIPED.errorLeft(after) < 0.5);
            double[] layer = channel(command.layers, c);
            Arrays.setAll(after, i -> after[i] + layer[i]);
            assertArrayEquals(channel(image, c), after, 1e-4);
        }
    }

    @Test
    void theExampleIsCleanedAndItsScaleBarStaysBitForBit() {
        ImagePlus image = ExamplePolish.scratched();
        DestripeCommand command = new DestripeCommand();
        List<String> notes = notesOf(command, image);
        assertTrue(notes.get(0).startsWith("Kept as annotations: scale bar"), notes.get(0));
        assertTrue(notes.get(1).matches("Removed .*at 62 and 160 degrees.*deep scratch.*"), notes.get(1));
        float[] truth =
                (float[]) ExamplePolish.intact().getProcessor().convertToFloat().getPixels();
        float[] damaged = (float[]) image.getProcessor().convertToFloat().getPixels();
        double left = new Scratched(384, 384, truth, damaged).errorLeft(channel(command.result, 0));
        assertTrue(left < 0.6, "left " + left);
        Roi bar = new Roi(272, 334, 100, 38);
        assertArrayEquals(
                bits(image.crop(new Roi[] {bar})[0]), bits(command.result.crop(new Roi[] {bar})[0]));
    }

    @Test
    void theRecordDeclaresAFilterAndNoInventedPixel() {
        ImagePlus image = imageOf(STRIPED);
        image.setProperty("Info", "kV = 20");
        ImagePlus result = Commands.result(new DestripeCommand(), image, "strength", 60.0);
        assertTrue(result.getInfoProperty().startsWith("kV = 20\ntexsynth.filter.format = 2\n"));
        assertEquals(30, Double.parseDouble(result.getStringProperty("texsynth.filter.directions")), 1);
        assertEquals(Checksum.of(image, Job.unwatched()), result.getStringProperty("texsynth.input.sha256"));
        assertTrue(result.getStringProperty("texsynth.settings").startsWith("strength=60 angle=auto"));
        assertTrue(result.getStringProperty("texsynth.methods").contains("can weaken real straight structure"));
        assertFalse(result.getInfoProperty().contains("invented"));
    }

    @Test
    void aCleanImageGetsANoteAndNoRecord() {
        DestripeCommand command = new DestripeCommand();
        ImagePlus image = imageOf(specimen(160, 128, 3));
        assertEquals(List.of("There is nothing to remove, so the image is unchanged."), notesOf(command, image));
        assertArrayEquals(bits(image), bits(command.result));
        assertNull(command.result.getInfoProperty());
    }

    @Test
    void opaquePixelsAreDeclaredAndFilledOnlyOnRequest() {
        DestripeCommand leveled = Commands.run(new DestripeCommand(), imageOf(DEAD), "maskoutput", true);
        assertEquals(128, leveled.opaque.getRawStatistics().histogram[255]);
        assertTrue(leveled.result.getStringProperty("texsynth.methods").contains("In 128 pixels nothing"));
        assertNull(leveled.result.getOverlay());

        ImagePlus filled = Commands.result(new DestripeCommand(), imageOf(DEAD), "repair", true);
        assertEquals("invented pixels", filled.getOverlay().get(0).getName());
        assertEquals(
                new java.awt.Rectangle(50, 0, 1, 128),
                filled.getOverlay().get(0).getBounds());
        assertEquals("128", filled.getStringProperty("texsynth.filled.pixels"));
        double[] before = channel(leveled.result, 0);
        double[] after = channel(filled, 0);
        for (int i = 0; i < before.length; i++) {
            assertTrue(i % 160 == 50 || before[i] == after[i]);
        }
        assertFalse(Arrays.equals(before, after));
        assertTrue(DEAD.errorLeft(after) < 0.5);
    }

    @Test
    void aDeadLineIsFilledOnlyInItsOwnChannel() {
        ImagePlus image = imageOf(DEAD, specimen(160, 128, 3));
        image.setDimensions(2, 1, 1);
        ImagePlus result = Commands.result(new DestripeCommand(), image, "repair", true);
        assertEquals("128", result.getStringProperty("texsynth.filled.pixels"));
        assertArrayEquals(channel(image, 1), channel(result, 1));
    }

    @Test
    void aDrawnLineActsAsTheAngle() {
        Scratched crossed = STRIPED.plus(8, lines(135, 2, 4));
        ImagePlus image = imageOf(crossed);
        image.setRoi(new Line(10, 20, 90, 100));
        ImagePlus drawn = Commands.result(new DestripeCommand(), image);
        assertEquals("135.0", drawn.getStringProperty("texsynth.filter.angle"));
        assertEquals(135, Double.parseDouble(drawn.getStringProperty("texsynth.filter.directions")), 1);
        assertArrayEquals(bits(drawn), bits(Commands.result(new DestripeCommand(), imageOf(crossed), "angle", "-45")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12.5 | 12.5
            12,5 | 12.5
            90°  | 90
            −30  | -30
            AUTO | NaN
            """)
    void anAngleIsReadAsPeopleTypeIt(String text, double degrees) {
        assertEquals(degrees, angleOf(text));
    }

    private static double angleOf(String text) {
        OptionSet options = new OptionSet(new DestripeCommand());
        AngleOption angle = new AngleOption(options);
        options.named("angle").orElseThrow().write(text);
        return angle.given();
    }

    @ParameterizedTest
    @ValueSource(strings = {"steep", "NaN", "400", "30,60,90", "45f"})
    void otherTextIsNoAngle(String text) {
        assertThrows(Refusal.class, () -> angleOf(text));
    }

    @Test
    void aProtectedSelectionStaysAndGivesNoAngle() {
        ImagePlus image = imageOf(STRIPED);
        Roi kept = new Roi(30, 30, 40, 40);
        image.setRoi(kept);
        ImagePlus result = Commands.result(new DestripeCommand(), image, "protect", "selection");
        assertArrayEquals(bits(image.crop(new Roi[] {kept})[0]), bits(result.crop(new Roi[] {kept})[0]));
        assertEquals("any", result.getStringProperty("texsynth.filter.angle"));
    }

    @Test
    void aVirtualStackGivesTheSameResultAndLeavesOneFile(@TempDir Path folder) {
        ImagePlus stack = imageOf(STRIPED, DEAD, specimen(160, 128, 3));
        ImageFormat.TIFF.write(stack, folder.resolve("in.tif"));
        File file = folder.resolve("out/result.tif").toFile();
        DestripeCommand inMemory = Commands.run(new DestripeCommand(), stack, "repair", true, "layer", true);
        ImagePlus virtual = IJ.openVirtual(folder.resolve("in.tif").toString());
        DestripeCommand streamed =
                Commands.run(new DestripeCommand(), virtual, "repair", true, "layer", true, "saveas", file);

        ImagePlus saved = IJ.openImage(file.getPath());
        assertArrayEquals(bits(inMemory.result), bits(saved));
        assertArrayEquals(bits(inMemory.layers), bits(streamed.layers));
        assertEquals("128", saved.getStringProperty("texsynth.filter.opaque.pixels"));
        assertEquals(2, saved.getOverlay().get(0).getPosition());
        assertArrayEquals(new String[] {"result.tif"}, file.getParentFile().list());
    }

    @Test
    void thePreviewAndARunInPlaceGiveThePixelsOfACopy() {
        ImagePlus image = new ImagePlus("scan", imageOf(DEAD).getProcessor().convertToByte(false));
        DestripeCommand copied = Commands.run(new DestripeCommand(), image, "repair", true);
        ImageRoi preview = (ImageRoi) copied.preview(Job.unwatched()).get(0);
        assertArrayEquals(
                bits(copied.result),
                bits(new ImagePlus("", preview.getProcessor().convertToByte(false))));

        DestripeCommand inPlace =
                Commands.run(new DestripeCommand(), image, "repair", true, "inplace", true, "layer", true);
        assertSame(image, inPlace.result);
        assertArrayEquals(bits(copied.result), bits(image));
        assertEquals(1, image.getOverlay().size());
        assertTrue(inPlace.layers.getRawStatistics().stdDev > 5);
    }

    @Test
    void aRunThatIsStoppedLeavesNoTrace() {
        ImagePlus image = imageOf(STRIPED, STRIPED, STRIPED);
        int[] before = bits(image);
        AtomicBoolean late = new AtomicBoolean();
        DestripeCommand command = new DestripeCommand();
        command.inPlace = true;
        command.setImage(image);
        command.setJob(Job.watchedBy(new Watcher() {
            @Override
            public void progress(double done) {
                late.compareAndSet(false, done > 0.7);
            }

            @Override
            public boolean isCancelled() {
                return late.get();
            }
        }));
        assertThrows(Cancelled.class, command::run);
        assertArrayEquals(before, bits(image));
        assertEquals(Map.of(), command.outputs());
    }

    @Test
    void aFolderIsCleanedAndAnUndamagedFileIsCopied(@TempDir Path folder) throws Exception {
        ImageFormat.PNG.write(imageOf(STRIPED), folder.resolve("in/a.png"));
        IJ.saveAs(
                new ImagePlus("", imageOf(specimen(160, 128, 3)).getProcessor().convertToByte(false)),
                "tiff",
                folder.resolve("in/b.tif").toString());
        DestripeFolderCommand command = Commands.run(
                new DestripeFolderCommand(),
                null,
                "input",
                folder.resolve("in").toFile(),
                "output",
                folder.resolve("out").toFile(),
                "layer",
                true);
        assertTrue(command.summary.getStringValue("message", 0).contains("at 30 degrees"));
        assertTrue(STRIPED.errorLeft(
                        channel(IJ.openImage(folder.resolve("out/a.png").toString()), 0))
                < 0.5);
        assertTrue(folder.resolve("out/a-layers.tif").toFile().isFile());
        assertEquals(-1, java.nio.file.Files.mismatch(folder.resolve("in/b.tif"), folder.resolve("out/b.tif")));
    }
}
