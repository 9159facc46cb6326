package texsynth.bridge.output;

import ij.ImagePlus;
import ij.ImageStack;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.run.Memory;

/** The expected error of each filled pixel, as a float image that is zero elsewhere. RGB gives three channels. */
public final class UncertaintyImage {
    private UncertaintyImage() {}

    public static ImagePlus blankFor(ImagePlus model) {
        int channels = model.getNChannels() * Planes.componentsOf(model);
        int planes = channels * Planes.all(model).count();
        Memory.require(4.0 * model.getWidth() * model.getHeight() * planes, "The uncertainty image", "Run without it");
        ImagePlus image = new ImagePlus(
                Images.titleFor(model, "uncertainty"),
                ImageStack.create(model.getWidth(), model.getHeight(), planes, Float.SIZE));
        image.setDimensions(channels, model.getNSlices(), model.getNFrames());
        image.setOpenAsHyperStack(image.getNDimensions() > 3);
        image.setCalibration(Images.spatialCalibrationOf(model));
        return image;
    }

    /** Makes some pixels of a plane NaN. */
    public static void markUnknown(Channels<FloatType> plane, Region region) {
        for (int c = 0; c < plane.count(); c++) {
            RandomAccess<FloatType> channel = plane.channel(c).randomAccess();
            region.forEach(position -> channel.setPositionAndGet(position).set(Float.NaN));
        }
    }

    /** Sets the display range to all of the values. */
    public static ImagePlus finished(ImagePlus image) {
        image.setDisplayRange(0, new ij.process.StackStatistics(image).max);
        return image;
    }
}
