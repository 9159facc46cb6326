package texsynth.io.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the makers of electron microscopes keep their metadata, and how it states the size of a pixel. */
public enum SemVendor {
    /** SmartSEM: lines of bare numbers, then pairs of lines with a key and "Label = value unit". */
    ZEISS("Zeiss", 34118, 34119) {
        /** The width for which the pixel size is stated, whatever that of the image. */
        private static final double REFERENCE_WIDTH = 1024;

        @Override
        PixelSize pixelSize(String text, int width, int height) {
            // The fourth line is "Pixel Size" in meters, with more digits.
            PixelSize stated = length(text, "\\A(?:.*\n){3}" + NUMBER + "()\n", "m")
                    .or(length(text, "(?m)^Pixel Size = *" + NUMBER + " *(\\S+)", "m"));
            double storedWidth = number(text, "(?m)^Store resolution = *" + NUMBER);
            double storedHeight = number(text, "(?m)^Store resolution = *\\d+ *\\* *" + NUMBER);
            boolean cropped = storedWidth != width && Math.abs(storedHeight * width / storedWidth - height) > 1;
            return cropped ? stated.forWidth(storedWidth) : stated.times(REFERENCE_WIDTH / width);
        }
    },
    /** An INI file, in meters. */
    FEI("FEI", 34680, 34682) {
        @Override
        PixelSize pixelSize(String text, int width, int height) {
            // A dual-beam instrument also has sections for the scans of both its beams.
            String scan = text.substring(Math.max(0, text.indexOf("[Scan]")));
            return entry(scan, "PixelWidth", "m")
                    .by(entry(scan, "PixelHeight", "m"))
                    .forWidth(number(text, "(?m)^ResolutionX=" + NUMBER));
        }
    },
    /** The XML of Phenom desktop microscopes, and that of the larger ones. */
    THERMO("Thermo Fisher", 34683) {
        @Override
        PixelSize pixelSize(String text, int width, int height) {
            String sizes = text.substring(Math.max(0, text.indexOf("<PixelSize>")));
            return element(text, "pixelWidth")
                    .by(element(text, "pixelHeight"))
                    .or(sizes.startsWith("<PixelSize>") ? element(sizes, "X").by(element(sizes, "Y")) : PixelSize.NONE);
        }

        private PixelSize element(String text, String name) {
            Matcher element = Pattern.compile("<" + name + "\\b(?:[^>]*? unit=\"([^\"]*)\")?[^>]*>" + NUMBER + "<")
                    .matcher(text);
            return element.find()
                    ? PixelSize.of(parse(element.group(2)), element.group(1) == null ? "m" : element.group(1))
                    : PixelSize.NONE;
        }
    },
    /** An INI file, in meters. The tag holds its sections as blocks, beside a thumbnail. */
    TESCAN("Tescan", 50431) {
        private static final int BLOCK_HEADER = 6;
        private static final int THUMBNAIL = 1;

        @Override
        public String decode(byte[] tag) {
            ByteBuffer blocks = ByteBuffer.wrap(tag).order(ByteOrder.LITTLE_ENDIAN);
            StringJoiner text = new StringJoiner("\n");
            for (int start = 0; start + BLOCK_HEADER <= tag.length; ) {
                // A block's length counts its type, but not itself.
                long end = start + Integer.BYTES + Integer.toUnsignedLong(blocks.getInt(start));
                if (end < start + BLOCK_HEADER || end > tag.length) {
                    return start == 0 ? InfoText.decode(tag) : text.toString().trim();
                }
                if (blocks.getShort(start + Integer.BYTES) != THUMBNAIL) {
                    text.add(InfoText.decode(Arrays.copyOfRange(tag, start + BLOCK_HEADER, (int) end)));
                }
                start = (int) end;
            }
            return text.toString().trim();
        }

        @Override
        PixelSize pixelSize(String text, int width, int height) {
            return entry(text, "PixelSizeX", "m").by(entry(text, "PixelSizeY", "m"));
        }
    },
    /** An INI file, in nanometers. Some models repeat a part of it in Windows' comment tag. */
    HITACHI("Hitachi", 40092) {
        @Override
        PixelSize pixelSize(String text, int width, int height) {
            return entry(text, "PixelSize", "nm").forWidth(number(text, "(?m)^DataSize=" + NUMBER));
        }
    };

    private static final String NUMBER = "([-+]?\\d+(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?)";

    final String label;
    private final int[] tags;

    SemVendor(String label, int... tags) {
        this.label = label;
        this.tags = tags;
    }

    public static Optional<SemVendor> ofTag(int tag) {
        return Arrays.stream(values())
                .filter(vendor -> Arrays.stream(vendor.tags).anyMatch(own -> own == tag))
                .findFirst();
    }

    public String decode(byte[] tag) {
        return InfoText.decode(tag);
    }

    /** What the text says for an image of this many pixels. */
    abstract PixelSize pixelSize(String text, int width, int height);

    private static PixelSize entry(String text, String key, String unit) {
        return length(text, "(?m)^" + key + " *= *" + NUMBER + " *(\\S*) *$", unit);
    }

    /** @param pattern has a group for the number and one for its unit, which is {@code unit} if that is empty */
    private static PixelSize length(String text, String pattern, String unit) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        return found.find()
                ? PixelSize.of(parse(found.group(1)), found.group(2).isEmpty() ? unit : found.group(2))
                : PixelSize.NONE;
    }

    /** NaN if there is none. */
    private static double number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        return found.find() ? parse(found.group(1)) : Double.NaN;
    }

    /** The microscope's computer may be set to a decimal comma. */
    private static double parse(String number) {
        return Double.parseDouble(number.replace(',', '.'));
    }
}
