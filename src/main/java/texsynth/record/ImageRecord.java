package texsynth.record;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import texsynth.bridge.Planes;

/**
 * All that an image's Info says of this plugin's changes: a block for each run, then the total of invented pixels and
 * one statement for a Methods section. Other text in the Info stays where it is.
 */
final class ImageRecord {
    /** The key that starts a fill's block, and the layout that is written. */
    static final String FILL = "record.format";
    /** The same for a filter's block. */
    static final String FILTER = "filter.format";

    static final int FORMAT = 2;

    private static final String METHODS = "methods";
    private static final String TOTAL = "total.pixels";
    private static final String TOTAL_IS = "total.is";
    private static final Pattern LINE =
            Pattern.compile(Pattern.quote(RecordBlock.PREFIX) + "([\\w.]+) = ?(.*)\\R?", Pattern.UNIX_LINES);

    private final ImagePlus image;
    /** Blocks, and the lines around them. */
    private final List<Object> parts = new ArrayList<>();

    private final RecordBlock summary = new RecordBlock();

    ImageRecord(ImagePlus image) {
        this.image = image;
        RecordBlock open = null;
        for (String line : Objects.toString(image.getInfoProperty(), "").split("(?<=\n)")) {
            Matcher entry = LINE.matcher(line);
            String key = entry.matches() ? entry.group(1) : "";
            if (key.equals(FILL) || key.equals(FILTER)) {
                open = new RecordBlock();
                parts.add(open);
            }
            if (key.startsWith("total.") || key.equals(METHODS) && !holdsOwnSentence(open)) {
                summary.put(key, entry.group(2).trim());
            } else if (open != null && !key.isEmpty() && !open.has(key)) {
                open.put(key, entry.group(2).trim());
            } else if (!line.isEmpty()) {
                parts.add(line.endsWith("\n") ? line : line + "\n");
            }
        }
    }

    /** In format 1, each block ends with a sentence about that run alone. */
    private static boolean holdsOwnSentence(RecordBlock block) {
        return block != null
                && block.count(block.has(FILL) ? FILL : FILTER) == 1
                && !block.has(METHODS)
                && !block.has(MethodsText.FILLED_BY)
                && !block.has(MethodsText.REMOVED);
    }

    /** To three significant digits. */
    static String percent(long pixels, ImagePlus of) {
        return new BigDecimal(100.0 * pixels / pixelsOf(of))
                .round(new MathContext(3))
                .toPlainString();
    }

    /** Declares a filter, and writes the record back. */
    void addFilter(RecordBlock block) {
        write(block, totalSoFar(InventedOutlines.of(image)));
    }

    /** Declares a fill, and writes the record back. Pixels that were invented before count once. */
    void addFill(RecordBlock block, List<Roi> outlines) {
        InventedOutlines before = InventedOutlines.of(image);
        Total earlier = totalSoFar(before);
        long outlinedBefore = before.pixels();
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        outlines.forEach(overlay::add);
        image.setOverlay(overlay);
        image.setHideOverlay(false);
        long added = outlinedBefore == 0
                ? block.count("filled.pixels")
                : InventedOutlines.of(image).pixels() - outlinedBefore;
        write(
                block,
                new Total(
                        Math.min(pixelsOf(image), earlier.pixels + added),
                        earlier.isExact && earlier.pixels == outlinedBefore));
    }

    /** Only outlines show where fills overlap, so a fill that has lost its own counts in full. */
    private Total totalSoFar(InventedOutlines outlined) {
        long stated = summary.count(TOTAL);
        boolean isExact = !summary.get(TOTAL_IS).equals(Total.BOUND);
        // An older release may have added blocks since the total was written.
        List<RecordBlock> uncounted = blocks(FILL).stream()
                .filter(block -> !summary.has(TOTAL) || block.has(METHODS))
                .collect(Collectors.toList());
        long further = uncounted.stream()
                .mapToLong(block -> block.count("filled.pixels"))
                .sum();
        if (further > 0) {
            long everFilled = blocks(FILL).stream()
                    .mapToLong(block -> block.count("filled.pixels"))
                    .sum();
            long unoutlined = Math.max(0, everFilled - outlined.pixelsOneByOne());
            return new Total(
                    Math.min(stated + further, outlined.pixels() + unoutlined),
                    unoutlined == 0 || blocks(FILL).size() == 1);
        }
        return new Total(Math.max(stated, outlined.pixels()), isExact);
    }

    private void write(RecordBlock added, Total total) {
        parts.add(added);
        blocks(FILL).forEach(block -> migrate(block, MethodsText.FILLED_BY, "filled by (.*) with the Texture"));
        blocks(FILTER).forEach(block -> migrate(block, MethodsText.REMOVED, "subtract (.*); this filter"));
        RecordBlock end = new RecordBlock();
        if (total.pixels > 0) {
            end.put(TOTAL, total.pixels)
                    .put("total.percent", percent(total.pixels, image))
                    .put(TOTAL_IS, total.isExact ? "exact" : Total.BOUND);
        }
        end.put(METHODS, MethodsText.of(blocks(FILTER), blocks(FILL), total, percent(total.pixels, image)));
        image.setProperty("Info", parts.stream().map(Object::toString).collect(Collectors.joining()) + end);
    }

    /** A block's own sentence would now be false, and gives way to the one fact that only it held. */
    private static void migrate(RecordBlock block, String key, String inSentence) {
        if (block.has(METHODS)) {
            Matcher fact = Pattern.compile(inSentence).matcher(block.get(METHODS));
            block.put(key, fact.find() ? fact.group(1) : block.get(METHODS)).remove(METHODS);
        }
    }

    private List<RecordBlock> blocks(String kind) {
        return parts.stream()
                .filter(RecordBlock.class::isInstance)
                .map(RecordBlock.class::cast)
                .filter(block -> block.has(kind))
                .collect(Collectors.toList());
    }

    private static long pixelsOf(ImagePlus image) {
        return (long) image.getWidth() * image.getHeight() * Planes.all(image).count();
    }
}
