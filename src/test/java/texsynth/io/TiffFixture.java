package texsynth.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds a little-endian TIFF, tag by tag. Each call adds to the last page. */
final class TiffFixture {
    private record Field(int type, int count, byte[] value) {}

    private final List<Map<Integer, Field>> pages = new ArrayList<>();
    private final List<byte[]> pixels = new ArrayList<>();

    /** An 8-bit gray page of one value. */
    TiffFixture flat(int width, int height, int value) {
        int[] samples = new int[width * height];
        Arrays.fill(samples, value);
        return page(width, height, samples);
    }

    /** An 8-bit gray page, unless later tags say otherwise. */
    TiffFixture page(int width, int height, int... bytes) {
        pages.add(new TreeMap<>());
        pixels.add(bytesOf(bytes));
        return shorts(256, width).shorts(257, height).shorts(258, 8).shorts(262, 1);
    }

    /** Makes the page one of so many 8-bit samples a pixel. */
    TiffFixture colors(int photometric, int samples) {
        int[] bits = new int[samples];
        Arrays.fill(bits, 8);
        return shorts(258, bits).shorts(262, photometric).shorts(277, samples);
    }

    TiffFixture shorts(int tag, int... values) {
        ByteBuffer out = buffer(2 * values.length);
        Arrays.stream(values).forEach(value -> out.putShort((short) value));
        return field(tag, 3, values.length, out.array());
    }

    /** Numerators and denominators by turns. */
    TiffFixture fractions(int tag, int... values) {
        ByteBuffer out = buffer(4 * values.length);
        Arrays.stream(values).forEach(out::putInt);
        return field(tag, 5, values.length / 2, out.array());
    }

    TiffFixture text(int tag, String text) {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.ISO_8859_1);
        return field(tag, 2, bytes.length, bytes);
    }

    TiffFixture bytes(int tag, byte[] value) {
        return field(tag, 7, value.length, value);
    }

    TiffFixture field(int tag, int type, int count, byte[] value) {
        pages.get(pages.size() - 1).put(tag, new Field(type, count, value));
        return this;
    }

    Path write(Path file) throws IOException {
        return Files.write(file, toBytes());
    }

    byte[] toBytes() {
        ByteBuffer out = buffer(1 << 21).put(new byte[] {'I', 'I', 42, 0}).putInt(0);
        int link = 4;
        for (int i = 0; i < pages.size(); i++) {
            Map<Integer, Field> fields = new TreeMap<>(pages.get(i));
            fields.put(273, new Field(4, 1, buffer(4).putInt(out.position()).array()));
            fields.put(
                    279, new Field(4, 1, buffer(4).putInt(pixels.get(i).length).array()));
            out.put(pixels.get(i));
            ByteBuffer entries = buffer(12 * fields.size());
            fields.forEach((tag, field) -> {
                entries.putChar((char) (int) tag).putChar((char) field.type).putInt(field.count);
                if (field.value.length <= 4) {
                    entries.put(Arrays.copyOf(field.value, 4));
                } else {
                    entries.putInt(out.position());
                    out.put(field.value);
                }
            });
            out.putInt(link, out.position()).putChar((char) fields.size()).put(entries.array());
            link = out.position();
            out.putInt(0);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] bytesOf(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
