package texsynth.bridge;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes ImageJ's TIFF, with all its metadata. Unlike {@link FileSaver}, it reports failures by exception. */
final class TiffWriter {
    private static final int BUFFER = 1 << 16;

    private TiffWriter() {}

    static void write(ImagePlus image, Path path) throws IOException {
        write(image, image.getStack(), path);
    }

    /** Writes the image's metadata, with the planes of a stack that may be another one, if it is virtual. */
    static void write(ImagePlus image, ImageStack stack, Path path) throws IOException {
        FileSaver saver = new FileSaver(image);
        FileInfo info = image.getFileInfo();

        info.description = saver.getDescriptionString();
        info.info = image.getInfoProperty();
        info.properties = image.getPropertiesAsArray();
        info.overlay = FileSaver.getOverlay(image);
        info.sliceLabels = new String[stack.getSize()];
        for (int i = 0; i < stack.getSize(); i++) {
            info.sliceLabels[i] = stack.getSliceLabel(i + 1);
        }
        if (stack instanceof VirtualStack) {
            info.virtualStack = (VirtualStack) stack;
        }
        if (image.isComposite()) {
            saver.saveDisplayRangesAndLuts(image, info);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), BUFFER)) {
            new TiffEncoder(info).write(out);
        }
    }
}
