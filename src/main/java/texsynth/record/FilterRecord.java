package texsynth.record;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import texsynth.ops.DestripeReport;

/** Declares that scratches and stripes were filtered out of an image, as lines added to its Info. */
public final class FilterRecord {
    private final RecordBlock block;
    private final Total earlier;
    private final boolean isEmpty;

    /** @param angle the direction that the run was limited to, or NaN */
    public FilterRecord(RunDescription run, double angle, DestripeReport report, long opaquePixels, String checksum) {
        earlier = run.earlier;
        isEmpty = report.isEmpty();
        block = run.startBlock(ImageRecord.FILTER)
                .put("filter.angle", Double.isNaN(angle) ? "any" : degrees(angle))
                .put(
                        "filter.directions",
                        Arrays.stream(report.directions())
                                .mapToObj(FilterRecord::degrees)
                                .collect(Collectors.joining(" ")))
                .put("filter.scratches", report.deepScratches())
                .put("filter.lines", report.damagedLines())
                .put("filter.opaque.pixels", opaquePixels)
                .put("input.sha256", checksum)
                .put("filter.removed", isEmpty ? "" : report.damage());
    }

    private static String degrees(double angle) {
        return String.format(Locale.ROOT, "%.1f", (Math.round(10 * angle) % 1800 + 1800) % 1800 / 10.0);
    }

    /** An image that was not changed gets no record. */
    public void attachTo(ImagePlus image) {
        if (!isEmpty) {
            new ImageRecord(image).addFilter(block, earlier);
        }
    }
}
