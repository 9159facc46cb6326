package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static texsynth.io.FileChecks.assertHolds;
import static texsynth.io.FileChecks.assertRefused;
import static texsynth.io.FileChecks.notesOn;
import static texsynth.io.FileChecks.values;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
    @TempDir
    Path folder;

    private Path saved(TiffFixture tiff) throws IOException {
        return tiff.write(folder.resolve("a.tif"));
    }

    /** An overview of one plane, then a detail of two whose Pixels element holds this. */
    private Path ome(String planes) throws IOException {
        String xml = "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' UUID='urn:uuid:1'>"
                + "<Image Name='overview'><Pixels SizeX='2' SizeY='1' DimensionOrder='XYZCT' PhysicalSizeX='4'/>"
                + "</Image><Image Name='detail'>"
                + "<Pixels SizeX='1' SizeY='1' SizeZ='2' DimensionOrder='XYZCT' PhysicalSizeX='0.5'>" + planes
                + "</Pixels></Image></OME>";
        return saved(
                new TiffFixture().flat(2, 1, 7).text(270, xml).flat(1, 1, 8).flat(1, 1, 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<TiffData IFD='1' PlaneCount='2'><UUID>urn:uuid:1</UUID></TiffData>"})
    void anOmeSeriesHasItsOwnPlanesAndScale(String planes) throws IOException {
        Path file = ome(planes);
        assertArrayEquals(new int[] {7, 7}, values(ImageFiles.read(file, 1)));
        ImagePlus detail = ImageFiles.read(file, 2);
        assertArrayEquals(new int[] {8, 9}, values(detail));
        assertEquals(0.5, detail.getCalibration().pixelWidth);
        assertHolds(detail.getInfoProperty(), "<OME");
    }

    @Test
    void theRefusalListsTheSeries() throws IOException {
        Path file = ome("");
        assertRefused(file, "1: \"overview\", 2 x 1; 2: \"detail\", 1 x 1, 2 planes", "series=N");
        assertRefused(() -> ImageFiles.read(file, 3), "no series 3", "\"detail\"", "series=N");
    }

    @Test
    void aSeriesInAnotherFileIsNotTakenFromThisOne() throws IOException {
        Path file = ome("<TiffData IFD='0' PlaneCount='2'><UUID FileName='b.tif'>urn:uuid:2</UUID></TiffData>");
        assertRefused(() -> ImageFiles.read(file, 2), "lacks planes");
    }

    @Test
    void smallPagesBeforeALargeOneAreASeries() throws IOException {
        Path file = saved(new TiffFixture().flat(1, 1, 1).flat(1, 1, 2).flat(4, 4, 3));
        assertRefused(file, "1: 1 x 1, 2 planes, 8-bit; 2: 4 x 4, 8-bit", "series=N");
        assertArrayEquals(new int[] {1, 2}, values(ImageFiles.read(file, 1)));
        assertEquals(4, ImageFiles.read(file, 2).getWidth());
    }

    @Test
    void aSmallStackAfterALargePageIsASeries() throws IOException {
        assertRefused(saved(new TiffFixture().flat(4, 4, 3).flat(1, 1, 1).flat(1, 1, 2)), "series=N");
    }

    @Test
    void previewsAreLeftOutWithANote() throws IOException {
        Path pyramid = saved(new TiffFixture().flat(1, 1, 1).flat(8, 8, 2).flat(4, 4, 3));
        assertEquals(8, ImageFiles.read(pyramid).getWidth());
        assertHolds(notesOn(pyramid), "a.tif", "2 pages", "series=N");
        assertEquals(4, ImageFiles.read(pyramid, 3).getWidth());
        assertHolds(notesOn(saved(new TiffFixture().flat(8, 8, 2).flat(7, 7, 3).shorts(254, 1))), "1 page marked");
        assertEquals("", notesOn(saved(new TiffFixture().flat(8, 8, 2).flat(8, 8, 3))));
    }

    @Test
    void aMetaMorphStackHasPlanesWithoutADirectory() throws IOException {
        TiffFixture stack = new TiffFixture().page(2, 1, 1, 2, 3, 4, 5, 6).fractions(33629, 0, 1, 0, 1, 0, 1);
        assertArrayEquals(new int[] {1, 2, 3, 4, 5, 6}, values(ImageFiles.read(saved(stack))));
    }

    @Test
    void theLaterFramesOfAGifAreMentioned() throws IOException {
        Path file = folder.resolve("a.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < 3; frame++) {
                writer.writeToSequence(
                        new IIOImage(new BufferedImage(4, 4, BufferedImage.TYPE_BYTE_GRAY), null, null), null);
            }
            writer.endWriteSequence();
        }
        assertHolds(notesOn(file), "first of its 3 frames");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tif", "a.png"})
    void aPlainFileIsItsFirstSeries(String name) throws IOException {
        Path file = folder.resolve(name);
        ImageFormat.of(file).orElseThrow().write(ImageFiles.read(saved(new TiffFixture().flat(3, 2, 1))), file);
        assertEquals(3, ImageFiles.read(file, 1).getWidth());
        assertRefused(() -> ImageFiles.read(file, 2), "no series 2", "3 x 2", "series=N");
    }
}
