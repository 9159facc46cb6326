package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.LutLoader;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.batch.FileTask;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.run.Job;

/** A LUT only shows values, whereas a palette's colors are the data. */
class DisplayLutTest {
    private static final int SIDE = 64;
    private static final Roi HOLE = new Roi(20, 10, 4, 20);
    private static final int[] RANDOM = new Random(3).ints(256).toArray();
    private static final Map<String, Consumer<ImageProcessor>> LUTS = Map.of(
            "Fire", plane -> plane.setColorModel(LutLoader.getLut("fire")),
            "3-3-2", plane -> plane.setColorModel(LutLoader.getLut("3-3-2 RGB")),
            "16 colors", plane -> plane.setColorModel(table(i -> RANDOM[i / 16])),
            "16 grays", plane -> plane.setColorModel(table(i -> i / 16 * 0x111111)),
            "like Glasbey's", plane -> plane.setColorModel(table(i -> i == 0 ? 0xffffff : i == 4 ? 0 : RANDOM[i])),
            "two colors", plane -> plane.setColorModel(table(i -> i < 120 ? 0 : 0xff0000)),
            "inverted", ImageProcessor::invertLut,
            "thresholded", plane -> plane.setThreshold(110, 125, ImageProcessor.RED_LUT));

    @TempDir
    private Path folder;

    private static IndexColorModel table(IntUnaryOperator colors) {
        return new IndexColorModel(
                8, 256, IntStream.range(0, 256).map(colors).toArray(), 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    /** Values from 100 to 139, in stripes, with one hot pixel. */
    private static ImagePlus specimen() {
        ByteProcessor plane = new ByteProcessor(SIDE, SIDE);
        Random noise = new Random(1);
        int[] offsets = noise.ints(SIDE, 0, 20).toArray();
        for (int i = 0; i < SIDE * SIDE; i++) {
            plane.set(i, 100 + offsets[i / SIDE] + (int) (6 + 6 * Math.sin(0.1 * (i % SIDE))) + noise.nextInt(9));
        }
        plane.set(40, 40, 250);
        return new ImagePlus("specimen", plane);
    }

    private static ImagePlus run(String verb, ImagePlus image) {
        image.setRoi(verb.matches("repair|estimate") ? HOLE : null);
        return switch (verb) {
            case "coherent" -> Commands.result(new CoherentCommand(), image, "width", 40, "height", 40);
            case "synthesize" -> Commands.result(new SynthesizeCommand(), image, "width", 40, "height", 40);
            case "repair" -> Commands.result(new RepairCommand(), image);
            case "estimate" -> Commands.result(new RepairCommand(), image, "fill", "estimate");
            case "tileable" -> Commands.result(new TileableCommand(), image);
            case "detect" -> Commands.result(new DetectCommand(), image, "kind", "spots", "into", "mask");
            default -> Commands.result(new DestripeCommand(), image);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"coherent", "synthesize", "repair", "estimate", "tileable", "detect", "destripe"})
    void resultsAreTheSameUnderAnyLut(String verb) {
        int[] plain = bits(run(verb, specimen()));
        assertFalse(Arrays.equals(bits(specimen()), plain));
        assertTrue(Arrays.stream(plain).distinct().count() > (verb.equals("detect") ? 1 : 20));
        LUTS.forEach((name, lut) -> {
            ImagePlus shown = specimen();
            lut.accept(shown.getProcessor());
            assertArrayEquals(plain, bits(run(verb, shown)), name);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tif", "a.png"})
    void aSavedLutIsStillALut(String name) {
        int[] plain = bits(run("estimate", specimen()));
        LUTS.forEach((lutName, lut) -> {
            ImagePlus shown = specimen();
            lut.accept(shown.getProcessor());
            Path file = folder.resolve(name);
            ImageFormat.of(file).orElseThrow().write(shown, file);
            RepairCommand repair = new RepairCommand();
            repair.fill = "estimate";
            repair.setRois(HOLE);
            Path result = new FileTask(file, folder.resolve("out-" + name))
                    .overwrite(true)
                    .run(repair, Job.unwatched());
            assertArrayEquals(plain, bits(ImageFiles.read(result)), lutName);
        });
    }

    @Test
    void labelsMarkTheSamePixelsUnderAnyLut() {
        LUTS.forEach((name, lut) -> {
            ByteProcessor labels = new ByteProcessor(SIDE, SIDE);
            for (int label = 1; label <= 36; label++) {
                labels.setValue(label);
                labels.fill(new Roi(label % 6 * 10, (label - 1) / 6 * 10, 5, 5));
            }
            lut.accept(labels);
            assertEquals(36 * 25, Regions.ofMask(new ImagePlus("", labels), 0).size(), name);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "png", "tiff"})
    void aPaletteFileIsRepairedByColor(String format) throws IOException {
        List<Integer> levels = new ArrayList<>(IntStream.range(0, 256).boxed().toList());
        Collections.shuffle(levels, new Random(1));
        ImagePlus truth = Fixtures.image("8", SIDE, SIDE);
        BufferedImage indexed = new BufferedImage(
                SIDE, SIDE, BufferedImage.TYPE_BYTE_INDEXED, table(i -> levels.get(i) * 0x010001 + 0x4000));
        indexed.getRaster()
                .setPixels(
                        0,
                        0,
                        SIDE,
                        SIDE,
                        Arrays.stream(bits(truth)).map(levels::indexOf).toArray());
        Path file = folder.resolve("a." + format);
        ImageIO.write(indexed, format, file.toFile());

        ImageProcessor filled = run("estimate", ImageFiles.read(file)).getProcessor();

        double error = 0;
        for (Point at : HOLE) {
            error += Math.abs(
                    levels.get(filled.get(at.x, at.y)) - truth.getProcessor().get(at.x, at.y));
        }
        assertTrue(error / 80 < 10, "mean error " + error / 80);
    }

    @Test
    void aFewLabelsAreNoPaletteByLuck() {
        for (int seed = 0; seed < 100; seed++) {
            List<Integer> labels = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7));
            Collections.shuffle(labels, new Random(seed));
            ByteProcessor bands = new ByteProcessor(SIDE, SIDE);
            IntStream.range(0, SIDE * SIDE).forEach(i -> bands.set(i, labels.get(i % SIDE / 8)));
            int[] colors = new Random(seed).ints(256).toArray();
            bands.setColorModel(table(i -> colors[i]));
            assertFalse(Planes.isIndexed(new ImagePlus("", bands)), "seed " + seed);
        }
    }

    @Test
    void aTableOfAFewColorsIsAPalette() {
        ImagePlus drawing = Fixtures.mask(SIDE, SIDE, HOLE);
        drawing.getProcessor().max(2);
        drawing.getProcessor().setColorModel(table(i -> i == 0 ? 0xffffff : i == 1 ? 0xff : 0));
        assertTrue(Planes.isIndexed(drawing));
        assertEquals(SIDE * SIDE - 80, Regions.ofMask(drawing, 0).size());
    }

    @Test
    void aCopyKeepsItsIndexWhereSeveralHaveOneColor() {
        ImagePlus image = Fixtures.image("indexed", 40, 40);
        image.getProcessor().setColorModel(table(i -> RANDOM[i % 50]));
        assertTrue(Planes.isIndexed(image));
        CoherentCommand command =
                Commands.run(new CoherentCommand(), image, "width", 30, "height", 30, "sourcemap", true);
        ImageProcessor x = command.sources.getStack().getProcessor(1);
        ImageProcessor y = command.sources.getStack().getProcessor(2);
        assertArrayEquals(
                IntStream.range(0, 900)
                        .map(i -> image.getProcessor().get((int) x.getf(i), (int) y.getf(i)))
                        .toArray(),
                bits(command.result));
    }
}
