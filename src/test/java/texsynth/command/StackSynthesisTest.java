package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.synthesis.Levels;
import texsynth.synthesis.Scales;

class StackSynthesisTest {
    @ParameterizedTest
    @CsvSource({"volume, 1, 14, 1, 5, 1", "volume, 2, 1, 3, 1, 1", "temporal, 1, 2, 1, 1, 7", "temporal, 2, 5, 6, 5, 7"
    })
    void eitherLabelServesAndBothAxesMakeOneTexture(
            String verb, int channels, int slices, int frames, int madeSlices, int madeFrames) {
        ImagePlus sample = Fixtures.stack(16, 20, 20, channels, slices, frames);
        ImagePlus made = verb.equals("volume")
                ? Commands.result(
                        new VolumeCommand(), sample, "width", 12, "height", 9, "depth", madeSlices, "sourcemap", true)
                : Commands.result(
                        new TemporalCommand(),
                        sample,
                        "width",
                        12,
                        "height",
                        9,
                        "frames",
                        madeFrames,
                        "sourcemap",
                        true);
        assertArrayEquals(new int[] {12, 9, channels, madeSlices, madeFrames}, made.getDimensions());
        Set<Integer> values = Arrays.stream(Fixtures.bits(sample)).boxed().collect(Collectors.toSet());
        assertTrue(Arrays.stream(Fixtures.bits(made)).allMatch(values::contains));
    }

    @Test
    void aSingleImageIsSentToTheRightCommand() {
        Refusal refusal = assertThrows(
                Refusal.class, () -> Commands.run(new VolumeCommand(), Fixtures.image("channels", 30, 20)));
        assertTrue(
                refusal.getMessage().contains("30 x 20") && refusal.getMessage().contains("wei-levoy"));
    }

    @Test
    void coarseSlicesAreHalvedOnlyOnceThePlanesHaveCaughtUp() {
        Shape shape = new Shape(96, 96, 24);
        Sample sample = new Sample(new Raster(shape, 1), Mask.full(shape), new double[] {1, 1, 4});
        Levels levels = Levels.fit(sample, new Scales(4, 9, 2), Job.unwatched());
        assertEquals(new Shape(24, 24, 24), levels.sample(2).shape());
        assertEquals(new Shape(12, 12, 12), levels.sample(3).shape());
        assertArrayEquals(new int[] {4, 4, 1}, levels.radii(0));
    }
}
