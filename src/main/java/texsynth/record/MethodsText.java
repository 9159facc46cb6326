package texsynth.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Words all runs on an image for a Methods section: a sentence for its filters, one for its
 * corrections, and one for its fills. */
final class MethodsText {
    static final String FILLED_BY = "filled.by";
    static final String CORRECTED = "corrected.pixels";
    static final String REMOVED = "filter.removed";

    private MethodsText() {}

    static String of(List<RecordBlock> filters, List<RecordBlock> runs, Total total, LongFunction<String> percent) {
        List<String> sentences = new ArrayList<>();
        if (!filters.isEmpty()) {
            sentences.add(onFilters(filters));
        }
        if (total.corrected > 0) {
            sentences.add(onCorrections(having(runs, CORRECTED), total, percent.apply(total.corrected)));
        }
        List<RecordBlock> fills = having(runs, FILLED_BY);
        if (!fills.isEmpty()) {
            sentences.add(onFills(fills, total, percent.apply(total.pixels)));
        }
        return String.join(" ", sentences);
    }

    private static List<RecordBlock> having(List<RecordBlock> blocks, String key) {
        return blocks.stream().filter(block -> block.has(key)).collect(Collectors.toList());
    }

    private static String onCorrections(List<RecordBlock> runs, Total total, String percent) {
        return "A shadow or ink was divided out of " + (total.isExact ? "" : "up to ") + total.corrected + " pixels ("
                + percent
                + "%) with the " + plugin(runs) + " (" + listed(runs, block -> block.get("command"))
                + (runs.size() > 1 ? ", " + runs.size() + " steps" : "")
                + "); their detail is measured, but their brightness and color rest on an estimated gain.";
    }

    private static String onFills(List<RecordBlock> fills, Total total, String percent) {
        return "In this image, " + (total.isExact ? "" : "up to ") + total.pixels + " pixels (" + percent
                + "%) were filled by " + listed(fills, block -> block.get(FILLED_BY))
                + " with the " + plugin(fills) + " (" + listed(fills, block -> block.get("command"))
                + (fills.size() > 1 ? ", " + fills.size() + " steps" : "")
                + ", seed " + listed(fills, block -> block.get("seed"))
                + "); their values are invented, not measured.";
    }

    private static String onFilters(List<RecordBlock> filters) {
        long leveled = filters.stream()
                .filter(block -> !setting(block, "repair").equals("true"))
                .mapToLong(block -> block.count("filter.opaque.pixels"))
                .sum();
        return "The " + plugin(filters) + " (" + filters.get(0).get("command") + ", "
                + filters.stream().map(MethodsText::strength).collect(Collectors.joining("; then "))
                + ") was used to estimate and subtract "
                + filters.stream().map(block -> block.get(REMOVED)).collect(Collectors.joining(", then "))
                + "; this filter changes values throughout the image, and can weaken real straight structure."
                + (leveled == 0
                        ? ""
                        : " In " + (filters.size() > 1 ? "up to " : "") + leveled
                                + " pixels nothing of the specimen showed through; they were only brought to the "
                                + "level of their surroundings, and are not measurements.");
    }

    private static String strength(RecordBlock filter) {
        String angle = filter.get("filter.angle");
        return "strength " + setting(filter, "strength")
                + (angle.equals("any") ? "" : ", limited to " + angle + " degrees");
    }

    private static String setting(RecordBlock block, String key) {
        return (" " + block.get("settings")).replaceFirst(".* " + key + "=(\\S*).*|.*", "$1");
    }

    private static String plugin(List<RecordBlock> blocks) {
        return "Texture Synthesis plugin " + listed(blocks, block -> block.get("version")) + " for ImageJ";
    }

    private static String listed(List<RecordBlock> blocks, Function<RecordBlock, String> fact) {
        return blocks.stream().map(fact).distinct().collect(Collectors.joining(" and "));
    }
}
