package texsynth.io.tiff;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import texsynth.bridge.BufferedImages;
import texsynth.io.file.Bytes;
import texsynth.run.Refusal;

/** Puts the samples of a page's strips or tiles into ImageJ planes, as they are stored. */
public final class TiffSamples {
    private static final int CMYK = 5;
    private static final int FIRST_LAB = 8;
    private static final int LAST_LAB = 10;

    private final TiffPage page;
    private final boolean exact;
    private final int bits;
    private final int format;
    private final int predictor;
    private final TiffBlocks blocks;
    /** The samples of one pixel that lie side by side. */
    private final int interleaved;

    private final ImageProcessor[] planes;

    private TiffSamples(TiffPage page, boolean exact) {
        this.page = page;
        this.exact = exact;
        bits = page.bits();
        format = page.format();
        blocks = new TiffBlocks(page);
        predictor = blocks.predictor();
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
        ImageProcessor[] planes =
                page.photometric() == TiffPage.YCBCR ? new TiffYCbCr(page).read(file) : stored(file, page, exact);
        return page.depth() == 24 ? new ImageProcessor[] {BufferedImages.merged(planes)} : planes;
    }

    /** One plane for each sample. */
    static ImageProcessor[] stored(Path file, TiffPage page, boolean exact) throws IOException {
        if (TiffBlocks.canExpand(page)) {
            return new TiffSamples(page, exact).decode(file);
        }
        return TiffJpeg.canDecode(page) ? TiffJpeg.read(file, page) : TiffLibrary.read(file, page);
    }

    static void requireKnownColors(TiffPage page) {
        int colors = page.photometric();
        if (colors > TiffPage.INDEXED && colors != TiffPage.YCBCR) {
            boolean lab = colors >= FIRST_LAB && colors <= LAST_LAB;
            throw unknownColors(colors == CMYK ? "CMYK" : lab ? "Lab" : "of photometric interpretation " + colors);
        }
    }

    public static Refusal unknownColors(String kind) {
        return new Refusal(
                "Its colors are " + kind + ", which a result could not keep",
                "Convert it to RGB or gray in the program that made it");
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
        int rowBytes = Math.toIntExact(((long) blocks.width * interleaved * bits + 7) / 8);
        long[] row = new long[blocks.width * interleaved];
        try (FileChannel in = FileChannel.open(file)) {
            for (int block = 0; block < blocks.count * (planes.length / interleaved); block++) {
                byte[] bytes = blocks.expanded(in, block, Math.multiplyExact(blocks.rows(block), rowBytes));
                int plane = block / blocks.count;
                int count = blocks.columns(block);
                for (int y = 0; y < blocks.rows(block); y++) {
                    int start = (blocks.top(block) + y) * page.width() + blocks.left(block);
                    if (!copyRow(bytes, y * rowBytes, planes[plane].getPixels(), start, count)) {
                        unpack(bytes, y * rowBytes, row);
                        store(row, plane, start, count);
                    }
                }
            }
        }
        return planes;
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
    private void unpack(byte[] bytes, int start, long[] row) {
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
                row[i] = Bytes.unsigned(in, size) + (predictor == 2 && i >= interleaved ? row[i - interleaved] : 0);
            }
        } else if (bits < 16 && predictor == 1) {
            for (int i = 0; i < row.length * bits; i++) {
                row[i / bits] = row[i / bits] << 1 | bytes[start + i / 8] >> 7 - i % 8 & 1;
            }
        } else {
            throw new Refusal(bits + "-bit samples of this kind are not supported", "Save it with 8, 16 or 32 bits");
        }
    }

    private void store(long[] row, int firstPlane, int start, int count) {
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

    private float asFloat(long value) {
        if (format > TiffPage.FLOAT || format == TiffPage.FLOAT && bits < 32) {
            throw new Refusal("Half-precision and complex samples are not supported", "Save it as 32-bit float");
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
