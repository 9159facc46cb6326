package texsynth.io.mesh;

import java.io.IOException;
import java.util.regex.Pattern;

/** Reads the vertices and faces of a Wavefront OBJ file, and passes over its other statements. */
final class ObjReader {
    private static final Pattern KEYWORD = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private ObjReader() {}

    static void read(MeshInput in, Polygons polygons) throws IOException {
        polygons.countFromOne();
        in.startText();
        while (in.anyWord()) {
            if (in.is("v")) {
                polygons.vertex(in.coordinate(), in.coordinate(), in.coordinate());
            } else if (in.is("f") || in.is("fo")) {
                readFace(in, polygons);
            } else if (!in.is("vn")
                    && !in.is("vt")
                    && !KEYWORD.matcher(in.text()).matches()) {
                // Passing over a damaged vertex would shift every later index.
                throw in.unexpected("an OBJ keyword such as v or f");
            }
            in.nextLine();
        }
    }

    private static void readFace(MeshInput in, Polygons polygons) throws IOException {
        int line = in.line();
        int count = 0;
        for (; in.word(); count++) {
            int index = in.integer();
            if (index == 0 || index < -polygons.vertexCount()) {
                throw in.problem("uses vertex " + index + ", which does not exist");
            }
            polygons.corner(index > 0 ? index - 1 : polygons.vertexCount() + index);
        }
        if (count < 3 && in.remaining() == 0) {
            throw in.problem("ends in the middle of a face");
        }
        polygons.endFace(line);
    }
}
