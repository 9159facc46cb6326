package texsynth.bridge;

import ij.ImagePlus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes PNG with the stored values, whatever the display range. */
final class PngWriter {
    private PngWriter() {}

    static void write(ImagePlus image, Path path) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(path));
                ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(BufferedImages.of(image));
        } finally {
            writer.dispose();
        }
    }
}
