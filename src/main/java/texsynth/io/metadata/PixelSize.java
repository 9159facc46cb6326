package texsynth.io.metadata;

import ij.measure.Calibration;
import java.math.BigDecimal;
import java.math.MathContext;

/** The sides of a pixel in micrometers, as some metadata states them. They are NaN if it does not. */
public final class PixelSize {
    static final PixelSize NONE = new PixelSize(Double.NaN, Double.NaN, Double.NaN);

    public final double width;
    public final double height;
    /** The width of the image that the metadata describes, in pixels, or NaN. */
    final double imageWidth;

    private PixelSize(double width, double height, double imageWidth) {
        this.width = width;
        this.height = height;
        this.imageWidth = imageWidth;
    }

    /** A square pixel; unknown if the unit is not one of length. */
    public static PixelSize of(double side, String unit) {
        return new PixelSize(side * micrometersIn(unit), side * micrometersIn(unit), Double.NaN);
    }

    public static PixelSize of(Calibration calibration) {
        return of(calibration.pixelWidth, calibration.getXUnit())
                .by(of(calibration.pixelHeight, calibration.getYUnit()));
    }

    private static double micrometersIn(String unit) {
        switch (unit) {
            case "pm":
                return 1e-6;
            case "\u00c5":
                return 1e-4;
            case "nm":
                return 1e-3;
            case "\u00b5m":
            case "\u03bcm":
            case "um":
            case "micron":
            case "microns":
                return 1;
            case "mm":
                return 1e3;
            case "cm":
                return 1e4;
            case "inch":
                return 25400;
            case "m":
            case "meter":
                return 1e6;
            default:
                return Double.NaN;
        }
    }

    public boolean isKnown() {
        return width > 0 && Double.isFinite(width);
    }

    PixelSize or(PixelSize other) {
        return isKnown() ? this : other;
    }

    /** This wide, and as high as the other one if that is known. */
    public PixelSize by(PixelSize other) {
        return new PixelSize(width, other.or(this).height, imageWidth);
    }

    PixelSize times(double factor) {
        return new PixelSize(width * factor, height * factor, imageWidth);
    }

    PixelSize forWidth(double pixels) {
        return new PixelSize(width, height, pixels);
    }

    public void calibrate(Calibration calibration) {
        calibration.setUnit("\u00b5m");
        calibration.pixelWidth = tidy(width);
        calibration.pixelHeight = tidy(height);
    }

    /** Without the stray last digits that a change of unit leaves. */
    public static double tidy(double value) {
        return new BigDecimal(value).round(new MathContext(14)).doubleValue();
    }
}
