package texsynth.io.format;

import ij.ImagePlus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import texsynth.io.file.Bytes;
import texsynth.io.file.JavaImages;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.InfoText;
import texsynth.io.metadata.PixelSize;
import texsynth.io.metadata.SemHeader;
import texsynth.io.metadata.ViewingTags;

/** Reads a PNG, with the chunks that describe it. Java's decoder tests no checksums, so that is done here. */
public final class PngFile {
    /** The keyword of the text that is an image's Info. */
    static final String DESCRIPTION = "Description";

    static final int METERS = 1;

    private static final int LARGEST_TEXT = 1 << 26;
    /** The gamma chunk's value for sRGB, which is what viewers assume without one. */
    private static final int USUAL_GAMMA = 45455;

    private final ReadRequest request;
    private final List<ByteBuffer> chunks = new ArrayList<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private byte[] profile = {};
    private byte[] exif = {};

    private PngFile(ReadRequest request) throws IOException {
        this.request = request;
        try (FileChannel in = FileChannel.open(request.file)) {
            String type = "";
            for (long start = Long.BYTES; !type.equals("IEND"); ) {
                long length = Bytes.unsigned(Bytes.read(in, start, 4), 4);
                ByteBuffer chunk = Bytes.read(in, start + 4, length + 8);
                type = typeOf(chunk);
                CRC32 sum = new CRC32();
                sum.update(chunk.array(), 0, (int) length + 4);
                boolean sound = (int) sum.getValue() == chunk.getInt((int) length + 4);
                if (!sound && type.matches("IHDR|PLTE|IDAT")) {
                    throw new IOException("a checksum is wrong");
                } else if (!sound) {
                    dropped.add("the damaged chunk " + type);
                } else if (!type.matches("IDAT|fdAT")) {
                    chunks.add(chunk);
                }
                start += length + 12;
            }
        }
    }

    public static ImagePlus read(ReadRequest request) throws IOException {
        PngFile png = new PngFile(request);
        ImagePlus image;
        try (ImageInputStream in = new FileImageInputStream(request.file.toFile())) {
            image = JavaImages.decode(request, in);
        }
        for (ByteBuffer chunk : png.chunks) {
            try {
                png.take(typeOf(chunk), Arrays.copyOfRange(chunk.array(), 4, chunk.limit() - 4), image);
            } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
                png.dropped.add("the damaged chunk " + typeOf(chunk));
            }
        }
        Exif tags = Exif.read(png.exif);
        if (tags.hasMore) {
            png.dropped.add("EXIF");
        }
        ViewingTags.keep(request, image, tags.orientation, png.profile);
        SemHeader.applyAll(Collections.emptyList(), request, image);
        request.noteDropped(png.dropped);
        return image;
    }

    private static String typeOf(ByteBuffer chunk) {
        return new String(chunk.array(), 0, 4, StandardCharsets.US_ASCII);
    }

    private void take(String type, byte[] body, ImagePlus image) throws IOException {
        if (type.matches("tEXt|zTXt|iTXt")) {
            takeText(type, body, image);
        } else if (type.equals("iCCP")) {
            profile = rest(body, afterZero(body, 0) + 1, true);
        } else if (type.equals("eXIf")) {
            exif = body;
        } else if (type.equals("sCAL") && body[0] == METERS) {
            String[] sides = new String(body, 1, body.length - 1, StandardCharsets.US_ASCII).split("\0");
            PixelSize size =
                    PixelSize.of(Double.parseDouble(sides[0]), "m").by(PixelSize.of(Double.parseDouble(sides[1]), "m"));
            if (size.isKnown()) {
                size.calibrate(image.getCalibration());
            }
        } else if (type.equals("acTL") && ByteBuffer.wrap(body).getInt(0) > 1) {
            request.noteFirstFrameOnly(ByteBuffer.wrap(body).getInt(0));
        } else if (type.equals("gAMA") && Math.abs(ByteBuffer.wrap(body).getInt(0) - USUAL_GAMMA) > 1) {
            dropped.add("the display gamma");
        }
    }

    private void takeText(String type, byte[] body, ImagePlus image) throws IOException {
        int start = afterZero(body, 0);
        String keyword = new String(body, 0, start - 1, StandardCharsets.ISO_8859_1);
        // Between the keyword and the text lie the compression and, in iTXt, a language and a translated keyword.
        byte[] text = type.equals("iTXt")
                ? rest(body, afterZero(body, afterZero(body, start + 2)), body[start] != 0)
                : type.equals("zTXt") ? rest(body, start + 1, true) : rest(body, start, false);
        if (keyword.equals(DESCRIPTION) && type.equals("iTXt") && image.getInfoProperty() == null) {
            image.setProperty("Info", new String(text, StandardCharsets.UTF_8));
        } else {
            InfoText.add(image, keyword, InfoText.decode(text));
        }
    }

    private static int afterZero(byte[] bytes, int from) {
        int end = from;
        while (bytes[end] != 0) {
            end++;
        }
        return end + 1;
    }

    private static byte[] rest(byte[] bytes, int from, boolean compressed) throws IOException {
        byte[] stored = Arrays.copyOfRange(bytes, from, bytes.length);
        if (!compressed) {
            return stored;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            byte[] buffer = new byte[1 << 12];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                if (out.size() > LARGEST_TEXT) {
                    throw new IOException("a chunk is too long");
                }
            }
        }
        return out.toByteArray();
    }
}
