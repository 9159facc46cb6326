package texsynth.io.tiff;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.TiffDecoder;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import texsynth.bridge.Images;
import texsynth.run.Refusal;

/** The calibration, colors and annotations of a TIFF whose pixels ImageJ does not read. */
final class TiffMetadata {
    private TiffMetadata() {}

    /** A count from ImageJ's description, or 1. */
    static int count(TiffPage page, String key) {
        Matcher entry =
                Pattern.compile("(?s)ImageJ=.*\n" + key + "=(\\d{1,9})").matcher(page.text(TiffPage.DESCRIPTION));
        return entry.lookingAt() ? Integer.parseInt(entry.group(1)) : 1;
    }

    static FileInfo of(Path file, TiffPage page) throws IOException {
        boolean imageJDecodes = !page.big
                && !page.has(TiffPage.TILE_WIDTH)
                && page.get(TiffPage.PREDICTOR, 1) != 3
                && page.bits() <= 32
                && Arrays.asList(1, 5, 8, 32773, 32946).contains(page.compression());
        if (page.index == 0 && page.length(TiffPage.IMAGEJ_METADATA) > 0 && imageJDecodes) {
            Path path = file.toAbsolutePath();
            return new TiffDecoder(
                            path.getParent() + File.separator,
                            path.getFileName().toString())
                    .getTiffInfo()[0];
        }
        FileInfo info = new FileInfo();
        String description = page.text(TiffPage.DESCRIPTION);
        if (description.startsWith("ImageJ=")) {
            info.description = description + "\n";
        } else if (!description.isEmpty()) {
            info.info = "ImageDescription: " + description + "\n";
        }
        double width = pixelSize(page.all(TiffPage.X_RESOLUTION));
        int unit = page.get(TiffPage.RESOLUTION_UNIT, 1);
        // Programs write 72 dots per inch when they know no scale.
        if (unit != 2 || width != 1.0 / 72) {
            info.pixelWidth = width;
            info.pixelHeight = pixelSize(page.all(TiffPage.Y_RESOLUTION));
            info.unit = unit == 2 ? "inch" : unit == 3 ? "cm" : width == 1 ? null : " ";
        }
        return info;
    }

    private static double pixelSize(long[] resolution) {
        return resolution.length == 2 && resolution[0] > 0 && resolution[1] > 0
                ? (double) resolution[1] / resolution[0]
                : 1;
    }

    /** Lets ImageJ interpret the metadata, on a stand-in of one pixel. */
    static void apply(FileInfo metadata, TiffPage page, ImagePlus image) {
        FileInfo info = (FileInfo) metadata.clone();
        info.width = 1;
        info.height = 1;
        info.nImages = 1;
        info.offset = 0;
        info.longOffset = 0;
        info.stripOffsets = null;
        info.compression = FileInfo.COMPRESSION_NONE;
        info.fileType = page.depth() == 16 ? FileInfo.GRAY16_UNSIGNED : FileInfo.GRAY8;
        info.inputStream = new ByteArrayInputStream(new byte[2]);
        ImagePlus standIn = new FileOpener(info).openImage();
        image.setCalibration(standIn.getCalibration());
        Images.copyAnnotations(standIn, image);
        if (page.depth() == 16 && page.format() == TiffPage.SIGNED) {
            image.getCalibration().setSigned16BitCalibration();
        }
    }

    /** The palette or inverted LUT of a page, or null. */
    static IndexColorModel colors(TiffPage page) {
        boolean indexed = page.photometric() == TiffPage.INDEXED;
        boolean inverted = page.photometric() == TiffPage.WHITE_IS_ZERO;
        if (indexed && (page.bits() > Byte.SIZE || page.samples() > 1)) {
            throw new Refusal("A palette with alpha or over 256 colors is not supported", "Save it as RGB or gray");
        }
        if (page.samples() > 1 || !indexed && !inverted && page.bits() >= Byte.SIZE) {
            return null;
        }
        // tifffile marks every Boolean array as white-is-zero, but its true pixels are the ones that are meant.
        inverted &= page.bits() > 1 || !page.text(TiffPage.SOFTWARE).startsWith("tifffile");
        int size = 1 << Math.min(page.bits(), Byte.SIZE);
        long[] map = page.all(TiffPage.COLOR_MAP);
        int shift = Arrays.stream(map).allMatch(value -> value < 256) ? 0 : Byte.SIZE;
        byte[][] rgb = new byte[3][256];
        for (int i = 0; i < 256; i++) {
            int entry = Math.min(i, size - 1);
            int gray = (inverted ? size - 1 - entry : entry) * 255 / (size - 1);
            for (int c = 0; c < 3; c++) {
                rgb[c][i] = (byte) (indexed ? map[c * size + entry] >> shift : gray);
            }
        }
        return new IndexColorModel(Byte.SIZE, 256, rgb[0], rgb[1], rgb[2]);
    }
}
