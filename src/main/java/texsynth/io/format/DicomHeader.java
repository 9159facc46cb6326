package texsynth.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import texsynth.io.file.Bytes;

/** The data elements of a DICOM file up to its pixels, as part 5 of the standard lays them out. */
public final class DicomHeader {
    public static final int PREAMBLE = 128;
    public static final String MAGIC = "DICM";
    static final int PIXELS = 0x7fe00010;
    static final int FLOAT_PIXELS = 0x7fe00008;

    private static final int TRANSFER_SYNTAX = 0x00020010;
    private static final int ITEM = 0xfffee000;
    private static final int SEQUENCE_END = 0xfffee0dd;
    private static final int ITEM_END = 0xfffee00d;
    private static final long UNDEFINED = 0xffffffffL;
    private static final int META_GROUP = 2;
    private static final int IMAGE_GROUP = 0x28;
    private static final int LONGEST_VALUE = 1 << 17;
    private static final int DEEPEST = 32;
    private static final String IMPLICIT = "1.2.840.10008.1.2";
    private static final String BIG_ENDIAN = IMPLICIT + ".2";

    /** The tag of the pixels, or 0 if there are none. */
    int pixelTag;

    long pixelOffset;
    long pixelBytes;

    private final Map<Integer, byte[]> values = new HashMap<>();
    /** The first of each tag within sequences, where files of many frames state their spacing. */
    private final Map<Integer, byte[]> nested = new HashMap<>();

    private long position;

    DicomHeader(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            boolean preamble = in.size() > PREAMBLE + 4
                    && ascii(Bytes.read(in, PREAMBLE, 4).array()).equals(MAGIC);
            position = preamble ? PREAMBLE + 4 : 0;
            while (position < in.size() && Bytes.read(in, position, 1).get() == META_GROUP) {
                readElement(in, ByteOrder.LITTLE_ENDIAN, true, 0);
            }
            // Not every file is as explicit as its transfer syntax says.
            boolean explicit =
                    isPlain() && ascii(Bytes.read(in, position + 4, 2).array()).matches("[A-Z]{2}");
            while (isPlain() && pixelTag == 0 && position < in.size()) {
                readElement(in, order(), explicit, 0);
            }
        }
    }

    /** Whether the pixels are stored uncompressed. */
    boolean isPlain() {
        return syntax().isEmpty() || syntax().matches(IMPLICIT.replace(".", "\\.") + "(\\.[12])?");
    }

    String syntax() {
        return text(TRANSFER_SYNTAX);
    }

    ByteOrder order() {
        return syntax().equals(BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Returns its tag. Sequences and their items are elements that hold others. */
    private int readElement(FileChannel in, ByteOrder order, boolean explicit, int depth) throws IOException {
        ByteBuffer head = take(in, 8).order(order);
        int tag = head.getChar() << 16 | head.getChar();
        String type = explicit && tag >> 16 != ITEM >> 16 ? ascii(new byte[] {head.get(), head.get()}) : "";
        long length = type.matches("O[BDFLVW]|S[QV]|U[CNRTV]")
                ? Bytes.unsigned(take(in, 4).order(order), 4)
                : Bytes.unsigned(head, head.remaining());
        if (depth == 0 && (tag == PIXELS || tag == FLOAT_PIXELS)) {
            pixelTag = tag;
            pixelOffset = position;
            pixelBytes = length;
        } else if (tag == ITEM || isSequence(in, type, length)) {
            // Within an element of unknown type, all is implicit.
            readChildren(in, order, explicit && !type.equals("UN"), depth + 1, length);
        } else if (length <= LONGEST_VALUE && tag >>> 16 <= IMAGE_GROUP) {
            (depth == 0 ? values : nested).putIfAbsent(tag, take(in, length).array());
        } else {
            Bytes.requireWithin(position, length, in.size());
            position += length;
        }
        return tag;
    }

    private void readChildren(FileChannel in, ByteOrder order, boolean explicit, int depth, long length)
            throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("its sequences are damaged");
        }
        long end = length == UNDEFINED ? Long.MAX_VALUE : position + length;
        while (position < end) {
            int tag = readElement(in, order, explicit, depth);
            if (length == UNDEFINED && (tag == SEQUENCE_END || tag == ITEM_END)) {
                return;
            }
        }
    }

    /** Where types are implicit, a sequence is known by its first item. */
    private boolean isSequence(FileChannel in, String type, long length) throws IOException {
        if (!type.isEmpty() || length < 8 || length == UNDEFINED) {
            return type.equals("SQ") || length == UNDEFINED;
        }
        ByteBuffer first = Bytes.read(in, position, 4).order(ByteOrder.LITTLE_ENDIAN);
        return (first.getChar() << 16 | first.getChar()) == ITEM;
    }

    private ByteBuffer take(FileChannel in, long length) throws IOException {
        position += length;
        return Bytes.read(in, position - length, length);
    }

    private static String ascii(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).trim();
    }

    /** Empty if the tag is missing. */
    ByteBuffer bytes(int tag) {
        return ByteBuffer.wrap(values.getOrDefault(tag, new byte[0])).order(order());
    }

    String text(int tag) {
        return ascii(values.getOrDefault(tag, new byte[0]));
    }

    int unsignedShort(int tag, int otherwise) {
        return bytes(tag).limit() < 2 ? otherwise : bytes(tag).getChar();
    }

    /** One of the numbers that a tag lists as text. */
    double decimal(int tag, int index, double otherwise) {
        String[] numbers = ascii(values.getOrDefault(tag, nested.getOrDefault(tag, new byte[0])))
                .split(" *\\\\ *");
        return index < numbers.length && numbers[index].matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Double.parseDouble(numbers[index])
                : otherwise;
    }
}
