package texsynth.io.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import texsynth.run.Refusal;

/** Reads an STL file, text or binary, as loose triangles. Its normals are ignored, as they are often wrong. */
final class StlReader {
    /** Enough of a file's start to tell text from binary. */
    static final int PROBE = 512;

    private static final int TITLE = 80;
    private static final int HEADER = TITLE + 4;
    private static final int RECORD = 50;

    private StlReader() {}

    static void read(MeshInput in, byte[] start, Polygons polygons) throws IOException {
        long little = count(start, ByteOrder.LITTLE_ENDIAN);
        long big = count(start, ByteOrder.BIG_ENDIAN);
        if (little >= 0 && HEADER + RECORD * little == in.size) {
            readBinary(in, little, false, polygons);
        } else if (big >= 0 && HEADER + RECORD * big == in.size) {
            readBinary(in, big, true, polygons);
        } else if (isText(start)) {
            readText(in, polygons);
        } else if (little < 0) {
            throw new Refusal("The file ends in its header", MeshInput.EXPORT_AGAIN);
        } else if (in.size > HEADER + RECORD * little && in.size < HEADER + RECORD * (little + 1)) {
            readBinary(in, little, false, polygons);
        } else {
            throw new Refusal(
                    "The header claims " + little + " faces, but the file holds " + (in.size - HEADER) / RECORD,
                    MeshInput.EXPORT_AGAIN);
        }
    }

    private static long count(byte[] start, ByteOrder order) {
        return start.length < HEADER
                ? -1
                : Integer.toUnsignedLong(ByteBuffer.wrap(start).order(order).getInt(TITLE));
    }

    /** The word "solid" proves nothing, since many binary files start with it. */
    private static boolean isText(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff") || text.indexOf(0) < 0;
    }

    private static void readBinary(MeshInput in, long count, boolean bigEndian, Polygons polygons) throws IOException {
        polygons.labelByNumber();
        for (int i = 0; i < HEADER; i++) {
            in.bits(1, false);
        }
        for (int face = 0; face < count; face++) {
            in.bits(8, false);
            in.bits(4, false);
            for (int corner = 0; corner < 3; corner++) {
                float x = Float.intBitsToFloat((int) in.bits(4, bigEndian));
                float y = Float.intBitsToFloat((int) in.bits(4, bigEndian));
                float z = Float.intBitsToFloat((int) in.bits(4, bigEndian));
                if (!Double.isFinite((double) x + y + z)) {
                    throw new Refusal("Face " + face + " has a coordinate that is not finite", MeshInput.EXPORT_AGAIN);
                }
                polygons.corner(polygons.vertexCount());
                polygons.vertex(x, y, z);
            }
            in.bits(2, false);
            polygons.endFace(face);
        }
    }

    private static void readText(MeshInput in, Polygons polygons) throws IOException {
        in.startText();
        boolean open = false;
        while (in.anyWord()) {
            if (in.is("facet")) {
                readFacet(in, polygons);
                open = true;
            } else if (in.is("solid") || in.is("color")) {
                in.nextLine();
            } else if (in.is("endsolid") || in.is("end")) {
                open = false;
                in.nextLine();
            } else {
                throw in.unexpected("solid, facet or endsolid");
            }
        }
        if (open) {
            throw in.problem("ends the file without endsolid");
        }
    }

    private static void readFacet(MeshInput in, Polygons polygons) throws IOException {
        int line = in.line();
        int first = polygons.vertexCount();
        while (in.anyWord() && !in.is("facet")) {
            if (in.is("vertex")) {
                polygons.corner(polygons.vertexCount());
                polygons.vertex(in.coordinate(), in.coordinate(), in.coordinate());
            } else if (in.is("endfacet")) {
                if (polygons.vertexCount() - first < 3) {
                    throw in.problem("ends a facet of fewer than three vertices");
                }
                polygons.endFace(line);
                return;
            }
        }
        throw new Refusal("The facet on line " + line + " has no endfacet", MeshInput.EXPORT_AGAIN);
    }
}
