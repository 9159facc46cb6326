package texsynth.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import texsynth.io.file.Bytes;
import texsynth.io.metadata.ViewingTags;

/** Adds what ImageJ's encoder cannot say to a file that it wrote. The pixels stay where they are. */
final class TiffRetagging {
    private static final int ENTRY = 12;
    private static final int HEADER = 8;
    private static final int CHUNK = 1 << 20;
    private static final int UNASSOCIATED_ALPHA = 2;
    private static final short UNDEFINED = 7;

    private TiffRetagging() {}

    /** ImageJ holds signed samples with 32768 added. */
    static void asSigned(Path file, long pixelOffset, long pixelBytes) throws IOException {
        try (FileChannel tiff = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteOrder order = orderOf(tiff);
            for (long done = 0; done < pixelBytes; done += CHUNK) {
                byte[] bytes = Bytes.read(tiff, pixelOffset + done, Math.min(CHUNK, pixelBytes - done))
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
            ByteBuffer depths = ByteBuffer.allocate(4 * Short.BYTES).order(order);
            while (depths.hasRemaining()) {
                depths.putShort((short) bits);
            }
            long end = append(tiff, depths.array());
            retag(
                    tiff,
                    entry(order, TiffPage.WIDTH, 0).putShort(2, (short) 4).putInt(8, width),
                    entry(order, TiffPage.BITS, 0).putInt(4, 4).putInt(8, (int) end),
                    entry(order, TiffPage.PHOTOMETRIC, TiffPage.RGB),
                    entry(order, TiffPage.SAMPLES, 4),
                    entry(order, TiffPage.EXTRA_SAMPLES, UNASSOCIATED_ALPHA));
        }
    }

    /** Each page gets a longer directory at the end of the file, unless there is nothing to add. */
    static void addViewingTags(Path file, int orientation, byte[] profile) throws IOException {
        if (orientation == ViewingTags.UPRIGHT && profile.length == 0) {
            return;
        }
        try (FileChannel tiff = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteOrder order = orderOf(tiff);
            List<ByteBuffer> added = new ArrayList<>();
            if (orientation != ViewingTags.UPRIGHT) {
                added.add(entry(order, TiffPage.ORIENTATION, orientation));
            }
            if (profile.length > 0) {
                added.add(entry(order, TiffPage.ICC_PROFILE, 0)
                        .putShort(2, UNDEFINED)
                        .putInt(4, profile.length)
                        .putInt(8, (int) append(tiff, profile)));
            }
            long link = HEADER - Integer.BYTES;
            for (long start = HEADER; start != 0; ) {
                ByteBuffer old = entriesAt(tiff, start, order);
                Map<Character, byte[]> entries = merged(old, added);
                ByteBuffer longer =
                        ByteBuffer.allocate(2 + entries.size() * ENTRY + 4).order(order);
                longer.putChar((char) entries.size());
                entries.values().forEach(longer::put);
                long moved = append(tiff, longer.array());
                write(
                        tiff,
                        link,
                        ByteBuffer.allocate(4).order(order).putInt((int) moved).array());
                link = moved + longer.position();
                start = Integer.toUnsignedLong(old.getInt(old.limit() - 4));
            }
        }
    }

    /** Returns where the bytes start, which is at an even offset. */
    private static long append(FileChannel tiff, byte[] bytes) throws IOException {
        long end = tiff.size() + tiff.size() % 2;
        write(tiff, end, bytes);
        return end;
    }

    private static ByteOrder orderOf(FileChannel tiff) throws IOException {
        return Bytes.read(tiff, 0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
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

    /** Exactly one change is a new tag. It takes the room of the subfile type, which has its default value. */
    private static void retag(FileChannel tiff, ByteBuffer... changes) throws IOException {
        ByteOrder order = changes[0].order();
        long start = HEADER;
        while (start != 0) {
            ByteBuffer old = entriesAt(tiff, start, order);
            Map<Character, byte[]> entries = merged(old, Arrays.asList(changes));
            entries.remove((char) TiffPage.SUBFILE_TYPE);
            entries.values().forEach(old::put);
            write(tiff, start + 2, old.array());
            start = Bytes.unsigned(old, 4);
        }
    }

    /** A directory's entries, and the link to the next one. */
    private static ByteBuffer entriesAt(FileChannel tiff, long start, ByteOrder order) throws IOException {
        int count = Bytes.read(tiff, start, 2).order(order).getChar();
        return Bytes.read(tiff, start + 2, count * ENTRY + 4).order(order);
    }

    /** Sorted by tag, as TIFF demands. */
    private static Map<Character, byte[]> merged(ByteBuffer old, List<ByteBuffer> changes) {
        Map<Character, byte[]> entries = new TreeMap<>();
        for (int i = 0; i + ENTRY <= old.limit(); i += ENTRY) {
            entries.put(old.getChar(i), Arrays.copyOfRange(old.array(), i, i + ENTRY));
        }
        changes.forEach(change -> entries.put(change.getChar(0), change.array()));
        return entries;
    }

    private static void write(FileChannel tiff, long offset, byte[] bytes) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
            tiff.write(rest, offset + rest.position());
        }
    }
}
