package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.run.Refusal;

class StackFillTest {
    private static final int SIDE = 64;
    private static final int AREA = SIDE * SIDE;
    private static final Roi SPOT = new Roi(24, 24, 14, 14);

    /** A scene of white noise, which only other planes can tell, with a little noise of each plane's own. */
    private static ImagePlus still(int channels, int slices, int frames) {
        double[] scene = new Random(1).doubles(AREA).toArray();
        Random noise = new Random(2);
        ImagePlus image = Fixtures.stack(32, SIDE, SIDE, channels, slices, frames);
        for (int n = 1; n <= image.getStackSize(); n++) {
            float[] pixels = (float[]) image.getStack().getPixels(n);
            IntStream.range(0, AREA).forEach(i -> pixels[i] = (float) (100 * scene[i] + noise.nextGaussian()));
        }
        return image;
    }

    private static double rms(ImagePlus a, int planeOfA, ImagePlus b, int planeOfB) {
        ImageProcessor first = a.getStack().getProcessor(planeOfA);
        ImageProcessor second = b.getStack().getProcessor(planeOfB);
        return Math.sqrt(Arrays.stream(SPOT.getContainedPoints())
                .mapToDouble(p -> Math.pow(first.getf(p.x, p.y) - second.getf(p.x, p.y), 2))
                .average()
                .orElseThrow());
    }

    private static List<Integer> changedPlanes(ImagePlus before, ImagePlus after) {
        int[] old = bits(before);
        int[] now = bits(after);
        return IntStream.range(0, old.length)
                .filter(i -> old[i] != now[i])
                .map(i -> i / AREA + 1)
                .distinct()
                .boxed()
                .toList();
    }

    @Test
    void neighborsRestoreAScratchOnOneSection() {
        ImagePlus image = still(1, 7, 1);
        image.setSlice(4);
        image.setRoi(SPOT);
        ImagePlus volume = Commands.result(new RepairCommand(), image, "fill", "estimate");
        assertEquals(List.of(4), changedPlanes(image, volume));
        assertEquals(4, volume.getOverlay().get(0).getPosition());
        assertTrue(rms(image, 4, volume, 4) < 1.4);
        assertTrue(rms(image, 4, Commands.result(new RepairCommand(), image, "stack", "slices"), 4) > 25);
        assertTrue(rms(image, 4, Commands.result(new ConstrainedCommand(), image, "neighborhood", 3), 4) < 20);
    }

    @ParameterizedTest
    @CsvSource({"9, 5, texture, 2", "9, 1, estimate, 1.5", "3, 2, estimate, 1.5", "9, 5, constrained, 5"})
    void aLostSectionIsRebuilt(int slices, int lost, String fill, double worst) {
        ImagePlus truth = still(1, slices, 1);
        ImagePlus image = truth.duplicate();
        Arrays.fill((float[]) image.getStack().getPixels(lost), Float.NaN);
        ImagePlus made = fill.equals("constrained")
                ? Commands.result(new ConstrainedCommand(), image)
                : Commands.result(new RepairCommand(), image, "fill", fill);
        assertTrue(rms(truth, lost, made, lost) < worst, "rms " + rms(truth, lost, made, lost));
        assertThrows(Refusal.class, () -> Commands.result(new RepairCommand(), image, "stack", "slices"));
    }

    @Test
    void dustOnAStillSceneDoesNotFlickerOrFade() {
        ImagePlus image = still(1, 1, 20);
        ImagePlus made = Commands.result(new RepairCommand(), image, "mask", Fixtures.mask(SIDE, SIDE, SPOT));
        assertEquals(Math.sqrt(2), rms(made, 1, made, 20), 0.5);
        assertEquals(Math.sqrt(2), rms(made, 10, made, 11), 0.5);
        made.setSlice(20);
        made.setRoi(SPOT);
        assertEquals(29, made.getStatistics().stdDev, 5);
        assertEquals(1, made.getOverlay().size());
    }

    @Test
    void intactChannelsStayAndGuide() {
        ImagePlus image = still(3, 1, 1);
        image.setC(2);
        image.setRoi(SPOT);
        ImagePlus made = Commands.result(new RepairCommand(), image, "channels", "current");
        assertEquals(List.of(2), changedPlanes(image, made));
        assertTrue(rms(image, 2, made, 2) < 2.2);
    }

    @Test
    void anObjectThatOnlyTheGuidesShowKeepsItsBrightness() {
        ImagePlus image = still(1, 5, 1);
        IntStream.rangeClosed(1, 5)
                .forEach(n -> image.getStack().getProcessor(n).setf(30, 30, 1000));
        image.setSlice(3);
        image.setRoi(SPOT);
        assertEquals(
                1000,
                Commands.result(new RepairCommand(), image)
                        .getStack()
                        .getProcessor(3)
                        .getf(30, 30),
                50);
    }

    @Test
    void theCheckUsesBothAxesOfAHyperstack() {
        ImagePlus image = still(1, 3, 2);
        IntStream.rangeClosed(4, 6)
                .forEach(n -> image.getStack().getProcessor(n).flipVertical());
        image.setPosition(1, 2, 1);
        image.setRoi(new Roi(28, 28, 6, 6));
        assertEquals(
                1.3,
                Commands.run(new CheckCommand(), image, "fill", "estimate")
                        .table
                        .getValue("rms", 0),
                0.4);
    }

    @Test
    void selectedPointsKeepTheirSlices() {
        ImagePlus image = still(1, 4, 1);
        PointRoi points = new PointRoi();
        points.addPoint(10, 10, 1);
        points.addPoint(30, 30, 3);
        image.setRoi(points);
        assertEquals(List.of(1, 3), changedPlanes(image, Commands.result(new RepairCommand(), image)));
    }

    @Test
    void aDonorLendsTheDamagedChannelOnly() {
        ImagePlus image = still(3, 1, 1);
        image.setC(3);
        image.setRoi(SPOT);
        assertEquals(
                List.of(3),
                changedPlanes(
                        image,
                        Commands.result(new RepairCommand(), image, "channels", "current", "donor", still(3, 1, 1))));
    }

    @Test
    void roisApplyAtTheirOwnPositions() {
        ImagePlus image = still(2, 3, 2);
        Roi one = (Roi) SPOT.clone();
        one.setPosition(2, 1, 2);
        Roi allChannels = (Roi) SPOT.clone();
        allChannels.setPosition(0, 3, 1);
        image.setOverlay(new Overlay(one));
        image.getOverlay().add(allChannels);
        assertEquals(
                List.of(5, 6, 8),
                changedPlanes(image, Commands.result(new RepairCommand(), image, "regions", "overlay")));
        one.setPosition(1, 9, 1);
        assertThrows(Refusal.class, () -> Commands.result(new RepairCommand(), image, "regions", "overlay"));
    }

    @Test
    void aMaskStackMustHaveTheImagesDepth() {
        ImagePlus image = still(1, 1, 5);
        ImagePlus mask = IJ.createImage("mask", "8-bit black", SIDE, SIDE, 5);
        mask.getStack().setPixels(Fixtures.mask(SIDE, SIDE, SPOT).getProcessor().getPixels(), 2);
        assertEquals(List.of(2), changedPlanes(image, Commands.result(new RepairCommand(), image, "mask", mask)));
        Refusal refusal =
                assertThrows(Refusal.class, () -> Commands.result(new RepairCommand(), still(1, 4, 1), "mask", mask));
        assertTrue(refusal.getMessage().startsWith("The mask is 64 x 64 x 5 pixels, but the image is 64 x 64 x 4"));
    }

    @Test
    void autoSaysWhatItChose() {
        Img<FloatType> noise = ArrayImgs.floats(40, 40, 4);
        Random random = new Random(1);
        noise.forEach(pixel -> pixel.set(random.nextFloat()));
        List<String> notes = new ArrayList<>();
        Region speck = new Region.Builder(40, 40, 4).add(9, 9, 1).build();
        Repairs.fill(Channels.of(noise), speck, new RepairSettings(), Fixtures.noting(notes));
        Repairs.fill(Channels.of(Fixtures.waves(40, 40, 4)), speck, new RepairSettings(), Fixtures.noting(notes));
        assertTrue(notes.get(0).contains("stack=slices") && notes.get(1).contains("stack=volume"), notes.toString());
    }

    @Test
    void aVirtualStackIsWrittenToDiskWithTheSamePixels(@TempDir Path folder) {
        ImagePlus image = still(2, 4, 1);
        ImageFormat.TIFF.write(image, folder.resolve("in.tif"));
        ImagePlus virtual = IJ.openVirtual(folder.resolve("in.tif").toString());
        ImagePlus mask = Fixtures.mask(SIDE, SIDE, SPOT);
        File file = folder.resolve("out.tif").toFile();
        assertTrue(Commands.result(new RepairCommand(), virtual, "mask", mask, "saveas", file)
                .getStack()
                .isVirtual());
        ImagePlus saved = ImageFiles.read(file.toPath());
        assertArrayEquals(bits(Commands.result(new RepairCommand(), image, "mask", mask)), bits(saved));
        assertEquals("784", saved.getStringProperty("texsynth.filled.pixels"));
        assertThrows(Refusal.class, () -> Commands.result(new RepairCommand(), virtual, "mask", mask, "saveas", file));
        assertThrows(Refusal.class, () -> Commands.result(new RepairCommand(), virtual, "mask", mask, "inplace", true));
    }
}
