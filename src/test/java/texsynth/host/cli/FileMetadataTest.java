package texsynth.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;

class FileMetadataTest {
    @ParameterizedTest
    @ValueSource(strings = {"out.tif", "out.png"})
    void aRepairKeepsTheMicroscopesScaleAndPassesOnTheReadersNotes(String output, @TempDir Path folder)
            throws IOException {
        ImagePlus scan = Fixtures.image("8", 48, 40);
        scan.setCalibration(null);
        Shell shell =
                new Shell(folder).with("scan.tif", scan).with("mask.png", Fixtures.mask(48, 40, new Roi(9, 9, 4, 4)));
        Files.writeString(folder.resolve("scan.txt"), "[SemImageFile]\nImageName=old.tif\nPixelSize=250\n");

        Shell.Outcome outcome = shell.succeeds("repair input=@scan.tif mask=@mask.png output=@" + output);

        assertTrue((outcome.out() + outcome.err()).contains("was written for old"), outcome.toString());
        ImagePlus repaired = shell.open(output);
        assertEquals(0.25, repaired.getCalibration().pixelWidth, 1e-9);
        assertTrue(repaired.getInfoProperty().contains("PixelSize=250\ntexsynth."), repaired.getInfoProperty());
    }
}
