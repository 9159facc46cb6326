package texsynth.bridge;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Adds what ImageJ's encoder cannot say to a file that it wrote. The new tag takes the room of the subfile type, which
 * has its default value, so nothing in the file moves.
 */
final class TiffRetagging {
    private static final int ENTRY = 12;
    private static final int HEADER = 8;
    private static final int CHUNK = 1 << 20;
    private static final int UNASSOCIATED_ALPHA = 2;

    private TiffRetagging() {}

    /** ImageJ holds signed samples with 32768 added. */
    static void asSigned(Path file, long pixelOffset, long pixelBytes) throws IOException {
        try (FileChannel tiff = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteOrder order = orderOf(tiff);
            for (long done = 0; done < pixelBytes; done += CHUNK) {
                byte[] bytes = TiffPage.read(tiff, pixelOffset + done, Math.min(CHUNK, pixelBytes - done))
                        .array();
                for (int i = order == ByteOrder.BIG_ENDIAN ? 0 : 1; i < bytes.length; i += 2) {
                    bytes[i] ^= Byte.MIN_VALUE;
                }
                write(tiff, pixelOffset + done, bytes);
            }
            retag(tiff, entry(order, TiffPage.SAMPLE_FORMAT, TiffPage.SIGNED));
        }
    }

    /** Turns one gray plane of interleaved samples into an RGBA image a quarter as wide. */
    static void asRgba(Path file, int width, int bits) throws IOException {
        try (FileChannel tiff = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteOrder order = orderOf(tiff);
            long end = tiff.size() + tiff.size() % 2;
            ByteBuffer depths = ByteBuffer.allocate(4 * Short.BYTES).order(order);
            while (depths.hasRemaining()) {
                depths.putShort((short) bits);
            }
            write(tiff, end, depths.array());
            retag(
                    tiff,
                    entry(order, TiffPage.WIDTH, 0).putShort(2, (short) 4).putInt(8, width),
                    entry(order, TiffPage.BITS, 0).putInt(4, 4).putInt(8, (int) end),
                    entry(order, TiffPage.PHOTOMETRIC, TiffPage.RGB),
                    entry(order, TiffPage.SAMPLES, 4),
                    entry(order, TiffPage.EXTRA_SAMPLES, UNASSOCIATED_ALPHA));
        }
    }

    private static ByteOrder orderOf(FileChannel tiff) throws IOException {
        return TiffPage.read(tiff, 0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** An entry with one short value. */
    private static ByteBuffer entry(ByteOrder order, int tag, int value) {
        return ByteBuffer.allocate(ENTRY)
                .order(order)
                .putShort((short) tag)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) value);
    }

    /** Exactly one of the changes must be a new tag. */
    private static void retag(FileChannel tiff, ByteBuffer... changes) throws IOException {
        ByteOrder order = changes[0].order();
        long start = HEADER;
        while (start != 0) {
            int count = TiffPage.read(tiff, start, 2).order(order).getChar();
            ByteBuffer old = TiffPage.read(tiff, start + 2, count * ENTRY + 4).order(order);
            Map<Character, byte[]> entries = new TreeMap<>();
            for (int i = 0; i < count; i++) {
                entries.put(old.getChar(i * ENTRY), Arrays.copyOfRange(old.array(), i * ENTRY, (i + 1) * ENTRY));
            }
            entries.remove((char) TiffPage.SUBFILE_TYPE);
            for (ByteBuffer change : changes) {
                entries.put(change.getChar(0), change.array());
            }
            entries.values().forEach(old::put);
            write(tiff, start + 2, old.array());
            start = TiffPage.unsigned(old, 4);
        }
    }

    private static void write(FileChannel tiff, long offset, byte[] bytes) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
            tiff.write(rest, offset + rest.position());
        }
    }
}
