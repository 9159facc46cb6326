package texsynth.io.tiff;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.run.Refusal;

/** Turns a YCbCr page into RGB by its own coefficients and reference levels, as in section 21 of TIFF 6.0. */
final class TiffYCbCr {
    private static final double[] REC_601 = {0.299, 0.587, 0.114};
    private static final double[] FULL_RANGE = {0, 255, 128, 255, 128, 255};
    private static final double TOLERANCE = 1e-3;

    private final TiffPage page;
    private final TiffBlocks blocks;
    /** The shares of red, green and blue in the luma. */
    private final double[] luma;
    /** The codes for black and white of Y, Cb and Cr. */
    private final double[] levels;
    /** The columns and rows that share one Cb and Cr. */
    private final long[] unit;

    TiffYCbCr(TiffPage page) {
        this.page = page;
        blocks = new TiffBlocks(page);
        luma = fractions(page.all(TiffPage.YCBCR_COEFFICIENTS), REC_601);
        double[] stated = fractions(page.all(TiffPage.REFERENCE_LEVELS), FULL_RANGE);
        // Some writers state the levels of RGB, which leave no room for negative chroma.
        levels = stated[2] == 0 ? FULL_RANGE : stated;
        unit = page.has(TiffPage.YCBCR_SUBSAMPLING) ? page.all(TiffPage.YCBCR_SUBSAMPLING) : new long[] {2, 2};
    }

    private static double[] fractions(long[] pairs, double[] otherwise) {
        return pairs.length != 2 * otherwise.length
                ? otherwise
                : IntStream.range(0, otherwise.length)
                        .mapToDouble(i -> (double) pairs[2 * i] / pairs[2 * i + 1])
                        .toArray();
    }

    /** Red, green and blue. */
    ImageProcessor[] read(Path file) throws IOException {
        if (!Arrays.stream(luma).allMatch(share -> share > 0 && share < 1)) {
            throw new IOException("its YCbCr coefficients are damaged");
        }
        boolean bytes = page.depth() == 24;
        boolean expandable = bytes && TiffBlocks.canExpand(page);
        if (expandable && unit[0] * unit[1] == 1 || bytes && TiffJpeg.canDecode(page)) {
            return toRgb(TiffSamples.stored(file, page, true));
        }
        if (expandable && page.get(TiffPage.PLANAR, 1) == 1 && blocks.predictor() == 1) {
            return toRgb(fromUnits(file));
        }
        if (IntStream.range(0, luma.length).allMatch(i -> Math.abs(luma[i] - REC_601[i]) < TOLERANCE)) {
            return TiffLibrary.read(file, page);
        }
        throw new Refusal("Its unusual YCbCr coefficients are not supported in this layout", "Save it as RGB");
    }

    /** Each unit holds its lumas, row by row, and then one Cb and one Cr. */
    private ImageProcessor[] fromUnits(Path file) throws IOException {
        int wide = (int) unit[0];
        int high = (int) unit[1];
        int size = wide * high + 2;
        int across = (blocks.width - 1) / wide + 1;
        ImageProcessor[] planes = new ImageProcessor[3];
        Arrays.setAll(planes, i -> new ByteProcessor(page.width(), page.height()));
        try (FileChannel in = FileChannel.open(file)) {
            for (int block = 0; block < blocks.count; block++) {
                byte[] bytes = blocks.expanded(in, block, ((blocks.rows(block) - 1) / high + 1) * across * size);
                for (int y = 0; y < blocks.rows(block); y++) {
                    int row = (blocks.top(block) + y) * page.width() + blocks.left(block);
                    for (int x = 0; x < blocks.columns(block); x++) {
                        int start = (y / high * across + x / wide) * size;
                        planes[0].set(row + x, bytes[start + y % high * wide + x % wide]);
                        planes[1].set(row + x, bytes[start + size - 2]);
                        planes[2].set(row + x, bytes[start + size - 1]);
                    }
                }
            }
        }
        return planes;
    }

    private ImageProcessor[] toRgb(ImageProcessor[] planes) {
        for (int i = 0; i < planes[0].getPixelCount(); i++) {
            double y = 255 * level(planes, 0, i);
            double red = y + 127 * level(planes, 2, i) * (2 - 2 * luma[0]);
            double blue = y + 127 * level(planes, 1, i) * (2 - 2 * luma[2]);
            planes[0].set(i, clamped(red));
            planes[1].set(i, clamped((y - luma[0] * red - luma[2] * blue) / luma[1]));
            planes[2].set(i, clamped(blue));
        }
        return planes;
    }

    private double level(ImageProcessor[] planes, int band, int pixel) {
        return (planes[band].get(pixel) - levels[2 * band]) / (levels[2 * band + 1] - levels[2 * band]);
    }

    private static int clamped(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
