package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static texsynth.io.FileChecks.assertHolds;
import static texsynth.io.FileChecks.assertRefused;
import static texsynth.io.FileChecks.notesOn;
import static texsynth.io.FileChecks.roundTrip;
import static texsynth.io.FileChecks.values;
import static texsynth.io.TiffFixture.bytesOf;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.bridge.Images;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.ViewingTags;
import texsynth.io.tiff.TiffPage;

class ColorFilesTest {
    private static final byte[] PROFILE =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    private static final int[] REC_709 = {2126, 10000, 7152, 10000, 722, 10000};
    /** Y = 100, Cb = 90 and Cr = 170 under those coefficients. Under the usual ones it is 0x9f5321. */
    private static final int BROWN = 0xa6571d;

    @TempDir
    Path folder;

    private Path saved(TiffFixture tiff) throws IOException {
        return tiff.write(folder.resolve("a.tif"));
    }

    /** A flat JPEG of these very samples. */
    private static byte[] jpeg(int... samples) throws IOException {
        var raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, samples.length, null);
        IntStream.range(0, 64).forEach(i -> raster.setPixel(i % 8, i / 8, samples));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(raster, null, null));
        }
        return bytes.toByteArray();
    }

    private static TiffFixture jpegPage(int photometric, int... samples) throws IOException {
        byte[] jpeg = jpeg(samples);
        return new TiffFixture()
                .page(8, 8, IntStream.range(0, jpeg.length).map(i -> jpeg[i]).toArray())
                .colors(photometric, 3)
                .shorts(259, 7);
    }

    private static void assertColor(int expected, Path file) {
        int read = values(ImageFiles.read(file))[0];
        for (int shift = 0; shift < 24; shift += 8) {
            assertEquals(expected >> shift & 0xff, read >> shift & 0xff, 2, Integer.toHexString(read));
        }
    }

    @Test
    void yCbCrIsConvertedByItsOwnCoefficients() throws IOException {
        TiffFixture plain =
                new TiffFixture().page(1, 1, 100, 90, 170).colors(6, 3).shorts(530, 1, 1);
        assertColor(0x9f5321, saved(plain));
        assertColor(BROWN, saved(plain.fractions(529, REC_709)));
        assertColor(BROWN, saved(plain.text(270, "ImageJ=1.54\n")));
        assertColor(BROWN, saved(jpegPage(6, 100, 90, 170).fractions(529, REC_709)));
        assertHolds(notesOn(saved(plain)), "converted to RGB");
    }

    @Test
    void subsampledYCbCrKeepsItsPlacesAndLevels() throws IOException {
        TiffFixture units = new TiffFixture()
                .page(3, 2, 16, 235, 235, 16, 128, 128, 81, 0, 81, 0, 90, 240)
                .colors(6, 3)
                .fractions(532, 16, 1, 235, 1, 128, 1, 240, 1, 128, 1, 240, 1);
        assertArrayEquals(
                new int[] {0, 0xffffff, 0xfe0000, 0xffffff, 0, 0xfe0000}, values(ImageFiles.read(saved(units))));
    }

    @Test
    void cmykAndLabAreRefusedForWhatTheyAre() throws IOException {
        assertRefused(saved(new TiffFixture().page(1, 1, 1, 2, 3, 4).colors(5, 4)), "are CMYK", "Convert it to RGB");
        assertRefused(saved(new TiffFixture().page(1, 1, 1, 2, 3).colors(8, 3).text(270, "ImageJ=1.54\n")), "are Lab");
        assertRefused(Files.write(folder.resolve("a.jpg"), jpeg(1, 2, 3, 4)), "are CMYK", "Convert it to RGB");
        assertRefused(saved(new TiffFixture().page(1, 1, 0, 0).shorts(258, 16).shorts(339, 3)), "as 32-bit float");
    }

    @Test
    void aTiffResultHasTheProfileAndOrientationAsTags() throws IOException {
        Path input = saved(new TiffFixture()
                .page(2, 1, 1, 2, 3, 4, 5, 6)
                .colors(2, 3)
                .shorts(274, 6)
                .bytes(34675, PROFILE));
        assertHolds(notesOn(input), "orientation 6");
        assertArrayEquals(PROFILE, ViewingTags.profile(Images.blankLike(ImageFiles.read(input), 5, 5, 1, 1), true));
        ImagePlus again = roundTrip(ImageFiles.read(input), folder.resolve("out.tif"));
        assertArrayEquals(new int[] {0x010203, 0x040506}, values(again));
        assertEquals(2, again.getWidth());
        TiffPage page = TiffPage.allOf(folder.resolve("out.tif")).get(0);
        assertEquals(6, page.get(274, 0));
        assertArrayEquals(PROFILE, page.bytes(folder.resolve("out.tif"), 34675));
    }

    @Test
    void aJpegKeepsItsValuesAndHandsItsTagsToAPng() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(Fixtures.image("rgb", 24, 16).getBufferedImage(), "jpg", plain);
        int half = PROFILE.length / 2;
        ByteArrayOutputStream tagged = new ByteArrayOutputStream();
        tagged.write(plain.toByteArray(), 0, 20);
        segment(
                tagged,
                0xe1,
                "Exif\0\0",
                new TiffFixture().flat(1, 1, 0).shorts(274, 8).toBytes());
        segment(tagged, 0xe2, "ICC_PROFILE\0\2\2", Arrays.copyOfRange(PROFILE, half, PROFILE.length));
        segment(tagged, 0xe2, "ICC_PROFILE\0\1\2", Arrays.copyOf(PROFILE, half));
        segment(tagged, 0xfe, "etched", new byte[0]);
        tagged.write(plain.toByteArray(), 20, plain.size() - 20);
        Path input = Files.write(folder.resolve("tagged.jpg"), tagged.toByteArray());
        assertHolds(notesOn(input), "lack this metadata: EXIF");

        ImagePlus again = roundTrip(ImageFiles.read(input), folder.resolve("out.png"));
        assertArrayEquals(
                values(ImageFiles.read(Files.write(folder.resolve("plain.jpg"), plain.toByteArray()))), values(again));
        assertEquals(8, ViewingTags.orientation(again));
        assertArrayEquals(PROFILE, ViewingTags.profile(again, true));
        assertEquals("Comment: etched\n", again.getInfoProperty());
    }

    private static void segment(ByteArrayOutputStream out, int marker, String name, byte[] body) {
        int length = 2 + name.length() + body.length;
        out.writeBytes(bytesOf(0xff, marker, length >> 8, length));
        out.writeBytes(name.getBytes(StandardCharsets.ISO_8859_1));
        out.writeBytes(body);
    }

    @Test
    void aProfileIsNotAppliedToAJpegPage() throws IOException {
        assertColor(0x9f5321, saved(jpegPage(6, 100, 90, 170).bytes(34675, PROFILE)));
    }

    @Test
    void channelsThatBecomePagesKeepTheProfileForLater() throws IOException {
        Path input = saved(new TiffFixture()
                .page(1, 1, 1, 2, 3, 4, 5, 6)
                .colors(2, 3)
                .shorts(258, 16, 16, 16)
                .bytes(34675, PROFILE));
        assertHolds(notesOn(input), "will find no orientation or profile");
        ImagePlus again = roundTrip(ImageFiles.read(input), folder.resolve("out.tif"));
        assertEquals(0, TiffPage.allOf(folder.resolve("out.tif")).get(0).length(34675));
        assertArrayEquals(PROFILE, ViewingTags.profile(roundTrip(again, folder.resolve("out.png")), true));
    }

    @ParameterizedTest
    @CsvSource({"8-bit, 1", "16-bit, 1", "32-bit, 1", "signed, 1", "16-bit, 2"})
    void aTurnedHyperstackLosesNothingElse(String type, int channels) throws IOException {
        String kind = (type.equals("signed") ? "16-bit" : type) + " composite-mode ramp";
        ImagePlus image = IJ.createImage("", kind, 9, 7, channels, 3, 4 / channels);
        if (type.equals("signed")) {
            image.getCalibration().setSigned16BitCalibration();
        }
        IntStream.rangeClosed(1, 12)
                .forEach(n -> image.getStack().getProcessor(n).setf(0, n));
        image.getStack().setSliceLabel("fifth", 5);
        image.setOverlay(new Overlay(new Roi(1, 1, 2, 2)));
        image.setProperty("Info", "kept\n");
        image.setProp("other", "too");
        image.getCalibration().setUnit("mm");
        image.getCalibration().pixelDepth = 3;
        ViewingTags.keep(new ReadRequest(folder, 0, true, note -> {}), image, 3, new byte[0]);

        ImagePlus again = roundTrip(image, folder.resolve("out.tif"));
        assertEquals(3, ViewingTags.orientation(again));
        assertEquals("too", again.getProp("other"));
        for (TiffPage page : TiffPage.allOf(folder.resolve("out.tif"))) {
            assertEquals(channels == 1 ? 3 : 0, page.get(274, 0));
        }
        String path = folder.resolve("out.tif").toString();
        for (ImagePlus read : List.of(again, IJ.openImage(path), IJ.openVirtual(path))) {
            assertArrayEquals(image.getDimensions(), read.getDimensions());
            assertArrayEquals(values(image), values(read));
            assertEquals(
                    List.of("fifth", 1, "kept\n", 3.0, channels > 1),
                    Arrays.asList(
                            read.getStack().getSliceLabel(5),
                            read.getOverlay() == null ? 0 : read.getOverlay().size(),
                            read.getInfoProperty(),
                            read.getCalibration().pixelDepth,
                            read.isComposite()));
        }
    }
}
