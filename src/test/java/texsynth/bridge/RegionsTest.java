package texsynth.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import texsynth.Fixtures;
import texsynth.run.Refusal;

class RegionsTest {
    private static int size(Roi... rois) {
        return Regions.ofRois(Planes.all(Fixtures.image("8", 40, 30)), rois).size();
    }

    private static Roi stroked(Roi line, int width) {
        line.setStrokeWidth(width);
        return line;
    }

    @Test
    void areasAreClippedAndKeepTheirHoles() {
        assertEquals(25, size(new Roi(-5, 25, 10, 10)));
        assertEquals(100 - 16, size(new ShapeRoi(new Roi(5, 5, 10, 10)).not(new ShapeRoi(new Roi(8, 8, 4, 4)))));
        assertEquals(30, size(new Roi(0, 0, 5, 4), new Roi(0, 2, 5, 4)));
    }

    @Test
    void linesCountWithTheirWidthAndAreLeftUnchanged() {
        Line line = new Line(5, 10, 25, 10);
        assertEquals(20, size(line), 1);
        assertEquals(0, line.getStrokeWidth());
        assertEquals(100, size(stroked(line, 5)), 5);
        for (int type : new int[] {Roi.POLYLINE, Roi.FREELINE}) {
            assertEquals(105, size(stroked(new PolygonRoi(new float[] {5, 15, 25}, new float[] {9, 9, 9}, type), 5)));
        }
    }

    @Test
    void aRepeatedVertexLosesNothing() {
        Roi line = new PolygonRoi(new float[] {5, 5, 15, 15, 25}, new float[] {9, 9, 9, 9, 9}, Roi.POLYLINE);
        assertEquals(105, size(stroked(line, 5)));
        assertEquals(9, size(stroked(new Line(5, 5, 5, 5), 3)));
    }

    @Test
    void aRoiIsRasterizedOnceHoweverOftenItsPlanesAreRead() {
        AtomicInteger rasterized = new AtomicInteger();
        Roi oval = new OvalRoi(5, 5, 12, 9) {
            @Override
            public ImageProcessor getMask() {
                rasterized.incrementAndGet();
                return super.getMask();
            }
        };
        Roi onOneSlice = new Roi(30, 20, 2, 2);
        onOneSlice.setPosition(2);
        Defects defects = Defects.ofRois(Fixtures.stack(8, 40, 30, 1, 3, 1), new Roi[] {oval, onOneSlice}, null);
        int area = new OvalRoi(5, 5, 12, 9).getContainedPoints().length;
        for (int plane = 0; plane < 3; plane++) {
            assertEquals(
                    plane == 1 ? area + 4 : area, defects.inAnyChannel(plane).size());
        }
        assertEquals(1, rasterized.get());
    }

    @Test
    void pointsAreSinglePixels() {
        assertEquals(2, size(new PointRoi(new int[] {1, 30, 99}, new int[] {1, 20, 5}, 3)));
    }

    @Test
    void aRoiOutsideTheImageIsRefused() {
        assertThrows(Refusal.class, () -> size(new Roi(50, 5, 3, 3)));
        assertThrows(
                Refusal.class, () -> size(new PolygonRoi(new float[] {-50, -30}, new float[] {-9, -9}, Roi.POLYLINE)));
    }

    @Test
    void aLabelImageCountsByValueWhenItsBackgroundIsNotBlack() {
        ImagePlus labels = Fixtures.image("indexed", 10, 10);
        Arrays.fill((byte[]) labels.getProcessor().getPixels(), 3, 100, (byte) 0);
        assertEquals(3, Regions.ofMask(labels, 0).size());
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "8, 255", "16, 65535", "24, 256", "32, -0.5"})
    void anyStoredValueButZeroMarksAPixel(int depth, float value) {
        ImagePlus mask = new ImagePlus("mask", ImageStack.create(10, 10, 1, depth));
        mask.getProcessor().setf(3, 4, value);
        if (depth == 8) {
            mask.getProcessor().invertLut();
        }
        List<String> marked = new ArrayList<>();
        Regions.ofMask(mask, 0).forEach(position -> marked.add(Arrays.toString(position)));
        assertEquals(List.of("[3, 4]"), marked);
    }
}
