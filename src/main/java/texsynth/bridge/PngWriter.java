package texsynth.bridge;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes PNG with the stored values, whatever the display range, and with the image's Info as its description. */
final class PngWriter {
    private static final String FORMAT = "javax_imageio_png_1.0";
    private static final String KEYWORD = "Description";

    private PngWriter() {}

    static void write(ImagePlus image, Path path) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(path));
                ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            BufferedImage pixels = BufferedImages.of(image);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(pixels), null);
            if (image.getInfoProperty() != null) {
                metadata.mergeTree(FORMAT, description(image.getInfoProperty()));
            }
            writer.write(new IIOImage(pixels, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode description(String text) {
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        entry.setAttribute("keyword", KEYWORD);
        entry.setAttribute("compressionFlag", "FALSE");
        entry.setAttribute("compressionMethod", "0");
        entry.setAttribute("languageTag", "");
        entry.setAttribute("translatedKeyword", "");
        entry.setAttribute("text", text);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);
        return root;
    }

    /** The Info that {@link #write} stored, or null. */
    static String info(IIOMetadata metadata) {
        if (metadata == null || !FORMAT.equals(metadata.getNativeMetadataFormatName())) {
            return null;
        }
        org.w3c.dom.NodeList entries = ((IIOMetadataNode) metadata.getAsTree(FORMAT)).getElementsByTagName("iTXtEntry");
        for (int i = 0; i < entries.getLength(); i++) {
            IIOMetadataNode entry = (IIOMetadataNode) entries.item(i);
            if (entry.getAttribute("keyword").equals(KEYWORD)) {
                return entry.getAttribute("text");
            }
        }
        return null;
    }
}
