package texsynth.io.format;

import ij.ImagePlus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.stream.ImageInputStream;
import texsynth.io.file.Bytes;
import texsynth.io.file.JavaImages;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.InfoText;
import texsynth.io.metadata.SemHeader;
import texsynth.io.metadata.SemVendor;
import texsynth.io.metadata.ViewingTags;
import texsynth.io.tiff.TiffSamples;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Reads a JPEG and the segments before its pixels. The decoder is not shown the profile, which it would apply. */
public final class JpegFile {
    private static final int BASELINE = 0xc0;
    private static final int PROGRESSIVE = 0xc2;
    private static final int HUFFMAN_TABLES = 0xc4;
    private static final int SCAN = 0xda;
    private static final int JFIF = 0xe0;
    private static final int ADOBE = 0xee;
    private static final int COMMENT = 0xfe;
    private static final int PADDING = 0xff;
    private static final String EXIF = "Exif\0\0";
    private static final String PROFILE = "ICC_PROFILE\0";
    private static final String PHENOM_START = "<FeiImage";
    private static final String PHENOM_END = "</FeiImage>";

    private final ByteArrayOutputStream forDecoder = new ByteArrayOutputStream();
    private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
    private final List<String> comments = new ArrayList<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private byte[] exif = {};

    private JpegFile(byte[] bytes) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        forDecoder.write(bytes, 0, 2);
        int start = 2;
        while (true) {
            Bytes.requireWithin(start, 4, bytes.length);
            int marker = bytes[start + 1] & 0xff;
            if (marker == SCAN || bytes[start] != (byte) PADDING) {
                break;
            }
            int length = marker == PADDING ? 1 : 2 + Math.max(2, in.getChar(start + 2));
            Bytes.requireWithin(start, length, bytes.length);
            if (marker != PADDING && isForDecoder(marker, Arrays.copyOfRange(bytes, start + 4, start + length))) {
                forDecoder.write(bytes, start, length);
            }
            start += length;
        }
        forDecoder.write(bytes, start, bytes.length - start);
    }

    public static ImagePlus read(ReadRequest request) throws IOException {
        Memory.require(4.0 * Files.size(request.file), "Reading it", "Use a smaller image");
        byte[] bytes = Files.readAllBytes(request.file);
        JpegFile jpeg = new JpegFile(bytes);
        ImagePlus image;
        try (ImageInputStream in = JavaImages.streamOf(jpeg.forDecoder.toByteArray())) {
            image = JavaImages.decode(request, in);
        }
        jpeg.annotate(request, image);
        SemHeader.applyAll(phenomHeaders(bytes), request, image);
        return image;
    }

    /** Takes what a segment holds, unless the decoder needs it. */
    private boolean isForDecoder(int marker, byte[] body) {
        if (marker >> 4 == BASELINE >> 4 && marker != HUFFMAN_TABLES) {
            requireDecodable(marker, body);
        }
        if (marker <= JFIF || marker == ADOBE) {
            return true;
        }
        String start = new String(body, 0, Math.min(body.length, 32), StandardCharsets.ISO_8859_1);
        if (marker == COMMENT) {
            comments.add(InfoText.decode(body));
        } else if (start.startsWith(EXIF)) {
            exif = Arrays.copyOfRange(body, EXIF.length(), body.length);
        } else if (start.startsWith(PROFILE) && body.length > PROFILE.length() + 2) {
            // The name is followed by this part's number, and the number of parts.
            profileParts.put(
                    body[PROFILE.length()] & 0xff, Arrays.copyOfRange(body, PROFILE.length() + 2, body.length));
        } else {
            dropped.add(start.contains("ns.adobe.com") ? "XMP" : "JPEG segment APP" + (marker - JFIF));
        }
        return false;
    }

    /** A frame starts with its bits, height, width and number of components. */
    private static void requireDecodable(int marker, byte[] frame) {
        if (marker > PROGRESSIVE || frame[0] != Byte.SIZE) {
            throw new Refusal("Lossless, arithmetic and 12-bit JPEG are not supported", "Save it as TIFF or PNG");
        }
        if (frame[5] == 4) {
            throw TiffSamples.unknownColors("CMYK");
        }
    }

    private void annotate(ReadRequest request, ImagePlus image) {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        profileParts.values().forEach(part -> profile.write(part, 0, part.length));
        Exif tags = Exif.read(exif);
        ViewingTags.keep(request, image, tags.orientation, profile.toByteArray());
        comments.forEach(comment -> InfoText.add(image, "Comment", comment));
        if (tags.hasMore) {
            dropped.add("EXIF");
        }
        request.noteDropped(dropped);
    }

    /** A Phenom microscope embeds the same XML as in its TIFF. */
    private static List<SemHeader> phenomHeaders(byte[] bytes) {
        String all = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = all.indexOf(PHENOM_START);
        int end = start < 0 ? -1 : all.indexOf(PHENOM_END, start);
        List<SemHeader> headers = new ArrayList<>();
        if (end >= 0) {
            byte[] xml = Arrays.copyOfRange(bytes, start, end + PHENOM_END.length());
            headers.add(new SemHeader(SemVendor.THERMO, InfoText.decode(xml)));
        }
        return headers;
    }
}
