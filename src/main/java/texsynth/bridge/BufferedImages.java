package texsynth.bridge;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/**
 * Converts between ImageJ's images and Java's, sample for sample. ImageJ's own conversions go through the display, and
 * lose alpha and 16-bit color.
 */
public final class BufferedImages {
    /** The slice label of a channel that holds opacity. */
    public static final String ALPHA = "alpha";

    private BufferedImages() {}

    public static ImagePlus toImagePlus(String title, BufferedImage source) {
        WritableRaster raster = source.getRaster();
        ColorModel model = source.getColorModel();
        int bands = raster.getNumBands();
        if (bands == 3 && model.getComponentSize(0) == Byte.SIZE) {
            return new ImagePlus(title, merged(bands(source)));
        }
        if (bands == 1) {
            ImageProcessor plane = band(raster, 0);
            if (model instanceof IndexColorModel) {
                plane.setColorModel(padded((IndexColorModel) model));
            }
            return new ImagePlus(title, plane);
        }
        ImageStack stack = new ImageStack(source.getWidth(), source.getHeight());
        for (int band = 0; band < bands; band++) {
            stack.addSlice(model.hasAlpha() && band == bands - 1 ? ALPHA : null, band(raster, band));
        }
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(bands, 1, 1);
        return new CompositeImage(image, bands == 3 ? IJ.COMPOSITE : IJ.COLOR);
    }

    public static ImageProcessor[] bands(BufferedImage source) {
        ImageProcessor[] planes = new ImageProcessor[source.getRaster().getNumBands()];
        Arrays.setAll(planes, band -> band(source.getRaster(), band));
        return planes;
    }

    public static ColorProcessor merged(ImageProcessor[] redGreenBlue) {
        ColorProcessor rgb = new ColorProcessor(redGreenBlue[0].getWidth(), redGreenBlue[0].getHeight());
        for (int band = 0; band < redGreenBlue.length; band++) {
            rgb.setChannel(band + 1, (ByteProcessor) redGreenBlue[band]);
        }
        return rgb;
    }

    public static boolean hasAlpha(ImagePlus image) {
        return image.getNChannels() > 1 && ALPHA.equals(image.getStack().getSliceLabel(image.getNChannels()));
    }

    /** Whether {@link #of} keeps all of the image's values. */
    public static boolean canHold(ImagePlus image) {
        int colors = image.getNChannels() - (hasAlpha(image) ? 1 : 0);
        boolean integers =
                Images.bitDepth(image) != Float.SIZE && !image.getCalibration().isSigned16Bit();
        return integers
                && Planes.all(image).count() == 1
                && (colors == 1 || colors == 3 && Images.bitDepth(image) != 24);
    }

    public static BufferedImage of(ImagePlus image) {
        int width = image.getWidth();
        int height = image.getHeight();
        if (Images.bitDepth(image) == 24) {
            BufferedImage rgb = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            rgb.getRaster()
                    .setDataElements(0, 0, width, height, image.getProcessor().getPixels());
            return rgb;
        }
        ColorModel model = colorModel(image);
        WritableRaster raster = model.createCompatibleWritableRaster(width, height);
        int[] row = new int[width];
        for (int band = 0; band < image.getNChannels(); band++) {
            ImageProcessor plane = image.getStack().getProcessor(band + 1);
            for (int y = 0; y < height; y++) {
                plane.getRow(0, y, row, width);
                raster.setSamples(0, y, width, 1, band, row);
            }
        }
        return new BufferedImage(model, raster, false, null);
    }

    private static ColorModel colorModel(ImagePlus image) {
        ImageProcessor plane = image.getProcessor();
        boolean bytes = Images.bitDepth(image) == Byte.SIZE;
        if (bytes && image.getNChannels() == 1 && (!plane.isDefaultLut() || Palette.of(image) != null)) {
            return plane.getColorModel();
        }
        boolean alpha = hasAlpha(image);
        return new ComponentColorModel(
                ColorSpace.getInstance(image.getNChannels() < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                alpha,
                false,
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bytes ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    }

    /** ImageJ needs 256 entries. */
    private static IndexColorModel padded(IndexColorModel model) {
        int[] colors = new int[Math.max(256, model.getMapSize())];
        model.getRGBs(colors);
        Arrays.fill(colors, model.getMapSize(), colors.length, colors[model.getMapSize() - 1]);
        return new IndexColorModel(Byte.SIZE, 256, colors, 0, model.hasAlpha(), -1, DataBuffer.TYPE_BYTE);
    }

    public static ImageProcessor band(Raster raster, int band) {
        int width = raster.getWidth();
        int height = raster.getHeight();
        int bits = raster.getSampleModel().getSampleSize(band);
        ImageProcessor plane = bits <= Byte.SIZE
                ? new ByteProcessor(width, height)
                : bits <= Short.SIZE ? new ShortProcessor(width, height) : new FloatProcessor(width, height);
        float[] row = new float[width];
        for (int y = 0; y < height; y++) {
            raster.getSamples(0, y, width, 1, band, row);
            for (int x = 0; x < width; x++) {
                plane.setf(x, y, row[x]);
            }
        }
        plane.resetMinAndMax();
        return plane;
    }

    public static boolean isRgba(ImagePlus image) {
        return image.getNChannels() == 4 && hasAlpha(image) && canHold(image);
    }
}
