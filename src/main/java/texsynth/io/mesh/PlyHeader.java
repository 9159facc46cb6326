package texsynth.io.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import texsynth.run.Refusal;

/** What a PLY file says that it holds. */
final class PlyHeader {
    /** A type of number. */
    enum Type {
        CHAR("int8", 1),
        UCHAR("uint8", 1),
        SHORT("int16", 2),
        USHORT("uint16", 2),
        INT("int32", 4),
        UINT("uint32", 4),
        LONG("int64", 8),
        ULONG("uint64", 8),
        FLOAT("float32", 4),
        DOUBLE("float64", 8);

        final int bytes;
        private final String alias;

        Type(String alias, int bytes) {
            this.alias = alias;
            this.bytes = bytes;
        }

        double value(long bits) {
            switch (this) {
                case CHAR:
                    return (byte) bits;
                case SHORT:
                    return (short) bits;
                case INT:
                    return (int) bits;
                case FLOAT:
                    return Float.intBitsToFloat((int) bits);
                case DOUBLE:
                    return Double.longBitsToDouble(bits);
                default:
                    return bits;
            }
        }
    }

    /** A number, or a list of numbers, that each item of an element has. */
    static final class Property {
        String name;
        Type type;
        /** Null unless this is a list. */
        Type lengthType;
    }

    /** A run of items, such as the vertices. */
    static final class Element {
        final List<Property> properties = new ArrayList<>();
        String name;
        int count;

        /** The position of the first property with one of these names. */
        int find(boolean list, String... names) {
            for (int i = 0; i < properties.size(); i++) {
                if (Arrays.asList(names).contains(properties.get(i).name)
                        && list == (properties.get(i).lengthType != null)) {
                    return i;
                }
            }
            throw new Refusal("The element " + name + " has no property " + names[0], MeshInput.EXPORT_AGAIN);
        }
    }

    final List<Element> elements = new ArrayList<>();
    boolean binary;
    boolean bigEndian;

    private final MeshInput in;

    /** Reads the header, and leaves the input at the first item. */
    PlyHeader(MeshInput in) throws IOException {
        this.in = in;
        in.startText();
        if (!in.anyWord() || !in.is("ply")) {
            throw in.unexpected("the word ply");
        }
        while (in.nextLine() && in.anyWord()) {
            if (in.is("end_header")) {
                in.startBinary();
                checkCounts();
                return;
            } else if (in.is("format")) {
                readFormat();
            } else if (in.is("element")) {
                readElement();
            } else if (in.is("property")) {
                readField();
            }
        }
        throw in.problem("ends the file without end_header");
    }

    private void readFormat() throws IOException {
        in.requireWord("a format");
        bigEndian = in.is("binary_big_endian");
        binary = bigEndian || in.is("binary_little_endian");
        if (!binary && !in.is("ascii")) {
            throw in.unexpected("ascii, binary_little_endian or binary_big_endian");
        }
    }

    private void readElement() throws IOException {
        Element element = new Element();
        element.name = readName();
        in.requireWord("a count");
        element.count = in.integer();
        if (element.count < 0) {
            throw in.unexpected("a count");
        }
        elements.add(element);
    }

    private void readField() throws IOException {
        if (elements.isEmpty()) {
            throw in.unexpected("an element");
        }
        Property property = new Property();
        in.requireWord("a type");
        if (in.is("list")) {
            in.requireWord("a type");
            property.lengthType = type();
            in.requireWord("a type");
        }
        property.type = type();
        property.name = readName();
        elements.get(elements.size() - 1).properties.add(property);
    }

    private String readName() throws IOException {
        in.requireWord("a name");
        return MeshInput.printable(in.text()).toLowerCase(Locale.ROOT);
    }

    private Type type() {
        for (Type type : Type.values()) {
            if (in.is(type.alias) || in.is(type.name().toLowerCase(Locale.ROOT))) {
                return type;
            }
        }
        throw in.unexpected("a type such as float");
    }

    private void checkCounts() {
        long least = 0;
        for (Element element : elements) {
            for (Property property : element.properties) {
                Type first = property.lengthType != null ? property.lengthType : property.type;
                least += (long) element.count * (binary ? first.bytes : 1);
            }
            if (least > in.remaining()) {
                throw new Refusal(
                        "The header claims " + element.count + " of the element " + element.name
                                + ", which is more than the file holds",
                        MeshInput.EXPORT_AGAIN);
            }
        }
    }
}
