package texsynth.bridge.output;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import texsynth.bridge.ComputedStack;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.ops.Region;
import texsynth.run.Memory;

/** Regions as an 8-bit image, 255 inside and 0 outside. */
public final class MaskImage {
    private static final int FULL = 255;
    private static final int HALF = 128;

    private MaskImage() {}

    /**
     * The mask of a virtual stack is virtual too.
     *
     * @param planes a two-dimensional region for each of the model's slices and frames
     */
    public static ImagePlus of(ImagePlus model, String suffix, IntFunction<Region> planes) {
        return drawn(model, suffix, plane -> draw(planes.apply(plane)));
    }

    /** The same, and 128 on other regions. */
    public static ImagePlus of(ImagePlus model, String suffix, IntFunction<Region> planes, IntFunction<Region> halves) {
        return drawn(model, suffix, plane -> {
            ImageProcessor mask = draw(planes.apply(plane));
            halves.apply(plane).forEach(at -> mask.set(at[0], at[1], Math.max(HALF, mask.get(at[0], at[1]))));
            return mask;
        });
    }

    private static ImagePlus drawn(ImagePlus model, String suffix, IntFunction<ImageProcessor> planes) {
        int count = Planes.all(model).count();
        ImageStack stack = new ComputedStack(model, count, Byte.SIZE, n -> planes.apply(n - 1), n -> null);
        if (!model.getStack().isVirtual()) {
            Memory.require((double) model.getWidth() * model.getHeight() * count, "The mask", "Close other images");
            stack = new ImageStack(model.getWidth(), model.getHeight());
            for (int plane = 0; plane < count; plane++) {
                stack.addSlice(planes.apply(plane));
            }
        }
        ImagePlus mask = new ImagePlus(Images.titleFor(model, suffix), stack);
        mask.setDimensions(1, model.getNSlices(), model.getNFrames());
        mask.setOpenAsHyperStack(mask.getNDimensions() > 3);
        mask.setCalibration(Images.spatialCalibrationOf(model));
        return mask;
    }

    private static ImageProcessor draw(Region region) {
        ByteProcessor plane = new ByteProcessor((int) region.dimensions()[0], (int) region.dimensions()[1]);
        region.forEach(position -> plane.set(position[0], position[1], FULL));
        return plane;
    }
}
