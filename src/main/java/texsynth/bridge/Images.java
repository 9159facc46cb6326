package texsynth.bridge;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import texsynth.ops.Anchor;
import texsynth.run.Memory;

/** New images that look like an existing one: its type, channels, calibration, LUTs and display ranges. */
public final class Images {
    /** The property that holds an ICC profile, in Base64. */
    public static final String COLOR_PROFILE = "texsynth.icc";

    private static final String SINGLE_LABEL = "Slice_Label";

    private Images() {}

    /** A black image of another size. */
    public static ImagePlus blankLike(ImagePlus model, int width, int height, int slices, int frames) {
        int planes = model.getNChannels() * slices * frames;
        requireMemory(model, (double) width * height * planes);
        ImageStack stack = new ImageStack(width, height);
        for (int i = 0; i < planes; i++) {
            boolean alpha = BufferedImages.hasAlpha(model) && (i + 1) % model.getNChannels() == 0;
            stack.addSlice(
                    alpha ? BufferedImages.ALPHA : null,
                    model.getProcessor().createProcessor(width, height).getPixels());
        }
        ImagePlus blank = dressedLike(model, stack, slices, frames);
        // Its values mean the same colors.
        if (model.getProp(COLOR_PROFILE) != null) {
            blank.setProp(COLOR_PROFILE, model.getProp(COLOR_PROFILE));
        }
        return blank;
    }

    /** A copy of all pixels, whatever is selected, with the labels, properties and overlay. */
    public static ImagePlus copyOf(ImagePlus original) {
        return onCanvas(original, original.getWidth(), original.getHeight(), Anchor.CENTER);
    }

    /** Such a copy, on a canvas that is no smaller. */
    public static ImagePlus onCanvas(ImagePlus original, int width, int height, Anchor anchor) {
        requireMemory(original, (double) width * height * original.getStackSize());
        int left = anchor.left(width - original.getWidth());
        int top = anchor.top(height - original.getHeight());
        ImageStack planes = original.getStack();
        ImageStack stack = new ImageStack(width, height);
        for (int i = 1; i <= planes.getSize(); i++) {
            Object from = planes.getPixels(i);
            Object to = java.lang.reflect.Array.newInstance(from.getClass().getComponentType(), width * height);
            for (int y = 0; y < original.getHeight(); y++) {
                System.arraycopy(from, y * original.getWidth(), to, (top + y) * width + left, original.getWidth());
            }
            stack.addSlice(label(original, i), to);
        }
        ImagePlus copy = dressedLike(original, stack, original.getNSlices(), original.getNFrames());
        copyAnnotations(original, copy);
        if (copy.getOverlay() != null && left + top > 0) {
            copy.getOverlay().translate(left, top);
        }
        copy.getCalibration().xOrigin += left;
        copy.getCalibration().yOrigin += top;
        return copy;
    }

    public static void copyAnnotations(ImagePlus original, ImagePlus copy) {
        copy.setProperty("Info", original.getProperty("Info"));
        copy.setProperties(original.getPropertiesAsArray());
        copy.setOverlay(
                original.getOverlay() == null ? null : original.getOverlay().duplicate());
    }

    /** A copy of one plane, with all its channels. */
    public static ImagePlus copyOfPlane(ImagePlus image, int plane) {
        requireMemory(image, (double) image.getWidth() * image.getHeight() * image.getNChannels());
        ImageStack copy = new ImageStack(image.getWidth(), image.getHeight());
        for (int c = 1; c <= image.getNChannels(); c++) {
            copy.addSlice(image.getStack()
                    .getProcessor(plane * image.getNChannels() + c)
                    .duplicate());
        }
        return dressedLike(image, copy, 1, 1);
    }

    /** Turns a new image to a plane, counted from 0, and to a channel, counted from 1. */
    public static ImagePlus showing(ImagePlus image, int plane, int channel) {
        if (image.getStackSize() > 1) {
            image.setSliceWithoutUpdate(plane * image.getNChannels() + channel);
        }
        return image;
    }

    /** A plane's label or null, but never the copy of the Info that ImageJ makes up for a single plane. */
    public static String label(ImagePlus image, int index) {
        String label = image.getStack().getSliceLabel(index);
        boolean isMadeUp = image.getStackSize() == 1 && label != null && label.endsWith("\n" + image.getInfoProperty());
        return isMadeUp ? null : label;
    }

    public static void setLabel(ImagePlus image, int index, String label) {
        image.getStack().setSliceLabel(label, index);
        if (image.getStackSize() == 1) {
            image.setProp(SINGLE_LABEL, label);
        }
    }

    /** As {@link ImagePlus#getBitDepth}, which is 0 for the virtual stacks of Bio-Formats. */
    public static int bitDepth(ImagePlus image) {
        return image.getType() == ImagePlus.COLOR_RGB ? 24 : Byte.SIZE * image.getBytesPerPixel();
    }

    public static Calibration spatialCalibrationOf(ImagePlus image) {
        Calibration calibration = image.getCalibration().copy();
        calibration.disableDensityCalibration();
        return calibration;
    }

    /** A view of one plane and channel, by ImageJ's stack index. */
    static ImagePlus planeOf(ImagePlus image, int index) {
        ImagePlus plane = new ImagePlus(image.getTitle(), image.getStack().getProcessor(index));
        plane.setCalibration(image.getCalibration());
        Palette.inherit(image, plane);
        return plane;
    }

    /** Whether a copy leaves room to work in. */
    public static boolean fitsInMemory(ImagePlus image) {
        if (image.getSizeInBytes() >= Memory.available() / 2
                && image.getSizeInBytes() < Runtime.getRuntime().maxMemory() / 2) {
            // What a preview has just dropped is not free until it is collected.
            System.gc();
        }
        return image.getSizeInBytes() < Memory.available() / 2;
    }

    /** A title such as "scan-filled" for a result made from "scan.tif". */
    public static String titleFor(ImagePlus input, String suffix) {
        return input.getTitle().replaceFirst("\\.[A-Za-z]\\w{1,3}$", "") + "-" + suffix;
    }

    public static ImagePlus dressedLike(ImagePlus model, ImageStack stack, int slices, int frames) {
        if (bitDepth(model) != 24 && !model.isComposite()) {
            stack.setColorModel(model.getProcessor().getColorModel());
        }
        ImagePlus image = new ImagePlus(model.getTitle(), stack);
        image.setDimensions(model.getNChannels(), slices, frames);
        image.setOpenAsHyperStack(image.getNDimensions() > 3 || model.getOpenAsHyperStack() || model.isHyperStack());
        if (model.isComposite() && model.getNChannels() > 1) {
            CompositeImage composite = new CompositeImage(image, model.getCompositeMode());
            composite.setLuts(model.getLuts());
            image = composite;
        } else if (bitDepth(model) != 24) {
            image.setDisplayRange(model.getDisplayRangeMin(), model.getDisplayRangeMax());
        }
        if (model.getType() == ImagePlus.COLOR_256) {
            image.setTypeToColor256();
        }
        image.setCalibration(model.getCalibration());
        Palette.inherit(model, image);
        return image;
    }

    private static void requireMemory(ImagePlus model, double pixels) {
        Memory.require(pixels * model.getBytesPerPixel(), "The result", "Close other images");
    }
}
