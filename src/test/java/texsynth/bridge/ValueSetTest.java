package texsynth.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ShortProcessor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.ops.Region;
import texsynth.run.Refusal;

class ValueSetTest {
    /** One digit for each pixel of a row. */
    private static String marked(String text, ImagePlus image) {
        Region region = new ValueSet("value", text).in(image, 1);
        return IntStream.range(0, image.getWidth())
                .mapToObj(x -> region.contains(x, 0) ? "1" : "0")
                .collect(Collectors.joining());
    }

    private static ImagePlus row(float... values) {
        return new ImagePlus("row", new FloatProcessor(values.length, 1, values));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0          | 001000
            0.1        | 000100
            -5         | 100000
            -5--1      | 110000
            -1 .. 0.1  | 011100
            ..-1       | 110000
            0..        | 001110
            1e-1       | 000100
            250-255,-1 | 010010
            NaN        | 000001
            Saturated  | 000010""")
    void numbersRangesAndWordsAreRead(String text, String expected) {
        assertEquals(expected, marked(text, row(-5, -1, 0, 0.1f, 255, Float.NaN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"white", "5-2", "1,,2", "..", "3-", "#12345", "1;2", "0x10", "\u0663"})
    void anythingElseIsRefusedByItsKey(String text) {
        assertTrue(assertThrows(Refusal.class, () -> new ValueSet("label", text))
                .getMessage()
                .startsWith("label="));
    }

    @Test
    void theBrightestPixelIsSaturatedOnlyAtABitDepthOrInAPile() {
        assertEquals("001", marked("saturated", row(7, 900, 4095)));
        assertEquals("000", marked("saturated", row(7, 900, 4000)));
        assertEquals("0111111110", marked("saturated", row(7, 9, 9, 9, 9, 9, 9, 9, 9, 8)));
        assertEquals("0000000000", marked("saturated", row(9, 9, 9, 9, 9, 9, 9, 9, 9, 9)));
    }

    @Test
    void colorsAndCalibratedValuesAreThoseThatImageJShows() {
        ImagePlus rgb = new ImagePlus("", new ColorProcessor(4, 1, new int[] {0x00ff00, 0xffffff, 0xfafbfc, 0}));
        assertEquals("1001", marked("#00FF00,0", rgb));
        assertEquals("0110", marked("250-255", rgb));
        assertEquals("0100", marked("saturated", rgb));
        ImagePlus signed = new ImagePlus("", new ShortProcessor(2, 1, new short[] {0, 32767}, null));
        signed.getCalibration().setSigned16BitCalibration();
        assertEquals("01", marked("-1", signed));
        assertThrows(Refusal.class, () -> marked("#000000", signed));
    }
}
