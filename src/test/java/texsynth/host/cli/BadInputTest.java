package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import texsynth.Fixtures;
import texsynth.command.BaseCommand;
import texsynth.command.DefectCommand;
import texsynth.command.ExtendCommand;
import texsynth.command.Option;
import texsynth.command.StackSynthesisCommand;
import texsynth.command.SurfaceCommand;
import texsynth.command.SynthesisCommand;
import texsynth.host.options.Entry;
import texsynth.run.Refusal;

/** One set of bad inputs, for every command. */
class BadInputTest {
    @TempDir
    private Path folder;

    static Stream<Arguments> verbs() {
        return Entry.all().stream()
                .filter(entry -> !entry.verb().isEmpty())
                .map(entry -> Arguments.of(entry.verb(), entry));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("verbs")
    void everyVerbRefusesInOneLineAndWritesNothing(String verb, Entry entry) throws IOException {
        BaseCommand command = entry.create();
        boolean takesMask = command instanceof DefectCommand;
        int slices = command instanceof StackSynthesisCommand ? 4 : 1;
        Shell shell = new Shell(folder)
                .with("in.tif", Fixtures.stack(16, 48, 40, 1, slices, 1))
                .with("tiny.tif", Fixtures.stack(16, 2, 2, 1, Math.min(2, slices), 1))
                .with("mask.tif", Fixtures.mask(48, 40, new Roi(9, 9, 5, 5)))
                .with("empty.tif", new ImagePlus("", new ByteProcessor(48, 40)))
                .with("full.tif", Fixtures.mask(48, 40, new Roi(0, 0, 48, 40)));
        Files.write(folder.resolve("cut.tif"), Arrays.copyOf(Files.readAllBytes(folder.resolve("in.tif")), 2000));
        Files.write(folder.resolve("blank.tif"), new byte[0]);
        RoiEncoder.save(new Roi(100, 100, 5, 5), folder.resolve("outside.roi").toString());
        String start = verb + " output=@out." + (verb.equals("check") ? "csv" : "tif");
        String masked = start + (takesMask ? " mask=@mask.tif" : "");
        String good = masked + " input=@in.tif";

        assertThrows(Refusal.class, command::run);
        shell.refuses(masked, "no input");
        for (String file : List.of("missing.tif", "cut.tif", "blank.tif")) {
            shell.refuses(masked + " input=@" + file, file);
        }
        shell.refuses(good + " nonsense=1", "nonsense");
        shell.refuses(good + " threads=-1", "threads");
        shell.refuses(verb + " input=@in.tif output=@mask.tif", "exists");
        refusesBadValues(shell, good, entry);
        if (takesMask) {
            shell.refuses(start + " input=@in.tif", "No defect");
            Map.of("empty", "empty", "full", "whole", "tiny", "2 x 2")
                    .forEach((mask, cause) -> shell.refuses(start + " input=@in.tif mask=@" + mask + ".tif", cause));
        }
        if (takesMask || command instanceof SynthesisCommand || command instanceof SurfaceCommand) {
            shell.refuses(start + " input=@in.tif roi=@outside.roi", "outside");
        }
        if (command instanceof SynthesisCommand || command instanceof SurfaceCommand || verb.equals("solid")) {
            shell.refuses(start + " input=@tiny.tif", "too small");
        }
        if (command instanceof SynthesisCommand || command instanceof ExtendCommand || verb.equals("solid")) {
            shell.refuses(good + " width=30000 height=30000", "memory");
            shell.refuses(good + " width=2000000000 height=2000000000", "memory");
        }
    }

    private static void refusesBadValues(Shell shell, String line, Entry entry) {
        for (Option option : entry.options()) {
            if (option.type().isPrimitive() || !option.choices().isEmpty()) {
                shell.refuses(line + " " + option.key() + "=wrong", option.key());
            }
            if (option.type() == int.class || option.type() == double.class) {
                shell.refuses(line + " " + option.key() + "=-7", option.key());
            }
        }
    }
}
