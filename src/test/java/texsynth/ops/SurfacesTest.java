package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.Likeness;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;
import texsynth.surface.Shapes;
import texsynth.surface.Topology;

class SurfacesTest {
    private static final Channels<FloatType> WAVES = Channels.of(Fixtures.waves(32, 32));
    private static final Mesh SPHERE = Shapes.sphere();

    private static SurfaceSettings small() {
        return new SurfaceSettings().faces(4096).iterations(2);
    }

    private static double[] values(SurfaceTexture texture) {
        return IntStream.range(0, texture.mesh().faceCount())
                .mapToDouble(face -> texture.value(face, 0))
                .toArray();
    }

    @Test
    void oneSeedGivesOneResultOnAnyThreads() {
        double[] alone = values(
                Surfaces.synthesize(WAVES, SPHERE, small(), Job.unwatched().withThreads(1)));
        assertEquals(4096, alone.length, 400);
        for (int threads : new int[] {2, 8}) {
            assertArrayEquals(
                    alone,
                    values(Surfaces.synthesize(
                            WAVES, SPHERE, small(), Job.unwatched().withThreads(threads))));
        }
        assertFalse(Arrays.equals(alone, values(Surfaces.synthesize(WAVES, SPHERE, small().seed(2)))));
    }

    @Test
    void thePenaltyAndTheBalanceEachBringTheHistogramCloser() {
        double greedy = histogramGap(small().balance(false).penalty(1));
        double choosy = histogramGap(small().balance(false).penalty(2));
        double balanced = histogramGap(small());
        assertTrue(balanced < 0.8 * choosy && choosy < 0.8 * greedy, balanced + " " + choosy + " " + greedy);
    }

    private static double histogramGap(SurfaceSettings settings) {
        return Likeness.histogram(
                Fixtures.values(WAVES.channel(0)),
                values(Surfaces.synthesize(WAVES, SPHERE, settings.faces(16384).iterations(3))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void adjacentFacesResembleEachOtherOnAnOpenSurface(boolean accelerate) {
        Mesh square = new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}, new int[] {0, 1, 2, 1, 3, 2});
        SurfaceTexture texture = Surfaces.synthesize(WAVES, square, small().accelerate(accelerate));
        double[] values = values(texture);
        Topology topology = new Topology(texture.mesh());
        Random random = new Random(1);
        double near = 0;
        double far = 0;
        for (int edge = 0; edge < 3 * values.length; edge++) {
            if (topology.twin(edge) >= 0) {
                near += Math.abs(values[edge / 3] - values[topology.twin(edge) / 3]);
                far += Math.abs(values[edge / 3] - values[random.nextInt(values.length)]);
            }
        }
        assertTrue(near < 0.5 * far, near + " against " + far);
    }

    @Test
    void onlyFinitePixelsOfTheRegionAreUsed() {
        float[] pixels = new float[40 * 40];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = i % 40 >= 30 ? 1000 : i == 415 ? Float.NaN : 5 + i % 3;
        }
        SurfaceSettings settings = small().sample(Fixtures.rectangle(new long[] {40, 40}, 0, 0, 30, 40));
        double[] values = values(Surfaces.synthesize(Channels.of(ArrayImgs.floats(pixels, 40, 40)), SPHERE, settings));
        assertArrayEquals(
                new long[] {5000, 6000, 7000},
                Arrays.stream(values)
                        .mapToLong(value -> Math.round(1000 * value))
                        .distinct()
                        .sorted()
                        .toArray());
    }

    @Test
    void aTinyConstantSampleShrinksTheSettingsWithNotes() {
        byte[] pixels = new byte[25];
        Arrays.fill(pixels, (byte) 37);
        List<String> notes = new ArrayList<>();
        SurfaceTexture texture = Surfaces.synthesize(
                Channels.of(ArrayImgs.unsignedBytes(pixels, 5, 5)), SPHERE, small(), Fixtures.noting(notes));
        assertTrue(Arrays.stream(values(texture)).allMatch(value -> value == 37));
        assertTrue(notes.contains("The sample has room for only 1 of 4 pyramid levels."), notes.toString());
    }

    @Test
    void shrinkingTheSampleMakesThePatternFiner() {
        float[] pixels = new float[96 * 96];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (float) (Math.sin(i % 96 / 4.0) + Math.sin(i / 96 / 4.0));
        }
        Channels<FloatType> dots = Channels.of(ArrayImgs.floats(pixels, 96, 96));
        double whole = meanStep(Surfaces.synthesize(dots, SPHERE, small().shrink(1)));
        assertEquals(whole, meanStep(Surfaces.synthesize(dots, SPHERE, small())), "chosen faces keep their scale");
        for (double shrink : new double[] {1.7, 3}) {
            assertEquals(
                    shrink, meanStep(Surfaces.synthesize(dots, SPHERE, small().shrink(shrink))) / whole, shrink / 4);
        }
        assertThrows(Refusal.class, () -> small().shrink(0.1));
    }

    /** Between adjacent faces of a closed surface. */
    private static double meanStep(SurfaceTexture texture) {
        Topology topology = new Topology(texture.mesh());
        return IntStream.range(0, 3 * texture.mesh().faceCount())
                .mapToDouble(edge -> Math.abs(texture.value(edge / 3, 0) - texture.value(topology.twin(edge) / 3, 0)))
                .average()
                .orElseThrow();
    }

    @Test
    void refusesWhatCannotWork() {
        assertThrows(Refusal.class, () -> Surfaces.synthesize(Channels.of(Fixtures.waves(2, 40)), SPHERE, small()));
        assertThrows(Refusal.class, () -> Surfaces.synthesize(Channels.of(Fixtures.waves(9, 9, 9)), SPHERE, small()));
        Channels<FloatType> many = Channels.of(Fixtures.waves(9, 9, 1000), 2);
        assertTrue(assertThrows(Refusal.class, () -> Surfaces.synthesize(many, SPHERE, small().faces(1 << 27)))
                .isForMemory());
    }
}
