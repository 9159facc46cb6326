package texsynth.io.tiff;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.process.ImageProcessor;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import texsynth.bridge.BufferedImages;
import texsynth.bridge.Images;
import texsynth.io.metadata.ViewingTags;

/** Writes ImageJ's TIFF, with all its metadata. Unlike {@link FileSaver}, it reports failures by exception. */
public final class TiffWriter {
    private static final int BUFFER = 1 << 16;

    private TiffWriter() {}

    public static void write(ImagePlus image, Path path) throws IOException {
        write(image, image.getStack(), path);
    }

    /** Writes the image's metadata, with the planes of a stack that may be another one, if it is virtual. */
    public static void write(ImagePlus image, ImageStack stack, Path path) throws IOException {
        FileSaver saver = new FileSaver(image);
        FileInfo info = image.getFileInfo();

        info.description = saver.getDescriptionString();
        info.info = image.getInfoProperty();
        boolean rgba = BufferedImages.isRgba(image);
        boolean color = rgba || info.fileType == FileInfo.RGB || info.fileType == FileInfo.COLOR8;
        byte[] profile = ViewingTags.profile(image, color);
        // What cannot be a tag stays one of ImageJ's properties, where the next run finds it.
        boolean tagged = ViewingTags.fitInTiff(image);
        info.properties =
                tagged ? ViewingTags.otherProperties(image, profile.length > 0) : image.getPropertiesAsArray();
        info.overlay = FileSaver.getOverlay(image);
        info.sliceLabels = new String[stack.getSize()];
        for (int i = 0; i < stack.getSize(); i++) {
            info.sliceLabels[i] = stack.getSize() == 1 ? Images.label(image, 1) : stack.getSliceLabel(i + 1);
        }
        if (stack instanceof VirtualStack) {
            info.virtualStack = (VirtualStack) stack;
        }
        if (image.isComposite()) {
            saver.saveDisplayRangesAndLuts(image, info);
        }
        boolean signed = image.getCalibration().isSigned16Bit();
        if (signed) {
            info.description = info.description.replaceAll("(?m)^(cf|c[01]|vunit)=.*\n", "");
        } else if (rgba) {
            interleave(stack, info);
        }
        encode(info, path);
        if (signed) {
            TiffRetagging.asSigned(path, info.offset, (long) Short.BYTES * info.width * info.height * info.nImages);
        } else if (rgba) {
            TiffRetagging.asRgba(path, image.getWidth(), Images.bitDepth(image));
        }
        if (tagged) {
            TiffRetagging.addViewingTags(path, ViewingTags.orientation(image), profile);
        }
    }

    /** Describes the four channels as one plane, with each pixel's samples side by side. */
    private static void interleave(ImageStack stack, FileInfo info) {
        ImageProcessor samples = stack.getProcessor(1).createProcessor(4 * info.width, info.height);
        for (int channel = 0; channel < 4; channel++) {
            ImageProcessor plane = stack.getProcessor(channel + 1);
            for (int i = 0; i < plane.getPixelCount(); i++) {
                samples.set(4 * i + channel, plane.get(i));
            }
        }
        info.fileType = samples.getBitDepth() == Byte.SIZE ? FileInfo.GRAY8 : FileInfo.GRAY16_UNSIGNED;
        info.width = samples.getWidth();
        info.pixels = samples.getPixels();
        info.nImages = 1;
        info.lutSize = 0;
        info.virtualStack = null;
        info.sliceLabels = null;
        info.channelLuts = null;
        info.displayRanges = null;
        info.description = info.description.replaceAll("(?m)^(images|channels|hyperstack|mode)=.*\n", "");
    }

    private static void encode(FileInfo info, Path path) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), BUFFER)) {
            new TiffEncoder(info).write(out);
        }
    }
}
