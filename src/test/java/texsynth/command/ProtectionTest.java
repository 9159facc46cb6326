package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Annotated.BANNER;
import static texsynth.Annotated.BOX;
import static texsynth.Annotated.HEIGHT;
import static texsynth.Annotated.WIDTH;
import static texsynth.Fixtures.bits;
import static texsynth.command.Commands.result;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Annotated;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;
import texsynth.run.Refusal;

class ProtectionTest {
    private static final Rectangle ABOVE_BANNER = new Rectangle(60, 140, 50, 24);
    private static final Rectangle KEPT = new Rectangle(80, 40, 40, 60);
    private static final Rectangle ACROSS_KEPT = new Rectangle(50, 60, 100, 6);

    @TempDir
    Path folder;

    private static FillCommand command(String verb) {
        return verb.equals("repair") ? new RepairCommand() : new ConstrainedCommand();
    }

    private static ImagePlus marked(ImagePlus image, Rectangle mark) {
        image.setRoi(mark);
        return image;
    }

    private static ImagePlus part(ImagePlus image, Rectangle area) {
        return new ImagePlus(
                "", image.getStack().crop(area.x, area.y, 0, area.width, area.height, image.getStackSize()));
    }

    private static void assertSameIn(Rectangle area, ImagePlus expected, ImagePlus actual) {
        assertArrayEquals(bits(part(expected, area)), bits(part(actual, area)));
    }

    private static void assertBetween(int low, int high, ImagePlus image, Rectangle area) {
        ImageStatistics values = part(image, area).getProcessor().getStats();
        assertTrue(values.min >= low && values.max <= high, values.min + " to " + values.max);
    }

    private static ImagePlus withWhiteBanner() {
        ImageProcessor pixels = Annotated.withBanner(1).getProcessor();
        pixels.setRoi(BANNER);
        pixels.invert();
        return new ImagePlus("banner", pixels);
    }

    private static ImagePlus stackWithBanner() {
        ImageStack stack = new ImageStack(WIDTH, HEIGHT);
        for (int i = 0; i < 5; i++) {
            stack.addSlice(Annotated.withBanner(1).getProcessor());
        }
        return new ImagePlus("stack", stack);
    }

    @ParameterizedTest
    @ValueSource(strings = {"repair", "constrained"})
    void whatABannerHoldsHasNoEffectOnAFillBesideIt(String verb) {
        ImagePlus filled = result(command(verb), marked(Annotated.withBanner(1), ABOVE_BANNER));
        assertSameIn(ABOVE_BANNER, filled, result(command(verb), marked(withWhiteBanner(), ABOVE_BANNER)));
        assertBetween(60, 190, filled, ABOVE_BANNER);
    }

    @Test
    void switchedOffABannerIsLearnedFrom() {
        ImagePlus black =
                result(new RepairCommand(), marked(Annotated.withBanner(1), ABOVE_BANNER), "annotations", false);
        ImagePlus white = result(new RepairCommand(), marked(withWhiteBanner(), ABOVE_BANNER), "annotations", false);
        assertFalse(Arrays.equals(bits(part(black, ABOVE_BANNER)), bits(part(white, ABOVE_BANNER))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"repair", "constrained"})
    void aStrokeAcrossAnEdgeIsFilledFromEachSide(String verb) {
        Rectangle stroke = new Rectangle(228, 130, 5, 60);
        ImagePlus image = Annotated.withBanner(1);
        Annotated.fill(image.getProcessor(), stroke, 222);
        ImagePlus filled = result(command(verb), marked(image, stroke));
        assertBetween(60, 190, filled, new Rectangle(228, 130, 5, BANNER.y - 130));
        assertBetween(0, 20, filled, stroke.intersection(BANNER));
    }

    @ParameterizedTest
    @ValueSource(strings = {"repair", "constrained"})
    void aScratchAcrossABareBarMendsTheBar(String verb) {
        ImageProcessor pixels = Annotated.specimen(1);
        Annotated.bar(pixels, 100, 100, 80, 255);
        ImagePlus filled = result(command(verb), marked(new ImagePlus("", pixels), new Rectangle(105, 80, 3, 50)));
        assertBetween(255, 255, filled, new Rectangle(105, 100, 3, 4));
        assertBetween(60, 190, filled, new Rectangle(105, 80, 3, 20));
    }

    @Test
    void aBarTooThinForANeighborhoodIsMendedToo() {
        ImageProcessor pixels = Annotated.specimen(1);
        Annotated.fill(pixels, new Rectangle(100, 100, 60, 2), 255);
        Annotated.write(pixels, "50 UN", 111, 107, 255);
        ImagePlus filled =
                result(new ConstrainedCommand(), marked(new ImagePlus("", pixels), new Rectangle(103, 90, 3, 20)));
        assertBetween(255, 255, filled, new Rectangle(103, 100, 3, 2));
    }

    @Test
    void aWhollyMarkedAnnotationGivesWayToSpecimen() {
        assertBetween(60, 190, result(new RepairCommand(), marked(Annotated.withBox(1), BOX)), BOX);
    }

    @Test
    void oneStripOfPaddingCanBeFilledWithSpecimen() {
        ImageProcessor pixels = Annotated.specimen(1);
        Rectangle left = new Rectangle(10, HEIGHT);
        Annotated.fill(pixels, left, 0);
        Annotated.fill(pixels, new Rectangle(WIDTH - 40, 0, 40, HEIGHT), 0);
        assertBetween(60, 190, result(new RepairCommand(), marked(new ImagePlus("", pixels), left)), left);
    }

    @Test
    void marksAllOverTheSpecimenAreFilledFromWhatIsLeft() {
        Rectangle specimen = new Rectangle(0, 0, WIDTH, BANNER.y);
        ImagePlus filled = result(new RepairCommand(), marked(Annotated.withBanner(1), specimen), "fill", "estimate");
        assertSameIn(BANNER, Annotated.withBanner(1), filled);
        assertTrue(part(filled, specimen).getProcessor().getStats().mean < 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scratches", "scanlines", "spots"})
    void detectionAndGrowingLeaveAnnotationsAlone(String kind) {
        for (boolean banner : new boolean[] {true, false}) {
            ImagePlus image = banner ? Annotated.withBanner(1) : Annotated.withBox(1);
            Rectangle area = banner ? BANNER : BOX;
            Annotated.fill(image.getProcessor(), new Rectangle(200, 0, 2, area.y), 0);
            Annotated.fill(image.getProcessor(), new Rectangle(170, area.y - 9, 2, 2), 255);
            ImagePlus filled = result(new RepairCommand(), image, "detect", kind, "sensitivity", 80.0, "grow", 12);
            assertSameIn(area, image, filled);
            assertFalse(Arrays.equals(bits(image), bits(filled)));
        }
    }

    @Test
    void aStackIsLoggedOnceAndAPlainImageNotAtAll() {
        List<String> notes = new ArrayList<>();
        for (ImagePlus image : List.of(stackWithBanner(), new ImagePlus("", Annotated.specimen(1)))) {
            DetectCommand detect = new DetectCommand();
            detect.setImage(image);
            detect.into = "mask";
            detect.setJob(Fixtures.noting(notes));
            detect.run();
        }
        notes.removeIf(note -> note.startsWith("No scratches"));
        assertEquals(
                List.of("Kept as annotations, first in plane 1: banner (240 x 38 at 0, 162); "
                        + "annotations=false treats them as specimen."),
                notes);
    }

    @Test
    void aLostPlaneGetsItsNeighborsBanner() {
        ImagePlus stack = stackWithBanner();
        stack.getStack().getProcessor(3).multiply(0);
        stack.setSlice(3);
        ImagePlus filled = result(new RepairCommand(), marked(stack, new Rectangle(WIDTH, HEIGHT)), "stack", "volume");
        assertSameIn(BANNER, stackWithBanner(), filled);
    }

    @Test
    void dustOnEveryPlaneIsNotFilledFromTheBanner() {
        ImagePlus filled = result(
                new RepairCommand(), marked(stackWithBanner(), ABOVE_BANNER), "planes", "all", "stack", "volume");
        for (int slice = 1; slice <= filled.getStackSize(); slice++) {
            assertBetween(50, 200, new ImagePlus("", filled.getStack().getProcessor(slice)), ABOVE_BANNER);
        }
    }

    @Test
    void aDonorsBannerIsNoSource() {
        Rectangle hole = new Rectangle(60, 60, 60, 60);
        ImagePlus image = marked(new ImagePlus("", Annotated.specimen(2)), hole);
        assertBetween(60, 190, result(new RepairCommand(), image, "donor", Annotated.withBanner(1)), hole);
    }

    @Test
    void bordersAreMadeOfSpecimenAndKeepTheBanner() {
        ImagePlus image = Annotated.withBanner(1);
        assertSameIn(BANNER, image, result(new TileableCommand(), image));
        ImagePlus wider = result(new ExtendCommand(), image, "width", WIDTH + 40, "height", HEIGHT);
        assertBetween(60, 190, wider, new Rectangle(20, HEIGHT));
    }

    @Test
    void trialsIgnoreWhatABannerHolds() {
        Rectangle mark = new Rectangle(60, 152, 30, 8);
        CheckCommand one = Commands.run(new CheckCommand(), marked(Annotated.withBanner(1), mark));
        CheckCommand other = Commands.run(new CheckCommand(), marked(withWhiteBanner(), mark));
        assertEquals(one.table.getRowAsString(0), other.table.getRowAsString(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"keep", "overlay", "keep.roi", "keep.tif"})
    void protectedPixelsStayThoughMarkedOrReachedByGrowing(String name) {
        ImagePlus image = marked(new ImagePlus("", Annotated.specimen(1)), ACROSS_KEPT);
        Roi kept = new Roi(KEPT);
        kept.setName("keep");
        image.setOverlay(new Overlay(kept));
        RoiEncoder.save(kept, folder.resolve("keep.roi").toString());
        ImageFormat.TIFF.write(Fixtures.mask(WIDTH, HEIGHT, kept), folder.resolve("keep.tif"));
        String protect = name.contains(".") ? folder.resolve(name).toString() : name;
        RepairCommand repair =
                Commands.run(new RepairCommand(), image, "protect", protect, "grow", 3, "maskoutput", true);
        assertSameIn(KEPT, image, repair.result);
        assertBetween(0, 0, repair.invented, KEPT);
        assertBetween(255, 255, repair.invented, new Rectangle(50, 57, 30, 12));
    }

    @Test
    void aProtectedRoiIsNeitherAMarkNorASource() {
        List<ImagePlus> results = new ArrayList<>();
        for (int value : new int[] {0, 255}) {
            ImagePlus image = new ImagePlus("", Annotated.specimen(1));
            Annotated.fill(image.getProcessor(), KEPT, value);
            Roi kept = new Roi(KEPT);
            kept.setName("keep");
            image.setOverlay(new Overlay(kept));
            image.getOverlay().add(new Roi(ACROSS_KEPT));
            results.add(result(new RepairCommand(), image, "regions", "overlay", "protect", "keep"));
            assertBetween(value, value, results.get(results.size() - 1), KEPT);
        }
        assertSameIn(new Rectangle(KEPT.x, HEIGHT), results.get(0), results.get(1));
    }

    @Test
    void eachImageOfAFolderHasItsOwnProtectedArea() throws IOException {
        Path images = Files.createDirectory(folder.resolve("images"));
        Path areas = Files.createDirectory(folder.resolve("areas"));
        ImagePlus image = new ImagePlus("", Annotated.specimen(1));
        ImageFormat.TIFF.write(image, images.resolve("a.tif"));
        RoiEncoder.save(new Roi(KEPT), areas.resolve("a.roi").toString());
        RoiEncoder.save(new Roi(ACROSS_KEPT), folder.resolve("marks.roi").toString());
        RepairFolderCommand repair = new RepairFolderCommand();
        repair.input = images.toFile();
        repair.output = folder.resolve("out").toFile();
        repair.mask = folder.resolve("marks.roi").toFile();
        Commands.run(repair, null, "protect", areas.toString());
        ImagePlus filled = ImageFiles.read(folder.resolve("out/a.tif"));
        assertSameIn(KEPT, image, filled);
        assertFalse(Arrays.equals(bits(image), bits(filled)));
    }

    @Test
    void badAreasAreRefused() {
        ImagePlus image = marked(new ImagePlus("", Annotated.specimen(1)), KEPT);
        ImageFormat.TIFF.write(Fixtures.mask(9, 9, new Roi(1, 1, 2, 2)), folder.resolve("small.tif"));
        ImageFormat.TIFF.write(Fixtures.mask(WIDTH, HEIGHT, new Roi(KEPT)), folder.resolve("same.tif"));
        String[][] cases = {
            {"nowhere", "No ROI, open image or file"},
            {"overlay", "The overlay is empty"},
            {"selection", "No defect is marked"},
            {folder.resolve("small.tif").toString(), "The mask is 9 x 9"},
            {folder.resolve("same.tif").toString(), "Every marked pixel is protected"}
        };
        for (String[] bad : cases) {
            String message = assertThrows(Refusal.class, () -> result(new RepairCommand(), image, "protect", bad[0]))
                    .getMessage();
            assertTrue(message.contains(bad[1]), message);
        }
    }
}
