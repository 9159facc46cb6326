package texsynth.bridge;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import texsynth.ops.Region;
import texsynth.run.Refusal;

/** Pixel values that a user names: numbers, ranges, colors, {@code nan} and {@code saturated}, between commas. */
public final class ValueSet {
    public static final String SATURATED = "saturated";

    private static final String NUMBER = "(-?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[-+]?\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "?(?:\\.\\.|(?<=\\d)-(?=.))" + NUMBER + "?");
    /** Where no bit depth ends at the highest value, this many pixels must share it to show clipping. */
    private static final int FEWEST_CLIPPED = 8;

    private final List<float[]> ranges = new ArrayList<>();
    private final Set<Integer> colors = new HashSet<>();
    private final String key;
    private boolean hasNaN;
    private boolean hasSaturated;

    /** @param key the option's, for messages */
    public ValueSet(String key, String text) {
        this.key = key;
        for (String word : text.toLowerCase(Locale.ROOT).split(",", -1)) {
            if (!add(word.trim().replaceAll("\\s*(-|\\.\\.)\\s*", "$1"))) {
                throw new Refusal(
                        key + "=" + text + " names no values",
                        "Give numbers or ranges between commas (0, 250-255, ..-1), a color (#00ff00) or saturated");
            }
        }
    }

    private boolean add(String word) {
        hasNaN |= word.equals("nan");
        hasSaturated |= word.equals(SATURATED);
        if (word.matches("#\\p{XDigit}{6}")) {
            colors.add(Integer.parseInt(word.substring(1), 16));
            return true;
        }
        Matcher range = RANGE.matcher(word.matches(NUMBER) ? word + ".." + word : word);
        if (!range.matches() || word.equals("..")) {
            return word.equals("nan") || word.equals(SATURATED);
        }
        float low = range.group(1) == null ? Float.NEGATIVE_INFINITY : Float.parseFloat(range.group(1));
        float high = range.group(2) == null ? Float.POSITIVE_INFINITY : Float.parseFloat(range.group(2));
        ranges.add(new float[] {low, high});
        return low <= high;
    }

    /**
     * Values are those that ImageJ shows: calibrated, or a palette's indices. An RGB pixel counts by its color, or if
     * each of its three values does.
     *
     * @param index in the stack, from 1
     */
    public Region in(ImagePlus image, int index) {
        ImageProcessor pixels = image.getStack().getProcessor(index);
        IntPredicate isNamed = pixels instanceof ColorProcessor ? inColors(pixels) : inValues(image, pixels);
        Region.Builder region = new Region.Builder(image.getWidth(), image.getHeight());
        for (int i = 0; i < pixels.getPixelCount(); i++) {
            if (isNamed.test(i)) {
                region.add(i % image.getWidth(), i / image.getWidth());
            }
        }
        return region.build();
    }

    private IntPredicate inColors(ImageProcessor pixels) {
        return i -> {
            int color = pixels.get(i) & 0xffffff;
            return colors.contains(color)
                    || hasSaturated && color == 0xffffff
                    || inRange(color >> 16) && inRange(color >> 8 & 0xff) && inRange(color & 0xff);
        };
    }

    private IntPredicate inValues(ImagePlus image, ImageProcessor pixels) {
        if (!colors.isEmpty() && Images.bitDepth(image) != Byte.SIZE) {
            throw new Refusal(key + " names a color, but " + image.getTitle() + " has none", "Give its values");
        }
        Calibration calibration = image.getCalibration();
        ColorModel lut = colors.isEmpty() ? null : pixels.getColorModel();
        float clipped = hasSaturated ? clippedValue(pixels) : Float.NaN;
        return i -> pixels.getf(i) == clipped
                || inRange((float) calibration.getCValue(pixels.getf(i)))
                || lut != null && colors.contains(lut.getRGB(pixels.get(i)) & 0xffffff);
    }

    private boolean inRange(float value) {
        for (float[] range : ranges) {
            if (value >= range[0] && value <= range[1]) {
                return true;
            }
        }
        return hasNaN && Float.isNaN(value);
    }

    /** The highest value, if a bit depth ends there or pixels pile up on it; else NaN. */
    private static float clippedValue(ImageProcessor pixels) {
        float[] values = {Float.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY};
        int[] counts = new int[2];
        for (int i = 0; i < pixels.getPixelCount(); i++) {
            float value = pixels.getf(i);
            int rank = value >= values[0] ? 0 : 1;
            if (value > values[rank]) {
                values[1] = values[0];
                counts[1] = counts[0];
                values[rank] = value;
                counts[rank] = 0;
            }
            counts[rank] += value == values[rank] ? 1 : 0;
        }
        boolean endsDepth = IntStream.of(8, 10, 12, 14, 16).anyMatch(bits -> values[0] == (1 << bits) - 1);
        boolean pilesUp = counts[1] > 0 && counts[0] >= FEWEST_CLIPPED * counts[1];
        return endsDepth || pilesUp ? values[0] : Float.NaN;
    }
}
