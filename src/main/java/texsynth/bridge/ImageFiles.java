package texsynth.bridge;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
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

    /** Whether a folder's entry is an image that is read in every host, and not a hidden or stray file. */
    public static boolean isImage(Path file) {
        return isVisibleFile(file)
                && EXTENSIONS.matcher(FileNames.extension(file)).matches();
    }

    /** Whether {@link #read} is worth trying: the entry is an image, or in a format that this host has a reader for. */
    public static boolean mayBeImage(Path file) {
        return isImage(file) || isVisibleFile(file) && host().accepts(file);
    }

    private static boolean isVisibleFile(Path file) {
        return !file.getFileName().toString().startsWith(".") && Files.isRegularFile(file);
    }

    private static HostOpener host() {
        return new HostOpener(IJ.getClassLoader());
    }

    /** A step in reading a file. */
    interface Reading<T> {
        T get() throws IOException;
    }

    /** Refuses a file whose values ImageJ cannot hold exactly, and one that holds several series. */
    public static ImagePlus read(Path file) {
        return read(file, 0);
    }

    /** @param series which of the file's images to take, counted from 1; 0 if it should hold only one */
    public static ImagePlus read(Path file, int series) {
        return read(file, series, note -> {});
    }

    /** @param notes is told, in a sentence each, what is left out or converted */
    public static ImagePlus read(Path file, int series, Consumer<String> notes) {
        return read(new ReadRequest(file, series, true, notes));
    }

    /** Rounds the values that ImageJ cannot hold, since a mask's only need to differ from zero. */
    public static ImagePlus readMask(Path file) {
        return read(new ReadRequest(file, 0, false, note -> {}));
    }

    private static ImagePlus read(ReadRequest request) {
        if (!Files.isRegularFile(request.file)) {
            throw new Refusal("There is no file " + request.file, "Check the name and the folder");
        }
        return orRefuse(request.file, () -> decode(request));
    }

    private static ImagePlus decode(ReadRequest request) throws IOException {
        boolean tiff = isTiff(request.file);
        if (HostOpener.knows(request.file) && (!tiff || host().accepts(request.file))) {
            return host().read(request);
        }
        if (tiff) {
            return TiffReader.read(request);
        }
        ImagePlus image = readWithImageIo(request.file);
        request.requireOnlySeries(image);
        return image;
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
