package texsynth.io;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import texsynth.bridge.BufferedImages;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.io.format.PngWriter;
import texsynth.io.tiff.TiffWriter;

/** The lossless formats in which results are written. */
public enum ImageFormat {
    TIFF {
        @Override
        public boolean canHold(ImagePlus image) {
            return true;
        }

        @Override
        void encode(ImagePlus image, Path path) throws IOException {
            TiffWriter.write(image, path);
        }
    },
    PNG {
        @Override
        public boolean canHold(ImagePlus image) {
            return BufferedImages.canHold(image);
        }

        @Override
        void encode(ImagePlus image, Path path) throws IOException {
            PngWriter.write(image, path);
        }
    };

    /** The format that a file's extension names, if results can be written in it. */
    public static Optional<ImageFormat> of(Path file) {
        String extension = FileNames.extension(file);
        return Optional.ofNullable(extension.matches("tiff?") ? TIFF : extension.equals("png") ? PNG : null);
    }

    public abstract boolean canHold(ImagePlus image);

    /** Writes the whole file, or none. */
    public void write(ImagePlus image, Path file) {
        WholeFile.write(file, path -> encode(image, path));
    }

    abstract void encode(ImagePlus image, Path path) throws IOException;
}
