package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.io.FileChecks.assertHolds;
import static texsynth.io.FileChecks.assertRefused;
import static texsynth.io.FileChecks.assertRefusedWhenCut;
import static texsynth.io.FileChecks.notesOn;
import static texsynth.io.FileChecks.values;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.plugin.filter.AVI_Writer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherFormatsTest {
    @TempDir
    Path folder;

    private Path saved(String name, String latin1) throws IOException {
        return Files.writeString(folder.resolve(name), latin1, StandardCharsets.ISO_8859_1);
    }

    private static void assertImage(Path file, int... expected) {
        assertTrue(ImageFiles.isImage(file));
        assertArrayEquals(expected, values(ImageFiles.read(file)));
    }

    @Test
    void netpbmKeepsItsStoredValues() throws IOException {
        assertImage(saved("a.pbm", "P1\n3 1\n101\n"), 0, 255, 0);
        assertImage(saved("a.pbm", "P4 3 2\n\u00a0\u0040"), 0, 255, 0, 255, 0, 255);
        assertImage(saved("a.pgm", "P2\n# steel\n2 1\n15\n3 15\n"), 3, 15);
        assertEquals(
                "Comment: steel\n", ImageFiles.read(folder.resolve("a.pgm")).getInfoProperty());
        assertImage(saved("a.PGM", "P5 2 1 255\n\n#"), 10, 35);
        assertImage(saved("a.pgm", "P5 1 1 4095\n\1\2"), 258);
        assertImage(saved("a.ppm", "P3 1 1 255 1 2 3"), 0x010203);
        assertImage(saved("a.ppm", "P6 1 1 65535\n\1\0\2\0\3\0"), 256, 512, 768);
        assertRefusedWhenCut(folder.resolve("a.ppm"), 1);
        assertRefused(saved("a.pgm", "P2 2 2 255 1 2 3 "), "cut short");
        assertHolds(notesOn(saved("a.pgm", "P5 1 1 255\n\1P5 1 1 255\n\2")), "first image");
    }

    /** A header of these cards, and its data. */
    private static String unit(String data, String... cards) {
        StringBuilder text = new StringBuilder();
        for (String card : cards) {
            text.append(String.format("%-8s= %-70s", (Object[]) card.split("=")));
        }
        return String.format("%-2880s", text + "END") + data + "\0".repeat(data.isEmpty() ? 0 : 2880 - data.length());
    }

    @ParameterizedTest
    @CsvSource({"8, 0", "16, 0", "16, 32768", "32, 0", "-32, 0"})
    void fitsIsReadAsImageJShowsIt(int bits, int zero) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(Math.abs(bits));
        for (int value = 1; value <= 8; value++) {
            switch (bits) {
                case 8 -> data.put((byte) value);
                case 16 -> data.putShort((short) -value);
                case 32 -> data.putInt(-value);
                default -> data.putFloat(value / 4f);
            }
        }
        Path file = saved(
                "a.fits",
                unit(
                        new String(data.array(), StandardCharsets.ISO_8859_1),
                        "SIMPLE=T",
                        "BITPIX=" + bits,
                        "NAXIS=3",
                        "NAXIS1=2",
                        "NAXIS2=2",
                        "NAXIS3=2",
                        "BSCALE=1",
                        "BZERO=" + zero));
        ImagePlus expected = IJ.openImage(file.toString());
        assertImage(file, values(expected));
        assertEquals(
                expected.getCalibration().isSigned16Bit(),
                ImageFiles.read(file).getCalibration().isSigned16Bit());
        assertRefusedWhenCut(file, 2880 - data.limit() + 1);
    }

    @Test
    void fitsExtensionsAreSeriesEvenUnderGzip() throws IOException {
        String[] image = {
            "XTENSION='IMAGE'",
            "BITPIX=8",
            "NAXIS=2",
            "NAXIS1=1",
            "NAXIS2=1",
            "EXTNAME='SCI' / name",
            "BSCALE=2",
            "CDELT1=-0.5",
            "CUNIT1='um'"
        };
        Path file = folder.resolve("a.fits.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((unit("", "SIMPLE=T", "BITPIX=8", "NAXIS=0") + unit("\1", image) + unit("\7", image))
                    .getBytes(StandardCharsets.ISO_8859_1));
        }
        assertTrue(ImageFiles.isImage(file));
        assertRefused(file, "a.fits.gz", "2: \"SCI\", 1 x 1", "series=N");
        ImagePlus second = ImageFiles.read(file, 2);
        assertEquals(14, second.getProcessor().getPixelValue(0, 0));
        assertEquals(0.5, second.getCalibration().pixelWidth);
    }

    @Test
    void imageJsZipIsAnImage() throws IOException {
        ImagePlus image = IJ.createImage("scan", "16-bit ramp", 30, 20, 3);
        image.setProperty("Info", "kept");
        Path file = folder.resolve("a.zip");
        assertTrue(new FileSaver(image).saveAsZip(file.toString()));
        assertImage(file, values(image));
        assertEquals("a.zip", ImageFiles.read(file).getTitle());
        assertEquals("kept", ImageFiles.read(file).getInfoProperty());
        assertFalse(RoiFiles.isRoiFile(file));
        assertRefusedWhenCut(file, 30);
        assertTrue(ImageFiles.isImage(folder.resolve("cut-a.zip")), "A folder run must report it");
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return folder.resolve(name);
    }

    @Test
    void aRoiSetIsNoImage() throws IOException {
        Path file = zip("RoiSet.zip", Map.of("a.roi", RoiEncoder.saveAsByteArray(new Roi(1, 2, 3, 4))));
        assertFalse(ImageFiles.mayBeImage(file));
        assertTrue(RoiFiles.isRoiFile(file));
        assertRefused(file, "no TIFF or DICOM", "mask");
    }

    @Test
    void severalImagesInAZipAreSeries() throws IOException {
        Path file = zip(
                "a.zip",
                Map.of(
                        "__MACOSX/._a.tif", new byte[3],
                        "a.tif", new TiffFixture().flat(1, 1, 1).toBytes(),
                        "b.tif", new TiffFixture().flat(1, 1, 2).toBytes()));
        assertRefused(file, "1: a.tif; 2: b.tif", "series=N");
        assertArrayEquals(new int[] {2}, values(ImageFiles.read(file, 2)));
    }

    @Test
    void anAviIsASeriesOfFrames() throws IOException {
        ImagePlus movie = IJ.createImage("", "RGB ramp", 32, 20, 3);
        movie.getCalibration().fps = 4;
        Path file = folder.resolve("a.avi");
        new AVI_Writer().writeImage(movie, file.toString(), AVI_Writer.NO_COMPRESSION, 0);
        assertImage(file, values(movie));
        assertEquals(3, ImageFiles.read(file).getNFrames());
        assertEquals(0.25, ImageFiles.read(file).getCalibration().frameInterval);
        assertRefusedWhenCut(file, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mrc", "a.dm3", "notes.txt"})
    void withoutFijiOtherFormatsAreNotCalledIncomplete(String name) throws IOException {
        Path file = saved(name, "\0\0\0\3 and so on");
        assertFalse(ImageFiles.mayBeImage(file));
        assertRefused(file, "format is not known here", "Fiji");
    }
}
