package texsynth.io.format;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import texsynth.bridge.BufferedImages;
import texsynth.io.metadata.PixelSize;
import texsynth.io.metadata.ViewingTags;

/** Writes PNG with the stored values, whatever the display range, and with the Info, scale and viewing tags. */
public final class PngWriter {
    /** The signature and the header chunk, after which the others may follow. */
    private static final int HEADER = 33;

    private static final int COLOR_TYPE_OFFSET = 25;
    private static final int HAS_COLOR = 2;

    private PngWriter() {}

    public static void write(ImagePlus image, Path path) throws IOException {
        byte[] plain = encode(BufferedImages.of(image));
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
            out.write(plain, 0, HEADER);
            describe(image, (plain[COLOR_TYPE_OFFSET] & HAS_COLOR) != 0, out);
            out.write(plain, HEADER, plain.length - HEADER);
        }
    }

    private static byte[] encode(BufferedImage pixels) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(pixels);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static void describe(ImagePlus image, boolean color, DataOutputStream out) throws IOException {
        String info = Objects.toString(image.getInfoProperty(), "");
        byte[] profile = ViewingTags.profile(image, color);
        if (profile.length > 0) {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            body.write(bytesOf("ICC profile\0\0"));
            try (OutputStream zip = new DeflaterOutputStream(body)) {
                zip.write(profile);
            }
            chunk(out, "iCCP", body.toByteArray());
        } else if (ViewingTags.hasProfile(image)) {
            info = "The color profile was dropped, as it is for another color space.\n" + info;
        }
        if (ViewingTags.orientation(image) != ViewingTags.UPRIGHT) {
            chunk(out, "eXIf", Exif.blockOf(ViewingTags.orientation(image)));
        }
        // This is the size of the subject. The better known pHYs is that of a print.
        PixelSize size = PixelSize.of(image.getCalibration());
        if (size.isKnown()) {
            chunk(out, "sCAL", bytesOf((char) PngFile.METERS + meters(size.width) + "\0" + meters(size.height)));
        }
        if (!info.isEmpty()) {
            // The text is not compressed, and names no language.
            chunk(out, "iTXt", bytesOf(PngFile.DESCRIPTION + "\0\0\0\0\0" + info));
        }
    }

    private static String meters(double micrometers) {
        return Double.toString(PixelSize.tidy(micrometers / 1e6));
    }

    private static void chunk(DataOutputStream out, String type, byte[] body) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(bytesOf(type));
        sum.update(body);
        out.writeInt(body.length);
        out.write(bytesOf(type));
        out.write(body);
        out.writeInt((int) sum.getValue());
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
