package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.ImagePlus;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.run.Refusal;

class PatchCommandTest {
    private final ImagePlus sample = Fixtures.image("rgb", 64, 64);

    @Test
    void theGridIsAnOverlay() {
        ImagePlus plain = Commands.result(new QuiltingCommand(), sample, "width", 90, "height", 64);
        ImagePlus outlined = Commands.result(new QuiltingCommand(), sample, "width", 90, "height", 64, "grid", true);
        assertEquals(null, plain.getOverlay());
        assertEquals(6, outlined.getOverlay().size());
        assertEquals(new Rectangle(60, 32, 30, 32), outlined.getOverlay().get(5).getBounds());
        assertArrayEquals(Fixtures.bits(plain), Fixtures.bits(outlined));
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "1,2", "1,-1,1", "1,1,"})
    void badWeightsAreRefused(String weights) {
        assertThrows(Refusal.class, () -> Commands.result(new HybridCommand(), sample, "weights", weights));
    }
}
