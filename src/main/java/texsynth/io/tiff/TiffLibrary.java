package texsynth.io.tiff;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import texsynth.bridge.BufferedImages;
import texsynth.io.file.JavaImages;
import texsynth.run.Refusal;

/** Decodes fax, old JPEG and rare layouts with TwelveMonkeys, which the build moves into our packages. */
final class TiffLibrary {
    private static final List<Integer> COMPRESSIONS = Arrays.asList(2, 3, 4, TiffPage.OLD_JPEG, TiffPage.JPEG);

    private TiffLibrary() {}

    /** One plane for each sample. */
    static ImageProcessor[] read(Path file, TiffPage page) throws IOException {
        boolean known = TiffBlocks.canExpand(page) || COMPRESSIONS.contains(page.compression());
        // The library would change float and signed values.
        if (!known || page.depth() == Float.SIZE || page.format() == TiffPage.SIGNED) {
            throw new Refusal(
                    "TIFF compression " + page.compression() + " is not supported" + (known ? " for such samples" : ""),
                    "Save it with LZW or deflate");
        }
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            JavaImages.failOnDamage(reader);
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
