package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageWriterSpi;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.bridge.BufferedImages;
import texsynth.bridge.Regions;
import texsynth.run.Refusal;

class ImageFilesTest {
    @TempDir
    Path folder;

    private static BufferedImage noise(int type) {
        BufferedImage image = new BufferedImage(150, 90, type);
        Random random = new Random(1);
        for (int i = 0; i < 150 * 90; i++) {
            image.setRGB(i % 150, i / 150, i % 150 < 40 ? -1 : random.nextInt());
        }
        return image;
    }

    private Path saved(BufferedImage image, String compression) throws IOException {
        Path file = folder.resolve(compression + " [a]=1.TIF");
        ImageWriter writer = new TIFFImageWriterSpi().createWriterInstance(null);
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return file;
    }

    /** A little-endian BigTIFF of one row for each page. Tags are given as pairs of number and value. */
    private Path bigTiff(String description, List<byte[]> pages, int... tags) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
        out.put(new byte[] {'I', 'I', 43, 0, 8, 0, 0, 0}).putLong(0);
        byte[] text = (description + " ".repeat(9)).getBytes(StandardCharsets.UTF_8);
        out.put(text);
        int link = 8;
        for (byte[] pixels : pages) {
            Map<Integer, Integer> entries = new TreeMap<>(Map.of(257, 1, 273, out.position(), 279, pixels.length));
            for (int i = 0; i < tags.length; i += 2) {
                entries.put(tags[i], tags[i + 1]);
            }
            out.put(pixels).putLong(link, out.position()).putLong(entries.size() + 1);
            out.putChar((char) 270).putChar((char) 2).putLong(text.length).putLong(16);
            entries.forEach((tag, value) ->
                    out.putChar((char) (int) tag).putChar((char) 4).putLong(1).putLong(value));
            link = out.position();
            out.putLong(0);
        }
        return Files.write(folder.resolve("big.tif"), Arrays.copyOf(out.array(), out.position()));
    }

    private static void assertRefused(Path file, String cause) {
        String message =
                assertThrows(Refusal.class, () -> ImageFiles.read(file)).getMessage();
        assertTrue(message.contains(file.toString()) && message.contains(cause), message);
    }

    private void assertRefusedWhenCut(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (int length : new int[] {0, 5, 40, bytes.length / 2, bytes.length - 30}) {
            assertRefused(Files.write(folder.resolve("cut.tif"), Arrays.copyOf(bytes, length)), "Cannot read");
        }
    }

    private static void assertSamples(BufferedImage expected, ImagePlus image) {
        for (int band = 0; band < expected.getRaster().getNumBands(); band++) {
            ImageProcessor plane = image.getStack().getProcessor(band + 1);
            assertArrayEquals(expected.getRaster().getSamples(0, 0, 150, 90, band, (float[]) null), (float[])
                    plane.convertToFloat().getPixels());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"None", "LZW", "Deflate", "PackBits"})
    void compressedTiffKeepsItsSamples(String compression) throws IOException {
        BufferedImage gray = noise(BufferedImage.TYPE_USHORT_GRAY);
        Path file = saved(gray, compression);
        assertSamples(gray, ImageFiles.read(file));
        assertRefusedWhenCut(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg"})
    void aCutFileIsRefused(String format) throws IOException {
        Path file = folder.resolve("a." + format);
        ImageIO.write(noise(BufferedImage.TYPE_3BYTE_BGR), format, file.toFile());
        assertEquals(150, ImageFiles.read(file).getWidth());
        assertRefusedWhenCut(file);
    }

    @Test
    void rgbaIsWrittenAsRgba() throws IOException {
        BufferedImage rgba = noise(BufferedImage.TYPE_4BYTE_ABGR);
        Path copy = folder.resolve("copy.tif");
        ImageFormat.TIFF.write(ImageFiles.read(saved(rgba, "LZW")), copy);
        assertTrue(BufferedImages.hasAlpha(ImageFiles.read(copy)));
        assertSamples(rgba, ImageFiles.read(copy));
        assertEquals(rgba.getRGB(99, 7), ImageIO.read(copy.toFile()).getRGB(99, 7));
    }

    @Test
    void signedSamplesStaySignedForOtherPrograms() throws IOException {
        Path copy = folder.resolve("copy.tif");
        ImageFormat.TIFF.write(
                ImageFiles.read(bigTiff("", List.of(new byte[] {-5, -1, 7, 0}), 256, 2, 258, 16, 339, 2)), copy);
        assertArrayEquals(
                new int[] {-5, 7}, ImageIO.read(copy.toFile()).getRaster().getPixels(0, 0, 2, 1, (int[]) null));
        assertEquals(-5, ImageFiles.read(copy).getProcessor().getPixelValue(0, 0));
    }

    @Test
    void theFloatPredictorIsUndoneInATile() throws IOException {
        // 1, -2 and padding are 3f800000, c0000000 and 0.
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream zip = new DeflaterOutputStream(packed)) {
            zip.write(new byte[] {0x3f, (byte) 0x81, 0x40, (byte) 0x80, (byte) 0x80, 0, 0, 0, 0, 0, 0, 0});
        }
        Path file = bigTiff("", List.of(packed.toByteArray()), 256, 2, 258, 32, 259, 8, 317, 3, 322, 3, 323, 1, 339, 3);
        assertArrayEquals(new float[] {1, -2}, (float[])
                ImageFiles.read(file).getProcessor().getPixels());
        assertRefusedWhenCut(file);
    }

    @Test
    void wideValuesAreReadOnlyIfFloatsHoldThem() throws IOException {
        Path exact = bigTiff("", List.of(new byte[] {0, 0, 0, 1}), 256, 1, 258, 32);
        assertEquals(1 << 24, ImageFiles.read(exact).getProcessor().getf(0));
        Path rounded = bigTiff("", List.of(new byte[] {1, 0, 0, 1}), 256, 1, 258, 32);
        assertRefused(rounded, "would be rounded");
        assertEquals(1, Regions.ofMask(ImageFiles.readMask(rounded), 0).share());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.25", "0, 0.75"})
    void whiteMarksAOneBitMask(int photometric, double share) throws IOException {
        Path file = bigTiff("", List.of(new byte[] {0b11}), 256, 8, 258, 1, 262, photometric);
        assertEquals(share, Regions.ofMask(ImageFiles.readMask(file), 0).share());
    }

    @Test
    void aFaxKeepsItsColors() throws IOException {
        BufferedImage mask = noise(BufferedImage.TYPE_BYTE_BINARY);
        double white = Arrays.stream(mask.getRGB(0, 0, 150, 90, null, 0, 150))
                .filter(rgb -> rgb == -1)
                .count();
        assertEquals(
                white / (150 * 90),
                Regions.ofMask(ImageFiles.readMask(saved(mask, "CCITT T.6")), 0).share(),
                1e-9);
    }

    @Test
    void omeKeepsItsAxesAndScale() throws IOException {
        String xml = "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'><Image><Pixels SizeC='2' SizeZ='3'"
                + " SizeT='1' DimensionOrder='XYZCT' PhysicalSizeX='0.25' PhysicalSizeZ='500' PhysicalSizeZUnit='nm'/>"
                + "</Image></OME>";
        List<byte[]> pages =
                IntStream.range(0, 6).mapToObj(i -> new byte[] {(byte) i}).toList();
        ImagePlus image = ImageFiles.read(bigTiff(xml, pages, 256, 1, 258, 8));
        assertArrayEquals(new int[] {1, 1, 2, 3, 1}, image.getDimensions());
        assertEquals(
                3, image.getStack().getProcessor(image.getStackIndex(2, 1, 1)).get(0));
        assertEquals(0.25, image.getCalibration().pixelWidth);
        assertEquals(0.5, image.getCalibration().pixelDepth, 1e-12);
        assertRefused(bigTiff(xml, pages.subList(0, 5), 256, 1, 258, 8), "lacks planes");
        assertRefused(bigTiff("<!DOCTYPE OME [<!ENTITY a 'b'>]>" + xml, pages, 256, 1, 258, 8), "DOCTYPE");
    }

    @Test
    void aCutRoiIsRefused() throws IOException {
        Roi roi = new Roi(1, 2, 3, 4);
        roi.setName("dust");
        byte[] bytes = RoiEncoder.saveAsByteArray(roi);
        assertEquals(roi.getBounds(), RoiFiles.read(Files.write(folder.resolve("a.ROI"), bytes))[0].getBounds());
        for (int length = 0; length < bytes.length; length++) {
            Path cut = Files.write(folder.resolve("cut.roi"), Arrays.copyOf(bytes, length));
            assertThrows(Refusal.class, () -> RoiFiles.read(cut));
        }
    }

    @Test
    void aJpegPageIsDecoded() throws IOException {
        Path file = saved(noise(BufferedImage.TYPE_3BYTE_BGR), "JPEG");
        BufferedImage expected = ImageIO.read(file.toFile());
        ImageProcessor read = ImageFiles.read(file).getProcessor();
        for (int i = 0; i < 150 * 90; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                assertEquals(expected.getRGB(i % 150, i / 150) >> shift & 0xff, read.get(i) >> shift & 0xff, 1);
            }
        }
        assertRefusedWhenCut(file);
    }
}
