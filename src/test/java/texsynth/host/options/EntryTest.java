package texsynth.host.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandService;
import texsynth.Fixtures;
import texsynth.command.WeiLevoyCommand;
import texsynth.host.brush.Healing_Brush;
import texsynth.host.imagej.Menu_Adapter;

class EntryTest {
    @Test
    void pluginsConfigAgreesWithTheAnnotations() throws IOException {
        List<String> expected = new ArrayList<>();
        Entry.all().forEach(entry -> expected.add(configLine(entry.menuPath(), entry)));
        Entry.all().forEach(entry -> entry.aliasPath().ifPresent(path -> expected.add(configLine(path, entry))));
        expected.add(2, "Plugins>Texture Synthesis, \"" + Healing_Brush.NAME + "\", " + Healing_Brush.class.getName());
        assertEquals(expected, Files.readAllLines(Path.of("src/main/resources/plugins.config")));
    }

    private static String configLine(String path, Entry entry) {
        String label = Entry.labelIn(path);
        return "%s, \"%s\", %s(\"%s\")"
                .formatted(
                        path.replace(">" + label, ""),
                        label,
                        Menu_Adapter.class.getName(),
                        entry.type().getName());
    }

    @Test
    void everyOptionIsExplained() {
        for (Entry entry : Entry.all()) {
            assertTrue(entry.description().endsWith("."), entry.label());
            entry.options()
                    .forEach(option -> assertTrue(
                            !option.label().isEmpty() && option.description().endsWith("."), option.key()));
        }
    }

    @Test
    void sciJavaFindsAndRunsTheCommands() throws Exception {
        try (Context context = new Context(CommandService.class)) {
            CommandService commands = context.service(CommandService.class);
            assertEquals(
                    Entry.all().stream()
                            .map(entry -> entry.type().getName())
                            .sorted()
                            .toList(),
                    commands.getCommands().stream()
                            .map(info -> info.getClassName())
                            .filter(name -> name.startsWith("texsynth"))
                            .sorted()
                            .toList());
            Object result = commands.run(
                            WeiLevoyCommand.class,
                            false,
                            "image",
                            Fixtures.image("8", 128, 128),
                            "width",
                            17,
                            "height",
                            9)
                    .get()
                    .getOutput("result");
            assertEquals(17, ((ImagePlus) result).getWidth());
        }
    }

    @Test
    void theReferenceIsTheOneThatTheAnnotationsGive() throws IOException {
        Path page = Path.of("docs/commands.md");
        String text = Files.readString(page).replace("\r", "");
        String expected = text.substring(0, text.indexOf(Reference.MARK)) + Reference.markdown();
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(page, expected);
        } else {
            assertEquals(expected, text, "Run mvn test -Dtest=EntryTest -Ddocs.update");
        }
    }
}
