package texsynth.io.metadata;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import texsynth.io.file.FileNames;
import texsynth.io.file.ReadRequest;
import texsynth.io.file.WholeFile;

/** The text that an electron microscope wrote into an image or beside it. */
public final class SemHeader {
    private static final int LARGEST_SIDECAR = 1 << 20;
    private static final Pattern IMAGE_NAME = Pattern.compile("(?m)^ImageName=(?:.*[\\\\/])?(.+?)(?:\\.\\w+)?$");

    private final SemVendor vendor;
    private final String text;

    public SemHeader(SemVendor vendor, String text) {
        this.vendor = vendor;
        this.text = text;
    }

    /** Keeps these headers and those beside the file in the Info, and takes the scale from the first that has one. */
    public static void applyAll(List<SemHeader> embedded, ReadRequest request, ImagePlus image) {
        List<SemHeader> headers = new ArrayList<>();
        for (SemHeader header : embedded) {
            // Anyone can write a comment in Windows.
            boolean comment = header.vendor == SemVendor.HITACHI && !header.text.contains("PixelSize=");
            InfoText.add(image, comment ? "Comment" : header.name(), header.text);
            if (!comment) {
                headers.add(header);
            }
        }
        for (SemHeader header : beside(request)) {
            InfoText.add(image, header.name(), header.text);
            headers.add(header);
        }
        // Microscopes write a print size in inches or centimeters. Any other scale was set on purpose.
        Calibration calibration = image.getCalibration();
        if (!headers.isEmpty() && calibration.getUnit().matches("pixels?|inch|cm| ?")) {
            calibrate(headers, request, image);
        }
    }

    private static void calibrate(List<SemHeader> headers, ReadRequest request, ImagePlus image) {
        PixelSize size = PixelSize.NONE;
        for (SemHeader header : headers) {
            size = size.or(header.vendor.pixelSize(header.text, image.getWidth(), image.getHeight()));
        }
        Calibration calibration = image.getCalibration();
        boolean otherWidth = size.imageWidth > 0 && size.imageWidth != image.getWidth();
        if (size.isKnown() && !otherWidth) {
            size.calibrate(calibration);
            return;
        }
        calibration.setUnit(null);
        calibration.pixelWidth = 1;
        calibration.pixelHeight = 1;
        request.note("it has no scale, since its " + headers.get(0).name()
                + (size.isKnown()
                        ? " describes an image " + (long) size.imageWidth + " pixels wide."
                        : " states no pixel size."));
    }

    private String name() {
        return vendor.label + " metadata";
    }

    /** Tescan writes scan-tif.hdr beside scan.tif, and Hitachi writes scan.txt. */
    private static List<SemHeader> beside(ReadRequest request) {
        List<SemHeader> found = new ArrayList<>();
        String extension = FileNames.extension(request.named);
        String tescan = sidecar(request, "-" + extension + ".hdr", ".hdr");
        if (tescan.contains("[MAIN]") && tescan.contains("PixelSizeX")) {
            found.add(new SemHeader(SemVendor.TESCAN, tescan));
        }
        String hitachi = sidecar(request, ".txt");
        if (hitachi.contains("[SemImageFile]")) {
            found.add(new SemHeader(SemVendor.HITACHI, hitachi));
            Matcher name = IMAGE_NAME.matcher(hitachi);
            if (name.find() && !name.group(1).equalsIgnoreCase(FileNames.stem(request.named))) {
                request.note("the Hitachi metadata beside it was written for " + name.group(1) + ". Check the scale.");
            }
        }
        return found;
    }

    /** The text of the first file with such an ending, or nothing. */
    private static String sidecar(ReadRequest request, String... endings) {
        for (String ending : endings) {
            String capitals = ending.toUpperCase(Locale.ROOT);
            for (String spelling : new String[] {ending, capitals, capitals.replace(".HDR", ".hdr")}) {
                Path file = FileNames.beside(request.named, spelling);
                try {
                    if (Files.isRegularFile(file) && Files.size(file) <= LARGEST_SIDECAR) {
                        return InfoText.decode(Files.readAllBytes(file));
                    }
                } catch (IOException e) {
                    request.note("cannot read " + file.getFileName() + " beside it (" + WholeFile.reason(e) + ").");
                    return "";
                }
            }
        }
        return "";
    }
}
