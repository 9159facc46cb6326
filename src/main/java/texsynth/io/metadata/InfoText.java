package texsynth.io.metadata;

import ij.ImagePlus;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Keeps the text that a file holds in the image's Info. */
public final class InfoText {
    private InfoText() {}

    /** Adds nothing that the Info has already, as it does after an earlier run. */
    public static void add(ImagePlus image, String name, String text) {
        String earlier = Objects.toString(image.getInfoProperty(), "");
        String entry = name + (text.contains("\n") ? ":\n" : ": ") + text + "\n";
        if (!text.isEmpty() && !earlier.contains(entry)) {
            image.setProperty("Info", earlier + (earlier.isEmpty() || earlier.endsWith("\n") ? "" : "\n") + entry);
        }
    }

    /** Instruments write UTF-16, UTF-8 or Latin-1, and do not say which. */
    public static String decode(byte[] bytes) {
        String text;
        if (bytes.length > 3 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe) {
            text = new String(bytes, StandardCharsets.UTF_16);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, StandardCharsets.ISO_8859_1);
            }
        }
        return text.replace("\ufeff", "").replaceAll("\r\n?|\\x00+", "\n").trim();
    }
}
