package texsynth.bridge;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One directory of a TIFF or BigTIFF file. ImageJ's decoder reads on past the end of a file; this one fails there. */
final class TiffPage {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int FILL_ORDER = 266;
    static final int DESCRIPTION = 270;
    static final int STRIP_OFFSETS = 273;
    static final int SAMPLES = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_LENGTHS = 279;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    static final int PLANAR = 284;
    static final int RESOLUTION_UNIT = 296;
    static final int SOFTWARE = 305;
    static final int PREDICTOR = 317;
    static final int COLOR_MAP = 320;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_LENGTHS = 325;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int IMAGEJ_METADATA = 50839;

    static final int WHITE_IS_ZERO = 0;
    static final int RGB = 2;
    static final int INDEXED = 3;
    static final int SIGNED = 2;
    static final int FLOAT = 3;

    /** The bytes in one number of each field type. A fraction is two numbers. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 4, 1, 1, 2, 4, 4, 4, 8, 4, 0, 0, 8, 8, 8};

    final int index;
    final ByteOrder order;
    final boolean big;

    private final Map<Integer, long[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();

    private TiffPage(int index, ByteOrder order, boolean big) {
        this.index = index;
        this.order = order;
        this.big = big;
    }

    /** All pages, once it is certain that all they point to lies within the file. */
    static List<TiffPage> allOf(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer header = read(in, 0, 16);
            header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            boolean big = header.getShort(2) == 43;
            long next = big ? header.getLong(8) : Integer.toUnsignedLong(header.getInt(4));
            if (!big && header.getShort(2) != 42 || next == 0) {
                throw new IOException("no image in it");
            }
            List<TiffPage> pages = new ArrayList<>();
            Set<Long> seen = new HashSet<>();
            while (next != 0) {
                if (!seen.add(next)) {
                    throw new IOException("its pages form a loop");
                }
                TiffPage page = new TiffPage(pages.size(), header.order(), big);
                next = page.readEntries(in, next);
                page.requirePixels(in.size());
                pages.add(page);
            }
            return pages;
        }
    }

    static ByteBuffer read(FileChannel in, long offset, long length) throws IOException {
        requireWithin(offset, length, in.size());
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length));
        while (bytes.hasRemaining()) {
            if (in.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException("it is cut short");
            }
        }
        return ByteBuffer.wrap(bytes.array());
    }

    static void requireWithin(long offset, long length, long size) throws EOFException {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw new EOFException("it is cut short");
        }
    }

    static long unsigned(ByteBuffer in, int bytes) {
        if (bytes <= 2) {
            return bytes == 1 ? in.get() & 0xff : in.getChar();
        }
        return bytes == 4 ? Integer.toUnsignedLong(in.getInt()) : in.getLong();
    }

    /** Returns where the next page starts. */
    private long readEntries(FileChannel in, long start) throws IOException {
        int word = big ? 8 : 4;
        int head = big ? 8 : 2;
        long count = unsigned(read(in, start, head).order(order), head);
        ByteBuffer entries =
                read(in, start + head, count * (4 + 2 * word) + word).order(order);
        for (long i = 0; i < count; i++) {
            int tag = entries.getChar();
            int type = entries.getChar();
            int size = type < SIZES.length ? SIZES[type] : 0;
            long length = unsigned(entries, word) * size * (type == 5 || type == 10 ? 2 : 1);
            byte[] field = new byte[word];
            entries.get(field);
            ByteBuffer value = ByteBuffer.wrap(field).order(order);
            if (tag == IMAGEJ_METADATA && length > word) {
                requireWithin(unsigned(value, word), length, in.size());
                numbers.put(tag, new long[] {length});
            } else if (tag <= SAMPLE_FORMAT && length > 0) {
                value = length > word ? read(in, unsigned(value, word), length).order(order) : value;
                if (type == 2) {
                    texts.putIfAbsent(tag, new String(value.array(), 0, (int) length, StandardCharsets.UTF_8).trim());
                } else {
                    long[] values = new long[(int) length / size];
                    for (int k = 0; k < values.length; k++) {
                        values[k] = unsigned(value, size);
                    }
                    numbers.put(tag, values);
                }
            }
        }
        return unsigned(entries, word);
    }

    private void requirePixels(long fileSize) throws IOException {
        if (width() <= 0 || height() <= 0 || offsets().length == 0 || offsets().length != lengths().length) {
            throw new IOException("page " + (index + 1) + " is damaged");
        }
        for (int i = 0; i < offsets().length; i++) {
            requireWithin(offsets()[i], lengths()[i], fileSize);
        }
    }

    boolean has(int tag) {
        return numbers.containsKey(tag);
    }

    long[] all(int tag) {
        return numbers.getOrDefault(tag, new long[0]);
    }

    int get(int tag, int otherwise) {
        return has(tag) ? (int) Math.min(all(tag)[0], Integer.MAX_VALUE) : otherwise;
    }

    String text(int tag) {
        return texts.getOrDefault(tag, "");
    }

    int width() {
        return get(WIDTH, 0);
    }

    int height() {
        return get(HEIGHT, 0);
    }

    int bits() {
        return get(BITS, 1);
    }

    int samples() {
        return get(SAMPLES, 1);
    }

    int format() {
        return get(SAMPLE_FORMAT, 1);
    }

    int photometric() {
        return get(PHOTOMETRIC, 1);
    }

    int compression() {
        return get(COMPRESSION, 1);
    }

    long[] offsets() {
        return all(has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
    }

    long[] lengths() {
        return all(has(TILE_LENGTHS) ? TILE_LENGTHS : STRIP_LENGTHS);
    }

    /** The bit depth of the ImageJ planes that hold its samples. */
    int depth() {
        if (bits() == 8 && samples() == 3 && photometric() >= RGB) {
            return 24;
        }
        if (bits() > 16 || format() == FLOAT) {
            return 32;
        }
        return bits() > 8 || format() == SIGNED ? 16 : 8;
    }

    int channels() {
        return depth() == 24 ? 1 : samples();
    }

    boolean hasAlpha() {
        long[] extra = all(EXTRA_SAMPLES);
        return extra.length > 0 && extra[extra.length - 1] != 0 || samples() == 4 && photometric() == RGB;
    }

    boolean isLike(TiffPage other) {
        return width() == other.width()
                && height() == other.height()
                && bits() == other.bits()
                && samples() == other.samples()
                && format() == other.format();
    }
}
