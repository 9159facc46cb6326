package texsynth.host.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleItem;
import org.scijava.prefs.PrefService;
import texsynth.Fixtures;
import texsynth.command.CoherentCommand;
import texsynth.command.Option;
import texsynth.host.options.Entry;

/** The commands as Fiji's scripts run them. */
class SciJavaTest {
    @Test
    void everyOptionIsAnInputThatIsNeitherRequiredNorRemembered() {
        for (Entry entry : Entry.all()) {
            Map<String, Class<?>> inputs = new HashMap<>();
            for (ModuleItem<?> input : new CommandInfo(entry.type()).inputs()) {
                assertFalse(input.isPersisted(), input.getName());
                if (!input.getName().matches("image|rois")) {
                    assertFalse(
                            input.isRequired() || input.getType() == ImagePlus.class && input.isAutoFill(),
                            input.getName());
                    inputs.put(input.getName(), input.getType());
                }
            }
            assertEquals(
                    entry.options().stream()
                            .collect(Collectors.toMap(option -> option.spec().name(), Option::type)),
                    inputs,
                    entry.label());
        }
    }

    @Test
    void anOmittedInputTakesItsDefaultAfterARunThatGaveIt() throws Exception {
        try (Context context = new Context(CommandService.class, PrefService.class)) {
            CommandService commands = context.service(CommandService.class);
            int[][] made = new int[3][];
            for (int run = 0; run < made.length; run++) {
                Map<String, Object> inputs =
                        new HashMap<>(Map.of("image", Fixtures.image("8", 32, 32), "width", 20, "height", 20));
                inputs.putAll(run == 1 ? Map.of("seed", 77L) : Map.of());
                made[run] = Fixtures.bits((ImagePlus)
                        commands.run(CoherentCommand.class, true, inputs).get().getOutput("result"));
            }
            assertFalse(Arrays.equals(made[0], made[1]));
            assertArrayEquals(made[0], made[2]);
        }
    }

    @Test
    void withoutADisplayATableIsPrintedAndBecomesTheResultsUnlessThoseAreInUse() {
        ResultsTable table = new ResultsTable();
        table.addValue("psnr", 31.5);
        ResultsTable measurements = new ResultsTable();
        measurements.addValue("Area", 7);
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            Analyzer.setResultsTable(measurements);
            new Outputs("Check", null, Map.of("table", table)).show();
            assertSame(measurements, Analyzer.getResultsTable());
            Analyzer.setResultsTable(null);
            new Outputs("Check", null, Map.of("table", table)).show();
            assertEquals(31.5, Analyzer.getResultsTable().getValue("psnr", 0));
        } finally {
            System.setOut(out);
            Analyzer.setResultsTable(null);
        }
        assertTrue(printed.toString().startsWith("psnr\n31.5"), printed.toString());
    }
}
