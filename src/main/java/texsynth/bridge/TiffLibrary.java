package texsynth.bridge;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Decodes JPEG, fax and YCbCr pages. No other class names TwelveMonkeys, so all others load without it. */
final class TiffLibrary {
    private static final int YCBCR = 6;

    private TiffLibrary() {}

    /** One plane for each sample. */
    static ImageProcessor[] read(Path file, TiffPage page) throws IOException {
        if (page.photometric() > TiffPage.INDEXED && page.photometric() != YCBCR) {
            throw new IOException("its colors are neither gray nor RGB");
        }
        if (page.depth() == Float.SIZE || page.format() == TiffPage.SIGNED) {
            throw new IOException("the library would change its values");
        }
        // ImageIO's registry does not see ImageJ's plugin class loader.
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            ImageFiles.failOnDamage(reader);
            BufferedImage image = reader.read(page.index);
            ImageProcessor[] planes = BufferedImages.bands(image);
            if (planes.length != page.samples()) {
                throw new IOException("its channels cannot be decoded");
            }
            boolean whiteIsZero = page.photometric() == TiffPage.WHITE_IS_ZERO;
            if (whiteIsZero && !(image.getColorModel() instanceof IndexColorModel)) {
                // The library has turned the samples into brightness.
                planes[0].xor((1 << page.bits()) - 1);
            }
            return planes;
        } finally {
            reader.dispose();
        }
    }
}
