package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.DirectNeighborSettings;
import texsynth.ops.SynthesisSettings;

/** Direct-neighbor synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "direct-neighbor",
        menuPath = BaseCommand.METHODS + "Direct-Neighbor Synthesis...",
        description = "Grows a texture row by row, taking each pixel from a place where a touching pixel matches.",
        visible = false,
        headless = true)
public final class DirectNeighborCommand extends SynthesisCommand {
    @Parameter(
            label = Texts.NEIGHBORHOOD,
            description = Texts.NEIGHBORHOOD_HELP,
            min = "3",
            max = "99",
            required = false,
            persist = false)
    int neighborhood = DirectNeighborSettings.DEFAULT_NEIGHBORHOOD;

    @Parameter(
            label = "A touching pixel must have",
            description = "Which places in the sample are searched.",
            choices = {"nearest", "exact", "range"},
            attrs = {
                @Attr(name = "nearest", value = "one of the nearest colors"),
                @Attr(name = "exact", value = "the same color"),
                @Attr(name = "range", value = "a color within the tolerance")
            },
            required = false,
            persist = false)
    String match = "nearest";

    @Parameter(
            label = "Nearest colors (0 = automatic)",
            description = "How many colors count as nearest. Automatic takes more where colors seldom repeat.",
            min = "0",
            max = "1000",
            required = false,
            persist = false)
    int colors;

    @Parameter(
            label = "Tolerance (% of the color range)",
            description = "How far off a color may be with match=range. Higher searches more places, and is slower.",
            min = "0",
            max = "100",
            required = false,
            persist = false)
    double tolerance = 1;

    @Parameter(
            label = "Start from",
            description = "How the first rows are made.",
            choices = {"rotated", "random"},
            attrs = {
                @Attr(name = "rotated", value = "a band grown sideways, keeps patterns"),
                @Attr(name = "random", value = "random pixels")
            },
            required = false,
            persist = false)
    String start = "rotated";

    @Parameter(
            label = "Group places closer than (% of contrast)",
            description = "Places of one color whose surroundings differ by no more than this are checked as one.",
            min = "0",
            max = "100",
            required = false,
            persist = false)
    double grouping = DirectNeighborSettings.DEFAULT_GROUPING;

    @Parameter(
            label = "Places to check per color (0 = all)",
            description = "Keeps gray images fast, in which each value occurs in many places.",
            min = "0",
            required = false,
            persist = false)
    int limit = DirectNeighborSettings.DEFAULT_LIMIT;

    @Parameter(
            label = "Preference for continuing (1 = none)",
            description =
                    "How many times nearer another match must be to interrupt a continuation. Keeps shapes whole.",
            min = "1",
            max = "100",
            required = false,
            persist = false)
    double preference = DirectNeighborSettings.DEFAULT_PREFERENCE;

    @Override
    SynthesisSettings<?> settings() {
        DirectNeighborSettings settings = new DirectNeighborSettings()
                .neighborhood(neighborhood)
                .rotatedBand(start.equals("rotated"))
                .grouping(grouping)
                .limit(limit)
                .preference(preference);
        if (match.equals("exact")) {
            return settings.exact();
        }
        return match.equals("range") ? settings.range(tolerance) : settings.nearest(colors);
    }
}
