package texsynth.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import texsynth.Fixtures;
import texsynth.host.cli.Shell;
import texsynth.host.options.Entry;
import texsynth.io.ImageFiles;
import texsynth.record.Checksum;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Holds every verb to the pixels that it gave before, so that none changes unnoticed. Where a change is meant, look at
 * the results, and then run with {@code -Dhashes.update}. A new case is a new line of the file, with any hash.
 */
class PixelHashTest {
    private static final Path HASHES = Path.of("src/test/resources/pixel-hashes.txt");
    private static final Map<String, String> MADE = new TreeMap<>();

    @TempDir
    private static Path folder;

    private static Shell shell;

    @BeforeAll
    static void makeInputs() {
        Line scratch = new Line(8, 12, 55, 40);
        scratch.setStrokeWidth(5);
        ImagePlus lost = Fixtures.stack(8, 64, 56, 1, 7, 1);
        for (int n = 1; n <= 7; n++) {
            lost.getStack().getProcessor(n).set(n == 4 ? 255 : 0);
        }
        ImagePlus deep = Fixtures.stack(8, 64, 56, 1, 7, 1);
        for (int n = 1; n <= 7; n++) {
            ImageProcessor plane = deep.getStack().getProcessor(n);
            plane.set(0);
            plane.setValue(n >= 3 && n <= 5 ? 255 : 0);
            plane.fillOval(20 + n, 20, 10, 10);
        }
        shell = new Shell(folder)
                .with("deep.tif", deep)
                .with("mask.tif", Fixtures.mask(64, 56, ij.gui.Roi.convertLineToArea(scratch)))
                .with("lost.tif", lost)
                .with("dusty.tif", dusty())
                .with("shadow.tif", Fixtures.mask(160, 144, new OvalRoi(38, 48, 25, 25)))
                .with("stroke.tif", Fixtures.mask(160, 144, new OvalRoi(75, 52, 6, 6)))
                .with("labels.tif", labels())
                .with("channels.tif", Fixtures.stack(16, 64, 56, 2, 3, 3));
        shell.with("map.tif", ImageFiles.read(Path.of("src/test/resources/released/0.1.0/coherent-sources.tif")))
                .with("small.tif", Fixtures.stack(16, 48, 40, 2, 3, 1));
        Map.of("gray", 16, "rgb", 24, "stack", 8).forEach((name, depth) -> {
            int slices = name.equals("stack") ? 7 : 1;
            shell.with(name + ".tif", Fixtures.stack(depth, 64, 56, 1, slices, 1));
            shell.with("damaged-" + name + ".tif", damaged(Fixtures.stack(depth, 160, 144, 1, Math.min(2, slices), 1)));
        });
    }

    /** With stripes, a scratch, a dead row and hot pixels. */
    private static ImagePlus damaged(ImagePlus image) {
        int unit = image.getType() == ImagePlus.GRAY16 ? 100 : 1;
        for (int n = 1; n <= image.getStackSize(); n++) {
            ImageProcessor plane = image.getStack().getProcessor(n);
            plane.multiply(0.25);
            for (int x = 0; x < plane.getWidth(); x++) {
                plane.setRoi(x, 0, 1, plane.getHeight());
                plane.add(unit * (20 + x * x * 7919 % 13));
            }
            plane.resetRoi();
            plane.setValue(image.getType() == ImagePlus.COLOR_RGB ? 0xffffff : 255 * unit);
            plane.setLineWidth(3);
            plane.drawLine(5, 20, 150, 90);
            plane.fillRect(40, 110, 1, 1);
            plane.fillRect(120, 30, 2, 2);
            plane.setValue(0);
            plane.fillRect(0, 125, plane.getWidth(), 1);
        }
        return image;
    }

    /** A changing scene under the shadow of a grain that stays put, with a blank tile in one plane. */
    private static ImagePlus dusty() {
        ImagePlus image = Fixtures.stack(8, 160, 144, 1, 8, 1);
        Rng random = new Rng(1);
        for (int n = 1; n <= image.getStackSize(); n++) {
            ImageProcessor plane = image.getStack().getProcessor(n);
            for (int pixel = 0; pixel < plane.getPixelCount(); pixel++) {
                int x = pixel % plane.getWidth();
                int y = pixel / plane.getWidth();
                double light = 180 + 12 * StrictMath.sin(0.03 * (n * x + (9 - n) * y)) + 3 * random.nextGaussian();
                double shadow = 0.45 / (1 + StrictMath.exp(StrictMath.hypot(x - 50, y - 60) - 8));
                plane.set(pixel, (int) (light * (1 - shadow)));
            }
        }
        ImageProcessor third = image.getStack().getProcessor(3);
        third.setValue(0);
        third.fillRect(96, 64, 48, 48);
        return image;
    }

    /** Rings of three values. */
    private static ImagePlus labels() {
        ImagePlus image = Fixtures.stack(8, 64, 56, 1, 1, 1);
        for (int pixel = 0; pixel < 64 * 56; pixel++) {
            image.getProcessor().set(pixel, (int) StrictMath.hypot(pixel % 64 - 20, pixel / 64 - 30) / 12 % 3 * 40);
        }
        return image;
    }

    static Stream<String> lines() throws IOException {
        return Files.readAllLines(HASHES).stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lines")
    void theVerbGivesItsKnownPixels(String line) throws Exception {
        String call = line.substring(line.indexOf(' ') + 1);
        String name = "out" + MADE.size();
        String ending = call.startsWith("check") ? ".csv" : ".tif";
        shell.succeeds(call + " output=@" + name + "/result" + ending);
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Path file : shell.files()) {
            if (file.getParent().endsWith(name)) {
                digest.update(
                        ending.equals(".csv")
                                ? Files.readAllBytes(file)
                                : HexFormat.of().parseHex(Checksum.of(shell.open(file.toString()), Job.unwatched())));
            }
        }
        MADE.put(call, HexFormat.of().formatHex(digest.digest(), 0, 8));
        if (!Boolean.getBoolean("hashes.update")) {
            assertEquals(line, MADE.get(call) + " " + call);
        }
    }

    @Test
    void everyVerbHasAHash() throws IOException {
        assertEquals(
                Entry.all().stream()
                        .map(Entry::verb)
                        .filter(verb -> !verb.isEmpty())
                        .collect(Collectors.toSet()),
                lines().map(line -> line.split(" ")[1]).collect(Collectors.toSet()));
    }

    @AfterAll
    static void update() throws IOException {
        if (Boolean.getBoolean("hashes.update")) {
            List<String> lines = new ArrayList<>();
            MADE.forEach((call, hash) -> lines.add(hash + " " + call));
            Files.write(HASHES, lines);
        }
    }
}
