package texsynth.io;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import texsynth.io.file.ReadRequest;
import texsynth.run.Refusal;

/** An image in a ZIP, as ImageJ saves it, or under gzip. It is unpacked into a temporary file, and read from there. */
final class PackedImage {
    private PackedImage() {}

    /** Whether a ZIP holds an image, and not ROIs or other files. Of a damaged one, the first entry decides. */
    static boolean isInZip(Path file) {
        try (ZipFile zip = open(file)) {
            return !imagesIn(zip).isEmpty();
        } catch (IOException | IllegalArgumentException damaged) {
            try (ZipInputStream in = new ZipInputStream(Files.newInputStream(file), StandardCharsets.ISO_8859_1)) {
                ZipEntry first = in.getNextEntry();
                return first != null && isImage(first);
            } catch (IOException | IllegalArgumentException unreadable) {
                return false;
            }
        }
    }

    /** Each of several images is a series. */
    static ImagePlus readZip(ReadRequest request) throws IOException {
        try (ZipFile zip = open(request.file)) {
            List<ZipEntry> images = imagesIn(zip);
            if (images.isEmpty()) {
                throw new Refusal(
                        "This ZIP holds no TIFF or DICOM image", "If it is a set of ROIs, give it as the mask");
            }
            boolean several = images.size() > 1;
            ZipEntry entry = images.get(
                    several
                            ? request.choose(
                                    images.stream().map(ZipEntry::getName).collect(Collectors.toList()))
                            : 0);
            if (zip.stream().anyMatch(other -> !other.isDirectory() && !isHidden(other) && !isImage(other))) {
                request.note("left out the files in it that are no images.");
            }
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                ImagePlus image = unpack(in, request, several ? 0 : request.series);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("a checksum is wrong");
                }
                return image;
            }
        }
    }

    static ImagePlus readGzip(ReadRequest request) throws IOException {
        try (InputStream file = Files.newInputStream(request.file);
                InputStream in = new GZIPInputStream(file)) {
            return unpack(in, request, request.series);
        }
    }

    private static ImagePlus unpack(InputStream in, ReadRequest request, int series) throws IOException {
        if (!request.file.equals(request.named)) {
            throw new Refusal("It holds another archive", "Unpack it first");
        }
        // The folder is private to this user, as the image may not be for others to see.
        Path folder = Files.createTempDirectory("texsynth");
        Path copy = folder.resolve("unpacked.tif");
        boolean inUse = false;
        try {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            ImagePlus image = ImageFiles.decode(request.unpackedTo(copy, series));
            image.setTitle(request.title());
            inUse = image.getStack().isVirtual();
            return image;
        } finally {
            if (inUse) {
                folder.toFile().deleteOnExit();
                copy.toFile().deleteOnExit();
            } else {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        }
    }

    /** Latin-1 decodes any name that is not flagged as UTF-8. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static List<ZipEntry> imagesIn(ZipFile zip) {
        return zip.stream().filter(PackedImage::isImage).collect(Collectors.toList());
    }

    private static boolean isImage(ZipEntry entry) {
        return entry.getName().matches("(?is).*\\.(tiff?|dcm)") && !isHidden(entry);
    }

    private static boolean isHidden(ZipEntry entry) {
        return entry.getName().matches("(?s)(.*/)?\\.[^/]*");
    }
}
