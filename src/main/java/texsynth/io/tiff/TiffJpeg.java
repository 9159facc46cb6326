package texsynth.io.tiff;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import texsynth.bridge.BufferedImages;
import texsynth.io.file.JavaImages;

/**
 * Decodes a page whose strips or tiles are JPEG streams, with no conversion of colors. A decoder that converts them
 * ignores the page's YCbCr coefficients, and applies its profile.
 */
final class TiffJpeg {
    private static final int MARKER = 2;

    private TiffJpeg() {}

    static boolean canDecode(TiffPage page) {
        return page.compression() == TiffPage.JPEG
                && page.bits() == Byte.SIZE
                && page.format() == 1
                && (page.get(TiffPage.PLANAR, 1) == 1 || page.samples() == 1);
    }

    /** One plane for each sample. */
    static ImageProcessor[] read(Path file, TiffPage page) throws IOException {
        byte[] tables = page.bytes(file, TiffPage.JPEG_TABLES);
        // The tables' end marker and the block's start marker go where the two are joined.
        int seam = tables.length == 0 ? 0 : MARKER;
        TiffBlocks blocks = new TiffBlocks(page);
        ImageProcessor[] planes = new ImageProcessor[page.samples()];
        Arrays.setAll(planes, i -> new ByteProcessor(page.width(), page.height()));
        try (FileChannel in = FileChannel.open(file)) {
            for (int block = 0; block < blocks.count; block++) {
                byte[] stored = blocks.stored(in, block);
                ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
                jpeg.write(tables, 0, tables.length - seam);
                jpeg.write(stored, seam, stored.length - seam);
                Raster raster = JavaImages.rawSamples(jpeg.toByteArray());
                if (raster.getWidth() < blocks.columns(block) || raster.getHeight() < blocks.rows(block)) {
                    throw new IOException("a part of page " + (page.index + 1) + " is missing");
                }
                for (int band = 0; band < planes.length; band++) {
                    planes[band].insert(BufferedImages.band(raster, band), blocks.left(block), blocks.top(block));
                }
            }
        }
        return planes;
    }
}
