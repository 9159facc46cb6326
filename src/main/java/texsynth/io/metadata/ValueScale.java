package texsynth.io.metadata;

import ij.ImagePlus;
import ij.measure.Calibration;
import texsynth.bridge.Images;

/** The line from stored integers to measured values. It becomes the calibration, so that the integers stay exact. */
public final class ValueScale {
    private ValueScale() {}

    /**
     * @param signed whether the samples were signed, so that ImageJ holds them with 32768 added
     * @param unit empty if it is not known
     */
    public static void set(ImagePlus image, boolean signed, double slope, double intercept, String unit) {
        double offset = intercept + (signed ? slope * Short.MIN_VALUE : 0);
        if (Images.bitDepth(image) <= Short.SIZE && (slope != 1 || offset != 0)) {
            image.getCalibration()
                    .setFunction(
                            Calibration.STRAIGHT_LINE,
                            new double[] {offset, slope},
                            unit.isEmpty() ? Calibration.DEFAULT_VALUE_UNIT : unit);
        }
    }
}
