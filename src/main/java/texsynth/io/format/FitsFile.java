package texsynth.io.format;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import texsynth.io.file.Bytes;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.ValueScale;
import texsynth.io.tiff.TiffPage;
import texsynth.io.tiff.TiffStack;
import texsynth.run.Refusal;

/** One header and data unit of a FITS file. Each that holds an image is a series. */
public final class FitsFile {
    private static final int BLOCK = 2880;
    private static final int CARD = 80;
    private static final String EXTENSION = "XTENSION=";

    private final String header;
    private final long start;

    private FitsFile(FileChannel in, long offset) throws IOException {
        StringBuilder cards = new StringBuilder();
        long next = offset;
        for (String card = ""; !card.equals("END"); next += CARD) {
            card = text(in, next, CARD).trim();
            cards.append(card).append('\n');
        }
        header = cards.toString();
        start = padded(next);
        Bytes.requireWithin(dataBytes() == 0 ? 0 : start, dataBytes(), in.size());
    }

    public static ImagePlus read(ReadRequest request) throws IOException {
        List<FitsFile> units = new ArrayList<>();
        try (FileChannel in = FileChannel.open(request.file)) {
            long next = 0;
            do {
                FitsFile unit = new FitsFile(in, next);
                units.add(unit);
                next = padded(unit.start + unit.dataBytes());
            } while (next + CARD <= in.size() && text(in, next, CARD).startsWith(EXTENSION));
        }
        List<FitsFile> images = units.stream().filter(FitsFile::isImage).collect(Collectors.toList());
        if (images.isEmpty()) {
            throw new Refusal(
                    "It holds no image, or only one compressed into a table", "Unpack it with funpack, if it has one");
        }
        FitsFile chosen = images.get(
                request.choose(images.stream().map(FitsFile::describe).collect(Collectors.toList())));
        if (units.stream().anyMatch(unit -> !unit.isImage() && unit.dataBytes() > 0)) {
            request.note("left out its tables.");
        }
        ImagePlus image = chosen.image(request);
        image.setProperty("Info", (chosen == units.get(0) ? "" : units.get(0).header) + chosen.header);
        return image;
    }

    private static String text(FileChannel in, long offset, int length) throws IOException {
        return new String(Bytes.read(in, offset, length).array(), StandardCharsets.ISO_8859_1);
    }

    private static long padded(long offset) {
        return (offset + BLOCK - 1) / BLOCK * BLOCK;
    }

    private boolean isImage() {
        return number("NAXIS", 0) >= 2
                && axis(1) * axis(2) * planes() > 0
                && value("XTENSION").matches("|IMAGE");
    }

    private String describe() {
        String name = value("EXTNAME");
        return (name.isEmpty() ? "" : '"' + name + "\", ") + ReadRequest.describe(axis(1), axis(2), planes());
    }

    private long axis(long number) {
        return number <= number("NAXIS", 0) ? (long) number("NAXIS" + number, 0) : 1;
    }

    private long planes() {
        return LongStream.rangeClosed(3, (long) Math.min(999, number("NAXIS", 0)))
                .map(this::axis)
                .reduce(1, Math::multiplyExact);
    }

    private long dataBytes() {
        long values = number("NAXIS", 0) == 0 ? 0 : Math.multiplyExact(axis(1) * axis(2), planes());
        return Math.abs((long) number("BITPIX", 0)) / Byte.SIZE * (values + (long) number("PCOUNT", 0));
    }

    private ImagePlus image(ReadRequest request) throws IOException {
        int bits = (int) number("BITPIX", 0);
        double scale = number("BSCALE", 1);
        double zero = number("BZERO", 0);
        if (Math.abs(bits) > Short.SIZE && (scale != 1 || zero != 0) && request.exact) {
            throw new Refusal(
                    "Its " + Math.abs(bits) + "-bit values are stored with BZERO or BSCALE, which is not supported",
                    "Save it as unscaled 32-bit float");
        }
        TiffPage page = TiffPage.raw(ByteOrder.BIG_ENDIAN, axis(1), axis(2), Math.abs(bits))
                .with(TiffPage.SAMPLE_FORMAT, bits < 0 ? TiffPage.FLOAT : bits > Byte.SIZE ? TiffPage.SIGNED : 1);
        // The first row is the lowest. ImageJ shows it there too.
        List<TiffPage> pages = page.storedAt(start, true).repeated(planes(), Files.size(request.file));
        int[] sizes = {1, (int) axis(3), pages.size() / (int) axis(3)};
        ImagePlus image = TiffStack.assemble(request, pages, sizes, null);
        ValueScale.set(image, bits == Short.SIZE, scale, zero, value("BUNIT"));
        calibrate(image.getCalibration());
        return image;
    }

    private void calibrate(Calibration calibration) {
        if (number("CDELT1", 0) != 0
                && (number("CDELT1", 0) != 1 || !value("CUNIT1").isEmpty())) {
            calibration.pixelWidth = Math.abs(number("CDELT1", 1));
            calibration.pixelHeight = Math.abs(number("CDELT2", calibration.pixelWidth));
            calibration.pixelDepth = Math.abs(number("CDELT3", 1));
            calibration.setUnit(value("CUNIT1").isEmpty() ? "unit" : value("CUNIT1"));
        }
    }

    /** Without its quotes or comment; empty if the key is missing. */
    private String value(String key) {
        Matcher card = Pattern.compile("(?m)^" + key + " *= *(?:'([^'\n]*)'|([^/\n]*))")
                .matcher(header);
        return card.find() ? card.group(card.group(1) != null ? 1 : 2).trim() : "";
    }

    private double number(String key, double otherwise) {
        return value(key).isEmpty() ? otherwise : Double.parseDouble(value(key).replace('D', 'E'));
    }
}
