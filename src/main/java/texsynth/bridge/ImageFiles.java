package texsynth.bridge;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Reads image files without a display. A file is read whole, or refused by name. */
public final class ImageFiles {
    private static final Pattern EXTENSIONS = Pattern.compile("tiff?|png|jpe?g|gif|bmp");

    private ImageFiles() {}

    /** Whether a folder's entry is an image to work on, and not a hidden or stray file. */
    public static boolean isImage(Path file) {
        return !file.getFileName().toString().startsWith(".")
                && EXTENSIONS.matcher(FileNames.extension(file)).matches()
                && Files.isRegularFile(file);
    }

    public static ImagePlus read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("There is no file " + file, "Check the name and the folder");
        }
        try {
            return isTiff(file) ? TiffReader.read(file) : readWithImageIo(file);
        } catch (Refusal refusal) {
            throw refusal.about(file.toString());
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    "Cannot read " + file + " (" + WholeFile.reason(e) + ")",
                    "Check that it is a complete TIFF, PNG or JPEG file");
        }
    }

    private static boolean isTiff(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int first = in.read();
            return (first == 'I' || first == 'M') && in.read() == first;
        }
    }

    static ImagePlus readWithImageIo(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("not a known image format");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                Memory.require(8.0 * reader.getWidth(0) * reader.getHeight(0), "Reading it", "Use a smaller image");
                // The JPEG reader only warns of a truncated file, and fills the rest with gray.
                reader.addIIOReadWarningListener((source, warning) -> {
                    if (warning.matches("(?i).*(truncated|premature|corrupt).*")) {
                        throw new IllegalStateException(warning);
                    }
                });
                ImagePlus image = BufferedImages.toImagePlus(file.getFileName().toString(), reader.read(0));
                if (reader.getFormatName().equals("png")) {
                    image.setProperty("Info", PngWriter.info(reader.getImageMetadata(0)));
                }
                return image;
            } finally {
                reader.dispose();
            }
        }
    }
}
