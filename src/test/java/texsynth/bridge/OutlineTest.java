package texsynth.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import texsynth.Fixtures;
import texsynth.ops.Region;

class OutlineTest {
    @Property(seed = "1")
    void anOutlineCoversExactlyItsRegionEvenAfterSaving(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Region.Builder pixels = new Region.Builder(12, 9);
        random.ints(1 + random.nextInt(150), 0, 108).forEach(i -> pixels.add(i % 12, i / 12));
        Region region = pixels.build();
        Roi saved = new RoiDecoder(RoiEncoder.saveAsByteArray(Outline.of(region)), "outline").getRoi();
        Region covered = Regions.ofRois(Planes.all(Fixtures.image("8", 12, 9)), saved);
        assertEquals(region.size(), covered.size());
        assertEquals(region.size(), covered.with(region).size());
    }
}
