package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Annotated;
import texsynth.Fixtures;
import texsynth.run.Refusal;

class SolidCommandTest {
    private static final int SIDE = 24;

    private static SolidCommand run(ImagePlus image, int side, Object... options) {
        SolidCommand command = new SolidCommand();
        command.width = side;
        command.height = side;
        command.depth = side;
        return Commands.run(command, image, options);
    }

    private static ImagePlus drawn(int side, IntBinaryOperator value) {
        ImageProcessor pixels = new ShortProcessor(side, side);
        IntStream.range(0, side * side).forEach(i -> pixels.set(i, value.applyAsInt(i % side, i / side)));
        return new ImagePlus("drawn", pixels);
    }

    /** The mean of a measure over the pairs of a cube's voxels at one layer and the next along an axis, which wraps. */
    private static double across(int[] cube, int axis, int layer, IntBinaryOperator measure) {
        int side = (int) Math.round(Math.cbrt(cube.length));
        int stride = (int) Math.pow(side, axis);
        return IntStream.range(0, cube.length)
                .filter(i -> i / stride % side == layer)
                .map(i -> measure.applyAsInt(cube[i], cube[i + ((layer + 1) % side - layer) * stride]))
                .average()
                .orElseThrow();
    }

    private static double along(int[] cube, int axis, IntBinaryOperator measure) {
        return IntStream.range(0, (int) Math.round(Math.cbrt(cube.length)))
                .mapToDouble(layer -> across(cube, axis, layer, measure))
                .average()
                .orElseThrow();
    }

    private static double inRows(ImagePlus section, IntBinaryOperator measure) {
        int[] pixels = bits(section);
        return IntStream.range(0, pixels.length)
                .filter(i -> i % section.getWidth() > 0)
                .map(i -> measure.applyAsInt(pixels[i - 1], pixels[i]))
                .average()
                .orElseThrow();
    }

    private static int step(int a, int b) {
        return Math.abs(a - b);
    }

    private static int boundary(int a, int b) {
        return a == b ? 0 : 1;
    }

    private static double share(int[] values, IntPredicate counts) {
        return (double) Arrays.stream(values).filter(counts).count() / values.length;
    }

    @Test
    void everyAxisWrapsAndIsAsRoughAsTheSection() {
        ImagePlus section = new ImagePlus("", Annotated.specimen(1));
        int[] solid = bits(run(section, SIDE).result);
        double wanted = inRows(section, SolidCommandTest::step);
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(wanted, along(solid, axis, SolidCommandTest::step), 0.2 * wanted);
            assertEquals(wanted, across(solid, axis, SIDE - 1, SolidCommandTest::step), 0.35 * wanted);
        }
        assertEquals(share(bits(section), value -> value > 135), share(solid, value -> value > 135), 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"signed", "32", "rgb", "indexed", "lut", "channels"})
    void theSolidIsDressedLikeTheSectionAndItsMapRepeatsIt(String kind) {
        ImagePlus section = Fixtures.image(kind, 40, 32);
        section.getCalibration().pixelWidth = 0.25;
        section.getCalibration().pixelHeight = 0.25;
        section.getCalibration().setUnit("micron");
        int[] before = bits(section);
        SolidCommand made = run(section, 8, "sourcemap", true);
        assertArrayEquals(before, bits(section));
        assertEquals(section.getType(), made.result.getType());
        assertArrayEquals(new int[] {8, 8, section.getNChannels(), 8, 1}, made.result.getDimensions());
        assertEquals(0.25, made.result.getCalibration().pixelDepth);
        for (int c = 0; c < section.getLuts().length; c++) {
            assertArrayEquals(section.getLuts()[c].getBytes(), made.result.getLuts()[c].getBytes());
        }
        assertArrayEquals(bits(made.result), bits(Commands.result(new ReplayCommand(), section, "map", made.sources)));
    }

    @Test
    void aSecondSectionServesBothUprightDirectionsAndTheMapNamesIt() {
        ImagePlus discs = drawn(48, (x, y) -> Math.hypot(x % 12 - 5.5, y % 12 - 5.5) < 4.5 ? 900 : 100);
        ImagePlus fibers = drawn(40, (x, z) -> x % 12 < 5 ? 900 : 100);
        SolidCommand made = run(discs, SIDE, "xz", fibers, "sourcemap", true);
        int[] solid = bits(made.result);
        assertTrue(along(solid, 0, SolidCommandTest::boundary) > 0.08);
        assertTrue(along(solid, 1, SolidCommandTest::boundary) > 0.08);
        assertTrue(along(solid, 2, SolidCommandTest::boundary) < 0.02);

        ImagePlus both = Fixtures.stack(16, 48, 48, 1, 2, 1);
        both.getStack().getProcessor(1).insert(discs.getProcessor(), 0, 0);
        both.getStack().getProcessor(2).insert(fibers.getProcessor(), 0, 0);
        assertArrayEquals(solid, bits(Commands.result(new ReplayCommand(), both, "map", made.sources)));
    }

    /** Blurred noise, with a standard deviation of 100. */
    private static ImagePlus blurred(double across, double down) {
        Random random = new Random(1);
        ImageProcessor noise = new FloatProcessor(128, 128);
        IntStream.range(0, noise.getPixelCount()).forEach(i -> noise.setf(i, (float) random.nextGaussian()));
        new ij.plugin.filter.GaussianBlur().blurGaussian(noise, across, down, 0.001);
        double deviation = noise.getStats().stdDev;
        return drawn(128, (x, y) -> (int) (1000 + 100 * noise.getf(x, y) / deviation));
    }

    @Test
    void threeSectionsEachKeepTheirAxes() {
        double[] sigmas = {1, 3, 1.8};
        int[] solid = bits(run(blurred(1, 3), SIDE, "xz", blurred(1, 1.8), "yz", blurred(3, 1.8)).result);
        for (int axis = 0; axis < 3; axis++) {
            double wanted = inRows(blurred(sigmas[axis], 1), SolidCommandTest::step);
            assertEquals(wanted, along(solid, axis, SolidCommandTest::step), 0.2 * wanted);
        }
    }

    @Test
    void phasesKeepTheirSharesAndTheirNumbersMeanNothing() {
        ImageProcessor smooth = Annotated.specimen(2);
        smooth.blurGaussian(2);
        IntBinaryOperator phase = (x, y) -> Math.hypot(x % 24 - 12, y % 24 - 12) < 6 ? 2 : smooth.get(x, y) / 125;
        ImagePlus section = drawn(96, phase);
        int[] solid = bits(run(section, SIDE).result);
        for (int label : new int[] {0, 1, 2}) {
            assertEquals(share(bits(section), value -> value == label), share(solid, value -> value == label), 0.005);
        }
        double wanted = inRows(section, SolidCommandTest::boundary);
        assertEquals(wanted, along(solid, 2, SolidCommandTest::boundary), 0.3 * wanted);

        int[] names = {500, 7, 60};
        assertArrayEquals(
                Arrays.stream(solid).map(label -> names[label]).toArray(),
                bits(run(drawn(96, (x, y) -> names[phase.applyAsInt(x, y)]), SIDE).result));
    }

    @Test
    void objectsKeepTheirBackgroundAndTakeTheSectionsLabels() {
        ImagePlus section =
                drawn(96, (x, y) -> Math.hypot(x % 16 - 8, y % 16 - 8) < 6 ? 10 * (1 + x / 16 + y / 16 * 6) : 0);
        int[] solid = bits(run(section, 32).result);
        assertEquals(share(bits(section), value -> value == 0), share(solid, value -> value == 0), 0.005);
        assertEquals(1, share(solid, value -> value % 10 == 0 && value <= 360));
        assertTrue(along(solid, 2, (a, b) -> a != b && a * b > 0 ? 1 : 0) < 0.02);
    }

    @Test
    void grainsKeepTheirDensityOfBoundaries() {
        ImagePlus section = drawn(96, (x, y) -> 1 + (x + y / 12 * 5) / 12 + y / 12 * 20);
        int[] solid = bits(run(section, 32).result);
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(1 / 12.0, along(solid, axis, SolidCommandTest::boundary), 0.03);
        }
    }

    @Test
    void aBannerIsNotLearnedFromUnlessAsked() {
        assertEquals(1, share(bits(run(Annotated.withBanner(1), 12).result), value -> value >= 60 && value <= 190));
        assertTrue(share(bits(run(Annotated.withBanner(1), 12, "annotations", false).result), value -> value == 0) > 0);
    }

    @Test
    void onlyFinitePixelsOfTheSelectionAreCopied() {
        ImagePlus section = Fixtures.image("32", 64, 64);
        section.getProcessor().setf(30, 30, Float.NaN);
        Roi oval = new OvalRoi(10, 14, 40, 36);
        section.setRoi(oval);
        ImageStack map = run(section, 12, "sourcemap", true).sources.getStack();
        for (int i = 0; i < 12 * 12 * 12; i++) {
            int x = (int) map.getVoxel(i % 12, i / 12 % 12, i / 144 * 2);
            int y = (int) map.getVoxel(i % 12, i / 12 % 12, i / 144 * 2 + 1);
            assertTrue(oval.contains(x, y) && (x != 30 || y != 30));
        }
    }

    @Property(seed = "1", tries = 12)
    void anySizeIsFilledWithTheSectionsValues(
            @ForAll @IntRange(min = 3, max = 20) int side,
            @ForAll @IntRange(min = 1, max = 9) int width,
            @ForAll @IntRange(min = 1, max = 9) int depth,
            @ForAll @IntRange(min = 1, max = 30) int count,
            @ForAll boolean areLabels) {
        ImagePlus section = drawn(side, (x, y) -> 5 + (x * x + 7 * y) % count * 10);
        String values = areLabels ? "labels" : "intensities";
        int[] solid = bits(run(section, 5, "width", width, "depth", depth, "values", values).result);
        assertEquals(width * 5 * depth, solid.length);
        assertEquals(1, share(solid, value -> Arrays.stream(bits(section)).anyMatch(own -> own == value)));
    }

    @Test
    void sectionsThatDoNotBelongTogetherAreRefused() {
        ImagePlus section = Fixtures.image("16", 32, 32);
        section.getCalibration().setUnit("nm");
        ImagePlus coarser = section.duplicate();
        coarser.getCalibration().pixelHeight = 3;
        Map.of(
                        "another type", Fixtures.image("8", 32, 32),
                        "channels", Fixtures.stack(16, 32, 32, 2, 1, 1),
                        "1.0 x 3.0 nm", coarser)
                .forEach((cause, other) -> assertTrue(assertThrows(Refusal.class, () -> run(section, 8, "yz", other))
                        .getMessage()
                        .contains(cause)));
    }
}
