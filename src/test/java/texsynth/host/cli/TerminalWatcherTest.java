package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class TerminalWatcherTest {
    private static String shown(boolean isTerminal) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (TerminalWatcher watcher = new TerminalWatcher(new PrintStream(err), isTerminal)) {
            watcher.item(2, 12, "deep/".repeat(30) + "a.tif");
            watcher.progress(0.25);
            watcher.item(3, 12, "b.tif");
        }
        return err.toString();
    }

    @Test
    void theLineNamesTheFileAndCoversTheOneBefore() {
        String[] lines = shown(true).substring(1).split("\r");
        assertTrue(lines[1].matches("\\[#+ +] 25% +2 of 12, \\.\\.\\..*deep/a.tif") && lines[1].length() < 80);
        assertTrue(lines[2].matches("\\[#+ +] 25% +3 of 12, b.tif +"), lines[2]);
        assertEquals(lines[1].length(), lines[2].length());
        assertEquals(" ".repeat(lines[1].length()), lines[3]);
    }

    @Test
    void aPipeGetsNothing() {
        assertEquals("", shown(false));
    }
}
