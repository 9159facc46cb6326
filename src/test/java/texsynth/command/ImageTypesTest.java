package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.host.options.Entry;

/** Every command that makes an image keeps the input's type and appearance. */
class ImageTypesTest {
    static Stream<Arguments> cases() {
        return Stream.of("8", "16", "signed", "32", "rgb", "indexed", "lut", "channels")
                .flatMap(kind -> Entry.all().stream()
                        .filter(entry ->
                                entry.create() instanceof FillCommand || entry.create() instanceof SynthesisCommand)
                        .filter(entry -> !(entry.create() instanceof StackSynthesisCommand))
                        .map(entry -> Arguments.of(kind, entry.verb(), entry)));
    }

    @ParameterizedTest(name = "{1} on {0}")
    @MethodSource("cases")
    void theResultLooksLikeTheInput(String kind, String verb, Entry entry) {
        ImagePlus image = Fixtures.image(kind, 48, 40);
        image.getCalibration().pixelWidth = 0.25;
        image.getCalibration().setUnit("micron");
        if (!kind.equals("rgb") && !kind.equals("indexed")) {
            image.setDisplayRange(20, 190);
        }
        int[] before = bits(image);
        BaseCommand command = entry.create();
        boolean fill = command instanceof FillCommand;
        image.setRoi(fill ? new Roi(20, 10, 4, 20) : null);

        ImagePlus result =
                fill ? Commands.result(command, image) : Commands.result(command, image, "width", 31, "height", 26);

        assertArrayEquals(before, bits(image));
        assertEquals(image.getType(), result.getType());
        assertArrayEquals(
                new int[] {fill ? 48 : 31, fill ? 40 : 26, image.getNChannels(), 1, 1}, result.getDimensions());
        assertEquals(image.getCalibration().toString(), result.getCalibration().toString());
        assertEquals(image.getDisplayRangeMin(), result.getDisplayRangeMin());
        assertEquals(image.getDisplayRangeMax(), result.getDisplayRangeMax());
        assertEquals(image.getLuts().length, result.getLuts().length);
        for (int c = 0; c < image.getLuts().length; c++) {
            assertArrayEquals(image.getLuts()[c].getBytes(), result.getLuts()[c].getBytes());
        }
        int[] after = bits(result);
        assertTrue(Arrays.stream(after).distinct().count() > 10);
        for (int i = 0; fill && i < before.length; i++) {
            assertTrue(before[i] == after[i] || image.getRoi().contains(i % 48, i / 48 % 40));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"signed", "32", "rgb", "indexed"})
    void theSourceMapNamesThePixelThatWasCopied(String kind) {
        ImagePlus image = Fixtures.image(kind, 40, 40);
        WeiLevoyCommand command =
                Commands.run(new WeiLevoyCommand(), image, "width", 20, "height", 20, "sourcemap", true);
        ImageStack map = command.sources.getStack();
        for (int i = 0; i < 400; i++) {
            int copied = image.getProcessor().get((int) map.getProcessor(1).getf(i), (int)
                    map.getProcessor(2).getf(i));
            assertEquals(copied, command.result.getProcessor().get(i));
        }
        assertEquals("1", command.sources.getStringProperty("texsynth.sourcemap.format"));
    }
}
