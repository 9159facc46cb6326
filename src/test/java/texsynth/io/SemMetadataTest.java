package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static texsynth.io.FileChecks.assertHolds;
import static texsynth.io.FileChecks.notesOn;
import static texsynth.io.FileChecks.roundTrip;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SemMetadataTest {
    private static final String ZEISS = "0\r\n0\r\n0\r\n2.614514e-006\r\n1.045845e+002\r\nAP_FIB_PIXEL_SIZE\r\n"
            + "FIB Pixel Size = 0.0 fm\r\nAP_PIXEL_SIZE\r\nPixel Size = 2.615 \u00b5m\r\n";
    private static final String FEI = "[EScan]\r\nPixelWidth=9e-006\r\n\r\n[Scan]\r\nPixelWidth=3.3724e-006\r\n"
            + "PixelHeight=4e-006\r\n\r\n[Image]\r\nResolutionX=8\r\n";
    private static final String TESCAN = "PixelSizeX=136.3e-9\r\nPixelSizeY=140.0e-9\r\n";
    private static final String HITACHI = "[SemImageFile]\r\nImageName=a.tif\r\nDataSize=8x6\r\nPixelSize=992.1875\r\n";

    @TempDir
    Path folder;

    /** With the print size that such files have. */
    private static TiffFixture scan(int width, int height) {
        return new TiffFixture()
                .flat(width, height, 9)
                .fractions(282, 64, 1)
                .fractions(283, 64, 1)
                .shorts(296, 2);
    }

    private Path saved(TiffFixture tiff) throws IOException {
        return tiff.write(folder.resolve("a.tif"));
    }

    private static ImagePlus assertScale(double width, double height, Path file) {
        ImagePlus image = ImageFiles.read(file);
        assertEquals("\u00b5m", image.getCalibration().getUnit());
        assertEquals(width, image.getCalibration().pixelWidth, width * 1e-5);
        assertEquals(height, image.getCalibration().pixelHeight, height * 1e-5);
        return image;
    }

    private static void assertNoScale(Path file, String why) {
        assertFalse(ImageFiles.read(file).getCalibration().scaled());
        assertHolds(notesOn(file), "no scale", why);
    }

    @ParameterizedTest
    @CsvSource({"1024, 2.614514", "512, 5.229028", "2048, 1.307257"})
    void zeissStatesTheSizeFor1024Pixels(int width, double size) throws IOException {
        ImagePlus image = assertScale(size, size, saved(scan(width, 2).text(34118, ZEISS)));
        assertHolds(image.getInfoProperty(), "Zeiss", "\nPixel Size = 2.615 \u00b5m");
    }

    @Test
    void zeissWithoutItsNumbersStillHasALabel() throws IOException {
        assertScale(0.02232, 0.02232, saved(scan(512, 2).text(34118, "AP_PIXEL_SIZE\r\nPixel Size = 11.16 nm\r\n")));
    }

    @Test
    void aCroppedImageGetsNoGuessedScale() throws IOException {
        assertNoScale(saved(scan(300, 20).text(34118, ZEISS + "Store resolution = 1024 * 768\r\n")), "1024 pixels");
        assertNoScale(saved(scan(4, 3).text(34682, FEI)), "8 pixels wide");
    }

    @ParameterizedTest
    @ValueSource(ints = {34680, 34682})
    void feiIsNotAt64PixelsAnInch(int tag) throws IOException {
        assertHolds(assertScale(3.3724, 4, saved(scan(8, 6).text(tag, FEI))).getInfoProperty(), "[EScan]\n");
        assertNoScale(saved(scan(8, 6).text(tag, "[Scan]\r\nPixelWidth=\r\n")), "states no pixel size");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<FeiImage><pixelWidth unit=\"nm\">250</pixelWidth><pixelHeight unit=\"um\">0.5</pixelHeight>",
                "<Metadata><X>7</X><PixelSize><X unit=\"m\" unitPrefixPower=\"1\">2.5E-07</X><Y>5E-07</Y></PixelSize>"
            })
    void thermoWritesXml(String xml) throws IOException {
        assertScale(0.25, 0.5, saved(scan(8, 6).text(34683, xml)));
    }

    @Test
    void tescanHasBlocksOrAFileBesideIt() throws IOException {
        byte[] text = TESCAN.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer blocks = ByteBuffer.allocate(text.length + 23).order(ByteOrder.LITTLE_ENDIAN);
        blocks.putInt(7).putShort((short) 1).put("thumb".getBytes(StandardCharsets.US_ASCII));
        blocks.putInt(text.length + 2).putShort((short) 2).put(text).putInt(2).putShort((short) 0);
        ImagePlus image = assertScale(0.1363, 0.14, saved(scan(8, 6).bytes(50431, blocks.array())));
        assertEquals("Tescan metadata:\nPixelSizeX=136.3e-9\nPixelSizeY=140.0e-9\n", image.getInfoProperty());
        Files.writeString(folder.resolve("a-tif.hdr"), "[MAIN]\r\n" + TESCAN);
        assertScale(0.1363, 0.14, saved(scan(8, 6)));
    }

    @ParameterizedTest
    @CsvSource({"tif, US-ASCII", "bmp, UTF-16", "jpg, UTF-16LE", "png, x-UTF-16LE-BOM"})
    void hitachiWritesAFileBesideAnyFormat(String format, Charset charset) throws IOException {
        Path file = folder.resolve("a." + format);
        ImageIO.write(new BufferedImage(8, 6, BufferedImage.TYPE_BYTE_GRAY), format, file.toFile());
        Files.writeString(folder.resolve("a.txt"), "PixelSize=5\n");
        assertFalse(ImageFiles.read(file).getCalibration().scaled());
        Files.writeString(folder.resolve("a.txt"), HITACHI, charset);
        assertHolds(assertScale(0.9921875, 0.9921875, file).getInfoProperty(), "DataSize=8x6");
    }

    @Test
    void hitachiMayUseTheCommentOrNameAnotherImage() throws IOException {
        assertScale(0.9921875, 0.9921875, saved(scan(8, 6).bytes(40092, HITACHI.getBytes(StandardCharsets.UTF_16LE))));
        Path commented = saved(scan(8, 6).bytes(40092, "steel".getBytes(StandardCharsets.UTF_16LE)));
        assertEquals("Comment: steel\n", ImageFiles.read(commented).getInfoProperty());
        Files.writeString(folder.resolve("a.txt"), HITACHI.replace("a.tif", "b.tif"));
        assertHolds(notesOn(commented), "written for b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.tif", "out.png"})
    void aResultKeepsTheScaleAndTheText(String name) throws IOException {
        ImagePlus image = ImageFiles.read(saved(scan(8, 6).text(34682, FEI)));
        roundTrip(image, folder.resolve(name));
        assertEquals(
                image.getInfoProperty(),
                assertScale(3.3724, 4, folder.resolve(name)).getInfoProperty());
    }

    @Test
    void aScaleThatTheUserSetIsKept() throws IOException {
        Files.writeString(folder.resolve("a.txt"), HITACHI);
        ImagePlus image = ImageFiles.read(saved(scan(8, 6)));
        image.getCalibration().pixelWidth = 2;
        ImagePlus again = roundTrip(image, folder.resolve("a.tif"));
        assertEquals(2, again.getCalibration().pixelWidth);
        assertEquals(image.getInfoProperty(), again.getInfoProperty());
    }

    @Test
    void otherTextIsKeptAndTheRestIsNamed() throws IOException {
        Path file = saved(scan(8, 6)
                .text(271, "Acme")
                .text(51023, "<Fibics/>")
                .bytes(700, new byte[9])
                .shorts(65000, 1));
        assertEquals(
                "Make: Acme\nTIFF tag 51023: <Fibics/>\n", ImageFiles.read(file).getInfoProperty());
        assertHolds(notesOn(file), "XMP, TIFF tag 65000");
    }
}
