package texsynth.bridge;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.run.Refusal;

/**
 * The pixels that a ROI of any kind covers within an image. The ROI is rasterized once, into runs along the rows, so
 * that those of a long stack can all be kept. Immutable.
 */
public final class RoiPixels {
    /** Receives one pixel. */
    public interface Visitor {
        void visit(int x, int y);
    }

    private static final int INTS_PER_RUN = 3;

    /** Each is a y, a first x, and the x after the last. */
    private final int[] runs;

    private RoiPixels(int[] runs) {
        this.runs = runs;
    }

    /** Lines count with their stroke width. */
    public static RoiPixels of(Roi roi, int width, int height) {
        Rectangle image = new Rectangle(width, height);
        if (roi instanceof PointRoi) {
            return new RoiPixels(Arrays.stream(roi.getContainedPoints())
                    .filter(image::contains)
                    .flatMapToInt(point -> IntStream.of(point.y, point.x, point.x + 1))
                    .toArray());
        }
        Rectangle reach = roi.getBounds();
        int margin = (int) roi.getStrokeWidth() + 1;
        reach.grow(margin, margin);
        Roi area = !reach.intersects(image) ? null : roi.isLine() ? areaOf(roi) : roi;
        return new RoiPixels(area == null ? new int[0] : runsOf(area, image));
    }

    /** The same, refusing a ROI that covers no pixel of the image. */
    static RoiPixels inside(Roi roi, ImagePlus image) {
        RoiPixels pixels = of(roi, image.getWidth(), image.getHeight());
        if (pixels.runs.length == 0) {
            throw new Refusal(
                    (roi.getName() == null ? "The selection" : "The ROI '" + roi.getName() + "'") + " lies outside the "
                            + image.getWidth() + " x " + image.getHeight() + " image",
                    "Draw it on this image, or remove it");
        }
        return pixels;
    }

    public void forEach(Visitor visitor) {
        for (int run = 0; run < runs.length; run += INTS_PER_RUN) {
            int y = runs[run];
            for (int x = runs[run + 1]; x < runs[run + 2]; x++) {
                visitor.visit(x, y);
            }
        }
    }

    private static int[] runsOf(Roi area, Rectangle image) {
        Rectangle bounds = area.getBounds();
        Rectangle inside = bounds.intersection(image);
        ImageProcessor mask = area.getMask();
        IntStream.Builder runs = IntStream.builder();
        int right = inside.x + inside.width;
        for (int y = inside.y; y < inside.y + inside.height; y++) {
            int x = inside.x;
            while (x < right) {
                int first = x;
                while (x < right && (mask == null || mask.getPixel(x - bounds.x, y - bounds.y) != 0)) {
                    x++;
                }
                if (x > first) {
                    runs.add(y).add(first).add(x);
                }
                x++;
            }
        }
        return runs.build().toArray();
    }

    /** ImageJ's conversion changes its argument, and loses the segments around a repeated vertex. */
    private static Roi areaOf(Roi line) {
        FloatPolygon path = line instanceof Line ? ((Line) line).getFloatPoints() : line.getFloatPolygon();
        FloatPolygon distinct = new FloatPolygon();
        for (int i = 0; i < path.npoints; i++) {
            if (i == 0 || path.xpoints[i] != path.xpoints[i - 1] || path.ypoints[i] != path.ypoints[i - 1]) {
                distinct.addPoint(path.xpoints[i], path.ypoints[i]);
            }
        }
        double stroke = Math.max(1, line.getStrokeWidth());
        if (distinct.npoints == 1) {
            return new OvalRoi(path.xpoints[0] + (1 - stroke) / 2, path.ypoints[0] + (1 - stroke) / 2, stroke, stroke);
        }
        if (distinct.npoints == path.npoints) {
            return path.npoints == 0 ? null : Roi.convertLineToArea((Roi) line.clone());
        }
        Roi cleaned = new PolygonRoi(distinct, Roi.POLYLINE);
        cleaned.setStrokeWidth(stroke);
        return Roi.convertLineToArea(cleaned);
    }
}
