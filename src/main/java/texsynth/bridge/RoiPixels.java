package texsynth.bridge;

import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Rectangle;

/** The pixels that a ROI of any kind covers, within an image. */
public final class RoiPixels {
    /** Receives one pixel. */
    public interface Visitor {
        void visit(int x, int y);
    }

    private RoiPixels() {}

    /** Lines count with their stroke width. Returns whether any pixel lies inside the image. */
    public static boolean forEach(Roi roi, int width, int height, Visitor visitor) {
        Rectangle image = new Rectangle(width, height);
        if (roi instanceof PointRoi) {
            boolean any = false;
            for (java.awt.Point point : roi.getContainedPoints()) {
                if (image.contains(point)) {
                    visitor.visit(point.x, point.y);
                    any = true;
                }
            }
            return any;
        }
        Rectangle reach = roi.getBounds();
        int margin = (int) roi.getStrokeWidth() + 1;
        reach.grow(margin, margin);
        Roi area = !reach.intersects(image) ? null : roi.isLine() ? areaOf(roi) : roi;
        return area != null && forEachInArea(area, image, visitor);
    }

    private static boolean forEachInArea(Roi area, Rectangle image, Visitor visitor) {
        Rectangle bounds = area.getBounds();
        Rectangle inside = bounds.intersection(image);
        ImageProcessor mask = area.getMask();
        boolean any = false;
        for (int y = inside.y; y < inside.y + inside.height; y++) {
            for (int x = inside.x; x < inside.x + inside.width; x++) {
                if (mask == null || mask.getPixel(x - bounds.x, y - bounds.y) != 0) {
                    visitor.visit(x, y);
                    any = true;
                }
            }
        }
        return any;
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
