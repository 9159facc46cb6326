package texsynth.io;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import texsynth.io.file.Bytes;
import texsynth.io.file.FileNames;
import texsynth.io.file.JavaImages;
import texsynth.io.file.ReadRequest;
import texsynth.io.format.AviFile;
import texsynth.io.format.DicomFile;
import texsynth.io.format.DicomHeader;
import texsynth.io.format.FitsFile;
import texsynth.io.format.HostOpener;
import texsynth.io.format.JpegFile;
import texsynth.io.format.NetpbmFile;
import texsynth.io.format.PngFile;
import texsynth.io.metadata.SemHeader;
import texsynth.io.tiff.TiffReader;
import texsynth.run.Refusal;

/** Reads image files without a display. A file is read whole, or refused by name. */
public final class ImageFiles {
    private static final Pattern NAMES = Pattern.compile(
            "(?is).+\\.(tiff?|tf[28]|btf|stk|png|jpe?g|gif|bmp|dcm|dicom|(fits?|fts)(\\.gz)?|p[bgpn]m|avi)");

    private ImageFiles() {}

    /** Whether a folder's entry is an image that is read in every host, and not a hidden or stray file. */
    public static boolean isImage(Path file) {
        if (!isVisibleFile(file)) {
            return false;
        }
        return FileNames.extension(file).equals("zip")
                ? PackedImage.isInZip(file)
                : NAMES.matcher(file.getFileName().toString()).matches() || isUnnamedDicom(file);
    }

    /** Whether {@link #read} is worth trying: the entry is an image, or in a format that this host has a reader for. */
    public static boolean mayBeImage(Path file) {
        return isImage(file) || isVisibleFile(file) && host().accepts(file);
    }

    private static boolean isVisibleFile(Path file) {
        return Files.isRegularFile(file) && !file.getFileName().toString().startsWith(".");
    }

    /** Scanners give their files any ending or none, and call their index DICOMDIR. */
    private static boolean isUnnamedDicom(Path file) {
        try {
            return !FileNames.stem(file).equalsIgnoreCase("DICOMDIR") && hasDicomMagic(startOf(file));
        } catch (IOException unreadable) {
            return false;
        }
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
        return request.orRefuse(() -> decode(request));
    }

    /** The first bytes tell the format, whatever the file is called. Only the host's formats go by their names. */
    static ImagePlus decode(ReadRequest request) throws IOException {
        String start = startOf(request.file);
        if (host().accepts(request.file)) {
            return host().read(request);
        } else if (hasDicomMagic(start) || isBareDicom(start, request.file)) {
            // This goes first, since a DICOM file may start like a TIFF.
            return DicomFile.read(request, host());
        } else if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return TiffReader.read(request);
        } else if (start.startsWith("\u0089PNG")) {
            return PngFile.read(request);
        } else if (start.startsWith("\u00ff\u00d8\u00ff")) {
            return JpegFile.read(request);
        } else if (start.startsWith("SIMPLE  =")) {
            return FitsFile.read(request);
        } else if (start.matches("(?s)P[1-6][\\s#].*")) {
            return NetpbmFile.read(request);
        } else if (start.matches("(?s)RIFF....AVI .*")) {
            return AviFile.read(request);
        } else if (start.matches("(?s)PK[\3\5].*")) {
            return PackedImage.readZip(request);
        } else if (start.startsWith("\u001f\u008b")) {
            return PackedImage.readGzip(request);
        }
        return decodeOther(request);
    }

    private static ImagePlus decodeOther(ReadRequest request) throws IOException {
        // ImageIO would take whatever starts with two zeros for a wireless bitmap.
        Optional<ImagePlus> image = HostOpener.knows(request.file) ? Optional.empty() : JavaImages.read(request);
        image.ifPresent(read -> SemHeader.applyAll(Collections.emptyList(), request, read));
        if (image.isPresent()) {
            return image.get();
        }
        if (isImage(request.named)) {
            throw new IOException("not a known image format");
        }
        return host().readOrRefuse(request, "Cannot read " + request.named + ", as its format is not known here");
    }

    /** One character for each byte. */
    private static String startOf(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            int length = (int) Math.min(in.size(), DicomHeader.PREAMBLE + DicomHeader.MAGIC.length());
            return new String(Bytes.read(in, 0, length).array(), StandardCharsets.ISO_8859_1);
        }
    }

    private static boolean hasDicomMagic(String start) {
        return start.startsWith(DicomHeader.MAGIC, DicomHeader.PREAMBLE);
    }

    /** Older files start at once with an element of group 2 or 8. */
    private static boolean isBareDicom(String start, Path file) {
        return start.matches("(?s)[\2\b]\0.\0.*") && !HostOpener.knows(file);
    }

    private static HostOpener host() {
        return new HostOpener(IJ.getClassLoader());
    }
}
