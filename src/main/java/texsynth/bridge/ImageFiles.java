package texsynth.bridge;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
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

    /** A step in reading a file. */
    interface Reading<T> {
        T get() throws IOException;
    }

    /** Refuses a file whose values ImageJ cannot hold exactly. */
    public static ImagePlus read(Path file) {
        return read(file, true);
    }

    /** Rounds such values, since a mask's only need to differ from zero. */
    public static ImagePlus readMask(Path file) {
        return read(file, false);
    }

    private static ImagePlus read(Path file, boolean exact) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("There is no file " + file, "Check the name and the folder");
        }
        return orRefuse(file, () -> isTiff(file) ? TiffReader.read(file, exact) : readWithImageIo(file));
    }

    static <T> T orRefuse(Path file, Reading<T> reading) {
        try {
            return reading.get();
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

    /** The JPEG readers only warn of a truncated file, and fill the rest with gray. */
    static void failOnDamage(ImageReader reader) {
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
                throw new IllegalStateException(warning);
            }
        });
    }

    /** Java's PNG reader tests no checksums. */
    private static void checkPng(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            String type = "";
            for (long start = Long.BYTES; !type.equals("IEND"); ) {
                long length = TiffPage.unsigned(TiffPage.read(in, start, 4), 4);
                ByteBuffer chunk = TiffPage.read(in, start + 4, length + 8);
                type = new String(chunk.array(), 0, 4, StandardCharsets.US_ASCII);
                CRC32 sum = new CRC32();
                sum.update(chunk.array(), 0, (int) length + 4);
                if (type.matches("IHDR|PLTE|IDAT") && (int) sum.getValue() != chunk.getInt((int) length + 4)) {
                    throw new IOException("a checksum is wrong");
                }
                start += length + 12;
            }
        }
    }

    private static ImagePlus readWithImageIo(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("not a known image format");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                Memory.require(8.0 * reader.getWidth(0) * reader.getHeight(0), "Reading it", "Use a smaller image");
                failOnDamage(reader);
                if (reader.getFormatName().equals("png")) {
                    checkPng(file);
                }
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
