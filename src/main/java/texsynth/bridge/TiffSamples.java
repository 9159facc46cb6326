package texsynth.bridge;

import ij.io.FileInfo;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import texsynth.run.Refusal;

/** Puts the samples of a page's strips or tiles into ImageJ planes, as they are stored. */
final class TiffSamples {
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACK_BITS = 32773;

    private final TiffPage page;
    private final boolean exact;
    private final int bits;
    private final int format;
    private final int predictor;
    private final int blockWidth;
    /** The samples of one pixel that lie side by side. */
    private final int interleaved;

    private final ImageProcessor[] planes;

    private TiffSamples(TiffPage page, boolean exact) {
        this.page = page;
        this.exact = exact;
        bits = page.bits();
        format = page.format();
        predictor = page.compression() == 1 || page.compression() == PACK_BITS ? 1 : page.get(TiffPage.PREDICTOR, 1);
        blockWidth = page.get(TiffPage.TILE_WIDTH, page.width());
        interleaved = page.get(TiffPage.PLANAR, 1) == 2 ? 1 : page.samples();
        planes = new ImageProcessor[page.samples()];
        Arrays.setAll(planes, i -> blank());
    }

    /**
     * One plane for each of the page's channels.
     *
     * @param exact whether to refuse a value that a 32-bit float cannot hold, and not round it
     */
    static ImageProcessor[] read(Path file, TiffPage page, boolean exact) throws IOException {
        ImageProcessor[] planes = isPlain(page) ? new TiffSamples(page, exact).decode(file) : withLibrary(file, page);
        return page.depth() == 24 ? new ImageProcessor[] {BufferedImages.merged(planes)} : planes;
    }

    private static boolean isPlain(TiffPage page) {
        return Arrays.asList(1, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).contains(page.compression())
                && page.photometric() <= TiffPage.INDEXED;
    }

    private static ImageProcessor[] withLibrary(Path file, TiffPage page) throws IOException {
        if (!Arrays.asList(2, 3, 4, 6, 7).contains(page.compression()) && page.photometric() <= TiffPage.INDEXED) {
            throw new Refusal(
                    "TIFF compression " + page.compression() + " is not supported", "Save it with LZW or deflate");
        }
        try {
            return TiffLibrary.read(file, page);
        } catch (NoClassDefFoundError missing) {
            throw new Refusal(
                    "This kind of TIFF (compression " + page.compression() + ") needs the TwelveMonkeys library",
                    "Add its jars imageio-tiff, imageio-core, imageio-metadata, common-lang, common-io and"
                            + " common-image, version 3.12.0, to ImageJ's jars folder");
        }
    }

    private ImageProcessor blank() {
        if (page.depth() == 32) {
            return new FloatProcessor(page.width(), page.height());
        }
        return page.depth() == 16
                ? new ShortProcessor(page.width(), page.height())
                : new ByteProcessor(page.width(), page.height());
    }

    private ImageProcessor[] decode(Path file) throws IOException {
        int width = page.width();
        int height = page.height();
        int blockHeight = Math.min(height, page.get(TiffPage.TILE_HEIGHT, page.get(TiffPage.ROWS_PER_STRIP, height)));
        int across = (width - 1) / blockWidth + 1;
        int blocks = across * ((height - 1) / blockHeight + 1);
        int rowBytes = Math.toIntExact(((long) blockWidth * interleaved * bits + 7) / 8);
        if (page.offsets().length < blocks * (planes.length / interleaved)) {
            throw new IOException("a part of page " + (page.index + 1) + " is missing");
        }
        long[] row = new long[blockWidth * interleaved];
        try (FileChannel in = FileChannel.open(file)) {
            for (int block = 0; block < blocks * (planes.length / interleaved); block++) {
                int left = block % across * blockWidth;
                int top = block % blocks / across * blockHeight;
                int rows = Math.min(blockHeight, height - top);
                byte[] bytes = expand(in, block, Math.multiplyExact(rows, rowBytes));
                for (int y = 0; y < rows; y++) {
                    int start = (top + y) * width + left;
                    int count = Math.min(blockWidth, width - left);
                    if (!copyRow(bytes, y * rowBytes, planes[block / blocks].getPixels(), start, count)) {
                        unpack(bytes, y * rowBytes, row);
                        store(row, block / blocks, start, count);
                    }
                }
            }
        }
        return planes;
    }

    private byte[] expand(FileChannel in, int block, int length) throws IOException {
        byte[] bytes =
                TiffPage.read(in, page.offsets()[block], page.lengths()[block]).array();
        if (page.get(TiffPage.FILL_ORDER, 1) == 2) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
            }
        }
        if (page.compression() == LZW) {
            bytes = Lzw.expand(bytes, length);
        } else if (page.compression() == PACK_BITS) {
            bytes = new ij.io.ImageReader(new FileInfo()).packBitsUncompress(bytes, length);
        } else if (page.compression() != 1) {
            try (DataInputStream zip = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
                bytes = new byte[length];
                zip.readFully(bytes);
                // The checksum is tested at the end of the stream.
                zip.skip(Long.MAX_VALUE);
            }
        }
        if (bytes.length < length) {
            throw new IOException("a part of page " + (page.index + 1) + " is missing");
        }
        return bytes;
    }

    /** Copies a row of plain 8- or 16-bit values at once; returns false for any other kind. */
    private boolean copyRow(byte[] bytes, int from, Object pixels, int start, int count) {
        if (interleaved > 1 || predictor != 1 || format >= TiffPage.SIGNED || bits != 8 && bits != 16) {
            return false;
        }
        if (bits == 8) {
            System.arraycopy(bytes, from, pixels, start, count);
        } else {
            ByteBuffer.wrap(bytes, from, 2 * count)
                    .order(page.order)
                    .asShortBuffer()
                    .get((short[]) pixels, start, count);
        }
        return true;
    }

    /** Gives each sample's bits, with the predictor undone. Bits above the sample's own are left over. */
    private void unpack(byte[] bytes, int start, long[] row) throws IOException {
        int size = bits / 8;
        if (predictor == 3) {
            // The row holds all the highest bytes first, and the differences are between bytes.
            for (int i = start + interleaved; i < start + row.length * size; i++) {
                bytes[i] += bytes[i - interleaved];
            }
            for (int i = 0; i < row.length * size; i++) {
                row[i % row.length] = row[i % row.length] << 8 | bytes[start + i] & 0xff;
            }
        } else if (bits == 8 || bits == 16 || bits == 32 || bits == 64) {
            ByteBuffer in = ByteBuffer.wrap(bytes, start, row.length * size).order(page.order);
            for (int i = 0; i < row.length; i++) {
                row[i] = TiffPage.unsigned(in, size) + (predictor == 2 && i >= interleaved ? row[i - interleaved] : 0);
            }
        } else if (bits < 16 && predictor == 1) {
            for (int i = 0; i < row.length * bits; i++) {
                row[i / bits] = row[i / bits] << 1 | bytes[start + i / 8] >> 7 - i % 8 & 1;
            }
        } else {
            throw new IOException(bits + "-bit samples of this kind are not supported");
        }
    }

    private void store(long[] row, int firstPlane, int start, int count) throws IOException {
        int unused = Long.SIZE - bits;
        for (int sample = 0; sample < interleaved; sample++) {
            ImageProcessor plane = planes[firstPlane + sample];
            for (int x = 0; x < count; x++) {
                long high = row[x * interleaved + sample] << unused;
                long value = format == TiffPage.SIGNED ? high >> unused : high >>> unused;
                if (plane instanceof FloatProcessor) {
                    plane.setf(start + x, asFloat(value));
                } else {
                    plane.set(start + x, (int) value - (format == TiffPage.SIGNED ? Short.MIN_VALUE : 0));
                }
            }
        }
    }

    private float asFloat(long value) throws IOException {
        if (format > TiffPage.FLOAT || format == TiffPage.FLOAT && bits < 32) {
            throw new IOException("half-precision and complex samples are not supported");
        }
        if (format == TiffPage.FLOAT && bits == 32) {
            return Float.intBitsToFloat((int) value);
        }
        double number = format == TiffPage.FLOAT ? Double.longBitsToDouble(value) : value;
        boolean kept = format == TiffPage.FLOAT
                ? (float) number == number || Double.isNaN(number)
                : (long) (float) number == value && (value >= 0 || format == TiffPage.SIGNED);
        if (exact && !kept) {
            throw new Refusal(
                    "Its " + bits + "-bit values, such as " + number + ", would be rounded in ImageJ's 32-bit floats,"
                            + " even outside a mask",
                    "Convert it to 32-bit float first, if that is acceptable");
        }
        return (float) number;
    }
}
