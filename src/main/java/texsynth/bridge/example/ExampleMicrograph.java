package texsynth.bridge.example;

import ij.ImagePlus;
import ij.gui.ShapeRoi;
import ij.process.ShortProcessor;
import java.awt.BasicStroke;
import java.awt.geom.QuadCurve2D;
import texsynth.bridge.RoiPixels;
import texsynth.run.Rng;

/** A made-up 16-bit fluorescence image of packed cells, with scratches across it. */
public final class ExampleMicrograph {
    private static final int SIZE = 384;
    private static final int SCRATCH_VALUE = 3600;

    private ExampleMicrograph() {}

    /** The image before it was scratched. */
    public static ImagePlus intact() {
        Rng random = new Rng(5);
        Voronoi cells = new Voronoi(SIZE, 30, random);
        ShortProcessor pixels = new ShortProcessor(SIZE, SIZE);
        for (int i = 0; i < SIZE * SIZE; i++) {
            cells.visit(i % SIZE, i / SIZE);
            double wall = cells.wall(14);
            double nucleus = 1 / (1 + StrictMath.exp(cells.nearest - 4.5));
            double signal = 450 + 350 * cells.tone * (1 - wall) + 1500 * wall + 650 * nucleus;
            pixels.set(i, (int) Math.max(0, signal + 2.5 * Math.sqrt(signal) * random.nextGaussian()));
        }
        ImagePlus image = new ImagePlus("example-cells", pixels);
        image.setDisplayRange(200, 3000);
        image.getCalibration().pixelWidth = 0.4;
        image.getCalibration().pixelHeight = 0.4;
        image.getCalibration().setUnit("micron");
        return image;
    }

    /** The scratched image, with the scratches selected. */
    public static ImagePlus scratched() {
        ImagePlus image = intact();
        ShapeRoi scratches = stroke(5, 20, 70, 200, 110, 365, 250)
                .or(stroke(4, 90, 360, 150, 190, 300, 25))
                .or(stroke(8, 170, 345, 260, 335, 350, 300));
        RoiPixels.of(scratches, SIZE, SIZE)
                .forEach((x, y) -> image.getProcessor().set(x, y, SCRATCH_VALUE));
        image.setRoi(scratches);
        return image;
    }

    /** A quadratic curve, given as the x and y of its three control points. */
    private static ShapeRoi stroke(int width, int... points) {
        QuadCurve2D curve = new QuadCurve2D.Double(points[0], points[1], points[2], points[3], points[4], points[5]);
        return new ShapeRoi(new BasicStroke(width).createStrokedShape(curve));
    }
}
