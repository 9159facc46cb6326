package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.record.Checksum;
import texsynth.run.Job;

class RepairFilesTest {
    private static final Roi SCRATCH = new Roi(20, 5, 3, 32);

    @TempDir
    private Path folder;

    private Shell shell;

    @BeforeEach
    void writeMask() {
        shell = new Shell(folder).with("mask.tif", Fixtures.mask(48, 40, SCRATCH));
    }

    @ParameterizedTest
    @ValueSource(strings = {"repair", "constrained"})
    void theRecordSurvivesSavingAndKeepsWhatWasThere(String verb) {
        ImagePlus scan = Fixtures.image("16", 48, 40);
        scan.setProperty("Info", "Objective = 63x");
        scan.setOverlay(new Overlay(new OvalRoi(1, 1, 5, 5)));
        shell.with("scan.tif", scan)
                .succeeds(verb + " input=@scan.tif mask=@mask.tif output=@out.tif seed=7 maskoutput");
        ImagePlus out = shell.open("out.tif");
        assertEquals("63x", out.getStringProperty("Objective"));
        assertEquals("2", out.getStringProperty("texsynth.record.format"));
        assertEquals("7", out.getStringProperty("texsynth.seed"));
        assertEquals("5", out.getStringProperty("texsynth.filled.percent"));
        assertEquals(Checksum.of(scan, Job.unwatched()), out.getStringProperty("texsynth.input.sha256"));
        assertTrue(out.getStringProperty("texsynth.version").matches("\\d+\\.\\d+\\.\\d+"));
        assertTrue(out.getStringProperty("texsynth.settings").matches(".*mask=mask.tif.* grow=0.*"));
        assertTrue(out.getStringProperty("texsynth.methods").contains("96 pixels (5%)"));
        assertEquals(2, out.getOverlay().size());
        assertEquals(SCRATCH.getBounds(), out.getOverlay().get(1).getBounds());
        assertArrayEquals(bits(shell.open("mask.tif")), bits(shell.open("out-invented.tif")));
    }

    @Test
    void theChecksumIsTheStandardOneOfThePixelBytes() {
        ImagePlus abc = new ImagePlus("", new ByteProcessor(3, 1, "abc".getBytes(StandardCharsets.US_ASCII)));
        assertEquals(
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", Checksum.of(abc, Job.unwatched()));
    }

    @Test
    void nanPixelsAreTheMaskOfAFloatImage() {
        ImagePlus scan = Fixtures.image("32", 48, 40);
        scan.getProcessor().setValue(Double.NaN);
        scan.getProcessor().fill(SCRATCH);
        shell.with("scan.tif", scan).succeeds("repair input=@scan.tif output=@a.tif");
        shell.succeeds("repair input=@scan.tif mask=@mask.tif output=@b.tif");
        assertArrayEquals(bits(shell.open("b.tif")), bits(shell.open("a.tif")));
    }

    @Test
    void aMaskOverHalfTheImageWarns() {
        shell.with("scan.tif", Fixtures.image("8", 48, 40))
                .with("wide.tif", Fixtures.mask(48, 40, new Roi(0, 0, 25, 40)));
        assertTrue(shell.succeeds("repair input=@scan.tif mask=@wide.tif output=@a.tif")
                .err()
                .contains("inverted"));
        assertEquals(
                "",
                shell.succeeds("repair input=@scan.tif mask=@mask.tif output=@b.tif")
                        .err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff"})
    void alphaIsKept(String format) throws IOException {
        BufferedImage rgba = new BufferedImage(48, 40, BufferedImage.TYPE_4BYTE_ABGR);
        rgba.setRGB(
                0,
                0,
                48,
                40,
                Arrays.stream(bits(Fixtures.image("rgb", 48, 40)))
                        .map(color -> color & 0x4dffffff)
                        .toArray(),
                0,
                48);
        ImageIO.write(rgba, format, folder.resolve("in." + format).toFile());
        shell.succeeds("repair input=@in." + format + " mask=@mask.tif output=@out.png");
        BufferedImage out = ImageIO.read(folder.resolve("out.png").toFile());
        assertEquals(rgba.getRGB(3, 3), out.getRGB(3, 3));
        assertEquals(0x4d, out.getRGB(21, 20) >>> 24);
        assertEquals("96", shell.open("out.png").getStringProperty("texsynth.filled.pixels"));
    }

    @Test
    void aFolderGoesOnPastABadFileAndCanBeResumed() throws IOException {
        shell.with("in/=a.png", Fixtures.image("rgb", 48, 40)).with("in/c.tif", Fixtures.image("32", 48, 40));
        Files.writeString(folder.resolve("in/b.tif"), "II not an image");
        Files.writeString(folder.resolve("in/notes.txt"), "stray");
        ImageIO.write(
                Fixtures.image("8", 48, 40).getBufferedImage(),
                "jpg",
                folder.resolve("in/c.jpg").toFile());

        Shell.Outcome first = shell.run("repair input=@in mask=@mask.tif output=@out");
        assertEquals(2, first.status());
        assertTrue(first.err().contains("b.tif") && first.err().lines().count() == 1, first.err());
        assertTrue(first.out().contains("\"'=a.png\",done,\"'=a.png\",5,"), first.out());
        assertEquals(
                Set.of("=a.png", "c.tif", "c.jpg.tif"),
                Set.of(folder.resolve("out").toFile().list()));

        shell.with("in/b.tif", Fixtures.image("16", 48, 40));
        String second = shell.succeeds("repair input=@in mask=@mask.tif output=@out skip")
                .out();
        assertEquals(
                List.of("status", "skipped", "done", "skipped", "skipped", "skipped"),
                second.lines().map(line -> line.split(",")[1]).toList());
    }

    @Test
    void detectionRepairsWhatItFindsAndCopiesTheRest() throws IOException {
        ImagePlus dropped = Fixtures.image("8", 48, 40);
        dropped.getProcessor().fill(new Roi(0, 20, 48, 1));
        shell.with("in/dropped.tif", dropped);
        ImageIO.write(
                Fixtures.image("8", 48, 40).getBufferedImage(),
                "jpg",
                folder.resolve("in/clean.jpg").toFile());
        shell.succeeds("repair input=@in output=@out detect=scanlines maskoutput");
        assertEquals(0, shell.open("out/clean-invented.tif").getStatistics().max);
        assertEquals(-1, Files.mismatch(folder.resolve("in/clean.jpg"), folder.resolve("out/clean.jpg")));
        assertTrue(shell.open("out/dropped.tif").getStatistics().min > 20);
        shell.succeeds("detect input=@in output=@masks kind=scanlines");
        assertEquals(0, shell.open("masks/clean.tif").getStatistics().max);
        assertEquals(255, shell.open("masks/dropped.tif").getProcessor().get(9, 20));
    }

    @Test
    void theInputAsItsOwnDonorIsNoDonor() {
        shell.with("scan.tif", Fixtures.image("8", 48, 40))
                .succeeds("repair input=@scan.tif mask=@mask.tif output=@a.tif");
        shell.succeeds("repair input=@scan.tif mask=@mask.tif output=@b.tif donor=@scan.tif");
        assertArrayEquals(bits(shell.open("a.tif")), bits(shell.open("b.tif")));
        shell.refuses("repair input=@scan.tif mask=@mask.tif output=@c.png saveas=@c.tif", "saveas");
        shell.refuses("repair input=@scan.tif mask=@mask.tif output=@c.tif planes=all", "planes");
    }

    @Test
    void aRoiSetMarksAllItsRois() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("RoiSet.ZIP")))) {
            for (Roi half : List.of(new Roi(20, 5, 3, 16), new Roi(20, 21, 3, 16))) {
                zip.putNextEntry(new ZipEntry("rayé " + half.getBounds().y + ".roi"));
                zip.write(RoiEncoder.saveAsByteArray(half));
            }
        }
        shell.with("scan.tif", Fixtures.image("8", 48, 40))
                .succeeds("repair input=@scan.tif mask=@mask.tif output=@a.tif");
        shell.succeeds("repair input=@scan.tif roi=@RoiSet.ZIP output=@b.tif");
        assertArrayEquals(bits(shell.open("a.tif")), bits(shell.open("b.tif")));
    }

    @Test
    void checkWritesARowForEachFill() throws IOException {
        shell.with("scan.tif", Fixtures.image("8", 48, 40))
                .succeeds("check input=@scan.tif mask=@mask.tif output=@c.csv fill=both");
        List<String> lines = Files.readAllLines(folder.resolve("c.csv"));
        assertEquals("image,fill,pixels,bias,rms,psnr,grain_ratio", lines.get(0));
        assertTrue(lines.get(2).startsWith("scan.tif,estimate,"));
    }

    @Test
    void masksAreMatchedByName() {
        shell.with("in/a.tif", Fixtures.image("8", 48, 40)).with("in/b.tif", Fixtures.image("8", 48, 40));
        shell.with("masks/a.png", Fixtures.mask(48, 40, SCRATCH));
        Shell.Outcome outcome = shell.run("repair input=@in mask=@masks output=@out");
        assertTrue(outcome.err().contains("no mask named b"), outcome.err());
        assertEquals(List.of("a.tif"), List.of(folder.resolve("out").toFile().list()));
    }
}
