package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Commands that stand for another, or check it, take its options. */
class SharedOptionsTest {
    private static Set<String> lacking(BaseCommand model, BaseCommand other) {
        Set<String> keys = new TreeSet<>();
        Option.of(model).forEach(option -> keys.add(option.key()));
        Option.of(other).forEach(option -> keys.remove(option.key()));
        return keys;
    }

    @Test
    void onlyTheOptionsThatMakeNoSenseAreLeftOut() {
        assertEquals(Set.of("inplace", "saveas"), lacking(new RepairCommand(), new RepairFolderCommand()));
        assertEquals(Set.of("inplace", "saveas"), lacking(new DestripeCommand(), new DestripeFolderCommand()));
        assertEquals(
                Set.of("inplace", "saveas", "maskoutput", "sourcemap", "uncertainty"),
                lacking(new RepairCommand(), new CheckCommand()));
    }

    @Test
    void aFolderIsRepairedAsOneImageIs(@TempDir Path folder) {
        ImagePlus image = Fixtures.image("16", 48, 40);
        image.setOverlay(new Overlay(new Roi(20, 10, 5, 20)));
        ImageFormat.TIFF.write(image, folder.resolve("in/a.tif"));
        Object[] options = {"regions", "overlay", "donor", Fixtures.image("16", 30, 30), "uncertainty", true, "seed", 4L
        };
        RepairFolderCommand all = new RepairFolderCommand();
        all.input = folder.resolve("in").toFile();
        all.output = folder.resolve("out").toFile();
        Commands.run(all, null, options);
        RepairCommand one = Commands.run(new RepairCommand(), image, options);
        assertArrayEquals(Fixtures.bits(one.result), Fixtures.bits(ImageFiles.read(folder.resolve("out/a.tif"))));
        assertArrayEquals(
                Fixtures.bits(one.uncertainties),
                Fixtures.bits(ImageFiles.read(folder.resolve("out/a-uncertainties.tif"))));
    }

    @Test
    void skipDoesNotTakeANamesakesResultForAnImagesOwn(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("in"));
        ImageIO.write(
                Fixtures.image("rgb", 40, 40).getBufferedImage(),
                "jpg",
                folder.resolve("in/a.jpg").toFile());
        Path mask = folder.resolve("mask.png");
        ImageFormat.PNG.write(Fixtures.mask(40, 40, new Roi(5, 5, 6, 3)), mask);
        Object[] options = {
            "input",
            folder.resolve("in").toFile(),
            "output",
            folder.resolve("out").toFile(),
            "mask",
            mask.toFile(),
            "skip",
            true,
            "overwrite",
            true
        };
        Commands.run(new RepairFolderCommand(), null, options);
        ImageFormat.TIFF.write(Fixtures.image("8", 40, 40), folder.resolve("in/a.tif"));
        for (String status : List.of("done", "skipped")) {
            assertEquals(
                    status,
                    Commands.run(new RepairFolderCommand(), null, options)
                            .summary
                            .getStringValue("status", 1));
        }
        assertEquals(
                ImagePlus.GRAY8, ImageFiles.read(folder.resolve("out/a.tif")).getType());
    }

    private static double checkedError(ImagePlus image, Object... options) {
        image.setRoi(24, 24, 12, 12);
        return Commands.run(new CheckCommand(), image, options).table.getValue("rms", 0);
    }

    @Test
    void theCheckFollowsTheStackModeAndTheDonor() {
        ImagePlus still = Fixtures.stack(32, 96, 96, 1, 3, 1);
        for (int n = 2; n <= 3; n++) {
            still.getStack().getProcessor(n).insert(still.getStack().getProcessor(1), 0, 0);
        }
        assertTrue(checkedError(still, "stack", "volume") < 0.2 * checkedError(still, "stack", "slices"));

        ImagePlus image = Fixtures.image("32", 96, 96);
        ImagePlus noise = Fixtures.image("32", 60, 60);
        Random random = new Random(1);
        IntStream.range(0, 3600).forEach(i -> noise.getProcessor().setf(i, 255 * random.nextFloat()));
        assertTrue(checkedError(image, "donor", noise) > 2 * checkedError(image));
    }

    @Test
    void aSurfacesLimitsAreRefusedBeforeItsImageIsLookedAt() {
        Map.<String, Object>of("faces", (1 << 27) + 1, "iterations", 101, "penalty", 4.5)
                .forEach((name, value) -> {
                    SurfaceCommand command = new SurfaceCommand();
                    command.options.named(name).orElseThrow().write(value);
                    assertTrue(assertThrows(Refusal.class, command::checkOptions)
                            .getMessage()
                            .startsWith(name + "="));
                });
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedTasksStillRunFilesAndFolders(@TempDir Path folder) {
        ImageFormat.TIFF.write(Fixtures.image("8", 40, 40), folder.resolve("in/a.tif"));
        Path mask = folder.resolve("mask.png");
        ImageFormat.PNG.write(Fixtures.mask(40, 40, new Roi(5, 5, 6, 3)), mask);
        Path one = new FileTask(folder.resolve("in/a.tif"), folder.resolve("one.tif"))
                .mask(mask)
                .run(new RepairCommand(), Job.unwatched());
        List<FileOutcome> rows = new FolderTask(folder.resolve("in"), folder.resolve("out"))
                .masks(mask)
                .run(RepairCommand::new, Job.unwatched());
        assertEquals("done", FileOutcome.table(rows).getStringValue("status", 0));
        assertArrayEquals(
                Fixtures.bits(ImageFiles.read(one)), Fixtures.bits(ImageFiles.read(folder.resolve("out/a.tif"))));
    }
}
