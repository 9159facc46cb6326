package texsynth.host.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.macro.Interpreter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import texsynth.host.imagej.Recording;
import texsynth.run.Refusal;

class MacroOptionsTest {
    private static String parsed(String options) {
        return MacroOptions.parse(options, Map.of("n", "12")::get).toString();
    }

    @Test
    void keysAreNotFoundInsideOtherKeysOrValues() {
        assertEquals(
                "[patch_size=3, mask=a size=9 [1], flag, size=12]",
                parsed("patch_size=3 mask=[a size=9 [1]] flag size=&n "));
    }

    @Test
    void anUnclosedValueOrUnknownVariableIsRefused() {
        assertThrows(Refusal.class, () -> parsed("mask=[a b"));
        assertThrows(Refusal.class, () -> parsed("mask='a b"));
        assertThrows(Refusal.class, () -> parsed("seed=&m"));
    }

    @Property(seed = "1", tries = 500)
    void anyTitleSurvivesRecordingAndReplay(
            @ForAll @StringLength(max = 8) @Chars({'a', ' ', '[', ']', '=', '\'', '"', '\\', '&', 'é', ';', ')'})
                    String title) {
        String line = Recording.MACRO.command(
                "X", List.of(new Argument("mask", title), new Argument("seed", "3")), true, true);
        String options = new Interpreter()
                .run("function f(a, b) { return b; } s = " + line.replace("run(", "f(") + "return s;", null);
        assertEquals("[mask=" + title + ", seed=3]", parsed(options));
    }
}
