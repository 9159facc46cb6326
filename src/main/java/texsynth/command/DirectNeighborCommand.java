package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.DirectNeighborSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.option.DirectNeighborOptions;

/** Direct-neighbor synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "direct-neighbor",
        menuPath = BaseCommand.METHODS + "Direct-Neighbor Synthesis...",
        description = "Grows a texture row by row, taking each pixel from a place where a touching pixel matches.",
        visible = false,
        headless = true)
public final class DirectNeighborCommand extends SynthesisCommand {

    @Parameter(required = false, persist = false)
    int neighborhood = options.declare(DirectNeighborOptions.NEIGHBORHOOD);

    @Parameter(required = false, persist = false)
    String match = options.declareChoice(DirectNeighborOptions.MATCH);

    @Parameter(required = false, persist = false)
    int colors = options.declare(DirectNeighborOptions.COLORS);

    @Parameter(required = false, persist = false)
    double tolerance = options.declare(DirectNeighborOptions.TOLERANCE);

    @Parameter(required = false, persist = false)
    String start = options.declareChoice(DirectNeighborOptions.START);

    @Parameter(required = false, persist = false)
    double grouping = options.declare(DirectNeighborOptions.GROUPING);

    @Parameter(required = false, persist = false)
    int limit = options.declare(DirectNeighborOptions.LIMIT);

    @Parameter(required = false, persist = false)
    double preference = options.declare(DirectNeighborOptions.PREFERENCE);

    @Override
    SynthesisSettings<?> settings() {
        DirectNeighborSettings settings = new DirectNeighborSettings()
                .neighborhood(neighborhood)
                .rotatedBand(DirectNeighborOptions.START.chosenBy(start) == DirectNeighborOptions.Start.ROTATED)
                .grouping(grouping)
                .limit(limit)
                .preference(preference);
        if (DirectNeighborOptions.MATCH.chosenBy(match) == DirectNeighborOptions.Match.EXACT) {
            return settings.exact();
        }
        return DirectNeighborOptions.MATCH.chosenBy(match) == DirectNeighborOptions.Match.RANGE
                ? settings.range(tolerance)
                : settings.nearest(colors);
    }
}
