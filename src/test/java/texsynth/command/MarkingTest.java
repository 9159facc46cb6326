package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import texsynth.Fixtures;
import texsynth.Scratched;
import texsynth.ops.Region;
import texsynth.run.Refusal;
import texsynth.script.Convert;

/** The ways of marking that do not take the user's pixels as they are: fit, trace, value and label. */
class MarkingTest {
    private static final int SIDE = 256;
    private static final Scratched SCRATCHED = Scratched.specimen(SIDE, SIDE, 2).plus(200, Scratched.arc(5));

    private final List<String> notes = new ArrayList<>();

    private static ImagePlus scratched() {
        return new ImagePlus(
                "scratched", new FloatProcessor(SIDE, SIDE, SCRATCHED.values().clone()));
    }

    private static ImagePlus core() {
        ImagePlus mask = IJ.createImage("core", "8-bit black", SIDE, SIDE, 1);
        for (int i = 0; i < SIDE * SIDE; i++) {
            mask.getProcessor().set(i, Scratched.arc(5).applyAsDouble(i % SIDE, i / SIDE) > 0.7 ? 255 : 0);
        }
        return mask;
    }

    private Map<String, Object> repair(ImagePlus image, Object... options) {
        Object[] all =
                Stream.concat(Stream.of(options), Stream.of("maskoutput", true)).toArray();
        return Commands.run(new RepairCommand(), Fixtures.noting(notes), image, all)
                .outputs();
    }

    private static ImageProcessor pixels(Map<String, Object> outputs, String name) {
        return ((ImagePlus) outputs.get(name)).getProcessor();
    }

    private static double errorLeft(Map<String, Object> outputs) {
        ImageProcessor result = pixels(outputs, "result");
        return SCRATCHED.errorLeft(
                IntStream.range(0, SIDE * SIDE).mapToDouble(result::getf).toArray());
    }

    @Test
    void withoutTheKeyTheMarksStayAndTheRimIsMentioned() {
        Map<String, Object> outputs = repair(scratched(), "mask", core());
        assertArrayEquals(Fixtures.bits(core()), Fixtures.bits((ImagePlus) outputs.get("invented")));
        assertTrue(errorLeft(outputs) > 0.5);
        assertTrue(notes.get(0).contains("fit=true"));
    }

    @Test
    void whatWasReallyFilledIsDeclared() {
        Map<String, Object> outputs = repair(scratched(), "mask", core(), "fit", true);
        assertTrue(errorLeft(outputs) < 0.2);
        assertEquals(List.of(), notes);
        ImagePlus result = (ImagePlus) outputs.get("result");
        Region outlined = Convert.region(result, result.getOverlay().toArray());
        assertEquals(Convert.masked(result, (ImagePlus) outputs.get("invented")), outlined);
        assertEquals("" + outlined.size(), result.getStringProperty("texsynth.total.pixels"));
        for (int i = 0; i < SIDE * SIDE; i++) {
            assertTrue(outlined.contains(i % SIDE, i / SIDE)
                    || result.getProcessor().getf(i) == SCRATCHED.values()[i]);
        }
    }

    @Test
    void onePointRepairsAWholeScratch() {
        ImagePlus image = scratched();
        image.setRoi(new PointRoi(135, 120));
        assertTrue(errorLeft(repair(image, "trace", true)) < 0.2);
    }

    @Test
    void aFitKeepsToItsChannelAndPlane() {
        ImagePlus stack = Fixtures.stack(16, 80, 80, 2, 2, 1);
        stack.setPosition(2, 2, 1);
        stack.getProcessor().setValue(60000);
        stack.getProcessor().fill(new Roi(10, 38, 60, 5));
        stack.setRoi(new Line(10, 40, 69, 40));
        ImagePlus result =
                (ImagePlus) repair(stack, "channels", "current", "fit", true).get("result");
        for (int index = 1; index < 4; index++) {
            assertArrayEquals((short[]) stack.getStack().getPixels(index), (short[])
                    result.getStack().getPixels(index));
        }
        assertTrue(result.getStack().getProcessor(4).getStats().max < 60000);
    }

    @Test
    void valuesMarkEachChannelButNoScaleBar() {
        ImagePlus image = new ImagePlus("", scratched().getProcessor().convertToByte(false));
        image.getProcessor().setValue(255);
        image.getProcessor().fill(new Roi(180, 235, 60, 6));
        ImageProcessor result = pixels(repair(image, "value", "saturated"), "result");
        assertEquals(255, image.getProcessor().get(135, 120));
        assertEquals(255, result.get(200, 238));
        assertEquals(0, pixels(repair(image, "value", "255"), "invented").get(200, 238));
        assertEquals(255, pixels(repair(image, "value", "255"), "invented").get(135, 120));
        assertEquals(
                255,
                pixels(repair(image, "value", "255", "annotations", false), "invented")
                        .get(200, 238));
    }

    @Test
    void anImageWithoutTheValueStaysAsItIs() {
        assertArrayEquals(Fixtures.bits(scratched()), Fixtures.bits((ImagePlus)
                repair(scratched(), "value", "-3").get("result")));
        assertTrue(notes.get(0).contains("unchanged"));
    }

    @Test
    void aLabelIsPickedOutOfTheMask() {
        ImagePlus labels = core();
        labels.getProcessor().multiply(3.0 / 255);
        labels.getProcessor().add(1);
        ImagePlus invented =
                (ImagePlus) repair(scratched(), "mask", labels, "label", "4").get("invented");
        assertArrayEquals(Fixtures.bits(core()), Fixtures.bits(invented));
        assertThrows(Refusal.class, () -> repair(scratched(), "label", "4"));
    }

    @Test
    void aFitGivesNoPixelOfTheNamedValuesBack() {
        ImagePlus image = IJ.createImage("band", "32-bit black", SIDE, SIDE, 1);
        Random noise = new Random(1);
        // The values name a line, and a band around it that looks sound.
        for (int i = 0; i < SIDE * SIDE; i++) {
            int fromLine = Math.abs(i / SIDE - 120);
            image.getProcessor().setf(i, fromLine < 2 ? 250 : 100 + noise.nextInt(3) + (fromLine < 8 ? 0.01f : 0));
        }
        String named = "250, 100.005-100.5, 101.005-101.5, 102.005-102.5";
        ImageProcessor plain = pixels(repair(image, "value", named), "invented");
        ImageProcessor fitted = pixels(repair(image, "value", named, "fit", true), "invented");
        assertTrue(IntStream.range(0, SIDE * SIDE).allMatch(i -> fitted.get(i) >= plain.get(i)));
    }
}
