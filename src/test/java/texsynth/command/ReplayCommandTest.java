package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.bridge.output.SourceMapImage;
import texsynth.host.cli.Shell;
import texsynth.io.ImageFiles;
import texsynth.ops.Anchor;
import texsynth.ops.Channels;
import texsynth.ops.SourceMap;
import texsynth.run.Refusal;

class ReplayCommandTest {
    private static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");

    private static ImagePlus mapOf(BaseCommand command, ImagePlus image, Object... options) {
        Object[] all =
                Stream.concat(Stream.of(options), Stream.of("sourcemap", true)).toArray();
        return (ImagePlus) Commands.run(command, image, all).outputs().get("sources");
    }

    private static ImagePlus replay(ImagePlus image, ImagePlus map) {
        return Commands.result(new ReplayCommand(), image, "map", map);
    }

    /** Each pixel holds its own flat index, plus an offset. */
    private static ImagePlus numbered(int width, int height, int planes, int offset) {
        ImagePlus image = Fixtures.stack(16, width, height, 1, planes, 1);
        for (int i = 0; i < width * height * planes; i++) {
            image.getStack().getProcessor(i / (width * height) + 1).set(i % (width * height), i + offset);
        }
        return image;
    }

    /** The flat index in a plane of this width that a map of 2D sources names, or -1. */
    private static int sourceAt(ImagePlus map, int plane, int pixel, int width) {
        float x = map.getStack().getProcessor(2 * plane + 1).getf(pixel);
        return Float.isNaN(x)
                ? -1
                : (int) (x + width * map.getStack().getProcessor(2 * plane + 2).getf(pixel));
    }

    private static ImagePlus scratched(ImagePlus image) {
        image.setRoi(new Roi(20, 10, 4, 20));
        return image;
    }

    private static void refused(String cause, ImagePlus image, Object... options) {
        String message = assertThrows(Refusal.class, () -> Commands.run(new ReplayCommand(), image, options))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aReleasedMapGivesItsReleasedResultForEachFileOfAFolder(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("in"));
        Files.copy(RELEASE.resolve("waves.tif"), folder.resolve("in/a.tif"));
        Files.copy(RELEASE.resolve("waves.tif"), folder.resolve("in/b.tif"));
        Files.copy(RELEASE.resolve("coherent-sources.tif"), folder.resolve("map.tif"));
        Shell shell = new Shell(folder);
        shell.succeeds("replay input=@in map=@map.tif output=@out");
        for (String name : List.of("out/a.tif", "out/b.tif")) {
            assertArrayEquals(bits(ImageFiles.read(RELEASE.resolve("coherent.tif"))), bits(shell.open(name)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "signed", "32", "rgb", "indexed", "lut", "channels"})
    void aSynthesisIsRepeatedExactly(String kind) {
        ImagePlus image = Fixtures.image(kind, 40, 36);
        CoherentCommand first = new CoherentCommand();
        ImagePlus again = replay(image, mapOf(first, image, "width", 31, "height", 50));
        assertArrayEquals(bits(first.result), bits(again));
        assertEquals(image.getType(), again.getType());
    }

    @Test
    void labelsThatShareAColorStayApart() {
        byte[] colors = new byte[256];
        new Random(1).nextBytes(colors);
        ImagePlus labels = Fixtures.image("8", 40, 36);
        CoherentCommand first = new CoherentCommand();
        ImagePlus map = mapOf(first, labels, "width", 31, "height", 50);
        labels.getProcessor().setColorModel(new IndexColorModel(8, 256, colors, new byte[256], new byte[256]));
        labels.setTypeToColor256();
        assertArrayEquals(bits(first.result), bits(replay(labels, map)));
    }

    @ParameterizedTest
    @CsvSource({"6, 1, 4", "1, 6, 4", "5, 4, 3", "6, 1, 1"})
    void stacksMoviesAndHyperstacksAreRepeated(int slices, int frames, int length) {
        ImagePlus image = Fixtures.stack(16, 16, 14, 2, slices, frames);
        SynthesisCommand first = slices > 1 ? new VolumeCommand() : new TemporalCommand();
        ImagePlus map = mapOf(first, image, "width", 12, "height", 10, slices > 1 ? "depth" : "frames", length);
        ImagePlus again = replay(image, map);
        assertArrayEquals(first.result.getDimensions(), again.getDimensions());
        assertArrayEquals(bits(first.result), bits(again));
    }

    @Test
    void aSolidIsCopiedFromOnePlane() {
        Img<FloatType> coordinates = ArrayImgs.floats(new float[] {0, 2, 1, 1, 0, 1, 1, 0}, 2, 1, 2, 2);
        ImagePlus map =
                SourceMapImage.of(SourceMap.of(Channels.of(coordinates, 3), 3, 2), Fixtures.stack(8, 2, 1, 1, 2, 1));
        assertArrayEquals(new int[] {10, 15, 14, 11}, bits(replay(numbered(3, 2, 1, 10), map)));
    }

    @Test
    void aFlatMapServesEveryPlane() {
        ImagePlus map = mapOf(new CoherentCommand(), Fixtures.image("8", 40, 36), "width", 9, "height", 7);
        int[] expected = new int[3 * 63];
        Arrays.setAll(expected, i -> i / 63 * 40 * 36 + sourceAt(map, 0, i % 63, 40));
        assertArrayEquals(expected, bits(replay(numbered(40, 36, 3, 0), map)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFillCopiesWithinEachPlaneAndIsDeclared(int planes) {
        ImagePlus map = mapOf(new RepairCommand(), scratched(Fixtures.stack(8, 48, 40, 1, planes, 1)), "planes", "all");
        ImagePlus other = numbered(48, 40, planes, 0);
        int area = 48 * 40;
        int[] expected = new int[planes * area];
        Arrays.setAll(expected, i -> {
            int source = sourceAt(map, i / area, i % area, 48);
            return source < 0 ? i : i - i % area + source;
        });
        ReplayCommand command = Commands.run(new ReplayCommand(), other, "map", map, "maskoutput", true);
        assertArrayEquals(expected, bits(command.result));
        assertEquals("" + 80 * planes, command.result.getStringProperty("texsynth.filled.pixels"));
        assertEquals(
                80 * planes,
                Arrays.stream(bits(command.invented))
                        .filter(value -> value != 0)
                        .count());
        assertArrayEquals(IntStream.range(0, planes * area).toArray(), bits(other));
    }

    @ParameterizedTest
    @EnumSource(
            value = Anchor.class,
            names = {"TOP_LEFT", "CENTER", "RIGHT", "BOTTOM"})
    void anExtendedCanvasPutsTheImageWhereItLay(Anchor anchor) {
        String name = new ExtendCommand()
                .options
                .named("anchor")
                .orElseThrow()
                .spec()
                .choices()
                .get(anchor.ordinal());
        ImagePlus map =
                mapOf(new ExtendCommand(), Fixtures.image("8", 40, 36), "width", 51, "height", 43, "anchor", name);
        int[] expected = new int[51 * 43];
        Arrays.setAll(expected, i -> {
            int source = sourceAt(map, 0, i, 51) < 0 ? i : sourceAt(map, 0, i, 51);
            return source % 51 - anchor.left(11) + 40 * (source / 51 - anchor.top(7));
        });
        ImagePlus again = replay(numbered(40, 36, 1, 0), map);
        assertArrayEquals(expected, bits(again));
        assertEquals("" + (51 * 43 - 40 * 36), again.getStringProperty("texsynth.filled.pixels"));
        refused("39 x 36", numbered(39, 36, 1, 0), "map", map);
    }

    @ParameterizedTest
    @ValueSource(ints = {48, 30})
    void aDonorsSourcesAreTakenFromItsCounterpart(int width) {
        ImagePlus map = mapOf(
                new RepairCommand(), scratched(Fixtures.image("8", 48, 40)), "donor", Fixtures.image("8", width, 40));
        ImagePlus other = numbered(48, 40, 1, 0);
        int[] expected = new int[48 * 40];
        Arrays.setAll(expected, i -> sourceAt(map, 0, i, width) < 0 ? i : 5000 + sourceAt(map, 0, i, width));
        assertArrayEquals(
                expected,
                bits(Commands.result(new ReplayCommand(), other, "map", map, "donor", numbered(width, 40, 1, 5000))));
        refused("lie in a donor", other, "map", map);
        refused("this donor is 20 x 40", other, "map", map, "donor", numbered(20, 40, 1, 0));
        refused("8 bits", other, "map", map, "donor", Fixtures.image("8", width, 40));
    }

    @Test
    void aMapThatDoesNotFitIsRefused() {
        ImagePlus image = numbered(48, 40, 1, 0);
        ImagePlus map = ImageFiles.read(RELEASE.resolve("coherent-sources.tif"));
        refused("No source map", image);
        refused("not a source map", image, "map", Fixtures.image("32", 48, 40));
        refused("48 x 40 pixels, but this image is 40 x 48", numbered(40, 48, 1, 0), "map", map);
        refused("without a donor", image, "map", map, "donor", numbered(48, 40, 1, 0));
        for (float value : new float[] {48, -1, 2.5f}) {
            map.getStack().getProcessor(1).setf(7, value);
            refused("holds " + value, image, "map", map);
        }
        map.setProperty("Info", map.getInfoProperty().replace("format = 1", "format = 2"));
        refused("Update", image, "map", map);
    }
}
