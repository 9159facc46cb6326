package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.logic.BitType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.io.mesh.MeshFiles;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;

/** What makes the API short to call. */
class ScriptingTest {
    @ParameterizedTest
    @ValueSource(
            classes = {
                Accuracy.class,
                Annotations.class,
                Destriping.class,
                Detection.class,
                MeshFiles.class,
                Repairs.class,
                StackFill.class,
                Surfaces.class,
                Textures.class
            })
    void everyOperationCanDoWithoutAJob(Class<?> facade) {
        List<String> signatures = Stream.<Executable>concat(
                        Stream.of(facade.getMethods()), Stream.of(facade.getConstructors()))
                .map(member -> member.getName() + Arrays.toString(member.getParameterTypes()))
                .toList();
        List<String> withoutJob = signatures.stream()
                .filter(signature -> signature.endsWith("Job]"))
                .map(signature -> signature.replaceAll("(, )?class texsynth.run.Job", ""))
                .toList();
        assertTrue(!withoutJob.isEmpty() && signatures.containsAll(withoutJob), withoutJob::toString);
    }

    @Test
    void aRegionBecomesAMaskAndComesBack() {
        Region region = new Region.Builder(70, 3, 2)
                .add(0, 0, 0)
                .add(64, 1, 0)
                .add(69, 2, 1)
                .build();
        Img<BitType> mask = region.image();
        assertArrayEquals(new long[] {70, 3, 2}, mask.dimensionsAsLongArray());
        assertTrue(mask.getAt(64, 1, 0).get());
        assertEquals(region, Region.of(mask));
    }

    @Test
    void aBuilderThatGoesOnLeavesItsRegionsAlone() {
        Region.Builder builder = new Region.Builder(4, 4).add(1, 1);
        Region first = builder.build();
        Region second = builder.add(2, 2).build();
        assertEquals(List.of(false, true), List.of(first.contains(2, 2), second.contains(2, 2)));
    }

    @Test
    void aTextureIsWrittenInGrayOrRgb(@TempDir Path folder) throws IOException {
        Mesh triangle = new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
        Path file = folder.resolve("triangle.ply");
        MeshFiles.write(new SurfaceTexture(triangle, new double[][] {{120}}), 100, 200, file);
        assertEquals("333333", lastColor(file));
        MeshFiles.write(new SurfaceTexture(triangle, new double[][] {{300}, {140}, {0}}), 100, 200, file);
        assertEquals("ff6600", lastColor(file));
        assertEquals(1, MeshFiles.read(file).faceCount());

        assertThrows(Refusal.class, () -> MeshFiles.write(new SurfaceTexture(triangle, new double[2][1]), 0, 1, file));
        assertThrows(Refusal.class, () -> MeshFiles.write(new SurfaceTexture(triangle, new double[1][1]), 1, 1, file));
    }

    /** A binary PLY file ends with its last face's color. */
    private static String lastColor(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return HexFormat.of().formatHex(bytes, bytes.length - 3, bytes.length);
    }
}
