package texsynth.bridge.output;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.ops.Region;
import texsynth.ops.SourceMap;
import texsynth.run.Refusal;

/** A {@link SourceMapImage} that is read back, from this release or an earlier one. */
public final class SavedSourceMap {
    private final ImagePlus image;
    private final long[] input;

    /** @throws Refusal if the image is no source map, or of a later format */
    public SavedSourceMap(ImagePlus image) {
        this.image = image;
        if (!isOne(image) || Images.bitDepth(image) != Float.SIZE) {
            throw new Refusal(
                    image.getTitle() + " is not a source map",
                    "Give the 32-bit image that sourcemap=true adds, saved as TIFF so that it keeps its Info");
        }
        if (!fact(SourceMapImage.FORMAT_KEY).equals(Integer.toString(SourceMapImage.FORMAT))) {
            throw new Refusal(
                    "The source map has format " + fact(SourceMapImage.FORMAT_KEY) + ", and this version reads "
                            + SourceMapImage.FORMAT,
                    "Update the plugin");
        }
        String size = fact(SourceMapImage.INPUT_KEY);
        if (!size.matches("[1-9]\\d{0,8}( x [1-9]\\d{0,8}){1,3}")) {
            throw new Refusal(
                    "The source map's Info does not state the size of its input", "Give the map as it was saved");
        }
        input = Arrays.stream(size.split(" x ")).mapToLong(Long::parseLong).toArray();
    }

    /** Whether an image says that it is a source map. */
    public static boolean isOne(ImagePlus image) {
        return !fact(image, SourceMapImage.FORMAT_KEY).isEmpty();
    }

    public SourceMap whole() {
        return SourceMap.of(Planes.all(image).channels(), input);
    }

    /** The pixels of one plane that have a source. */
    public Region regionIn(int plane) {
        return SourceMap.of(Planes.one(image, plane).channels(), input).region();
    }

    /** Whether the sources lie in a donor image; empty if the map does not say, as those of version 0.1.0 do not. */
    public Optional<Boolean> isFromDonor() {
        return Optional.of(fact(SourceMapImage.DONOR_KEY))
                .filter(text -> !text.isEmpty())
                .map(Boolean::valueOf);
    }

    /** How many pixels were made without a source; 0 if the map does not say. */
    public long unsourced() {
        String count = fact(SourceMapImage.UNSOURCED_KEY);
        return count.matches("\\d{1,18}") ? Long.parseLong(count) : 0;
    }

    private String fact(String key) {
        return fact(image, key);
    }

    private static String fact(ImagePlus image, String key) {
        Matcher line = Pattern.compile("(?m)^" + Pattern.quote(key) + " = (.*)$")
                .matcher(Objects.toString(image.getInfoProperty(), ""));
        return line.find() ? line.group(1).trim() : "";
    }
}
