package texsynth.bridge;

import ij.IJ;
import ij.ImagePlus;
import ij.process.LUT;
import java.awt.Color;
import java.util.function.IntToDoubleFunction;

/** The color that an image shows for given values: through its display ranges and LUTs, with channels added up. */
public final class DisplayColors {
    private static final Color[] PRIMARIES = {Color.RED, Color.GREEN, Color.BLUE};

    private final LUT[] luts;
    /** The one channel that is shown, or -1 if all are. */
    private final int onlyChannel;

    public DisplayColors(ImagePlus image) {
        boolean color = Planes.componentsOf(image) == 3;
        luts = new LUT[color ? 3 : image.getNChannels() - (BufferedImages.hasAlpha(image) ? 1 : 0)];
        boolean oneChannel =
                image.isComposite() && image.getCompositeMode() != IJ.COMPOSITE && !BufferedImages.hasAlpha(image);
        onlyChannel = oneChannel ? image.getC() - 1 : -1;
        double offset = image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
        for (int c = 0; c < luts.length; c++) {
            luts[c] = color
                    ? LUT.createLutFromColor(PRIMARIES[c])
                    : (LUT) image.getLuts()[Math.min(c, image.getLuts().length - 1)].clone();
            luts[c].min = color ? 0 : (image.isComposite() ? luts[c].min : image.getDisplayRangeMin()) + offset;
            luts[c].max = color ? 255 : (image.isComposite() ? luts[c].max : image.getDisplayRangeMax()) + offset;
        }
    }

    /** @param values by the channels of {@link Planes#channels} */
    public int rgb(IntToDoubleFunction values) {
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int c = Math.max(0, onlyChannel); c < (onlyChannel < 0 ? luts.length : onlyChannel + 1); c++) {
            double share = (values.applyAsDouble(c) - luts[c].min) / (luts[c].max - luts[c].min);
            int index = PlaneAccess.rounded((float) (255 * share), 255);
            red += luts[c].getRed(index);
            green += luts[c].getGreen(index);
            blue += luts[c].getBlue(index);
        }
        return Math.min(255, red) << 16 | Math.min(255, green) << 8 | Math.min(255, blue);
    }
}
