package texsynth.io.file;

import ij.ImagePlus;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import texsynth.bridge.BufferedImages;
import texsynth.run.Memory;

/** Reads pixels with Java's own decoders. */
public final class JavaImages {
    private JavaImages() {}

    /** A GIF, a BMP or whatever else ImageIO knows; empty if it does not. */
    public static Optional<ImagePlus> read(ReadRequest request) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(request.file.toFile())) {
            if (!ImageIO.getImageReaders(in).hasNext()) {
                return Optional.empty();
            }
            return Optional.of(decode(request, in));
        }
    }

    public static ImagePlus decode(ReadRequest request, ImageInputStream in) throws IOException {
        ImageReader reader = readerOf(in);
        try {
            Memory.require(8.0 * reader.getWidth(0) * reader.getHeight(0), "Reading it", "Use a smaller image");
            ImagePlus image = BufferedImages.toImagePlus(request.title(), reader.read(0));
            request.requireOnlySeries(image);
            if (reader.getFormatName().equals("gif") && reader.getNumImages(true) > 1) {
                request.noteFirstFrameOnly(reader.getNumImages(true));
            }
            return image;
        } finally {
            reader.dispose();
        }
    }

    static ImageReader readerOf(ImageInputStream in) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new IOException("its start is damaged");
        }
        ImageReader reader = readers.next();
        reader.setInput(in);
        failOnDamage(reader);
        return reader;
    }

    /** The JPEG readers only warn of a truncated file, and fill the rest with gray. */
    public static void failOnDamage(ImageReader reader) {
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
                throw new IllegalStateException(warning);
            }
        });
    }

    /** The samples with no conversion of colors. */
    public static Raster rawSamples(byte[] jpeg) throws IOException {
        try (ImageInputStream in = streamOf(jpeg)) {
            ImageReader reader = readerOf(in);
            try {
                return reader.readRaster(0, null);
            } finally {
                reader.dispose();
            }
        }
    }

    public static ImageInputStream streamOf(byte[] bytes) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
    }
}
