package texsynth.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import texsynth.ops.DestripeReport;

/** Declares that scratches and stripes were filtered out of an image, as lines added to its Info. */
final class FilterRecord {
    /** The version of the Info lines' layout. */
    static final int FORMAT = 1;

    private final InfoBlock block;
    private final boolean isEmpty;

    /** @param angle the direction that the run was limited to, or NaN */
    FilterRecord(DestripeCommand command, double angle, DestripeRun run, String checksum) {
        DestripeReport report = run.report;
        isEmpty = report.isEmpty();
        block = new InfoBlock("filter.format", FORMAT, command);
        String limit = Double.isNaN(angle) ? "" : ", limited to " + degrees(angle) + " degrees";
        String opaque = run.opaquePixels == 0 || command.repair
                ? ""
                : " In " + run.opaquePixels + " pixels nothing of the specimen showed through; they were only "
                        + "brought to the level of their surroundings, and are not measurements.";
        block.add("filter.angle", Double.isNaN(angle) ? "any" : degrees(angle))
                .add(
                        "filter.directions",
                        Arrays.stream(report.directions())
                                .mapToObj(FilterRecord::degrees)
                                .collect(Collectors.joining(" ")))
                .add("filter.scratches", report.deepScratches())
                .add("filter.lines", report.damagedLines())
                .add("filter.opaque.pixels", run.opaquePixels)
                .add("input.sha256", checksum)
                .add(
                        "methods",
                        "The Texture Synthesis plugin " + Version.NUMBER + " for ImageJ (" + block.title + ", strength "
                                + Option.plain(command.strength) + limit + ") was used to estimate and subtract "
                                + report.damage()
                                + "; this filter changes values throughout the image, and can weaken "
                                + "real straight structure."
                                + opaque);
    }

    private static String degrees(double angle) {
        return String.format(Locale.ROOT, "%.1f", (Math.round(10 * angle) % 1800 + 1800) % 1800 / 10.0);
    }

    /** An image that was not changed gets no record. */
    void attachTo(ImagePlus image) {
        if (!isEmpty) {
            block.appendTo(image);
        }
    }
}
