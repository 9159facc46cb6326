package texsynth.io.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import texsynth.surface.Mesh;

/** Writes a mesh with colored faces. Vertices get colors too, since Blender shows no others. */
final class MeshWriter {
    /** Some PLY readers have a fixed buffer for a header's line. */
    private static final int PLY_COMMENT = 1000;

    private final Mesh mesh;
    private final int[] faceColors;
    private final int[] vertexColors;
    private final String comment;

    MeshWriter(Mesh mesh, int[] faceColors, String comment) {
        this.mesh = mesh;
        this.faceColors = faceColors;
        // A final backslash would continue the comment into the next line.
        this.comment = comment.replaceAll("(\\R|\\p{Cntrl})+", " ").replaceAll("[\\\\ ]+$", "");
        vertexColors = averageByArea();
    }

    private int[] averageByArea() {
        double[] sums = new double[4 * mesh.vertexCount()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            double area = Math.max(doubleArea(face), Double.MIN_NORMAL);
            for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
                int at = 4 * mesh.corners[corner];
                for (int channel = 0; channel < 3; channel++) {
                    sums[at + channel] += area * (faceColors[face] >> 8 * channel & 255);
                }
                sums[at + 3] += area;
            }
        }
        int[] colors = new int[mesh.vertexCount()];
        for (int v = 0; v < colors.length; v++) {
            for (int channel = 0; channel < 3; channel++) {
                colors[v] |= (int) Math.round(sums[4 * v + channel] / sums[4 * v + 3]) << 8 * channel;
            }
        }
        return colors;
    }

    private double doubleArea(int face) {
        double[] xyz = mesh.coordinates;
        int a = 3 * mesh.corners[3 * face];
        int b = 3 * mesh.corners[3 * face + 1];
        int c = 3 * mesh.corners[3 * face + 2];
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            double cross = (xyz[b + i] - xyz[a + i]) * (xyz[c + j] - xyz[a + j])
                    - (xyz[b + j] - xyz[a + j]) * (xyz[c + i] - xyz[a + i]);
            sum += cross * cross;
        }
        return Math.sqrt(sum);
    }

    /** Whether floats, which every program reads, place the vertices to a millionth of the mesh's size. */
    private boolean fitsFloats() {
        double extent = 0;
        double error = 0;
        for (int i = 0; i < mesh.coordinates.length; i++) {
            double value = mesh.coordinates[i];
            extent = Math.max(extent, Math.abs(value - mesh.coordinates[i % 3]));
            error = Math.max(error, Math.abs(value - (float) value));
        }
        return error <= 1e-6 * extent;
    }

    void writePly(OutputStream out) throws IOException {
        boolean floats = fitsFloats();
        String type = floats ? "float" : "double";
        String colors = "property uchar red\nproperty uchar green\nproperty uchar blue\n";
        String header = "ply\nformat binary_little_endian 1.0\n"
                + "comment "
                + comment.substring(0, Math.min(comment.length(), PLY_COMMENT)).replaceAll("[^ -~]", "?")
                + "\nelement vertex " + mesh.vertexCount()
                + "\nproperty " + type + " x\nproperty " + type + " y\nproperty " + type + " z\n" + colors
                + "element face " + mesh.faceCount() + "\nproperty list uchar int vertex_indices\n" + colors
                + "end_header\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        ByteBuffer item = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
        for (int v = 0; v < mesh.vertexCount(); v++) {
            for (int i = 3 * v; i < 3 * v + 3; i++) {
                if (floats) {
                    item.putFloat((float) mesh.coordinates[i]);
                } else {
                    item.putDouble(mesh.coordinates[i]);
                }
            }
            endItem(item, vertexColors[v], out);
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            item.put((byte) 3);
            for (int i = 3 * face; i < 3 * face + 3; i++) {
                item.putInt(mesh.corners[i]);
            }
            endItem(item, faceColors[face], out);
        }
    }

    private static void endItem(ByteBuffer item, int color, OutputStream out) throws IOException {
        item.put((byte) (color >> 16)).put((byte) (color >> 8)).put((byte) color);
        out.write(item.array(), 0, item.position());
        item.clear();
    }

    void writeObj(OutputStream out) throws IOException {
        boolean floats = fitsFloats();
        // Rounded up, so that readers that truncate and readers that round both get the level back.
        String[] levels = IntStream.range(0, 256)
                .mapToObj(level -> " " + Math.ceil(level * 1e4 / 255) / 1e4)
                .toArray(String[]::new);
        out.write(("# " + comment + "\n").getBytes(StandardCharsets.UTF_8));
        for (int v = 0; v < mesh.vertexCount(); v++) {
            StringBuilder line = new StringBuilder("v");
            for (int i = 3 * v; i < 3 * v + 3; i++) {
                double value = mesh.coordinates[i];
                line.append(' ').append(floats ? Float.toString((float) value) : Double.toString(value));
            }
            for (int shift = 16; shift >= 0; shift -= 8) {
                line.append(levels[vertexColors[v] >> shift & 255]);
            }
            out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
        }
        int[] corners = mesh.corners;
        for (int i = 0; i < corners.length; i += 3) {
            String line = "f " + (corners[i] + 1) + " " + (corners[i + 1] + 1) + " " + (corners[i + 2] + 1) + "\n";
            out.write(line.getBytes(StandardCharsets.US_ASCII));
        }
    }
}
