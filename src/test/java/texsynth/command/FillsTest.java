package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.script.Convert;

/** The fills for shadows and for labels, and the floor under a background. */
class FillsTest {
    private static final int SIDE = 96;
    private static final Roi MARK = new Roi(30, 30, 30, 30);

    private static ImagePlus drawn(int depth, IntBinaryOperator... planes) {
        ImageStack stack = ImageStack.create(SIDE, SIDE, planes.length, depth);
        for (int n = 0; n < planes.length; n++) {
            ImageProcessor plane = stack.getProcessor(n + 1);
            for (int i = 0; i < SIDE * SIDE; i++) {
                plane.setf(i, planes[n].applyAsInt(i % SIDE, i / SIDE));
            }
        }
        return new ImagePlus("drawn", stack);
    }

    private static ImagePlus shaded(ImagePlus truth, Roi area, double gain) {
        ImagePlus image = truth.duplicate();
        for (int n = 1; n <= image.getStackSize(); n++) {
            ImageProcessor plane = image.getStack().getProcessor(n);
            plane.setRoi(area);
            plane.multiply(gain);
        }
        return image;
    }

    private static RepairCommand repair(ImagePlus image, Roi mark, Job job, String fill) {
        image.setRoi(mark);
        return Commands.run(new RepairCommand(), job, image, "fill", fill, "maskoutput", true);
    }

    private static ImagePlus repaired(ImagePlus image, Roi mark, String fill) {
        return repair(image, mark, Job.unwatched(), fill).result;
    }

    /** The root mean square over the mark's size. */
    private static double error(ImagePlus made, ImagePlus truth) {
        double[] a = Fixtures.values(Convert.channels(made).channel(0));
        double[] b = Fixtures.values(Convert.channels(truth).channel(0));
        return Math.sqrt(IntStream.range(0, a.length)
                        .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                        .sum()
                / 900
                / made.getStackSize());
    }

    @Property(seed = "1", tries = 4)
    void aShadowIsDividedOutInEveryType(@ForAll @IntRange(min = 30, max = 80) int percent) {
        for (String kind : List.of("8", "32", "rgb")) {
            ImagePlus truth = Fixtures.image(kind, SIDE, SIDE);
            ImagePlus made = repaired(shaded(truth, MARK, percent / 100.0), MARK, "restore");
            assertTrue(error(made, truth) < 6, kind + " " + error(made, truth));
        }
    }

    @Test
    void soundPixelsStayAndThreadsDoNotMatter() {
        ImagePlus truth = Fixtures.image("32", SIDE, SIDE);
        assertTrue(error(repaired(truth, MARK, "restore"), truth) < 2);
        ImagePlus image = shaded(truth, MARK, 0.5);
        assertArrayEquals(
                Fixtures.bits(repair(image, MARK, Job.unwatched().withThreads(1), "restore").result),
                Fixtures.bits(repair(image, MARK, Job.unwatched().withThreads(3), "restore").result));
    }

    @Test
    void planesUnderOneShadowGetOneGain() {
        ImagePlus image = shaded(Fixtures.stack(32, SIDE, SIDE, 1, 1, 4), MARK, 0.6);
        ImagePlus made =
                Commands.result(new RepairCommand(), image, "fill", "restore", "mask", Fixtures.mask(SIDE, SIDE, MARK));
        double[] gains = IntStream.rangeClosed(1, 4)
                .mapToDouble(n -> image.getStack().getProcessor(n).getf(45, 45)
                        / made.getStack().getProcessor(n).getf(45, 45))
                .toArray();
        assertEquals(0.6, gains[0], 0.03);
        Arrays.stream(gains).forEach(gain -> assertEquals(gains[0], gain, 1e-5));
    }

    @Test
    void theRecordTellsCorrectedPixelsFromInventedOnes() {
        Roi opaque = new Roi(70, 70, 12, 12);
        ImagePlus image = shaded(shaded(Fixtures.image("8", SIDE, SIDE), MARK, 0.5), opaque, 0);
        RepairCommand first = repair(image, MARK, Job.unwatched(), "restore");
        assertEquals(128, first.invented.getProcessor().get(45, 45));
        assertEquals("corrected pixels", first.result.getOverlay().get(0).getName());
        assertTrue(first.result.getInfoProperty().contains("divided out of 900 pixels"));
        assertFalse(first.result.getInfoProperty().contains("invented"));

        RepairCommand second = repair(first.result, opaque, Job.unwatched(), "restore");
        assertEquals(255, second.invented.getProcessor().get(75, 75));
        String info =
                repaired(second.result, new Roi(30, 30, 10, 10), "texture").getInfoProperty();
        assertTrue(info.contains("divided out of 800 pixels") && info.contains("In this image, 244 pixels"), info);
    }

    @Test
    void aRestorationCannotBeCheckedAndLabelsTakeNoDonor() {
        ImagePlus image = Fixtures.image("8", SIDE, SIDE);
        image.setRoi(MARK);
        assertThrows(Refusal.class, () -> Commands.run(new CheckCommand(), image, "fill", "restore"));
        assertThrows(
                Refusal.class,
                () -> Commands.run(new RepairCommand(), image, "fill", "labels", "donorroi", "0,0,20,20"));
    }

    @Test
    void aBoundaryGoesOnWithinAPixelInEveryType() {
        for (int depth : new int[] {8, 16, 32}) {
            ImagePlus truth = drawn(depth, (x, y) -> x < 10 ? 3 : y < 45 ? 7 : 200);
            ImageProcessor made =
                    repaired(shaded(truth, MARK, 0), MARK, "labels").getProcessor();
            for (int i = 0; i < SIDE * SIDE; i++) {
                boolean isAtBoundary = MARK.contains(i % SIDE, i / SIDE) && (i / SIDE == 44 || i / SIDE == 45);
                assertTrue(
                        made.getf(i) == truth.getProcessor().getf(i)
                                || isAtBoundary && (made.getf(i) == 7 || made.getf(i) == 200),
                        "pixel " + i);
            }
            List<String> notes = new ArrayList<>();
            repair(truth, MARK, Fixtures.noting(notes), "texture");
            assertTrue(notes.toString().contains("Use fill=labels"), notes.toString());
        }
    }

    @Test
    void aLostPlaneOfLabelsLiesBetweenItsNeighbors() {
        IntBinaryOperator[] planes = new IntBinaryOperator[3];
        Arrays.setAll(planes, n -> (x, y) -> x < 30 + 4 * n ? 5 : x < 70 ? 90 : 17);
        ImagePlus truth = drawn(16, planes);
        ImagePlus mask = drawn(8, (x, y) -> 0, (x, y) -> 255, (x, y) -> 0);
        ImagePlus image = drawn(16, planes[0], (x, y) -> 0, planes[2]);
        assertArrayEquals(
                Fixtures.bits(truth),
                Fixtures.bits(Commands.result(new RepairCommand(), image, "fill", "labels", "mask", mask)));
    }

    @Test
    void twoValuesStayTwoUnasked() {
        ImagePlus image = drawn(8, (x, y) -> Math.sin(0.3 * x + 0.1 * y) + Math.sin(0.23 * y) > 0.2 ? 200 : 10);
        ImagePlus made = repaired(image, MARK, "texture");
        assertTrue(made.getInfoProperty().contains("continuing the surrounding labels"));
        for (double[] values : List.of(
                Fixtures.values(Convert.channels(made).channel(0)),
                Fixtures.values(Repairs.extend(Convert.channels(image), 110, 100, new RepairSettings())
                        .image()),
                Fixtures.values(
                        Repairs.makeTileable(Convert.channels(image), 6, 1).image()))) {
            assertArrayEquals(
                    new double[] {10, 200},
                    Arrays.stream(values).distinct().sorted().toArray());
        }
    }

    @Test
    void aFillBesideBrightObjectsStaysAboveTheBackground() {
        Random noise = new Random(1);
        ImagePlus image = drawn(32, (x, y) -> {
            double radius = Math.hypot(x % 32 - 16, (y + x / 32 * 5) % 32 - 16);
            return (int) (100 + 4 * noise.nextGaussian() + 2000 / (1 + Math.exp(radius - 6)));
        });
        for (String fill : List.of("texture", "estimate")) {
            ImageProcessor made =
                    repaired(image, new Roi(0, 48, SIDE, 14), fill).getProcessor();
            made.smooth();
            made.smooth();
            made.setRoi(0, 48, SIDE, 14);
            assertTrue(made.getStats().min > 90, fill + " " + made.getStats().min);
        }
    }

    /** A shadow and a blank patch, with their mask. */
    private static ImagePlus[] shadedAndBlank(ImagePlus truth) {
        Roi opaque = new Roi(70, 70, 12, 12);
        ImagePlus mask = Fixtures.mask(SIDE, SIDE, MARK);
        mask.getProcessor().setValue(255);
        mask.getProcessor().fill(opaque);
        return new ImagePlus[] {shaded(shaded(truth, MARK, 0.5), opaque, 0), mask};
    }

    @Test
    void aVirtualStackIsRestoredWithTheSamePixelsAndRecord(@TempDir Path folder) {
        ImagePlus[] given = shadedAndBlank(Fixtures.stack(16, SIDE, SIDE, 1, 1, 3));
        ImageFormat.TIFF.write(given[0], folder.resolve("in.tif"));
        ImagePlus virtual = IJ.openVirtual(folder.resolve("in.tif").toString());
        Path out = folder.resolve("out.tif");
        RepairCommand run = Commands.run(
                new RepairCommand(),
                virtual,
                "mask",
                given[1],
                "fill",
                "restore",
                "maskoutput",
                true,
                "saveas",
                out.toFile());
        ImagePlus saved = ImageFiles.read(out);
        assertArrayEquals(
                Fixtures.bits(Commands.result(new RepairCommand(), given[0], "mask", given[1], "fill", "restore")),
                Fixtures.bits(saved));
        assertEquals("432", saved.getStringProperty("texsynth.filled.pixels"));
        assertEquals("2700", saved.getStringProperty("texsynth.corrected.pixels"));
        assertEquals(128, run.invented.getStack().getProcessor(3).get(45, 45));
    }

    @Test
    void undoTakesARestorationBackWithItsRecord() {
        ImagePlus[] given = shadedAndBlank(Fixtures.image("8", SIDE, SIDE));
        ImagePlus image = given[0];
        int[] before = Fixtures.bits(image);
        String info = image.getInfoProperty();
        Commands.run(new RepairCommand(), image, "mask", given[1], "fill", "restore", "inplace", true);
        assertEquals(2, image.getOverlay().size());
        WindowManager.setTempCurrentImage(image);
        new Executer("Undo").run();
        WindowManager.setTempCurrentImage(null);
        assertArrayEquals(before, Fixtures.bits(image));
        assertEquals(info, image.getInfoProperty());
        assertNull(image.getOverlay());
    }

    @Test
    void aScriptsRestorationIsDeclaredAsTheCommandsIs() {
        ImagePlus[] given = shadedAndBlank(Fixtures.image("8", SIDE, SIDE));
        RepairSettings settings = new RepairSettings().fill(RepairSettings.Fill.RESTORE);
        ImagePlus made = Convert.repaired(
                given[0],
                Repairs.fill(Convert.channels(given[0]), Convert.masked(given[0], given[1]), settings),
                settings);
        assertEquals("144", made.getStringProperty("texsynth.total.pixels"));
        assertEquals("900", made.getStringProperty("texsynth.total.corrected"));
    }

    @Test
    void aFitTakesInTheRestOfAShadowButNoDarkObjectBesideIt() {
        ImagePlus truth = shaded(drawn(32, (x, y) -> 200 + (x * 7 + y * 13) % 5), new Roi(38, 54, 20, 4), 0.4);
        ImagePlus image = shaded(truth, new Roi(0, 40, SIDE, 14), 0.4);
        image.setRoi(new Roi(0, 43, SIDE, 11));
        ImageProcessor marks = Commands.run(
                        new RepairCommand(), image, "fill", "restore", "fit", true, "maskoutput", true)
                .invented
                .getProcessor();
        assertTrue(marks.get(20, 40) > 0 && marks.get(70, 40) > 0);
        assertEquals(0, marks.get(47, 57));
    }

    @Test
    void aCheckNamesTheFillThatItMeasured() {
        ImagePlus image = drawn(8, (x, y) -> Math.sin(0.3 * x) + Math.sin(0.23 * y) > 0.2 ? 200 : 10);
        image.setRoi(new Roi(40, 40, 8, 8));
        CheckCommand check = Commands.run(new CheckCommand(), image, "fill", "both");
        assertEquals(1, check.table.size());
        assertEquals("labels", check.table.getStringValue("fill", 0));
    }
}
