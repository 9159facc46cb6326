package texsynth.bridge;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;
import texsynth.ops.Channels;
import texsynth.run.Memory;

/**
 * A block of an image's slices and frames, in all channels. Its axes are x and y, then z and time where it has more
 * than one slice or frame. Slices and frames count from 0.
 */
public final class Planes {
    final ImagePlus image;
    final int firstSlice;
    final int slices;
    final int firstFrame;
    final int frames;

    private boolean zAxis;
    private boolean timeAxis;

    private Planes(ImagePlus image, int firstSlice, int slices, int firstFrame, int frames) {
        zAxis = slices > 1;
        timeAxis = frames > 1;
        this.image = image;
        this.firstSlice = firstSlice;
        this.slices = slices;
        this.firstFrame = firstFrame;
        this.frames = frames;
    }

    public static Planes all(ImagePlus image) {
        return new Planes(image, 0, image.getNSlices(), 0, image.getNFrames());
    }

    /** The plane that the image shows. */
    public static Planes current(ImagePlus image) {
        return one(image, currentIndex(image));
    }

    /** The number of the plane that the image shows. */
    public static int currentIndex(ImagePlus image) {
        return (image.getCurrentSlice() - 1) / image.getNChannels();
    }

    /** Plane number {@code slice + frame * slices}. */
    public static Planes one(ImagePlus image, int index) {
        return new Planes(image, index % image.getNSlices(), 1, index / image.getNSlices(), 1);
    }

    /** The same block, with these axes even if they are one plane long. */
    public Planes withAxes(boolean z, boolean time) {
        Planes block = new Planes(image, firstSlice, slices, firstFrame, frames);
        block.zAxis |= z;
        block.timeAxis |= time;
        return block;
    }

    /** Whether the image's values only name colors. */
    public static boolean isIndexed(ImagePlus image) {
        return Palette.of(image) != null;
    }

    /** Whether the image's channels are the red, green and blue of one photograph. */
    public static boolean isColor(ImagePlus image) {
        return componentsOf(image) == 3 || BufferedImages.hasAlpha(image) && image.getNChannels() == 4;
    }

    /** The channels of a view of this image, or of a copy, that are not its transparency. */
    public static Channels<FloatType> withoutAlpha(ImagePlus image, Channels<FloatType> view) {
        List<RandomAccessibleInterval<FloatType>> colors = new ArrayList<>();
        for (int c = 0; c < view.count() - (BufferedImages.hasAlpha(image) ? 1 : 0); c++) {
            colors.add(view.channel(c));
        }
        return Channels.of(colors);
    }

    /** How many channels of a view one of ImageJ's channels gives. */
    public static int componentsOf(ImagePlus image) {
        return Images.bitDepth(image) == 24 || Palette.of(image) != null ? 3 : 1;
    }

    public int count() {
        return slices * frames;
    }

    public long[] dimensions() {
        return Arrays.stream(onAxes(image.getWidth(), image.getHeight(), slices, frames))
                .asLongStream()
                .toArray();
    }

    /** Keeps those of an x, y, z and t value that belong to this block's axes. */
    int[] onAxes(int x, int y, int z, int t) {
        if (zAxis) {
            return timeAxis ? new int[] {x, y, z, t} : new int[] {x, y, z};
        }
        return timeAxis ? new int[] {x, y, t} : new int[] {x, y};
    }

    /** A view that reads and writes the image's own pixels. RGB and indexed color give three channels. */
    public Channels<FloatType> channels() {
        return channels(Palette.of(image), componentsOf(image));
    }

    /** The same, but indexed color gives its indices. */
    public Channels<FloatType> storedChannels() {
        return channels(null, Images.bitDepth(image) == 24 ? 3 : 1);
    }

    private Channels<FloatType> channels(Palette palette, int components) {
        boolean signed = image.getCalibration().isSigned16Bit();
        List<RandomAccessibleInterval<FloatType>> channels = new ArrayList<>();
        for (int c = 0; c < image.getNChannels(); c++) {
            List<Object> arrays = pixelArrays(c);
            for (int component = 0; component < components; component++) {
                List<PlaneAccess> planes = new ArrayList<>();
                for (Object pixels : arrays) {
                    planes.add(
                            palette == null
                                    ? PlaneAccess.of(pixels, component, signed)
                                    : palette.access((byte[]) pixels, component));
                }
                PlanarImg<FloatType, PlaneAccess> channel = new PlanarImg<>(planes, dimensions(), new Fraction());
                channel.setLinkedType(new FloatType(channel));
                channels.add(channel);
            }
        }
        return Channels.of(channels);
    }

    private List<Object> pixelArrays(int channel) {
        ImageStack stack = image.getStack();
        if (stack.isVirtual()) {
            Memory.require(
                    (double) image.getWidth() * image.getHeight() * image.getBytesPerPixel() * count(),
                    "Loading the virtual stack",
                    "Duplicate a part of it");
        }
        List<Object> arrays = new ArrayList<>();
        for (int plane = 0; plane < count(); plane++) {
            int index =
                    image.getStackIndex(channel + 1, firstSlice + plane % slices + 1, firstFrame + plane / slices + 1);
            arrays.add(stack.getPixels(index));
        }
        return arrays;
    }
}
