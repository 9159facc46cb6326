package texsynth.bridge.output;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.grid.Shape;
import texsynth.ops.SourceMap;
import texsynth.run.Memory;

/**
 * A source map as a float image, with one channel for each coordinate of the source pixel. Red for x, green for y and
 * blue for the next axis show it in false color. Pixels without a source are NaN.
 */
public final class SourceMapImage {
    /** The version of this layout, which the image's Info states. */
    public static final int FORMAT = 1;

    static final String FORMAT_KEY = "texsynth.sourcemap.format";
    static final String INPUT_KEY = "texsynth.sourcemap.input";
    static final String DONOR_KEY = "texsynth.sourcemap.donor";
    static final String UNSOURCED_KEY = "texsynth.sourcemap.unsourced";

    private static final Color[] AXIS_COLORS = {Color.RED, Color.GREEN, Color.BLUE, Color.GRAY};

    private final ImagePlus result;
    private float[][] pixels;
    private long[] extent;
    private boolean isFromDonor;
    private long unsourced;

    /** An empty map for an image like this one, whose sources have so many axes. */
    public SourceMapImage(ImagePlus result, int axes) {
        this.result = result;
        int planes = Planes.all(result).count();
        Memory.require(
                4.0 * result.getWidth() * result.getHeight() * planes * axes, "The source map", "Run without it");
        pixels = new float[planes * axes][result.getWidth() * result.getHeight()];
        for (float[] plane : pixels) {
            Arrays.fill(plane, Float.NaN);
        }
        extent = Arrays.copyOf(new long[] {result.getWidth(), result.getHeight()}, axes);
    }

    /** The map of a whole result. */
    public static ImagePlus of(SourceMap map, ImagePlus result) {
        SourceMapImage image = new SourceMapImage(result, map.sourceDimensions().length);
        image.add(map, 0);
        return image.toImage();
    }

    /** Says whether the sources lie in a donor image, which their coordinates cannot tell. */
    public SourceMapImage fromDonor(boolean isSo) {
        isFromDonor = isSo;
        return this;
    }

    /** Enters a map that starts at this plane. */
    public void add(SourceMap map, int firstPlane) {
        unsourced += map.region().size();
        int axes = pixels.length / Planes.all(result).count();
        long[] size = map.dimensions();
        long[] input = map.sourceDimensions();
        map.forEach((target, source) -> {
            // A fill without sources does not know the donor's size.
            extent = axes > input.length ? extent : input;
            unsourced--;
            int plane =
                    firstPlane + (size.length > 2 ? target[2] : 0) + (size.length > 3 ? target[3] * (int) size[2] : 0);
            for (int axis = 0; axis < source.length; axis++) {
                pixels[plane * axes + axis][target[1] * result.getWidth() + target[0]] = source[axis];
            }
            if (axes > source.length) {
                pixels[plane * axes + 2][target[1] * result.getWidth() + target[0]] = plane % extent[2];
            }
        });
        map.forEachFromOtherPlanes((target, source) -> {
            if (extent.length == 2) {
                addThirdAxis();
            }
            unsourced--;
            for (int axis = 0; axis < 3; axis++) {
                pixels[firstPlane * 3 + axis][target[1] * result.getWidth() + target[0]] =
                        source[axis] + (axis == 2 ? firstPlane % extent[2] : 0);
            }
        });
    }

    /** The slices, or the frames if there is one slice. The sources that are entered lie in their own planes. */
    private void addThirdAxis() {
        int planes = pixels.length / 2;
        Memory.require(4.0 * pixels[0].length * planes, "The source map", "Run without it");
        extent = Arrays.copyOf(Planes.all(result).dimensions(), 3);
        float[][] deeper = new float[3 * planes][];
        for (int plane = 0; plane < planes; plane++) {
            float[] third = pixels[2 * plane].clone();
            for (int pixel = 0; pixel < third.length; pixel++) {
                third[pixel] = Float.isNaN(third[pixel]) ? Float.NaN : plane % extent[2];
            }
            System.arraycopy(pixels, 2 * plane, deeper, 3 * plane, 2);
            deeper[3 * plane + 2] = third;
        }
        pixels = deeper;
    }

    public ImagePlus toImage() {
        int axes = extent.length;
        ImageStack stack = new ImageStack(result.getWidth(), result.getHeight());
        for (int i = 0; i < pixels.length; i++) {
            stack.addSlice("source axis " + i % axes, pixels[i]);
        }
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
                FORMAT_KEY + " = " + FORMAT + "\n" + INPUT_KEY + " = " + Shape.describe(extent) + "\n" + DONOR_KEY
                        + " = " + isFromDonor + "\n" + UNSOURCED_KEY + " = " + unsourced + "\n");
        return image;
    }
}
