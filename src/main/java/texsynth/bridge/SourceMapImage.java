package texsynth.bridge;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import texsynth.grid.Shape;
import texsynth.ops.SourceMap;
import texsynth.run.Memory;

/**
 * A source map as a float image, with one channel for each coordinate of the source pixel. Red for x, green for y and
 * blue for the rest show it in false color. Pixels that were not made are NaN.
 */
public final class SourceMapImage {
    /** The version of this layout, which the image's Info states. */
    public static final int FORMAT = 1;

    private static final Color[] AXIS_COLORS = {Color.RED, Color.GREEN, Color.BLUE, Color.GRAY};

    private SourceMapImage() {}

    /** @param result the image that the map belongs to */
    public static ImagePlus of(SourceMap map, ImagePlus result) {
        long[] extent = map.sourceDimensions();
        int width = result.getWidth();
        int planes = result.getNSlices() * result.getNFrames();
        int axes = extent.length;
        Memory.require(4.0 * width * result.getHeight() * planes * axes, "The source map", "Run without it");
        float[][] pixels = new float[planes * axes][width * result.getHeight()];
        ImageStack stack = new ImageStack(width, result.getHeight());
        for (int i = 0; i < pixels.length; i++) {
            Arrays.fill(pixels[i], Float.NaN);
            stack.addSlice("source axis " + i % axes, pixels[i]);
        }
        map.forEach((target, source) -> {
            int plane = (axes > 2 ? target[2] : 0) + (axes > 3 ? target[3] * result.getNSlices() : 0);
            for (int axis = 0; axis < axes; axis++) {
                pixels[plane * axes + axis][target[1] * width + target[0]] = source[axis];
            }
        });
        ImagePlus plain = new ImagePlus(Images.titleFor(result, "sources"), stack);
        plain.setDimensions(axes, result.getNSlices(), result.getNFrames());
        CompositeImage image = new CompositeImage(plain, IJ.COMPOSITE);
        LUT[] luts = new LUT[axes];
        for (int axis = 0; axis < axes; axis++) {
            luts[axis] = LUT.createLutFromColor(AXIS_COLORS[axis]);
            luts[axis].max = Math.max(1, extent[axis] - 1);
        }
        image.setLuts(luts);
        image.setOpenAsHyperStack(true);
        image.setProperty(
                "Info",
                "texsynth.sourcemap.format = " + FORMAT + "\ntexsynth.sourcemap.input = " + Shape.describe(extent)
                        + "\n");
        return image;
    }
}
