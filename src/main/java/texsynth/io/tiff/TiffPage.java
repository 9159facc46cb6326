package texsynth.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import texsynth.io.file.Bytes;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** One directory of a TIFF or BigTIFF file. ImageJ's decoder reads on past the end of a file; this one fails there. */
public final class TiffPage {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    public static final int PHOTOMETRIC = 262;
    static final int FILL_ORDER = 266;
    static final int DESCRIPTION = 270;
    static final int STRIP_OFFSETS = 273;
    public static final int ORIENTATION = 274;
    public static final int SAMPLES = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_LENGTHS = 279;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    public static final int PLANAR = 284;
    static final int RESOLUTION_UNIT = 296;
    static final int SOFTWARE = 305;
    static final int PREDICTOR = 317;
    public static final int COLOR_MAP = 320;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_LENGTHS = 325;
    static final int EXTRA_SAMPLES = 338;
    public static final int SAMPLE_FORMAT = 339;
    static final int JPEG_TABLES = 347;
    static final int YCBCR_COEFFICIENTS = 529;
    static final int YCBCR_SUBSAMPLING = 530;
    static final int REFERENCE_LEVELS = 532;
    static final int ICC_PROFILE = 34675;
    static final int IMAGEJ_METADATA_LENGTHS = 50838;
    static final int IMAGEJ_METADATA = 50839;

    public static final int WHITE_IS_ZERO = 0;
    public static final int RGB = 2;
    public static final int INDEXED = 3;
    static final int YCBCR = 6;
    static final int OLD_JPEG = 6;
    static final int JPEG = 7;
    public static final int SIGNED = 2;
    public static final int FLOAT = 3;

    private static final int ASCII = 2;
    /** The bytes in one number of each field type. A fraction is two numbers. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 4, 1, 1, 2, 4, 4, 4, 8, 4, 0, 0, 8, 8, 8};

    final int index;
    final ByteOrder order;
    final boolean big;

    private final Map<Integer, long[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();
    private final SortedMap<Integer, TagValue> fields = new TreeMap<>();

    /** Where a tag's value lies. */
    private static final class TagValue {
        final long offset;
        final long length;
        final boolean text;

        TagValue(long offset, long length, boolean text) {
            this.offset = offset;
            this.length = length;
            this.text = text;
        }
    }

    private TiffPage(int index, ByteOrder order, boolean big) {
        this.index = index;
        this.order = order;
        this.big = big;
    }

    /** All pages, once it is certain that all they point to lies within the file. */
    public static List<TiffPage> allOf(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer header = Bytes.read(in, 0, 16);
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

    /** Describes the uncompressed gray plane of another format, so that it is decoded in the same way. */
    public static TiffPage raw(ByteOrder order, long width, long height, int bits) throws IOException {
        if (width <= 0 || height <= 0 || width * height > Memory.MAX_ARRAY || bits < 8 || Integer.bitCount(bits) != 1) {
            throw new IOException("it states " + width + " x " + height + " pixels of " + bits + " bits");
        }
        return new TiffPage(0, order, false)
                .with(WIDTH, width)
                .with(HEIGHT, height)
                .with(BITS, bits);
    }

    /** A copy in which a tag has these values. */
    public TiffPage with(int tag, long... values) {
        TiffPage copy = new TiffPage(index, order, big);
        copy.numbers.putAll(numbers);
        copy.texts.putAll(texts);
        copy.fields.putAll(fields);
        copy.numbers.put(tag, values);
        return copy;
    }

    /** A copy whose samples start here, and run on without a gap. */
    public TiffPage storedAt(long start, boolean lastRowFirst) {
        int strips = lastRowFirst ? height() : get(PLANAR, 1) == 2 ? samples() : 1;
        long[] offsets = new long[strips];
        long[] lengths = new long[strips];
        Arrays.fill(lengths, planeBytes() / strips);
        Arrays.setAll(offsets, i -> start + (lastRowFirst ? strips - 1 - i : i) * lengths[i]);
        return with(ROWS_PER_STRIP, lastRowFirst ? 1 : height())
                .with(STRIP_OFFSETS, offsets)
                .with(STRIP_LENGTHS, lengths);
    }

    /** This page and those that follow it without a gap or a directory, if all lie before the end. */
    public List<TiffPage> repeated(long count, long end) throws IOException {
        if (compression() != 1) {
            throw new Refusal("A compressed stack with one page directory is not supported", "Save it uncompressed");
        }
        Bytes.requireWithin(Arrays.stream(offsets()).min().getAsLong(), Math.multiplyExact(count, planeBytes()), end);
        return LongStream.range(0, count)
                .mapToObj(i -> with(
                        STRIP_OFFSETS,
                        Arrays.stream(offsets())
                                .map(offset -> offset + i * planeBytes())
                                .toArray()))
                .collect(Collectors.toList());
    }

    /** Returns where the next page starts. */
    private long readEntries(FileChannel in, long start) throws IOException {
        int word = big ? 8 : 4;
        int head = big ? 8 : 2;
        long count = Bytes.unsigned(Bytes.read(in, start, head).order(order), head);
        ByteBuffer entries =
                Bytes.read(in, start + head, count * (4 + 2 * word) + word).order(order);
        for (long i = 0; i < count; i++) {
            int tag = entries.getChar();
            int type = entries.getChar();
            int size = type < SIZES.length ? SIZES[type] : 0;
            long length = Bytes.unsigned(entries, word) * size * (type == 5 || type == 10 ? 2 : 1);
            long inline = start + head + entries.position();
            long pointer = Bytes.unsigned(entries, word);
            long offset = length > word ? pointer : inline;
            // A private tag that points nowhere is no reason to refuse the pixels.
            TagValue field = new TagValue(offset, length, type == ASCII && offset >= 0 && length <= in.size() - offset);
            if (length > 0 && fields.putIfAbsent(tag, field) == null && isLayout(tag)) {
                int from = entries.position() - word;
                ByteBuffer value = length > word
                        ? Bytes.read(in, pointer, length)
                        : ByteBuffer.wrap(Arrays.copyOfRange(entries.array(), from, from + (int) length));
                store(tag, value.order(order), type);
            }
        }
        if (fields.containsKey(IMAGEJ_METADATA)) {
            Bytes.requireWithin(fields.get(IMAGEJ_METADATA).offset, length(IMAGEJ_METADATA), in.size());
        }
        return Bytes.unsigned(entries, word);
    }

    /** The other tags may be long, and are read only on demand. */
    private static boolean isLayout(int tag) {
        return tag <= SAMPLE_FORMAT || tag >= YCBCR_COEFFICIENTS && tag <= REFERENCE_LEVELS;
    }

    private void store(int tag, ByteBuffer value, int type) {
        if (type == ASCII) {
            texts.put(tag, new String(value.array(), StandardCharsets.UTF_8).trim());
        } else {
            long[] values = new long[value.limit() / SIZES[type]];
            for (int k = 0; k < values.length; k++) {
                values[k] = Bytes.unsigned(value, SIZES[type]);
            }
            numbers.put(tag, values);
        }
    }

    private void requirePixels(long fileSize) throws IOException {
        if (width() <= 0 || height() <= 0 || offsets().length == 0 || offsets().length != lengths().length) {
            throw new IOException("page " + (index + 1) + " is damaged");
        }
        for (int i = 0; i < offsets().length; i++) {
            Bytes.requireWithin(offsets()[i], lengths()[i], fileSize);
        }
    }

    Set<Integer> tags() {
        return fields.keySet();
    }

    boolean isText(int tag) {
        return fields.get(tag).text;
    }

    /** The bytes in a tag's value; 0 if it is missing. */
    public long length(int tag) {
        return fields.containsKey(tag) ? fields.get(tag).length : 0;
    }

    /** Any tag's value; empty if it is missing. */
    public byte[] bytes(Path file, int tag) throws IOException {
        if (!fields.containsKey(tag)) {
            return new byte[0];
        }
        try (FileChannel in = FileChannel.open(file)) {
            return Bytes.read(in, fields.get(tag).offset, length(tag)).array();
        }
    }

    boolean has(int tag) {
        return numbers.containsKey(tag);
    }

    long[] all(int tag) {
        return numbers.getOrDefault(tag, new long[0]);
    }

    public int get(int tag, int otherwise) {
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

    long planeBytes() {
        return (long) width() * height() * samples() * bits() / Byte.SIZE;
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
