package texsynth.io.format;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.plugin.DICOM;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import texsynth.bridge.Images;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.ValueScale;
import texsynth.io.tiff.TiffPage;
import texsynth.io.tiff.TiffStack;
import texsynth.run.Refusal;

/** Reads uncompressed DICOM. ImageJ's reader pads a file that is cut short, and needs menus to rescale values. */
public final class DicomFile {
    private static final int SLICE_THICKNESS = 0x00180050;
    private static final int SLICE_SPACING = 0x00180088;
    private static final int FRAME_TIME = 0x00181063;
    private static final int IMAGER_SPACING = 0x00181164;
    private static final int SAMPLES = 0x00280002;
    private static final int PHOTOMETRIC = 0x00280004;
    private static final int PLANAR = 0x00280006;
    private static final int FRAMES = 0x00280008;
    private static final int ROWS = 0x00280010;
    private static final int COLUMNS = 0x00280011;
    private static final int SPACING = 0x00280030;
    private static final int BITS = 0x00280100;
    private static final int SIGNED = 0x00280103;
    private static final int WINDOW_CENTER = 0x00281050;
    private static final int WINDOW_WIDTH = 0x00281051;
    private static final int INTERCEPT = 0x00281052;
    private static final int SLOPE = 0x00281053;
    private static final int RED_PALETTE = 0x00281201;
    private static final int PALETTE_SIZE = 256;

    private final DicomHeader header;

    private DicomFile(DicomHeader header) {
        this.header = header;
    }

    public static ImagePlus read(ReadRequest request, HostOpener host) throws IOException {
        DicomHeader header = new DicomHeader(request.file);
        if (!header.isPlain()) {
            return host.readOrRefuse(request, "It is compressed DICOM (transfer syntax " + header.syntax() + ")");
        }
        if (header.pixelTag == 0) {
            throw new Refusal(
                    "This DICOM file holds no image", "Check that it is complete, and not a report or an index");
        }
        DicomFile dicom = new DicomFile(header);
        if (!dicom.hasKnownColors()) {
            return host.readOrRefuse(
                    request,
                    "Its DICOM pixels are " + header.unsignedShort(BITS, 0) + "-bit " + header.text(PHOTOMETRIC));
        }
        ImagePlus image = dicom.image(request);
        request.requireOnlySeries(image);
        image.setProperty("Info", listing(request));
        return image;
    }

    /** ImageJ has the dictionary of tags, and its DICOM tools look for them in the Info. */
    private static String listing(ReadRequest request) {
        try {
            return new DICOM().getInfo(request.file.toAbsolutePath().toString());
        } catch (RuntimeException e) {
            request.note("its DICOM tags were dropped, as ImageJ cannot list them.");
            return null;
        }
    }

    private boolean hasKnownColors() {
        int bits = header.unsignedShort(BITS, 0);
        boolean palette = bits == Byte.SIZE && header.bytes(RED_PALETTE).limit() == 2 * PALETTE_SIZE;
        return bits % Byte.SIZE == 0
                && header.text(PHOTOMETRIC).matches("|MONOCHROME[12]|RGB" + (palette ? "|PALETTE COLOR" : ""));
    }

    private ImagePlus image(ReadRequest request) throws IOException {
        boolean signed = header.unsignedShort(SIGNED, 0) == 1;
        TiffPage page = colored(TiffPage.raw(
                        header.order(),
                        header.unsignedShort(COLUMNS, 0),
                        header.unsignedShort(ROWS, 0),
                        header.unsignedShort(BITS, 0)))
                .with(
                        TiffPage.SAMPLE_FORMAT,
                        header.pixelTag == DicomHeader.FLOAT_PIXELS ? TiffPage.FLOAT : signed ? TiffPage.SIGNED : 1);
        int frames = (int) Math.max(1, header.decimal(FRAMES, 0, 1));
        long end = Math.min(Files.size(request.file), header.pixelOffset + header.pixelBytes);
        List<TiffPage> pages = page.storedAt(header.pixelOffset, false).repeated(frames, end);
        double interval = header.decimal(FRAME_TIME, 0, 0) / 1000;
        int[] sizes = interval > 0 ? new int[] {1, 1, frames} : new int[] {1, frames, 1};
        ImagePlus image = TiffStack.assemble(request, pages, sizes, null);
        image.getCalibration().frameInterval = interval;
        calibrate(image.getCalibration());
        rescale(image, signed, request);
        return image;
    }

    private TiffPage colored(TiffPage page) {
        String colors = header.text(PHOTOMETRIC);
        if (colors.equals("PALETTE COLOR")) {
            long[] map = new long[3 * PALETTE_SIZE];
            for (int i = 0; i < map.length; i++) {
                ByteBuffer component = header.bytes(RED_PALETTE + i / PALETTE_SIZE);
                map[i] = component.getChar(2 * (i % PALETTE_SIZE));
            }
            return page.with(TiffPage.PHOTOMETRIC, TiffPage.INDEXED).with(TiffPage.COLOR_MAP, map);
        }
        int photometric = colors.equals("RGB") ? TiffPage.RGB : colors.endsWith("1") ? TiffPage.WHITE_IS_ZERO : 1;
        return page.with(TiffPage.PHOTOMETRIC, photometric)
                .with(TiffPage.SAMPLES, header.unsignedShort(SAMPLES, 1))
                .with(TiffPage.PLANAR, header.unsignedShort(PLANAR, 0) + 1);
    }

    /** The spacing of the rows comes first. */
    private void calibrate(Calibration calibration) {
        int tag = header.decimal(SPACING, 0, 0) > 0 ? SPACING : IMAGER_SPACING;
        if (header.decimal(tag, 0, 0) > 0) {
            calibration.setUnit("mm");
            calibration.pixelHeight = header.decimal(tag, 0, 1);
            calibration.pixelWidth = header.decimal(tag, 1, calibration.pixelHeight);
            double depth = Math.abs(header.decimal(SLICE_SPACING, 0, header.decimal(SLICE_THICKNESS, 0, 1)));
            calibration.pixelDepth = depth > 0 ? depth : 1;
        }
    }

    private void rescale(ImagePlus image, boolean signed, ReadRequest request) {
        double slope = header.decimal(SLOPE, 0, 1);
        double intercept = header.decimal(INTERCEPT, 0, 0);
        if (Images.bitDepth(image) > Short.SIZE && (slope != 1 || intercept != 0)) {
            request.note("its values are the stored ones, without the rescale slope and intercept.");
            return;
        }
        ValueScale.set(image, signed, slope, intercept, "");
        double width = header.decimal(WINDOW_WIDTH, 0, 0);
        if (width > 0 && Images.bitDepth(image) == Short.SIZE) {
            double low = header.decimal(WINDOW_CENTER, 0, 0) - width / 2;
            Calibration calibration = image.getCalibration();
            image.setDisplayRange(calibration.getRawValue(low), calibration.getRawValue(low + width));
        }
    }
}
