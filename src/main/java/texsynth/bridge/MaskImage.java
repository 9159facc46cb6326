package texsynth.bridge;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.util.List;
import texsynth.ops.Region;
import texsynth.run.Memory;

/** Regions as an 8-bit image, 255 inside and 0 outside. */
public final class MaskImage {
    private MaskImage() {}

    /** @param planes a two-dimensional region for each of the model's slices and frames */
    public static ImagePlus of(ImagePlus model, String suffix, List<Region> planes) {
        int width = model.getWidth();
        Memory.require((double) width * model.getHeight() * planes.size(), "The mask", "Close other images");
        ImageStack stack = new ImageStack(width, model.getHeight());
        for (Region region : planes) {
            byte[] pixels = new byte[width * model.getHeight()];
            region.forEach(position -> pixels[position[1] * width + position[0]] = (byte) 255);
            stack.addSlice(null, pixels);
        }
        ImagePlus mask = new ImagePlus(Images.titleFor(model, suffix), stack);
        mask.setDimensions(1, model.getNSlices(), model.getNFrames());
        mask.setOpenAsHyperStack(mask.getNDimensions() > 3);
        Calibration calibration = model.getCalibration().copy();
        calibration.disableDensityCalibration();
        mask.setCalibration(calibration);
        return mask;
    }
}
