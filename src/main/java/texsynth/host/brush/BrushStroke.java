package texsynth.host.brush;

import ij.ImagePlus;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import texsynth.bridge.Planes;
import texsynth.bridge.RoiPosition;
import texsynth.host.options.Argument;

/** One stroke of the healing brush: a repair in place of its center line, widened by the brush's radius. */
final class BrushStroke {
    final ImagePlus image;
    final int radius;
    /** ImageJ's stack index, as it was when the stroke began. */
    final int slice;

    private final int plane;
    private final List<Argument> arguments = new ArrayList<>();
    private final Polygon path = new Polygon();

    /** @param source the area to take texture from, or null */
    BrushStroke(ImagePlus image, BrushOptions options, Rectangle source) {
        this.image = image;
        radius = options.radius();
        slice = image.getCurrentSlice();
        plane = Planes.currentIndex(image);
        arguments.add(new Argument("fill", options.fill()));
        arguments.add(new Argument("grow", Integer.toString(radius)));
        arguments.add(new Argument("fit", Boolean.toString(options.fits())));
        if (options.traces()) {
            arguments.add(new Argument("trace", "true"));
        }
        arguments.add(new Argument("inplace", "true"));
        if (source != null) {
            arguments.add(
                    new Argument("donorroi", source.x + "," + source.y + "," + source.width + "," + source.height));
        }
    }

    /** A center just outside the image is moved onto its edge, since the brush still reaches in from there. */
    synchronized void moveTo(int x, int y) {
        int insideX = Math.max(0, Math.min(image.getWidth() - 1, x));
        int insideY = Math.max(0, Math.min(image.getHeight() - 1, y));
        boolean reaches = path.npoints == 0 || Math.hypot(x - insideX, y - insideY) <= radius;
        int nextX = reaches ? insideX : x;
        int nextY = reaches ? insideY : y;
        int last = path.npoints - 1;
        if (last < 0 || path.xpoints[last] != nextX || path.ypoints[last] != nextY) {
            path.addPoint(nextX, nextY);
        }
    }

    /** At least two points, as ImageJ needs for a line; a click gives the same one twice. */
    synchronized Polygon path() {
        Polygon copy = new Polygon(path.xpoints, path.ypoints, path.npoints);
        if (copy.npoints == 1) {
            copy.addPoint(path.xpoints[0], path.ypoints[0]);
        }
        return copy;
    }

    /** On the stroke's own plane, in all channels. */
    Roi centerLine() {
        Roi line = new PolygonRoi(path(), Roi.POLYLINE);
        line.setStrokeWidth(1);
        RoiPosition.ofPlane(image, plane, 0).assignTo(line, image);
        return line;
    }

    boolean isOnShownPlane() {
        return plane == Planes.currentIndex(image);
    }

    /** Those of Repair Defects. */
    List<Argument> arguments() {
        return arguments;
    }
}
