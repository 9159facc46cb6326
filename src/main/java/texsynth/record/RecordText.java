package texsynth.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An Info or a slice label, as its blocks, its summary and the other lines, which stay where they are. */
final class RecordText {
    static final String METHODS = "methods";

    private static final Pattern LINE =
            Pattern.compile(Pattern.quote(RecordBlock.PREFIX) + "([\\w.]+) = ?(.*)\\R?", Pattern.UNIX_LINES);

    /** The total and the Methods text, as they were last written. */
    final RecordBlock summary = new RecordBlock();

    /** Blocks and lines. */
    private final List<Object> parts = new ArrayList<>();

    /** @param text may be null */
    RecordText(String text) {
        RecordBlock open = null;
        for (String line : Objects.toString(text, "").split("(?<=\n)")) {
            Matcher entry = LINE.matcher(line);
            String key = entry.matches() ? entry.group(1) : "";
            if (key.equals(ImageRecord.FILL) || key.equals(ImageRecord.FILTER)) {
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
                && block.count(block.has(ImageRecord.FILL) ? ImageRecord.FILL : ImageRecord.FILTER) == 1
                && !block.has(METHODS)
                && !block.has(MethodsText.FILLED_BY)
                && !block.has(MethodsText.REMOVED);
    }

    void add(RecordBlock block) {
        parts.add(block);
    }

    List<RecordBlock> blocks() {
        return parts.stream()
                .filter(RecordBlock.class::isInstance)
                .map(RecordBlock.class::cast)
                .collect(Collectors.toList());
    }

    /** @param kind the key that starts them */
    List<RecordBlock> blocks(String kind) {
        return blocks().stream().filter(block -> block.has(kind)).collect(Collectors.toList());
    }

    /** A block's own sentence would now be false, and gives way to the one fact that only it held. */
    void migrate() {
        for (RecordBlock block : blocks()) {
            if (block.has(METHODS)) {
                boolean isFill = block.has(ImageRecord.FILL);
                Matcher fact = Pattern.compile(
                                isFill ? "filled by (.*) with the Texture" : "subtract (.*); this filter")
                        .matcher(block.get(METHODS));
                block.put(
                                isFill ? MethodsText.FILLED_BY : MethodsText.REMOVED,
                                fact.find() ? fact.group(1) : block.get(METHODS))
                        .remove(METHODS);
            }
        }
    }

    String otherLines() {
        return parts.stream()
                .filter(String.class::isInstance)
                .map(Object::toString)
                .collect(Collectors.joining());
    }

    /** All but the summary. */
    @Override
    public String toString() {
        return parts.stream().map(Object::toString).collect(Collectors.joining());
    }
}
