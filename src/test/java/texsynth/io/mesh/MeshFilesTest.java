package texsynth.io.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.surface.Mesh;
import texsynth.surface.MeshCheck;

class MeshFilesTest {
    private static final double[] POINTS = {0, 0, 0, 1.5, 0, 0, 0, 2, 0, 0, 0, -2};
    private static final int[] FACES = {0, 1, 2, 0, 3, 1, 1, 3, 2, 0, 2, 3};
    private static final String VERTICES = "v 0 0 0\nv 1.5 0 0\nv 0 2 0\nv 0 0 -2\n";
    private static final String OBJ = "# a comment\nmtllib a b.mtl\no x\nv 0 0 0 1\nv +15e-1 -0 0 .1 .2 .3\n"
            + "v\t0 2. 0 # here\nv 0 0 -2\nv 9 9 9\nvt 0 0\nvn 0 0 1\ns off\nf 1/1 2/1 3/1\nf 1//1 \\\n 4//1 2//1\n"
            + "l 1 2\nf -4/1/1 -2/1/1 -3/1/1\nf 1 1 2\nf 1 3 4";
    private static final String PLY_HEADER = " 1.0\ncomment made in C:\\\nelement vertex 4\nproperty float nx\n"
            + "property double x\nproperty float32 y\nproperty short z\nelement edge 1\nproperty list uchar int ends\n"
            + "element face 4\nproperty list uint8 uint vertex_index\nproperty uchar red\nend_header\n";
    private static final String PLY = "ply\nformat ascii" + PLY_HEADER
            + "nan 0 0 0\n0 1.5 0 0\n0 0 2 0\n0 0 0 -2\n2 0 1\n3 0 1 2 9\n3 0 3 1 9\n3 1 3 2 9\n3 0 2 3 9\n";

    @TempDir
    Path folder;

    private static String textStl() {
        StringBuilder text = new StringBuilder("solid a facet\n");
        for (int i = 0; i < FACES.length; i++) {
            int at = 3 * FACES[i];
            text.append(i % 3 == 0 ? "facet normal NaN 0 0\n outer loop\n" : "")
                    .append(String.format(
                            Locale.GERMAN, "vertex %E %E %E\n", POINTS[at], POINTS[at + 1], POINTS[at + 2]))
                    .append(i % 3 == 2 ? " endloop\nendfacet\n" : "");
        }
        return text + "endsolid";
    }

    private static byte[] binaryStl(ByteOrder order) {
        ByteBuffer out =
                ByteBuffer.allocate(284).order(order).put(bytes("solid binary")).putInt(80, 4);
        for (int i = 0; i < 36; i++) {
            out.putFloat(96 + i / 9 * 50 + i % 9 * 4, (float) POINTS[3 * FACES[i / 3] + i % 3]);
        }
        return out.array();
    }

    private static byte[] binaryPly(ByteOrder order, String newline) {
        String format = "ply\nformat binary_" + order.toString().toLowerCase(Locale.ROOT);
        ByteBuffer out = ByteBuffer.allocate(999).order(order).put(bytes((format + PLY_HEADER).replace("\n", newline)));
        for (int i = 0; i < 12; i += 3) {
            out.putInt(0x0a0a0a0a)
                    .putDouble(POINTS[i])
                    .putFloat((float) POINTS[i + 1])
                    .putShort((short) POINTS[i + 2]);
        }
        out.put((byte) 2).putInt(0).putInt(1);
        for (int i = 0; i < 12; i += 3) {
            out.put((byte) 3)
                    .putInt(FACES[i])
                    .putInt(FACES[i + 1])
                    .putInt(FACES[i + 2])
                    .put((byte) 9);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] sample(String name) {
        return switch (name) {
            case "text.obj" -> bytes(OBJ);
            case "text.ply" -> bytes(PLY);
            case "text.stl" -> bytes(textStl());
            case "little.PLY" -> binaryPly(ByteOrder.LITTLE_ENDIAN, "\n");
            case "big.ply" -> binaryPly(ByteOrder.BIG_ENDIAN, "\r\n");
            case "mac.ply" -> binaryPly(ByteOrder.BIG_ENDIAN, "\r");
            case "little.STL" -> binaryStl(ByteOrder.LITTLE_ENDIAN);
            default -> binaryStl(ByteOrder.BIG_ENDIAN);
        };
    }

    private Mesh read(String name, byte[] content) throws IOException {
        return MeshFiles.read(Files.write(folder.resolve(name), content), Job.unwatched());
    }

    private static void assertTetrahedron(Mesh mesh) {
        assertArrayEquals(POINTS, mesh.coordinates, 1e-12);
        assertArrayEquals(FACES, mesh.corners);
    }

    private void assertRefused(String words, String name, byte[] content) {
        String message = assertThrows(Refusal.class, () -> read(name, content)).getMessage();
        assertTrue(message.contains(words) && message.contains(name), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text.obj", "text.ply", "text.stl"})
    void readsTextHoweverItWasSaved(String name) throws IOException {
        String text = new String(sample(name), StandardCharsets.UTF_8);
        for (String newline : List.of("\n", "\r\n", "\r", " \n")) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                assertTetrahedron(read(name, ("\ufeff" + text.replace("\n", newline)).getBytes(charset)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"text.obj", "text.ply", "text.stl", "little.PLY", "big.ply", "mac.ply", "little.STL", "big.stl"})
    void aMutatedFileGivesACleanMeshOrARefusal(String name) throws IOException {
        assertTetrahedron(read(name, sample(name)));
        Rng rng = new Rng(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] content = sample(name);
            for (int edits = 1 + rng.nextInt(3); edits > 0 && content.length > 0; edits--) {
                content = mutated(content, rng);
            }
            try {
                Mesh mesh = read(name, content);
                assertEquals(mesh.faceCount(), MeshCheck.cleaned(mesh).faceCount());
            } catch (Refusal refusal) {
                assertTrue(refusal.getMessage().contains(name) && !refusal.isForMemory(), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 300);
    }

    private static byte[] mutated(byte[] content, Rng rng) {
        int at = rng.nextInt(content.length);
        int from = rng.nextInt(content.length);
        switch (rng.nextInt(8)) {
            case 0 -> {
                return Arrays.copyOf(content, at);
            }
            case 1, 2 -> System.arraycopy(content, from, content, at, Math.min(9, content.length - Math.max(at, from)));
            case 3, 4 -> content[at] = (byte) rng.nextInt(256);
            default -> content[at] = (byte) "0123499-./\\# \ne".charAt(rng.nextInt(15));
        }
        return content;
    }

    @ParameterizedTest
    @ValueSource(strings = {"text.ply", "text.stl", "little.PLY", "little.STL"})
    void refusesEveryTruncation(String name) {
        byte[] whole = sample(name);
        for (int length = 0; length < whole.length - (name.startsWith("text") ? 5 : 0); length++) {
            assertRefused("", name, Arrays.copyOf(whole, length));
        }
    }

    @Test
    void namesWhatIsWrong() {
        assertRefused("line 5 uses vertex 7", "a.obj", bytes(VERTICES + "f 1 2 7\n"));
        assertRefused("Line 5 uses vertex -5", "a.obj", bytes(VERTICES + "f 1 2 -5\n"));
        assertRefused("Line 5 has \"NaN\"", "a.obj", bytes(VERTICES + "v 1 NaN 7\n"));
        assertRefused("Line 5 ends in the middle", "a.obj", bytes(VERTICES + "f 1 2"));
        assertRefused("face on line 8", "a.obj", bytes(VERTICES + "v 5 5 5\nf 1 2 3\nf 1 2 4\nf 1 2 5\n"));
        assertRefused("no faces", "a.obj", bytes(VERTICES));
        assertRefused("claims 2000000000", "a.ply", bytes(PLY.replace("face 4", "face 2000000000")));
        assertRefused("more than its header", "a.ply", bytes(PLY.replace("face 4", "face 3")));
        assertRefused(
                "claims 4294967295",
                "a.stl",
                ByteBuffer.wrap(sample("little.STL")).putInt(80, -1).array());
        assertRefused(
                "Face 1 has",
                "a.stl",
                ByteBuffer.wrap(sample("little.STL")).putInt(146, -1).array());
    }

    @Test
    void cutsAConcavePolygonWithoutOverlap() throws IOException {
        String comb = "v 0 0 0\nv 0 1 0\nv 0 3 0\nv 0 3 3\nv 0 2 3\nv 0 2 1\nv 0 1 1\nv 0 1 3\nv 0 0 3\nf";
        for (int start = 0; start < 9; start++) {
            StringBuilder text = new StringBuilder(comb);
            IntStream.range(start, start + 9).forEach(i -> text.append(" ").append(i % 9 + 1));
            Mesh mesh = read("comb.obj", bytes(text.toString()));
            double[] p = mesh.coordinates;
            double area = 0;
            for (int i = 0; i < mesh.corners.length; i += 3) {
                int a = 3 * mesh.corners[i] + 1;
                int b = 3 * mesh.corners[i + 1] + 1;
                int c = 3 * mesh.corners[i + 2] + 1;
                area += Math.abs((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a])) / 2;
            }
            assertEquals(7, area, 1e-12);
        }
    }

    @Test
    void cutsQuadsThatShareTwoEdgesDifferently() throws IOException {
        String text = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 1 1\nf 1 2 3 4\nf 3 2 1 5\n";
        assertEquals(4, read("a.obj", bytes(text)).faceCount());
    }

    @Test
    void readsTriangleStrips() throws IOException {
        String text = "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                + "element tristrips 1\nproperty list int int vertex_indices\nend_header\n"
                + VERTICES.replace("v ", "") + "9 0 1 2 3 -1 2 3 0 1\n";
        assertEquals(4, read("a.ply", bytes(text)).faceCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.ply", "a.OBJ"})
    void writesWhatItReadsWithColorsAveragedByArea(String name) throws IOException {
        Path file = folder.resolve(name);
        MeshFiles.write(new Mesh(POINTS, FACES), new int[] {0xff0000, 0, 0x00ff00, 0x0000ff}, "one\r\ntwo\\", file);
        assertTetrahedron(MeshFiles.read(file, Job.unwatched()));
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertTrue(text.contains(" one two\n"));
        // The faces at the origin have the areas 1.5 (red), 1.5 (black) and 2 (blue).
        assertTrue(text.contains(name.endsWith("ply") ? "\0\0\0" + (char) 77 + "\0" + (char) 102 : " 0.302 0.0 0.4\n"));

        double[] far = Arrays.stream(POINTS).map(x -> x + 1e9).toArray();
        MeshFiles.write(new Mesh(far, FACES), new int[4], "", file);
        assertArrayEquals(far, MeshFiles.read(file, Job.unwatched()).coordinates);
        assertThrows(
                Refusal.class, () -> MeshFiles.write(new Mesh(far, FACES), new int[4], "", folder.resolve("a.stl")));
    }
}
