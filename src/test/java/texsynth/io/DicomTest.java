package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.io.FileChecks.assertHolds;
import static texsynth.io.FileChecks.assertRefused;
import static texsynth.io.FileChecks.assertRefusedWhenCut;
import static texsynth.io.FileChecks.roundTrip;
import static texsynth.io.FileChecks.values;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DicomTest {
    private static final String IMPLICIT = "1.2.840.10008.1.2";

    @TempDir
    Path folder;

    private ByteBuffer out;
    private boolean explicit;

    /** Two signed frames of 2 x 1, after an icon with a size and pixels of its own. */
    private Path scan(String name, String syntax, String colors) throws IOException {
        out = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        out.put(new byte[] {'I', 'I', 42, 0}).position(128).put("DICM".getBytes(StandardCharsets.US_ASCII));
        explicit = true;
        text(0x00020010, "UI", syntax);
        explicit = !syntax.equals(IMPLICIT);
        out.order(syntax.equals(IMPLICIT + ".2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        text(0x00080060, "CS", "CT");
        text(0x00180050, "DS", "3");
        text(0x00280004, "CS", colors);
        text(0x00280008, "IS", "2");
        shorts(0x00280010, "US", 1);
        shorts(0x00280011, "US", 2);
        text(0x00280030, "DS", "0.5\\0.25");
        shorts(0x00280100, "US", 16);
        shorts(0x00280103, "US", 1);
        text(0x00281052, "DS", "-1000");
        text(0x00281053, "DS", "0.5");
        head(0x00880200, "SQ", -1);
        head(0xfffee000, "", -1);
        shorts(0x00280010, "US", 9);
        shorts(0x7fe00010, "OW", 7, 7);
        head(0xfffee00d, "", 0);
        head(0xfffee0dd, "", 0);
        shorts(0x7fe00010, "OW", -2, 0, 2, 300);
        return Files.write(folder.resolve(name), Arrays.copyOf(out.array(), out.position()));
    }

    private void head(int tag, String type, int length) {
        out.putShort((short) (tag >> 16)).putShort((short) tag);
        if (!explicit || type.isEmpty()) {
            out.putInt(length);
        } else if (type.matches("OW|SQ")) {
            out.put(type.getBytes(StandardCharsets.US_ASCII))
                    .putShort((short) 0)
                    .putInt(length);
        } else {
            out.put(type.getBytes(StandardCharsets.US_ASCII)).putShort((short) length);
        }
    }

    private void text(int tag, String type, String value) {
        byte[] even = (value + " ".repeat(value.length() % 2)).getBytes(StandardCharsets.US_ASCII);
        head(tag, type, even.length);
        out.put(even);
    }

    private void shorts(int tag, String type, int... values) {
        head(tag, type, 2 * values.length);
        Arrays.stream(values).forEach(value -> out.putShort((short) value));
    }

    @ParameterizedTest
    @ValueSource(strings = {IMPLICIT, IMPLICIT + ".1", IMPLICIT + ".2"})
    void valuesAndSpacingSurvive(String syntax) throws IOException {
        Path file = scan("a.dcm", syntax, "MONOCHROME2");
        ImagePlus image = roundTrip(ImageFiles.read(file), folder.resolve("out.tif"));
        Calibration scale = image.getCalibration();
        assertArrayEquals(new int[] {2, 1, 1, 2, 1}, image.getDimensions());
        assertArrayEquals(
                new double[] {-1001, -1000, -999, -850},
                Arrays.stream(values(image)).mapToDouble(scale::getCValue).toArray());
        assertArrayEquals(
                new double[] {0.25, 0.5, 3}, new double[] {scale.pixelWidth, scale.pixelHeight, scale.pixelDepth});
        assertHolds(image.getInfoProperty(), "0008,0060  Modality: CT");
        assertRefusedWhenCut(file, 1);
    }

    @Test
    void aFileWithNoExtensionIsKnownByItsContent() throws IOException {
        assertTrue(ImageFiles.isImage(scan("IM0001", IMPLICIT, "MONOCHROME1")));
        assertTrue(ImageFiles.read(folder.resolve("IM0001")).isInvertedLut());
        assertFalse(ImageFiles.isImage(scan("DICOMDIR", IMPLICIT, "MONOCHROME1")));
    }

    @Test
    void whatOnlyBioFormatsReadsIsRefusedWithItsCause() throws IOException {
        assertRefused(scan("a.dcm", IMPLICIT + ".4.90", "MONOCHROME2"), "compressed DICOM", "Fiji");
        assertRefused(scan("a.dcm", IMPLICIT, "YBR_FULL"), "YBR_FULL", "Fiji");
    }
}
