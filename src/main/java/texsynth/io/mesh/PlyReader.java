package texsynth.io.mesh;

import java.io.IOException;
import java.util.Arrays;
import texsynth.run.Refusal;

/** Reads the vertices, faces and triangle strips of a PLY file, text or binary, and passes over all else. */
final class PlyReader {
    private final MeshInput in;
    private final PlyHeader header;
    private final Polygons polygons;
    private PlyHeader.Element element;
    private int item;

    private PlyReader(MeshInput in, Polygons polygons) throws IOException {
        this.in = in;
        this.polygons = polygons;
        header = new PlyHeader(in);
    }

    static void read(MeshInput in, Polygons polygons) throws IOException {
        new PlyReader(in, polygons).readAll();
    }

    private void readAll() throws IOException {
        if (header.binary) {
            polygons.labelByNumber();
        }
        for (PlyHeader.Element next : header.elements) {
            element = next;
            if (element.count > 0 && !element.properties.isEmpty()) {
                readElement();
            }
        }
        if (in.anyWord()) {
            throw new Refusal(
                    "The file holds more than its header lists" + (header.binary ? "" : ", from line " + in.line()),
                    MeshInput.EXPORT_AGAIN);
        }
    }

    private void readElement() throws IOException {
        boolean vertices = element.name.equals("vertex");
        boolean strips = element.name.equals("tristrips");
        int indices = strips || element.name.equals("face") ? element.find(true, "vertex_indices", "vertex_index") : -1;
        int[] axes = new int[element.properties.size()];
        Arrays.fill(axes, -1);
        for (int axis = 0; vertices && axis < 3; axis++) {
            axes[element.find(false, "xyz".substring(axis, axis + 1))] = axis;
        }
        double[] point = new double[3];
        for (item = 0; item < element.count; item++) {
            for (int i = 0; i < axes.length; i++) {
                PlyHeader.Property property = element.properties.get(i);
                if (axes[i] >= 0) {
                    point[axes[i]] = number(property.type, i == 0);
                } else if (i == indices) {
                    readIndices(property, whole(property.lengthType, i == 0, 0), strips);
                } else {
                    skip(property, i == 0);
                }
            }
            endItem();
            if (vertices) {
                polygons.vertex(point[0], point[1], point[2]);
            }
        }
    }

    private void endItem() throws IOException {
        if (!header.binary && in.word()) {
            throw problem("has more values than the header lists");
        }
    }

    private void readIndices(PlyHeader.Property property, int count, boolean strips) throws IOException {
        int label = header.binary ? item : in.line();
        if (!strips) {
            for (int i = 0; i < count; i++) {
                polygons.corner(whole(property.type, false, 0));
            }
            polygons.endFace(label);
            return;
        }
        int older = 0;
        int old = 0;
        for (int i = 0, run = 0; i < count; i++) {
            int vertex = whole(property.type, false, -1);
            run = vertex < 0 ? 0 : run + 1;
            if (run >= 3) {
                polygons.corner(run % 2 == 1 ? older : old);
                polygons.corner(run % 2 == 1 ? old : older);
                polygons.corner(vertex);
                polygons.endFace(label);
            }
            older = old;
            old = vertex;
        }
    }

    private void skip(PlyHeader.Property property, boolean first) throws IOException {
        if (property.lengthType == null) {
            advance(property.type, first);
        } else {
            for (int left = whole(property.lengthType, first, 0); left > 0; left--) {
                advance(property.type, false);
            }
        }
    }

    /** Reads a value: its bits if the file is binary, else as the input's word. Only an item's first starts a line. */
    private long advance(PlyHeader.Type type, boolean first) throws IOException {
        boolean present = header.binary ? in.remaining() >= type.bytes : first ? in.anyWord() : in.word();
        if (!present) {
            throw problem(in.remaining() < type.bytes ? "is cut off by the end of the file" : "has too few values");
        }
        return header.binary ? in.bits(type.bytes, header.bigEndian) : 0;
    }

    private double number(PlyHeader.Type type, boolean first) throws IOException {
        long bits = advance(type, first);
        double value = header.binary ? type.value(bits) : in.number();
        if (!Double.isFinite(value)) {
            throw problem("has the value " + value);
        }
        return value;
    }

    private int whole(PlyHeader.Type type, boolean first, int least) throws IOException {
        double value = number(type, first);
        if (value != (int) value || value < least) {
            throw problem("has " + (value == (long) value ? "" + (long) value : "" + value) + " as an index or count");
        }
        return (int) value;
    }

    private Refusal problem(String predicate) {
        String where = header.binary ? "" : ", on line " + in.line() + ",";
        return new Refusal("Element " + element.name + " " + item + where + " " + predicate, MeshInput.EXPORT_AGAIN);
    }
}
